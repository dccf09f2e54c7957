import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { listLibraries, modulesOf, root } from "../../scripts/lib/workspace.js";
import { describeInBrowsers } from "../support/browser.js";
import { serve, servePage } from "../support/pages.js";
import { INSTALL_TIMEOUT, installs, projectWith, rootTarball, run } from "./support.js";

const needsNoPeer = listLibraries().filter(({ manifest }) => !manifest.peerDependencies);
const entries = needsNoPeer.flatMap(({ manifest }) => modulesOf(manifest));

for (const [way, install] of Object.entries(installs))
  describe(`quoin, installed from ${way},`, () => {
    let app;
    const installed = (file) => path.join(app, "node_modules", file);

    before(async function () {
      this.timeout(INSTALL_TIMEOUT);
      app = await install();
    });

    it("brings no @quoin package, CodeMirror or React", () => {
      for (const name of ["@quoin", "@codemirror", "react"]) assert.ok(!fs.existsSync(installed(name)), name);
    });

    it("has every entry for import and require, on one state, with no DOM", async () => {
      const names = ["quoin", "quoin/alias", ...entries.map((entry) => entry.slice(1))];
      const report = JSON.parse(await run(app, process.execPath, "server.js", ...names));
      for (const entry of entries) {
        const expected = Object.keys(await import(entry)).sort();
        assert.deepEqual(report.names[entry.slice(1)], [expected, expected], entry);
      }
      assert.deepEqual([report.oneState, report.oneView], [true, true]);
      assert.match(report.import, /class="loud"/);
      assert.equal(report.require, report.import);
    });

    for (const [module, resolution] of [
      ["node16", "node16"],
      ["preserve", "bundler"],
    ])
      it(`has types under the ${resolution} resolution`, async () => {
        const all = entries.map((entry, index) => `export * as entry${index} from "${entry.slice(1)}";\n`);
        fs.writeFileSync(path.join(app, "all.ts"), all.join(""));
        const options = `--strict --noEmit --target es2022 --module ${module} --moduleResolution ${resolution}`;
        const tsc = path.join(root, "node_modules/typescript/bin/tsc");
        const files = ["main.ts", "common.cts", "all.ts"];
        assert.equal(await run(app, process.execPath, tsc, ...options.split(" "), ...files), "");
      });

    it("builds the example packages by their own scripts, and runs them", async () => {
      for (const name of ["lang-ini", "color-swatches"]) {
        const filter = (file) => !file.includes(".generated.");
        fs.cpSync(path.join(root, "examples", name), installed(`quoin-${name}`), { recursive: true, filter });
        await run(installed(`quoin-${name}`), "npm", "run", "build");
      }
      assert.equal(await run(app, process.execPath, "third-party.js"), "File(Property(Name,Equals,Value))");
    });

    describeInBrowsers("in a page", { reload: true }, (tab) => {
      async function openBundle(entry, alias) {
        const options = { absWorkingDir: app, entryPoints: [entry], bundle: true, write: false, alias };
        await tab.page.goto(await servePage((await build(options)).outputFiles[0].text));
        await tab.page.click(".cm-content");
      }

      async function typeInElement() {
        await tab.page.waitForSelector("quoin-editor >>> .cm-content");
        await tab.page.click("quoin-editor");
        await tab.press("End");
        await tab.type(" **bold**");
        await tab.page.waitForFunction(() =>
          [...document.querySelector("quoin-editor").shadowRoot.querySelectorAll(".cm-line span")].some(
            (span) => span.textContent === "bold" && getComputedStyle(span).fontWeight >= 600,
          ),
        );
        assert.equal(await tab.run(() => new FormData(document.forms[0]).get("text")), "Start **bold**");
      }

      it("gives an editor through a bundler", async () => {
        await openBundle("main.ts");
        await tab.type("Some *text*");
        assert.match(await tab.run(() => window.tree()), /Emphasis/);
        await tab.press("Control+z");
        assert.notEqual(await tab.run(() => view.state.doc.toString()), "Some *text*");
        assert.equal(
          await tab.run(async () => (await window.findLanguage("py").load()).language.name),
          "python",
        );
      });

      // Its minifier has miscompiled the rst parser.
      if (way === "the tarball")
        it("gives an editor through webpack's production build", async function () {
          this.timeout(INSTALL_TIMEOUT);
          const output = path.join(app, "dist/webpacked.js");
          if (!fs.existsSync(output)) {
            await run(
              app,
              "npm",
              "install",
              "--no-audit",
              "--no-fund",
              "--prefer-offline",
              "webpack@5.114.1",
            );
            await build({ absWorkingDir: app, entryPoints: ["main.ts"], outfile: "main.js" });
            await run(app, process.execPath, "webpack.js");
          }
          await tab.page.goto(await servePage(fs.readFileSync(output)));
          await tab.page.click(".cm-content");
          await tab.type("Some *text*");
          assert.match(await tab.run(() => window.tree()), /Emphasis/);
        });

      it("runs a CodeMirror 6 program through quoin/alias", async () => {
        const code = "console.log(JSON.stringify(require('quoin/alias').alias))";
        await openBundle("aliased.js", JSON.parse(await run(app, process.execPath, "-e", code)));
        await tab.type("# Title");
        assert.match(await tab.run(() => window.tree()), /ATXHeading1/);
      });

      it("gives an editor from a script tag, in a file opened from disk", async () => {
        await tab.page.goto(pathToFileURL(path.join(app, "script.html")).href);
        await typeInElement();
        const hidden = await tab.run(() => {
          const { Quoin } = window;
          const flat = "state view language commands search autocomplete lint collab merge languages setup";
          return flat
            .split(" ")
            .flatMap((name) => Object.entries(Quoin.modules[`quoin/${name}`]))
            .filter(([name, value]) => Quoin[name] !== value)
            .map(([name]) => name);
        });
        assert.deepEqual(hidden, [], "names that two packages export");
      });

      it("gives an editor from a module script", async () => {
        const module = await serve(fs.readFileSync(installed("quoin/dist/quoin.min.mjs")), "text/javascript");
        const page = `<!doctype html><form><quoin-editor name="text" language="md">Start</quoin-editor></form>
          <script type="module">import { EditorView } from "${module}"; window.EditorView = EditorView</script>`;
        await tab.page.goto(await serve(page, "text/html"));
        await typeInElement();
        assert.ok(await tab.run(() => document.forms[0].elements.text.view instanceof window.EditorView));
      });
    });
  });

describe("quoin, installed from the tarball beside React,", () => {
  it("renders a highlighted editor on a server", async function () {
    this.timeout(INSTALL_TIMEOUT);
    const app = await projectWith(await rootTarball(), "react@19", "react-dom@19");
    assert.match(await run(app, process.execPath, "react.js"), /cm-line.*<span class="[^"]+">text<\/span>/s);
  });
});
