// What an application ships, minified and gzipped, beside CodeMirror 6. Run `npm run build` first.
import { root } from "../../scripts/lib/workspace.js";
import { bundleEntry } from "./support/editor-pages.js";
import { Table } from "./support/table.js";

const EDITORS = { quoin: "Quoin", "codemirror-6": "CodeMirror 6" };
const BUNDLES = {
  "The state alone": { state: "EditorState" },
  "A view with no extensions": { view: "EditorView" },
  "`minimalSetup`": { setup: "EditorView, minimalSetup" },
  "`basicSetup`": { setup: "EditorView, basicSetup" },
  "`basicSetup` and `markdown()`": { setup: "EditorView, basicSetup", "lang-markdown": "markdown" },
};
const packageOf = (editor, name) =>
  editor === "quoin" ? `@quoin/${name}` : name === "setup" ? "codemirror" : `@codemirror/${name}`;

const table = new Table(Object.keys(EDITORS), EDITORS);
for (const [row, imports] of Object.entries(BUNDLES))
  for (const editor of Object.keys(EDITORS)) {
    const contents = Object.entries(imports)
      .map(([name, names]) => `export { ${names} } from "${packageOf(editor, name)}";`)
      .join("\n");
    const { kilobytes } = await bundleEntry({ stdin: { contents, resolveDir: root } });
    table.record(`${row}, kB`, editor, kilobytes);
  }
table.print();
