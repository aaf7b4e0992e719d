import { expect, test } from "vitest";
import { fromPandoc } from "../../../../../src/exercise/formats/rexams/pandoc/markdown.ts";
import { shared, shown } from "../support.ts";

test.each([
  ["a    b\n---  ---\n1    2", "| a | b |\n| :-- | :-- |\n| 1 | 2 |"],
  ["\\begin{tabular}{lr}a & b\\\\ \\hline 1 & 2\\end{tabular}", "| a | b |\n| :-- | --: |\n| 1 | 2 |"],
  ["+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n+---+---+", "| a | b |\n| --- | --- |\n| 1 | 2 |"],
  ["-----\nS | n\n-----\nS | 4\n\nL | 6\n\n-----", "| S \\| n |\n| :-- |\n| S \\| 4 |\n| L \\| 6 |"],
  ["So ![x](a.png){width=3cm}", 'So <span><img src="a.png" alt="x" style="width:3cm"></span>'],
  ["H~2~O \\textbf{b} $a^b^c$", "H<sub>2</sub>O <b>b</b> $a^b^c$"],
  ["$c=\\SI{3e8}{\\m/\\s}$", "$c={3 \\times 10^{8}\\,\\mathrm{m/s}}$"],
  ["a\\hspace{1cm}b \\hfill c \\verb|a*b*|", "a\u2003b  c <code>a*b*</code>"],
  ["\\begin{array}{c}$1$\\end{array}", "$$\\begin{array}{c}1\\end{array}$$"],
  ["\\[\\begin{tabular}{l}$x$\\end{tabular}\\]", "| $x$ |\n| :-- |"],
  ["\\foo{a} {b} `\\textbf{c}`", "\\foo{a} {b} `\\textbf{c}`"],
])("%j is translated", (source, markdown) => {
  expect(fromPandoc(source, shared())).toBe(markdown);
});

test.each([
  ["12\n- 5\n+ 2\n* 3 is\n> 3, or\n1. So\n# of us", "<p>12 - 5 + 2 * 3 is &gt; 3, or 1. So # of us</p>"],
  ["Work out:\n- 5 + 3\n- 2", "<p>Work out: - 5 + 3 - 2</p>"],
  ["Given:\n- red\n- green", "<p>Given:</p><ul><li>red</li><li>green</li></ul>"],
  ["- a\n- b\n  > 3", "<ul><li>a</li><li>b &gt; 3</li></ul>"],
  ["a\\\n<center>b</center>", "<p>a</p> <center>b</center>"],
  ["one\ntwo\n---", "<p>one two</p><hr>"],
  ["a) x\na) y\na) z", "<p>a) x<br> b) y<br> c) z</p>"],
  ["(@) x\n(@b) y\n\nSee (@b).", "<p>(1) x</p><p>(2) y</p><p>See (2).</p>"],
  ["| one\n| two", "<p>one<br> two</p>"],
  ["Mean\n: the average", "<p>Mean<br> the average</p>"],
  ["**Note:**so and **this **", "<p><strong>Note:</strong>so and <strong>this </strong></p>"],
  ["Price \\[in euros\\] here", "<p>Price [in euros] here</p>"],
  ["<p>Is **not** `x` 2*3*4</p>", "<p>Is <strong>not</strong> <code>x</code> 2*3*4</p>"],
  ["<br>\n**b** costs \\$3", "<br> <strong>b</strong> costs &#36;3"],
  ["<div>\n- a\n- b\n</div>", "<div><ul><li>a</li><li>b</li></ul> </div>"],
  [
    "a^[*b*] c[^n]\n\n[^n]: d",
    "<p>a<sup>[1]</sup> c<sup>[2]</sup></p><p><small>[1] <em>b</em></small></p><p><small>[2] d</small></p>",
  ],
  ["![The cap](a.png)", '<p><img src="a.png" alt="The cap"><br>The cap</p>'],
  ["a\n\n\\\n\\\n\nb", "<p>a</p><p>b</p>"],
  ["\\setkeys{Gin}{width=0.5\\textwidth}\n\n\\textdollar 3\\vskip 1cm", "<p>$3</p>"],
  [
    "{\\bf a} \\textcolor{red}{b} \\underline{\\hspace{2cm}}",
    '<p><b>a</b> <span style="color:red;">b</span> ____________</p>',
  ],
  ["<center>\n\\includegraphics{a}\n</center>", '<center> <img src="a.png" alt=""> </center>'],
])("%j reads as in pandoc", (source, html) => {
  const files = { "a.png": "" };
  expect(shown(fromPandoc(source, shared(files)), files)).toBe(html);
});
