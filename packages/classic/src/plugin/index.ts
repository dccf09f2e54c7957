// Points a bundler's imports of CodeMirror 5's core at Quoin.
import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { createUnplugin } from "unplugin";

type Bundler = "vite" | "rollup" | "rolldown" | "webpack" | "rspack" | "esbuild";

const NAME = "quoin-classic";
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
 * Vite's development server bundles dependencies beforehand, with no plugins but those named for that, and finds
 * its entries without them. So there the core's file stays the entry, and gets other contents.
 */
function dependencyPlugins(rolldown: boolean): object {
  const contentsOf = (file: string): string | null =>
    meansCore(file, undefined) ? `module.exports = require(${JSON.stringify(corePath())});` : null;
  if (rolldown) return { rolldownOptions: { plugins: [{ name: NAME, load: contentsOf }] } };
  function load({ path: file }: { path: string }): object | null {
    const contents = contentsOf(file);
    return contents ? { contents } : null;
  }
  const setup = (build: any): void => build.onLoad({ filter: /codemirror\.js$/ }, load);
  return { esbuildOptions: { plugins: [{ name: NAME, setup }] } };
}

/**
 * The plugin for each bundler: `classic.vite()`, `.webpack()`, `.rollup()`, `.esbuild()`, `.rspack()`, `.rolldown()`.
 * It replaces `codemirror` and its `lib/codemirror.js` however they are imported, and leaves that package's other files alone.
 */
export const classic: Record<Bundler, () => any> = createUnplugin<undefined, false>(() => {
  let serving = false;
  return {
    name: NAME,
    enforce: "pre",
    resolveId: (specifier, importer) => (!serving && meansCore(specifier, importer) ? corePath() : null),
    vite: {
      config(this: any, _config: unknown, { command }: { command: string }) {
        serving = command === "serve";
        return { optimizeDeps: dependencyPlugins(Boolean(this?.meta?.rolldownVersion)) };
      },
    },
    esbuild: {
      // Unplugin would put the file into a namespace of its own, from which nothing can be imported.
      onResolveFilter: /^$/,
      setup(build) {
        build.onResolve({ filter: /codemirror|classic$/ }, ({ path: specifier, resolveDir }) =>
          meansCore(specifier, path.join(resolveDir, "-")) ? { path: corePath() } : undefined,
        );
      },
    },
  };
});
