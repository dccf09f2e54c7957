// Times the Markdown parser beside @lezer/markdown, in single huge blocks, and on text built to be slow.
// `--only=ratios`, `--only=blocks` or `--only=growth` runs one part.
import { TreeFragment } from "@lezer/common";
import { DocInput } from "@quoin/language";
import * as markdown from "@quoin/lang-markdown/parser";
import { Text } from "@quoin/state";
import { fill, spread } from "./support/markdown-workloads.js";
import { bundleSide, compareSides, median } from "./support/sides.js";

const [folder, ...options] = process.argv.slice(2);
const only = options.find((option) => option.startsWith("--only="))?.slice(7);
const { GFM, Subscript, Superscript, Emoji, Footnotes, FrontMatter, Alerts, DollarMath } = markdown;
const parser = markdown.parser.configure([
  GFM,
  Subscript,
  Superscript,
  Emoji,
  Footnotes,
  FrontMatter,
  Alerts,
  DollarMath,
]);

function time(run) {
  const [cpu, clock] = [process.cpuUsage(), performance.now()];
  run();
  const { user, system } = process.cpuUsage(cpu);
  // Both overstate the work: the clock by other processes' turns, CPU time by the engine's background threads.
  return Math.min(performance.now() - clock, (user + system) / 1000 || Infinity);
}

function report(cells, holds) {
  console.log(`| ${cells.join(" | ")}${holds ? "" : " MISSED"} |`);
  if (!holds) process.exitCode = 1;
}

async function ratios() {
  console.log("10 MB of the CommonMark specification, with and without its examples.\n");
  compareSides({
    quoin: await bundleSide("quoin", ["@quoin/lang-markdown/parser", "@lezer/common"]),
    peer: await bundleSide("lezer", ["@lezer/markdown", "@lezer/common"]),
    peerName: "@lezer/markdown",
    workloads: new URL("./support/markdown-workloads.js", import.meta.url),
    options: { folder },
    rows: [
      { name: "full", title: "Full parse", target: 0.67, runs: 3 },
      { name: "fullGFM", title: "Full parse, GFM", target: 0.67, runs: 3 },
      { name: "prose", title: "Full parse, prose only", target: 0.67, runs: 3 },
      { name: "proseGFM", title: "Full parse, prose only, GFM", target: 0.67, runs: 3 },
      { name: "keystrokes", title: "Reparse after each of 20 keystrokes, GFM", target: 20, runs: 3 },
    ],
  });
}

/** The longest step of a parse. Each step counts with the better of two runs, which leaves out garbage collection. */
function longestStep(text) {
  const [first, second] = [0, 1].map(() => {
    const times = [];
    for (let parse = parser.startParse(text), tree; !tree;) times.push(time(() => (tree = parse.advance())));
    return times;
  });
  return first.reduce((longest, step, i) => Math.max(longest, Math.min(step, second[i])), 0);
}

function blocks() {
  console.log(
    "\n| One block of 5 MB | Full parse | Longest step | Reparse after a keystroke (limit 5%, or 2 ms) |\n| --- | --- | --- | --- |",
  );
  const words = "Some *text* with `code` and [a link](/there) in it";
  for (const [name, start, piece] of [
    ["Line", "", `${words}. `],
    ["Paragraph", "", `${words}.\n`],
    ["Unclosed fence", "```\n", `${words}.\n`],
    ["List", "", `- ${words}\n`],
    ["Quote", "", `> ${words}.\n>\n`],
    ["Table", "a | b\n-|-\n", `${words} | two\n`],
  ]) {
    const text = fill(start + fill(piece, 5e6), 5e6);
    const step = longestStep(text);
    let doc = Text.of(text.split("\n"));
    let tree;
    const full = time(() => (tree = parser.parse(new DocInput(doc))));
    const strokes = Array.from({ length: 31 }, (_, i) => {
      const near = spread(text, i + 1);
      const at = near + doc.sliceString(near, near + 1000).search(/[a-z]{3}/) + 1;
      doc = doc.replace(at, at, Text.of(["x"]));
      const change = { fromA: at, toA: at, fromB: at, toB: at + 1 };
      const fragments = TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]);
      return time(() => (tree = parser.parse(new DocInput(doc), fragments)));
    });
    const stroke = median(strokes);
    report(
      [name, `${full.toFixed(0)} ms`, `${step.toFixed(1)} ms`, `${stroke.toFixed(1)} ms`],
      stroke < Math.max(full / 20, 2),
    );
  }
}

function growth() {
  console.log("\n| Repeated | 100,000 times | 400,000 times (linear is 4×, limit 8×) |\n| --- | --- | --- |");
  for (const piece of [
    "[",
    "]",
    "[a](",
    "![[]()",
    "[a] ",
    "*a **a ",
    "a* ",
    "*a_ ",
    "<",
    "<a ",
    "<!--",
    "<?",
    "`",
    "`a ``b ",
    "\\",
    "&",
    "> ",
    "- ",
    "~a",
    "^a ",
    "$a ",
    ":a",
    "a@",
    "www.",
    "http://",
    "[^",
    " ",
    "|",
    "[a]: b\n",
    "a|b\n",
    "\t\n",
    "[a]: b '\n",
  ]) {
    const [small, large] = [1e5, 4e5].map((count) => {
      const text = `${piece.repeat(count)}a`;
      return Math.min(...[0, 1, 2, 3].map(() => time(() => parser.parse(text))));
    });
    // Below a few milliseconds, the clock says little.
    report(
      [JSON.stringify(piece), `${small.toFixed(0)} ms`, `${(large / small).toFixed(1)}×`],
      large < Math.max(small, 10) * 8,
    );
  }
}

for (const part of [ratios, blocks, growth]) if (!only || only === part.name) await part();
