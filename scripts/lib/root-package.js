// The root package, `quoin`, holds every public package: `@quoin/NAME/SUB` is `quoin/NAME/SUB`. Its files are
// copies of theirs, and its manifest is derived from theirs.
import fs from "node:fs";
import path from "node:path";
import { findFiles, listLibraries, readManifest, root } from "./workspace.js";

/**
 * `require` gets the ES module of these where the runtime or the bundler can do that, so that a program has one
 * copy of them. The others cannot follow: a CommonJS program's `@lezer/*` would not be the one that they import.
 */
const SINGLE_COPY = ["./state", "./view"];

const SCRIPT_BUILDS = ["./dist/quoin.min.js", "./dist/quoin.min.mjs"];

function moved(name, file) {
  return file.replace(/^(\.\/)?dist\//, `./dist/${name}/`);
}

function movedTarget(name, target) {
  if (typeof target === "string") return moved(name, target);
  if (target === null) return null;
  const { types, ...rest } = target;
  // TypeScript finds declarations that lie beside the code.
  const beside =
    Object.keys(rest).join() === "default" && types === rest.default.replace(/\.(c?)js$/, ".d.$1ts");
  if (beside) return movedTarget(name, rest.default);
  return Object.fromEntries(Object.entries(target).map(([key, value]) => [key, movedTarget(name, value)]));
}

function deriveExports(libraries) {
  const entries = {};
  for (const { name, manifest } of libraries)
    for (const [subpath, target] of Object.entries(manifest.exports))
      if (subpath !== "./package.json") entries[`./${name}${subpath.slice(1)}`] = movedTarget(name, target);
  for (const subpath of SINGLE_COPY) {
    const { import: module, require } = entries[subpath];
    entries[subpath] = { import: module, require: { "module-sync": module, module, default: require } };
  }
  return {
    ".": entries["./setup"],
    "./alias": entries["./setup/alias"],
    ...entries,
    ...Object.fromEntries([...SCRIPT_BUILDS, "./package.json"].map((file) => [file, file])),
  };
}

function deriveSideEffects(libraries) {
  const listed = libraries.flatMap(({ name, manifest: { sideEffects = true } }) =>
    (sideEffects === true ? ["dist/**"] : sideEffects || []).map((pattern) => moved(name, pattern)),
  );
  return [...new Set([...SCRIPT_BUILDS, ...listed])];
}

/** Brings `exports` and `sideEffects` in the root's package.json up to date with the packages'. */
export function updateRootManifest() {
  const libraries = listLibraries();
  const manifest = readManifest(root);
  const updated = {
    ...manifest,
    sideEffects: deriveSideEffects(libraries),
    exports: deriveExports(libraries),
  };
  if (JSON.stringify(updated) !== JSON.stringify(manifest))
    fs.writeFileSync(path.join(root, "package.json"), JSON.stringify(updated, null, 2) + "\n");
}

/** Copies the built packages into `dir`, making them import each other by their names in the root package. */
export function assembleRootPackage(dir) {
  for (const { name, folder } of listLibraries()) {
    const built = path.join(folder, "dist");
    for (const file of findFiles(built, /./)) {
      const copy = path.join(dir, name, path.relative(built, file));
      const content = fs.readFileSync(file);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      const isCode = /\.[cm]?[jt]s$/.test(file);
      fs.writeFileSync(copy, isCode ? content.toString().replaceAll("@quoin/", "quoin/") : content);
    }
  }
}
