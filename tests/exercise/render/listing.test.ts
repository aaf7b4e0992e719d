import { expect, test } from "vitest";
import { renderMarkdown } from "../../../src/exercise/render/markdown.ts";

const rendered = (info: string, code: string) => renderMarkdown({ text: `\`\`\`${info}\n${code}\n\`\`\`` });
const textOf = (html: string) => html.replace(/<[^>]*>/g, "");

test("keywords are bold and comments italic, and the code stays text", () => {
  const html = rendered("c", 'if (a<b) puts("<img src=x> $x$ [[y]]"); /* why */');
  expect(html).toMatch(/<b [^>]*>if<\/b>.*<i [^>]*>\/\* why \*\/<\/i>/);
  expect(textOf(html)).toBe("if (a&lt;b) puts(&quot;&lt;img src=x&gt; $x$ [[y]]&quot;); /* why */\n");
});

test("code without a known language is plain", () => {
  for (const info of ["", "text", "constructor"])
    expect(rendered(info, "if a<b")).toBe("<pre><code>if a&lt;b\n</code></pre>");
});

test.each(["python numbers", "numbers", "{.python .numberLines}"])("%s numbers the lines", (info) => {
  expect(textOf(rendered(info, "# a\n\npass"))).toBe(" 1  # a\n 2  \n 3  pass\n");
});
