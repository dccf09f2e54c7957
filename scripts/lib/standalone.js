// Bundles the built packages for pages with no bundler.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { root } from "./workspace.js";

/** The licences of Quoin and of the libraries among `inputs`, which ask to be passed on with the code. */
export function licences(inputs) {
  const libraries = inputs.map((file) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)).filter(Boolean);
  const folders = new Map([["quoin", "."], ...libraries.map(([folder, name]) => [name, folder])]);
  const texts = [...folders].map(([name, folder]) => {
    const file = fs.readdirSync(path.join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on`);
    return `## ${name}\n\n${fs.readFileSync(path.join(root, folder, file), "utf8")}`;
  });
  return texts.join("\n");
}

/** Writes `quoin.min.js`, which sets the global `Quoin`, and the ES module `quoin.min.mjs`. */
export async function buildStandalone(outdir) {
  const options = {
    absWorkingDir: root,
    entryPoints: ["packages/standalone/src/index.ts"],
    bundle: true,
    minify: true,
    metafile: true,
    target: "es2022",
    // Without the workspace's `paths`, imports lead to the built packages.
    tsconfigRaw: {},
    banner: { js: "/*! Quoin, MIT licence. See quoin.licences.txt for it and the bundled libraries'. */" },
  };
  await build({
    ...options,
    format: "iife",
    globalName: "Quoin",
    outfile: path.join(outdir, "quoin.min.js"),
  });
  const { metafile } = await build({
    ...options,
    format: "esm",
    outfile: path.join(outdir, "quoin.min.mjs"),
  });
  fs.writeFileSync(path.join(outdir, "quoin.licences.txt"), licences(Object.keys(metafile.inputs)));
}
