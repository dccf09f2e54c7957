// Makes a checkout ready to run: installs the locked dependencies if they are missing or out of date, lists the
// packages' entries in the root's manifest, and compiles the grammars. Only Node's own modules may be imported
// before the install.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { updateRootManifest } from "./lib/root-package.js";
import { readManifest, root } from "./lib/workspace.js";

function contents(file) {
  const full = path.join(root, file);
  return fs.existsSync(full) ? fs.readFileSync(full, "utf8") : null;
}

// pnpm keeps a copy of the lockfile that it last installed.
if (contents("node_modules/.pnpm/lock.yaml") !== contents("pnpm-lock.yaml")) {
  const pnpm = readManifest(root).packageManager;
  const args = [
    "-y",
    pnpm,
    "install",
    "--frozen-lockfile",
    "--prod=false",
    "--ignore-scripts",
    "--config.confirm-modules-purge=false",
  ];
  const { status } = spawnSync("npx", args, {
    cwd: root,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (status !== 0) {
    console.error(`Installing the dependencies with ${pnpm} failed; its output is above.`);
    process.exit(1);
  }
}

updateRootManifest();

const { compileGrammars } = await import("./lib/grammars.js");
compileGrammars();
