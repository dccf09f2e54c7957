// Where the packages and their sources are.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Written at the end of a whole build. */
export const BUILD_STAMP = path.join(root, ".build/complete");

export function readManifest(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
}

/** The files below `folder` whose paths match `pattern`, sorted, outside installed and built folders. */
export function findFiles(folder, pattern) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const full = path.join(folder, entry.name);
      if (!entry.isDirectory()) return pattern.test(full) ? [full] : [];
      return entry.name === "node_modules" || entry.name === "dist" ? [] : findFiles(full, pattern);
    })
    .sort();
}

export function listPackages() {
  return fs
    .readdirSync(path.join(root, "packages"))
    .map((name) => ({ name, folder: path.join(root, "packages", name) }))
    .filter(({ folder }) => fs.existsSync(path.join(folder, "package.json")))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }));
}

/** The packages that are published. */
export function listLibraries() {
  return listPackages().filter(({ manifest }) => !manifest.private);
}

/** The `@quoin/…` names under which a package exports modules that have a source. */
export function modulesOf(manifest) {
  return Object.keys(manifest.exports)
    .map((subpath) => manifest.name + subpath.slice(1))
    .filter((specifier) => fs.existsSync(sourceOf(specifier)));
}

/** `@quoin/NAME` is `src/index.ts` of that package and `@quoin/NAME/SUB` is `src/SUB/index.ts`. */
export function sourceOf(specifier) {
  const match = /^@quoin\/([^/]+)(?:\/(.+))?$/.exec(specifier);
  return match && path.join(root, "packages", match[1], "src", match[2] ?? "", "index.ts");
}
