// Writes `packages/*/dist`: an ES module, a CommonJS module, declarations and source maps for each entry of a
// package's `exports`; then the root package's `dist` from those. Names of packages as arguments build only those.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { finishClassic } from "./lib/classic.js";
import { declarationOf, emitDeclarations } from "./lib/declarations.js";
import { markPure } from "./lib/mark-pure.js";
import { assembleRootPackage } from "./lib/root-package.js";
import { buildStandalone } from "./lib/standalone.js";
import { resolveRelative, transpile } from "./lib/transpile.js";
import { BUILD_STAMP, listPackages, root, sourceOf } from "./lib/workspace.js";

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
  if (!["MIXED_EXPORTS", "MODULE_LEVEL_DIRECTIVE"].includes(warning.code)) console.warn(warning.message);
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

/** Rollup drops an entry's `"use client"`, which React's frameworks look for. */
function banner({ facadeModuleId: source }) {
  return (source && /^"use client";/.exec(fs.readFileSync(source, "utf8"))?.[0]) ?? "";
}

async function buildCode(entries, dir) {
  const bundle = await rollup({
    input: Object.fromEntries(entries),
    external,
    onwarn,
    treeshake: { moduleSideEffects: false },
    plugins: [typescript, markPure],
  });
  await bundle.write({ dir, format: "es", sourcemap: true, banner, ...fileNames("js") });
  await bundle.write({
    dir,
    format: "cjs",
    banner,
    sourcemap: true,
    exports: "named",
    interop: "auto",
    ...fileNames("cjs"),
  });
}

async function buildTypes(entries, dir) {
  emitDeclarations(
    path.dirname(dir),
    entries.map(([, source]) => source),
  );
  const input = Object.fromEntries(entries.map(([name, source]) => [name, declarationOf(source)]));
  const bundle = await rollup({ input, external, onwarn, plugins: [dts()] });
  for (const extension of ["d.ts", "d.cts"])
    await bundle.write({ dir, format: "es", ...fileNames(extension) });
}

const chosen = listPackages().filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const unknown = positionals.find((name) => !chosen.some((found) => found.name === name));
if (unknown) throw new Error(`There is no package packages/${unknown}`);

fs.rmSync(BUILD_STAMP, { force: true });

for (const { name, folder, manifest } of chosen) {
  // It is bundled from the others' output, into the root package.
  if (name === "standalone") continue;
  const dir = path.join(folder, "dist");
  fs.rmSync(dir, { recursive: true, force: true });
  if (manifest.private) {
    const { buildPage } = await import("./lib/page.js");
    await buildPage(folder, dir);
  } else {
    await buildCode(entriesOf(manifest), dir);
    if (!values["no-types"]) await buildTypes(entriesOf(manifest), dir);
    if (name === "classic") await finishClassic(dir);
  }
  console.log(`Built packages/${name}/dist`);
}

if (positionals.length === 0) {
  const dir = path.join(root, "dist");
  fs.rmSync(dir, { recursive: true, force: true });
  assembleRootPackage(dir);
  await buildStandalone(dir);
  if (!values["no-types"]) fs.writeFileSync(BUILD_STAMP, "");
  console.log("Built dist");
}
