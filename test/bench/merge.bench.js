// @quoin/merge beside @codemirror/merge. `--only=NAME,NAME` chooses rows.
import { parseArgs } from "node:util";
import { bundleSide, compareSides } from "./support/sides.js";

const { values } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });

const rows = [
  { name: "fewEdits", title: "`diff` of 5 MB with 100 changed words" },
  { name: "manyEdits", title: "`diff` of 1 MB with 1,000 changed words" },
  { name: "limited", title: "The same with the views' `scanLimit`" },
  { name: "unrelated", title: "`diff` of two unrelated 1 MB texts, with that limit" },
  { name: "typeInChunks", title: "Type 50 keys in a unified view's state: 1 MB, 1,000 changed words" },
  { name: "typeInLine", title: "The same in one 1 MB line with 100 changed words" },
];

compareSides({
  quoin: await bundleSide("quoin", ["@quoin/state", "@quoin/merge"]),
  peer: await bundleSide("codemirror", ["@codemirror/state", "@codemirror/merge"]),
  peerName: "CodeMirror 6",
  workloads: new URL("./support/merge-workloads.js", import.meta.url),
  rows: rows
    .filter(({ name }) => values.only?.split(",").includes(name) ?? true)
    .map((row) => ({ ...row, runs: 3 })),
});
