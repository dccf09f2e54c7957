// @quoin/state and @quoin/commands beside CodeMirror's. `--only=NAME,NAME` chooses rows.
import { parseArgs } from "node:util";
import { bundleSide, compareSides } from "./support/sides.js";

const { values, positionals } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });

const rows = [
  { name: "create", title: "Create a state from 44 MB of prose", target: 3 },
  { name: "trace", title: "Replay the seph-blog1 trace, one transaction a patch", target: 1.5 },
  {
    name: "longLine",
    title: "Type 200 keys in one 9 MB line, reading round the cursor",
    target: 50,
    runs: 3,
  },
  { name: "mapRanges", title: "Type 1,000 keys with a field that maps 1,000,000 ranges", target: 10 },
  { name: "cursors", title: "`changeByRange` with 2,000 cursors", target: 30, runs: 3 },
  { name: "lineAt", title: "300,000 random `lineAt(pos).text` in 10 MB", target: 1 },
  { name: "iterLines", title: "`iterLines()` over 44 MB", target: 1 },
  { name: "toString", title: "`sliceDoc()` of 10 MB" },
  { name: "compareRanges", title: "Type 20 keys, mapping and comparing 1,000,000 ranges under 3 huge ones" },
  { name: "manyChanges", title: "Map 100,000 ranges through 5,000 changes", runs: 3 },
  { name: "viewport", title: "Build, compare and read 500 ranges, 1,000 times" },
  { name: "undoAll", title: "Replace 100,000 words and undo that", runs: 3 },
  { name: "cursorCommands", title: "Type, Backspace, Enter, indent and undo with 1,000 cursors", runs: 3 },
];

compareSides({
  quoin: await bundleSide("quoin", ["@quoin/state", "@quoin/commands"]),
  peer: await bundleSide("codemirror", ["@codemirror/state", "@codemirror/commands"]),
  peerName: "CodeMirror 6",
  workloads: new URL("./support/state-workloads.js", import.meta.url),
  options: { folder: positionals[0] },
  rows: rows.filter(({ name }) => values.only?.split(",").includes(name) ?? true),
});
