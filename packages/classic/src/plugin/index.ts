// Points a bundler's imports of CodeMirror 5's core at Quoin.
import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { createUnplugin } from "unplugin";

type Bundler = "vite" | "rollup" | "rolldown" | "webpack" | "rspack" | "esbuild";

const OWN_NAME = "@quoin/classic";

/** Whether `folder` holds CodeMirror 5, under whatever name it is installed. Version 6 has the same name, but no `lib`. */
function isVersion5(folder: string): boolean {
  return (
    fs.existsSync(path.join(folder, "lib/codemirror.js")) && fs.existsSync(path.join(folder, "mode/meta.js"))
  );
}

function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (fs.existsSync(folder)) return folder;
  return path.dirname(from) === from ? undefined : findPackage(name, path.dirname(from));
}

function meansCore(specifier: string, importer: string | undefined): boolean {
  if (specifier === OWN_NAME) return true;
  if (!specifier.includes("codemirror")) return false;
  const from = importer && path.isAbsolute(importer) ? path.dirname(importer) : path.resolve();
  const name = specifier.replace(/[\\/]lib[\\/]codemirror(\.js)?$/, "");
  if (specifier.startsWith(".") || path.isAbsolute(specifier))
    return name !== specifier && isVersion5(path.resolve(from, name));
  if (!/^(@[^/]+\/)?[^/]+$/.test(name)) return false;
  const folder = findPackage(name, from);
  return folder ? isVersion5(folder) : name === "codemirror";
}

/** A CommonJS file whose export is the `CodeMirror` function, as the addons expect of the core. */
function corePath(): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), "core.cjs");
}

/**
 * The plugin for each bundler: `classic.vite()`, `.webpack()`, `.rollup()`, `.esbuild()`, `.rspack()`… It replaces
 * `codemirror` and its `lib/codemirror.js` however they are imported, and leaves all other files of that package alone.
 */
export const classic: Record<Bundler, () => any> = createUnplugin<undefined, false>(() => ({
  name: "quoin-classic",
  enforce: "pre",
  resolveId: (specifier, importer) => (meansCore(specifier, importer) ? corePath() : null),
  esbuild: {
    // Unplugin would put the file into a namespace of its own, from which nothing can be imported.
    onResolveFilter: /^$/,
    setup(build) {
      build.onResolve({ filter: /codemirror|classic$/ }, ({ path: specifier, importer, resolveDir }) =>
        meansCore(specifier, importer || path.join(resolveDir, "-")) ? { path: corePath() } : undefined,
      );
    },
  },
}));
