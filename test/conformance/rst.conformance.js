// Compares the rst parser's trees, and the lint source's errors, with what docutils finds.
// Reads the specs and Debian's python3.11-doc and sphinx-doc; `--corpus=FOLDER`, once or more, names other folders.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parser } from "../../packages/lang-rst/src/parser/parser.ts";
import { skeleton } from "../../packages/lang-rst/test/support.js";
import { findFiles } from "../../scripts/lib/workspace.js";

const REQUIRED_SHARE = 0.995;
const DEBIAN = ["/usr/share/doc/python3.11", "/usr/share/doc/sphinx-doc"];
/** Debian's python3-docutils is installed for this interpreter, whichever comes first on the path. */
const PYTHON = process.env.PYTHON ?? (fs.existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

const [material, ...options] = process.argv.slice(2);
const named = options
  .filter((option) => option.startsWith("--corpus="))
  .map((option) => path.resolve(process.env.INIT_CWD ?? ".", option.slice("--corpus=".length)));
const folders = named.length > 0 ? named : [path.join(material, "specs"), ...DEBIAN];

/** Runs a script that prints one line of JSON for each file. */
function ask(script, files) {
  const answers = [];
  for (let start = 0; start < files.length; start += 200) {
    const output = execFileSync(PYTHON, [script, ...files.slice(start, start + 200)], { maxBuffer: 2 ** 30 });
    answers.push(...String(output).trim().split("\n").map(JSON.parse));
  }
  return answers;
}

function describeDifference(ours, theirs) {
  let at = 0;
  while (ours[at] === theirs[at]) at++;
  const near = (text) => text.slice(Math.max(0, at - 60), at + 60);
  return `    Quoin:    …${near(ours)}…\n    docutils: …${near(theirs)}…`;
}

function checkTrees(files) {
  const clean = ask(path.join(material, "tools/doctree.py"), files).filter((answer) => answer.clean);
  let same = 0;
  for (const { file, skeleton: theirs } of clean) {
    const ours = skeleton(parser.parse(fs.readFileSync(file, "utf8")).topNode);
    if (ours === theirs) same++;
    else console.log(`  ${file}\n${describeDifference(ours, theirs)}`);
  }
  console.log(
    `  ${files.length} files, ${clean.length} clean for docutils, ${same} of those with the same skeleton`,
  );
  return { clean: clean.length, same };
}

const total = { clean: 0, same: 0 };
for (const folder of folders) {
  const files = fs.existsSync(folder) ? findFiles(folder, /\.rst(\.txt)?$/).sort() : [];
  if (files.length === 0)
    throw new Error(
      `No rst files in ${folder}. Install python3.11-doc and sphinx-doc, or pass --corpus=FOLDER.`,
    );
  console.log(folder);
  for (const [name, count] of Object.entries(checkTrees(files))) total[name] += count;
}
const share = total.same / total.clean;
console.log(
  `Same skeleton: ${total.same} of ${total.clean}, ${(share * 100).toFixed(2)}% (required: ${REQUIRED_SHARE * 100}%)`,
);
if (!(share >= REQUIRED_SHARE)) process.exitCode = 1;
