// Compares the rst parser's trees, and the lint source's diagnostics, with what docutils finds.
// Reads the specs and Debian's python3.11-doc and sphinx-doc; `--corpus=FOLDER`, once or more, names other folders.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findFiles } from "../../scripts/lib/workspace.js";
import { directiveDifference, lintVerdict, skeletonDifference, vocabulary } from "./rst/compare.js";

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
function* ask(script, files, input) {
  for (let start = 0; start < files.length; start += 200) {
    const batch = files.slice(start, start + 200);
    const output = execFileSync(PYTHON, [script, ...batch], { input, encoding: "utf8", maxBuffer: 2 ** 30 });
    for (const line of output.trim().split("\n")) yield JSON.parse(line);
  }
}

const read = (file) => fs.readFileSync(file, "utf8");
const skeletons = { title: "Same skeleton", compared: 0, same: 0 };
const directives = { title: "Same arguments, options and bodies of directives", compared: 0, same: 0 };
const lint = { reported: 0, unconfirmed: 0 };

function tally(counts, file, difference) {
  counts.compared++;
  if (difference) console.log(`  ${file}\n${difference}`);
  else counts.same++;
}

for (const folder of folders) {
  const files = findFiles(folder, /\.rst(\.txt)?$/);
  if (files.length === 0)
    throw new Error(
      `No rst files in ${folder}. Install python3.11-doc and sphinx-doc, or pass --corpus=FOLDER.`,
    );
  console.log(`${folder}: ${files.length} files`);
  for (const answer of ask(path.join(material, "tools/doctree.py"), files))
    if (answer.clean) tally(skeletons, answer.file, skeletonDifference(read(answer.file), answer));

  for (const answer of ask(fileURLToPath(new URL("rst/directives.py", import.meta.url)), files, vocabulary)) {
    const text = read(answer.file);
    if (answer.parsesCleanly) tally(directives, answer.file, directiveDifference(text, answer));
    const { diagnostics, unconfirmed } = await lintVerdict(text, answer);
    lint.reported += diagnostics.length;
    lint.unconfirmed += unconfirmed.length;
    if (unconfirmed.length > 0)
      console.log(`  ${answer.file}, not confirmed by docutils:\n${unconfirmed.join("\n")}`);
  }
}

for (const { title, compared, same } of [skeletons, directives]) {
  const share = same / compared;
  console.log(
    `${title}: ${same} of the ${compared} files that docutils finds clean, ${(share * 100).toFixed(2)}%`,
  );
  if (!(share >= REQUIRED_SHARE)) process.exitCode = 1;
}
console.log(`Lint: ${lint.reported} diagnostics, ${lint.unconfirmed} of them not confirmed by docutils`);
if (lint.unconfirmed > 0) process.exitCode = 1;
