// Loads every entry with no DOM, both ways, and reports.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const report = { names: {} };
const ways = { import: (name) => import(name), require };

// The classic entries are the function itself to `require`.
const namesIn = (loaded) => (loaded.default === loaded ? ["default"] : Object.keys(loaded).sort());

for (const name of process.argv.slice(2))
  report.names[name] = [Object.keys(await import(name)).sort(), namesIn(require(name))];

for (const [way, load] of Object.entries(ways)) {
  const { tags } = await load("@lezer/highlight");
  const { HighlightStyle, syntaxHighlighting } = await load("quoin/language");
  const { rst } = await load("quoin/lang-rst");
  const { renderStatic } = await load("quoin/static");
  const { basicSetup } = await load("quoin");
  const style = syntaxHighlighting(HighlightStyle.define([{ tag: tags.strong, class: "loud" }]));
  report[way] = renderStatic({ doc: "**a**", extensions: [basicSetup, rst(), style] }).html;
}

report.oneState = require("quoin/state").EditorState === (await import("quoin/state")).EditorState;
report.oneView = require("quoin").EditorView === (await import("quoin/view")).EditorView;
console.log(JSON.stringify(report));
