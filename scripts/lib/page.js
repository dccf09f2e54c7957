// Bundles a page from source: its `src/index.ts` and the files in its `public/`.
import path from "node:path";
import { build } from "esbuild";
import { findFiles, sourceOf } from "./workspace.js";

const { alias } = await import(
  `data:text/javascript,${encodeURIComponent(
    (await build({ entryPoints: [sourceOf("@quoin/setup/alias")], write: false, format: "esm" }))
      .outputFiles[0].text,
  )}`
);

const names = { ...alias, quoin: "@quoin/setup" };

/** Takes Quoin's packages from their sources, also where a third party asks for CodeMirror's. */
export const fromSource = {
  name: "from-source",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^(@?quoin(\/|$)|@codemirror\/|@lezer\/markdown$|codemirror$)/ },
      ({ path: name }) => {
        const source = sourceOf(names[name] ?? name.replace(/^quoin/, "@quoin"));
        return source ? { path: source } : undefined;
      },
    );
  },
};

export function pageOptions(folder, outdir) {
  const files = [path.join(folder, "src/index.ts"), ...findFiles(path.join(folder, "public"), /./)];
  return {
    entryPoints: files.map((file) => ({ in: file, out: path.parse(file).name })),
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    sourcemap: true,
    // The Emacs keys mark the call that binds them as free of effects.
    ignoreAnnotations: true,
    loader: { ".html": "copy", ".svg": "copy", ".rst": "text", ".md": "text" },
    plugins: [fromSource],
  };
}

export async function buildPage(folder, outdir) {
  await build({ ...pageOptions(folder, outdir), minify: true });
}
