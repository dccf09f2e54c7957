// Times five keystrokes in a 1 MB document, each until the whole tree is exact again, beside CodeMirror 6.
import { bundleSide, compareSides } from "./support/sides.js";

const modes = "@codemirror/legacy-modes/mode/clike";
const peers = ["state", "language", "lang-javascript", "lang-json"].map((name) => `@codemirror/${name}`);

compareSides({
  quoin: await bundleSide("quoin", ["@quoin/state", "@quoin/language", "@quoin/languages", modes]),
  peer: await bundleSide("codemirror", [...peers, modes]),
  peerName: "CodeMirror 6",
  workloads: new URL("./support/language-workloads.js", import.meta.url),
  rows: [
    { name: "grammar", title: "JavaScript" },
    { name: "stream", title: "A stream language", runs: 3 },
    { name: "longLine", title: "JSON in one line, with bracket matching" },
  ],
});
