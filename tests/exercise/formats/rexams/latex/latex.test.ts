import { expect, test } from "vitest";
import { fromSweave } from "../../../../../src/exercise/formats/rexams/latex/latex.ts";
import { shared, shown } from "../support.ts";

const tex = String.raw;

test.each([
  [tex`$5$0 and $ x $, \(y\) \[z\] \verb|a_$|`, tex`\(5\)0 and $x$, $y$ $$z$$ <code>a_$</code>`],
  ["$a % note\n+ b$ 5\\% % note\n% note\nmore\n\nnext", "$a + b$ 5% more\n\n\n\nnext"],
  [tex`\unknown{a}{b} {c} \#\#ANSWER1\#\#`, tex`\unknown{a}{b} c ##ANSWER1##`],
  [tex`\ce{H2O} \SI{3}{\m}`, tex`\ce{H2O} $3\,\mathrm{m}$`],
  [
    "\\begin{tikzpicture}\\node {$a$~b};\\end{tikzpicture}",
    "\\begin{tikzpicture}\\node {$a$~b};\\end{tikzpicture}",
  ],
])("%j is translated", (source, markdown) => {
  expect(fromSweave(source, shared())).toBe(markdown);
});

test.each([
  [
    "12\n- 5 * 2 * 3\n> 1\n1. <b> [a](b) \\$3 \\& \\$4 a\\_b\\_",
    "<p>12 - 5 * 2 * 3 &gt; 1 1. &lt;b&gt; [a](b) $3 &amp; $4 a_b_</p>",
  ],
  ["``a'' -- b --- c\\,d \\\"a\\c{c}\\ss{} \\'{\\i}", "<p>“a” – b — c\u202fd äçß í</p>"],
  [tex`\textbf{a \emph{b}} {\it c \bf d} e\\ f`, "<p><b>a <i>b</i></b> <i>c </i><b>d</b> e<br>f</p>"],
  ["a\n\\vspace{1cm}\n\\noindent b\\par c", "<p>a b</p><p>c</p>"],
  [
    "\\begin{enumerate}\\item a \\begin{itemize}\\item b\\end{itemize}\\item\n\\begin{verbatim}\nx %\n\ny\n\\end{verbatim}\n\\end{enumerate}",
    "<ol><li><p>a</p><ul><li>b</li></ul></li><li><pre><code>x % y </code></pre></li></ol>",
  ],
  [
    tex`\begin{enumerate}[label=(\alph*)]\item a*b \item c\end{enumerate}`,
    '<ol type="a"><li>a*b</li><li>c</li></ol>',
  ],
  [tex`\begin{description}\item[Mean] a\end{description}`, "<p><b>Mean</b> a</p>"],
  [
    tex`\begin{tabular}{l*{2}{r}}\toprule \multirow{2}{*}{a} & \multicolumn{2}{c}{b\_} \\ \cmidrule(lr){2-3} & 1 & 2\\[2pt]\end{tabular}`,
    '<table><tr><th rowspan="2">a</th><th colspan="2">b_</th></tr><tr><td>1</td><td>2</td></tr></table>',
  ],
  [
    tex`\begin{tabular}{ll}a|b & c \\ d & \end{tabular}`,
    "<table><tr><td>a|b</td><td>c</td></tr><tr><td>d</td><td></td></tr></table>",
  ],
  [
    tex`a\footnote{b} \url{https://x.example/a_b%20}`,
    '<p>a<sup>[1]</sup> <a href="https://x.example/a_b%20" rel="noreferrer">https://x.example/a_b%20</a></p><p><small>[1] b</small></p>',
  ],
  [
    tex`\setkeys{Gin}{width=0.3\textwidth}\begin{figure}[h]\centering\includegraphics{a.pdf}\caption{Cap}\label{f}\end{figure}`,
    '<p><span><img src="a.png" alt="" style="width:30%;"></span></p><p>Cap</p>',
  ],
])("%j reads as in LaTeX", (source, html) => {
  const files = { "a.png": "" };
  expect(shown(fromSweave(source, shared(files)), files)).toBe(html);
});
