// An application that has installed the packed `quoin`, and has set the alias up as docs/codemirror-6.md says.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { root } from "../../../scripts/lib/workspace.js";
import { INSTALL_TIMEOUT, rootTarball, run } from "../../install/support.js";
import { browserNames, sharedBrowser } from "../../support/launch.js";
import { servePage } from "../../support/pages.js";

const folder = path.join(root, ".build/application");
const packageOf = (file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file);

const manual = fs.readFileSync(path.join(root, "docs/codemirror-6.md"), "utf8");
const { paths } = JSON.parse(/```json\n([^`]*"paths"[^`]*)```/.exec(manual)[1]).compilerOptions;
const compilerOptions = {
  paths,
  strict: true,
  noEmit: true,
  types: [],
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
};

describe("an application on the packed package", function () {
  this.timeout(INSTALL_TIMEOUT);
  let alias, bundle;

  before(async () => {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.cpSync(new URL("application", import.meta.url), folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const installed = path.join(folder, "node_modules/quoin");
    fs.mkdirSync(installed, { recursive: true });
    await run(installed, "tar", "-xzf", await rootTarball(), "--strip-components=1");
    // Without this, `quoin` would mean the checkout that the folder lies in.
    fs.writeFileSync(path.join(folder, "package.json"), '{"type": "module"}');
    ({ alias } = createRequire(path.join(folder, "index.ts"))("quoin/alias"));
    bundle = await build({
      absWorkingDir: folder,
      stdin: {
        contents: 'import { view } from "./index.ts"; import "./common.cjs"; window.view = view;',
        resolveDir: folder,
      },
      alias,
      bundle: true,
      minify: true,
      write: false,
      metafile: true,
      logLevel: "silent",
    });
  });

  it("passes tsc, libraries included, without CodeMirror's own declarations", () => {
    assert.deepEqual(Object.keys(paths), Object.keys(alias));
    const { options, fileNames } = ts.parseJsonConfigFileContent(
      { compilerOptions, files: ["index.ts"] },
      ts.sys,
      folder,
    );
    const program = ts.createProgram(fileNames, options);
    assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options)), "");
    assert.deepEqual(
      program
        .getSourceFiles()
        .map(({ fileName }) => fileName)
        .filter((file) => packageOf(file)?.[1] in alias),
      [],
    );
  });

  it("has one copy of each package, imported or required, and none that Quoin stands for", () => {
    const copies = new Map();
    for (const file of Object.keys(bundle.metafile.inputs)) {
      const [place, name] = packageOf(file) ?? [];
      if (name in alias) assert.fail(`${file} is in the bundle`);
      if (/^(quoin$|@lezer\/(common|lr|highlight)|style-mod)/.test(name))
        copies.set(name, (copies.get(name) ?? new Set()).add(place + path.extname(file)));
    }
    assert.ok(copies.has("quoin") && copies.has("@lezer/common"));
    assert.deepEqual(
      [...copies.values()].filter(({ size }) => size > 1),
      [],
    );
  });

  for (const browser of browserNames)
    it(`runs, minified (${browser})`, async () => {
      const page = await (await sharedBrowser(browser)).newPage();
      try {
        await page.goto(await servePage(bundle.outputFiles[0].text));
        await page.click(".cm-line");
        await page.keyboard.type("0wxA(1");
        const seen = await page.evaluate(() => [
          view.state.doc.toString(),
          view.state instanceof window.requiredState.EditorState,
        ]);
        assert.deepEqual(seen, ["let (1)", true]);
      } finally {
        await page.close();
      }
    });
});
