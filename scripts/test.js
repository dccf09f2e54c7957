// `npm test -- [PACKAGE | FILE | FOLDER]… [-g PATTERN] [--node-only] [--bail]`
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { findFiles, root } from "./lib/workspace.js";

const { values, positionals } = parseArgs({
  options: {
    grep: { type: "string", short: "g" },
    "node-only": { type: "boolean" },
    bail: { type: "boolean" },
  },
  allowPositionals: true,
});

function testsIn(target) {
  const found = [path.join(root, "packages", target), path.resolve(root, target)].find((candidate) =>
    fs.existsSync(candidate),
  );
  if (!found) throw new Error(`"${target}" is neither a package nor a file or folder`);
  return fs.statSync(found).isFile() ? [found] : findFiles(found, /\.test\.js$/);
}

const files = (positionals.length > 0 ? positionals : ["packages", "test"])
  .flatMap(testsIn)
  .filter((file) => !(values["node-only"] && file.endsWith(".browser.test.js")));

const support = (file) => path.join(root, "test/support", file);
const args = [
  ...["--enable-source-maps", "--import", new URL("../test/support/from-source.js", import.meta.url).href],
  path.join(root, "node_modules/mocha/bin/mocha.js"),
  ...["--reporter", support("reporter.cjs"), "--require", support("root-hooks.js")],
  ...["--timeout", "120000", "--fail-zero", "--exit"],
  ...(values.grep ? ["--grep", values.grep] : []),
  ...(values.bail ? ["--bail"] : []),
  ...(process.env.CI ? ["--forbid-only"] : []),
  support("load-tests.mjs"),
];
const env = { ...process.env, QUOIN_TEST_FILES: JSON.stringify(files) };
process.exit(spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status ?? 1);
