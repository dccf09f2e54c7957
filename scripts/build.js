// Writes `packages/*/dist`: an ES module, a CommonJS module, declarations and source maps for each entry of a
// package's `exports`. Names of packages as arguments build only those.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { emitDeclarations } from "./lib/declarations.js";
import { markPure } from "./lib/mark-pure.js";
import { resolveRelative, transpile } from "./lib/transpile.js";
import { listPackages, sourceOf } from "./lib/workspace.js";

const { values, positionals } = parseArgs({
  options: { "no-types": { type: "boolean" } },
  allowPositionals: true,
});

const external = (id) => !id.startsWith(".") && !path.isAbsolute(id);

const typescript = {
  name: "typescript",
  resolveId: (specifier, importer) => importer && resolveRelative(specifier, importer),
  transform: (source, file) => transpile(source, file, true),
};

function onwarn(warning) {
  if (warning.code !== "MIXED_EXPORTS") console.warn(warning.message);
}

function entriesOf(manifest) {
  const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
  return subpaths.map((subpath) => [subpath.slice(2) || "index", sourceOf(manifest.name + subpath.slice(1))]);
}

function fileNames(extension) {
  return {
    hoistTransitiveImports: false,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared-[hash].${extension}`,
  };
}

async function buildCode(entries, dir) {
  const bundle = await rollup({
    input: Object.fromEntries(entries),
    external,
    onwarn,
    treeshake: { moduleSideEffects: false },
    plugins: [typescript, markPure],
  });
  await bundle.write({ dir, format: "es", sourcemap: true, ...fileNames("js") });
  await bundle.write({
    dir,
    format: "cjs",
    sourcemap: true,
    exports: "named",
    interop: "auto",
    ...fileNames("cjs"),
  });
}

async function buildTypes(entries, dir, declarationOf) {
  const input = Object.fromEntries(entries.map(([name, source]) => [name, declarationOf(source)]));
  const bundle = await rollup({ input, external, onwarn, plugins: [dts()] });
  for (const extension of ["d.ts", "d.cts"])
    await bundle.write({ dir, format: "es", ...fileNames(extension) });
}

const chosen = listPackages().filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const unknown = positionals.find((name) => !chosen.some((found) => found.name === name));
if (unknown) throw new Error(`There is no package packages/${unknown}`);

const libraries = chosen.filter(({ manifest }) => !manifest.private);
const declarationOf = values["no-types"]
  ? null
  : emitDeclarations(libraries.flatMap(({ manifest }) => entriesOf(manifest).map(([, source]) => source)));

for (const { name, folder, manifest } of chosen) {
  const dir = path.join(folder, "dist");
  fs.rmSync(dir, { recursive: true, force: true });
  if (manifest.private) {
    const { buildPage } = await import("./lib/page.js");
    await buildPage(folder, dir);
  } else {
    await buildCode(entriesOf(manifest), dir);
    if (declarationOf) await buildTypes(entriesOf(manifest), dir, declarationOf);
  }
  console.log(`Built packages/${name}/dist`);
}
