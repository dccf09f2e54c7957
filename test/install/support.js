// Packs the project and installs it outside the checkout, as a user would. Each step is done once a run.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { readManifest, root } from "../../scripts/lib/workspace.js";
import { atEnd } from "../support/clean-up.js";

/** Installing from git fetches the development dependencies and builds. */
export const INSTALL_TIMEOUT = 1_200_000;

// `npm test` leaves variables that would point a nested npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE))/.test(name),
  ),
);

// The example packages are built with this checkout's tools.
env.PATH = `${path.join(root, "node_modules/.bin")}${path.delimiter}${process.env.PATH}`;

/** Runs a program, and gives what it printed. */
export async function run(cwd, command, ...args) {
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  try {
    return (await promisify(execFile)(command, args, { cwd, env, shell, maxBuffer: 2 ** 26 })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function once(make) {
  let made;
  return () => (made ??= make());
}

function emptyFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "quoin-")));
  atEnd(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of the root package's tarball. */
export const rootTarball = once(async () => {
  const folder = emptyFolder();
  return path.join(folder, await run(root, "npm", "pack", "--silent", "--pack-destination", folder));
});

/** The folder that holds the tarballs of the `@quoin` packages. */
export const packageTarballs = once(async () => {
  await rootTarball();
  const folder = emptyFolder();
  const pnpm = readManifest(root).packageManager;
  await run(root, "npx", "-y", pnpm, "--filter", "@quoin/*", "pack", "--pack-destination", folder);
  return folder;
});

/** A repository of the files as they are now, committed or not. */
async function repository() {
  const folder = emptyFolder();
  await run(folder, "git", "init", "--quiet");
  await run(root, "git", "--git-dir", path.join(folder, ".git"), "--work-tree", root, "add", "--all");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  await run(folder, "git", ...author, "commit", "--quiet", "--no-verify", "--message", "Snapshot");
  return folder;
}

/** The folder of a new project that holds `app/`, and has installed `packages`. */
export async function projectWith(...packages) {
  const folder = emptyFolder();
  fs.cpSync(new URL("app", import.meta.url), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), '{"type": "module"}');
  await run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  return folder;
}

/** For each way to install, a project that has done so. */
export const installs = {
  "the tarball": once(async () => projectWith(await rootTarball())),
  git: once(async () => projectWith(`git+file://${await repository()}`)),
};
