// Huge documents, lines and sets, beside CodeMirror 6, in Chromium. It measures the built packages, so run
// `npm run build` first. Options: `--rounds=3`, `--only=cursors,list`, `--editors=quoin,quoin-rst`.
import { parseArgs } from "node:util";
import { workloads } from "./support/cliff-workloads.js";
import { buildEditor, serveDocument, stop, withEditor } from "./support/editor-pages.js";
import { Table } from "./support/table.js";

const EDITORS = { quoin: "Quoin", "quoin-rst": "Quoin, rst", "codemirror-6": "CodeMirror 6" };
/** Each of these would keep CodeMirror busy for many minutes. */
const OURS_ONLY = [
  "100mb",
  "cursors",
  "commands",
  "wrapped",
  "paragraph",
  "background-paragraph",
  "background-line",
];

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: Object.keys(workloads).join() },
    editors: { type: "string", default: Object.keys(EDITORS).join() },
  },
  allowPositionals: true,
});
const editors = values.editors.split(",");
const table = new Table(editors, EDITORS);
const pageOf = (editor) => `${editor.replace("-rst", "")}-whole`;

for (const page of new Set(editors.map(pageOf))) await buildEditor(page);
for (const name of values.only.split(","))
  for (let round = 0; round < Number(values.rounds); round++)
    for (const editor of round % 2 ? editors.toReversed() : editors) {
      if (!editor.startsWith("quoin") && OURS_ONLY.includes(name)) continue;
      const language = editor === "quoin-rst" ? "rst" : "markdown";
      serveDocument("document", workloads[name].text(positionals[0], language));
      await withEditor(pageOf(editor), "document", async (driver) => {
        await driver.run((language) => (window.language = language), language);
        await workloads[name].measure(driver, (row, value) => table.record(row, editor, value));
      }).catch((error) => {
        console.error(`${EDITORS[editor]}, ${name}: ${error.message}`);
        process.exitCode = 1;
      });
    }
await stop();
table.print();
