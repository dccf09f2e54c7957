// Runs the benchmarks or the conformance checks: `npm run bench -- FOLDER [SUITE]… [--option=value]…`.
// A suite is `test/KIND/SUITE.KIND.js`; it runs in its own process, and gets the folder and the options.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { findFiles, root } from "./lib/workspace.js";

const [kind, ...rest] = process.argv.slice(2);
const options = rest.filter((argument) => argument.startsWith("-"));
const [given, ...names] = rest.filter((argument) => !argument.startsWith("-"));

const suffix = `.${kind}.js`;
const suites = new Map(
  findFiles(path.join(root, "test", kind), /\.js$/)
    .filter((file) => file.endsWith(suffix))
    .map((file) => [path.basename(file, suffix), file]),
);

function refuse(reason) {
  console.error(`${reason}\nUsage: npm run ${kind} -- FOLDER [${[...suites.keys()].join(" | ")}]…`);
  process.exit(2);
}

function run(...args) {
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;
}

if (!given) refuse("Name the folder that holds the test material.");
const folder = path.resolve(process.env.INIT_CWD ?? ".", given);
if (!fs.existsSync(folder)) refuse(`There is no folder ${folder}.`);
for (const name of names) if (!suites.has(name)) refuse(`There is no suite "${name}".`);

const fromSource = new URL("../test/support/from-source.js", import.meta.url).href;
const failed = (names.length > 0 ? names : [...suites.keys()]).filter(
  (name) => !run("--import", fromSource, suites.get(name), folder, ...options),
);
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(", ")}`);
  process.exit(1);
}
