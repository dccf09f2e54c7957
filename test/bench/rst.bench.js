// Times the rst parser beside @lezer/markdown on as much Markdown, and on text built to be slow.
// Reads the sources of Debian's python3.11-doc; `--corpus=FOLDER` names others.
import fs from "node:fs";
import path from "node:path";
import { TreeFragment } from "@lezer/common";
import { parser as markdownParser } from "@lezer/markdown";
import { parser, rst, rstLanguage, rstLinter } from "@quoin/lang-rst";
import { DocInput, ensureSyntaxTree } from "@quoin/language";
import { pythonLanguage } from "@quoin/languages/python";
import { EditorState, Text } from "@quoin/state";
import { findFiles } from "../../scripts/lib/workspace.js";

const [material, ...options] = process.argv.slice(2);
const corpus =
  options.find((option) => option.startsWith("--corpus="))?.slice(9) ?? "/usr/share/doc/python3.11";
const read = (file) => fs.readFileSync(file, "utf8");
const fill = (piece, size) =>
  Buffer.from(piece.repeat(Math.ceil(size / piece.length)).slice(0, size)).toString();
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function cpuTime(run) {
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function best(run, rounds = 3) {
  return Math.min(...Array.from({ length: rounds }, () => cpuTime(run)));
}

/** A place inside a word, for the `count`th of a series of keystrokes that are spread through `doc`. */
function placeOfKey(doc, count) {
  const near = Math.floor(((count * 0.618) % 1) * (doc.length - 2000));
  return near + Math.max(0, doc.sliceString(near, near + 1000).search(/[a-z]{3}/));
}

/** The mean time of a reparse after a keystroke. */
function keystrokeTime(subject, doc, tree, count = 100) {
  let fragments = TreeFragment.addTree(tree);
  const time = cpuTime(() => {
    for (let stroke = 1; stroke <= count; stroke++) {
      const at = placeOfKey(doc, stroke);
      doc = doc.replace(at, at, Text.of(["x"]));
      fragments = TreeFragment.applyChanges(fragments, [{ fromA: at, toA: at, fromB: at, toB: at + 1 }]);
      fragments = TreeFragment.addTree(subject.parse(new DocInput(doc), fragments));
    }
  });
  return time / count;
}

/** A full parse: its tree, its CPU time, and the times of its steps, sorted. */
function parseInSteps(subject, doc) {
  const steps = [];
  let tree;
  const full = cpuTime(() => {
    for (const parse = subject.startParse(new DocInput(doc)); !tree;) {
      const start = performance.now();
      // The clock counts other processes' turns, and CPU time the engine's background threads.
      const used = cpuTime(() => (tree = parse.advance()));
      steps.push(Math.min(used, performance.now() - start));
    }
  });
  return { tree, full, steps };
}

/** The CPU time of the first run of the lint source, and the median of its runs after a keystroke. */
async function lintTimes(text, count = 10) {
  let state = EditorState.create({ doc: text, extensions: rstLanguage });
  const times = [];
  for (let run = 0; run <= count; run++) {
    ensureSyntaxTree(state, state.doc.length, Infinity);
    const start = process.cpuUsage();
    await rstLinter()({ state });
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
    state = state.update({ changes: { from: placeOfKey(state.doc, run + 1), insert: "x" } }).state;
  }
  return [times[0], median(times.slice(1))];
}

let failed = false;
function report(label, figure, holds = true) {
  console.log(`${label.padEnd(46)} ${figure}${holds ? "" : "   OVER THE LIMIT"}`);
  failed ||= !holds;
}

const files = fs.existsSync(corpus) ? findFiles(corpus, /\.rst(\.txt)?$/).sort() : [];
if (files.length === 0)
  throw new Error(`No rst files in ${corpus}. Install python3.11-doc, or pass --corpus=FOLDER.`);
const documentation = files.map(read).join("\n\n");
const markdown = fill(read(path.join(material, "specs/commonmark-0.31.2.md")), documentation.length);
const peer = best(() => markdownParser.parse(markdown));
const ours = best(() => parser.parse(documentation));
console.log(
  `CPU time. ${files.length} files, ${(documentation.length / 1e6).toFixed(1)} MB; the Markdown is the CommonMark spec, repeated.`,
);
report("Full parse, @lezer/markdown", `${peer.toFixed(0)} ms`);
report(
  "Full parse, rst (limit 1.5×)",
  `${ours.toFixed(0)} ms, ${(ours / peer).toFixed(2)}×`,
  ours <= peer * 1.5,
);

console.log("\nOne keystroke, as a share of a full parse (limit 1%), and the steps of that parse");
const SIZE = 10e6;
const withPython = rst({ codeLanguages: () => pythonLanguage }).language.parser;
for (const [name, text] of Object.entries({
  documentation: fill(documentation, SIZE),
  "documentation, with all code as Python": fill(documentation, SIZE),
  "one section": "Title\n=====\n\n" + fill("Some *text* with ``code`` in it,\nover two lines.\n\n", SIZE),
  "one list": fill("- An item with *emphasis*\n", SIZE),
  "one paragraph": fill("Some *text* with ``code`` in it\n", SIZE),
  "one line": fill("Some *text* with ``code`` in it ", SIZE),
  "one literal block": "::\n\n" + fill("   some code in a block\n", SIZE),
})) {
  const subject = name.endsWith("Python") ? withPython : parser;
  const doc = Text.of(text.split("\n"));
  const first = parseInSteps(subject, doc).steps;
  const { tree, full, steps: second } = parseInSteps(subject, doc);
  // Each step counts with the better of two runs, which leaves out garbage collection.
  const steps = first.map((step, index) => Math.min(step, second[index])).sort((a, b) => a - b);
  const stroke = keystrokeTime(subject, doc, tree);
  const stepReport = `99% of steps under ${steps[Math.floor(steps.length * 0.99)].toFixed(1)} ms, longest ${steps.at(-1).toFixed(1)} ms`;
  report(
    `  10 MB, ${name}`,
    `${stroke.toFixed(2)} ms, ${((stroke / full) * 100).toFixed(2)}%; ${stepReport}`,
    stroke < full / 100,
  );
}

const [firstLint, laterLint] = await lintTimes(documentation);
console.log("\nThe lint source on the documentation, which it works through in slices");
report("  First run", `${firstLint.toFixed(0)} ms`);
report("  After a keystroke", `${laterLint.toFixed(0)} ms`);

console.log("\nGrowth from 25,000 repeats to 100,000 (linear is 4×; limit 8×)");
for (const piece of [
  "*",
  "*a ",
  "**a ",
  "`",
  "`a ",
  "``a ",
  ":a:`b ",
  "|a ",
  "[",
  "a_",
  "a:",
  "a@",
  "\\",
  "- ",
  ":a: ",
  "== ==\n",
  "+---+\n|\n",
]) {
  const [small, large] = [25e3, 1e5].map((count) => {
    const text =
      "x " + (piece.includes("\n") || /^[-:]a?:? $/.test(piece) ? "\n\n" : "") + piece.repeat(count);
    return best(() => parser.parse(text), 2);
  });
  // Below a few milliseconds, the clock says little.
  report(
    `  ${JSON.stringify(piece)}`,
    `${small.toFixed(0)} ms, ${(large / small).toFixed(1)}×`,
    large < Math.max(small, 10) * 8,
  );
}
if (failed) process.exitCode = 1;
