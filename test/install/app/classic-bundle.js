// Bundles classic.js into dist/BUNDLER.js; or, given "vite-dev", serves it until the input closes.
import fs from "node:fs";
import { classic } from "quoin/classic/plugin";

const [bundler] = process.argv.slice(2);
const filename = `${bundler}.js`;

const ways = {
  async esbuild() {
    const { build } = await import("esbuild");
    await build({
      entryPoints: ["classic.js"],
      bundle: true,
      outfile: `dist/${filename}`,
      plugins: [classic.esbuild()],
    });
  },
  async webpack() {
    const { default: webpack } = await import("webpack");
    webpack(
      { mode: "production", entry: "./classic.js", output: { filename }, plugins: [classic.webpack()] },
      (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
      },
    );
  },
  async vite() {
    const { build } = await import("vite");
    const lib = { entry: "classic.js", formats: ["iife"], name: "app", fileName: () => filename };
    await build({ plugins: [classic.vite()], build: { lib, emptyOutDir: false }, logLevel: "error" });
  },
  async "vite-dev"() {
    const { createServer } = await import("vite");
    fs.writeFileSync("index.html", '<!doctype html><body><script type="module" src="/classic.js"></script>');
    const options = { optimizeDeps: { entries: "index.html" }, server: { host: "127.0.0.1", port: 0 } };
    const server = await (
      await createServer({ ...options, plugins: [classic.vite()], logLevel: "silent" })
    ).listen();
    console.log(server.resolvedUrls.local[0]);
    process.stdin.resume().on("end", () => process.exit());
  },
};

await ways[bundler]();
