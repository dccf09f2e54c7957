// Builds before the root is packed, or installed from git, unless the build is newer than all of its sources.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { BUILD_STAMP, findFiles, root } from "./lib/workspace.js";

function isBuilt() {
  if (![BUILD_STAMP, path.join(root, "dist")].every(fs.existsSync)) return false;
  const sources = [
    ...findFiles(path.join(root, "packages"), /[\\/]src[\\/]|package\.json$/),
    ...findFiles(path.join(root, "scripts"), /./),
    path.join(root, "pnpm-lock.yaml"),
  ];
  const builtAt = fs.statSync(BUILD_STAMP).mtimeMs;
  return sources.every((file) => fs.statSync(file).mtimeMs <= builtAt);
}

// pnpm runs `prepare` after each install in a checkout, also the one that setup.js starts. To pack, it runs `prepack`.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = "" } = process.env;
if (!(event === "prepare" && agent.startsWith("pnpm/")) && !isBuilt())
  for (const script of ["setup.js", "build.js"]) {
    // The standard output of `npm pack` is the tarball's name alone.
    const { status } = spawnSync(process.execPath, [path.join(root, "scripts", script)], {
      stdio: [0, 2, 2],
    });
    if (status !== 0) process.exit(1);
  }
