// Renders the examples of the CommonMark and GFM specifications from the tree, and compares the HTML exactly.
import fs from "node:fs";
import path from "node:path";
import { GFM, parser } from "@quoin/lang-markdown/parser";
import { render } from "../../packages/lang-markdown/test/support/render.js";

const [material] = process.argv.slice(2);

function examples(file) {
  const spec = fs.readFileSync(path.join(material, "specs", file), "utf8").replaceAll("→", "\t");
  return [...spec.matchAll(/^`{32} example ?(\w*)\n([^]*?)^\.\n([^]*?)^`{32}$/gm)].map(
    ([, label, text, html], index) => ({ number: index + 1, label, text, html }),
  );
}

function check(title, markdownParser, list, expectedCount) {
  let passed = 0;
  for (const { number, text, html } of list) {
    let actual;
    try {
      actual = render(markdownParser.parse(text), text);
    } catch (error) {
      actual = String(error);
    }
    if (actual === html) passed++;
    else console.log(`Example ${number}:`, { text, expected: html, actual });
  }
  console.log(`${title}: ${passed} of ${expectedCount}`);
  if (passed !== expectedCount) process.exitCode = 1;
}

check("CommonMark 0.31.2", parser, examples("commonmark-0.31.2.md"), 652);

const gfm = parser.configure(GFM);
const gfmExamples = examples("gfm-0.29.md");
// The specification labels its task list examples "disabled".
for (const [title, label, count] of [
  ["tables", "table", 8],
  ["task lists", "disabled", 2],
  ["strikethrough", "strikethrough", 2],
  ["autolinks", "autolink", 11],
]) {
  check(
    `GFM 0.29 ${title}`,
    gfm,
    gfmExamples.filter((example) => example.label === label),
    count,
  );
}
