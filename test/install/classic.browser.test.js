import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describeInBrowsers } from "../support/browser.js";
import { serve, servePage } from "../support/pages.js";
import { INSTALL_TIMEOUT, projectWith, rootTarball, run } from "./support.js";

describe("A CodeMirror 5 application on quoin/classic", () => {
  let app;

  before(async function () {
    this.timeout(INSTALL_TIMEOUT);
    app = await projectWith(
      await rootTarball(),
      "codemirror@5.65.21",
      "esbuild@0.28",
      "webpack@5.114.1",
      "vite@8",
    );
  });

  it("gets the function itself from require", async () => {
    const code =
      'console.log(["", "/v2", "/v1"].map((entry) => typeof require(`quoin/classic${entry}`)).join())';
    assert.equal(
      await run(app, process.execPath, "--input-type=commonjs", "-e", code),
      "function,function,function",
    );
  });

  describeInBrowsers("in a page", { reload: true }, (tab) => {
    async function use(url) {
      await tab.page.goto(url);
      await (await tab.page.waitForSelector(".CodeMirror")).click();
      await tab.type("var a = (");
      await tab.press("Control+Shift+d");
      await tab.page.waitForSelector(".cm-activeLine .cm-keyword");
      assert.deepEqual(await tab.run(() => window.report()), ["var a = ()\nvar a = ()", true, true]);
    }

    for (const bundler of ["esbuild", "webpack", "vite"])
      it(`runs through ${bundler}, with one copy of the editor`, async function () {
        this.timeout(INSTALL_TIMEOUT);
        const output = path.join(app, `dist/${bundler}.js`);
        if (!fs.existsSync(output)) await run(app, process.execPath, "classic-bundle.js", bundler);
        await use(await servePage(fs.readFileSync(output)));
      });

    it("runs in Vite's development server", async () => {
      const server = spawn(process.execPath, ["classic-bundle.js", "vite-dev"], {
        cwd: app,
        stdio: ["pipe", "pipe", "inherit"],
      });
      try {
        await use(String((await once(server.stdout, "data"))[0]).trim());
      } finally {
        server.stdin.end();
      }
    });

    for (const [script, program] of Object.entries({
      codemirror: "CodeMirror(document.body, { value: 'var a' })",
      "codemirror-v2": "CodeMirror(document.body, { value: 'var a', tabMode: 'shift' })",
      "codemirror-v1":
        "new CodeMirror(document.body, { content: 'var a', parserfile: 'parsejavascript.js' })",
    }))
      it(`runs from ${script}.min.js`, async () => {
        const files = [`quoin/dist/classic/${script}.min.js`, "codemirror/mode/javascript/javascript.js"];
        const urls = await Promise.all(
          files.map((file) =>
            serve(fs.readFileSync(path.join(app, "node_modules", file)), "text/javascript"),
          ),
        );
        const tags = urls.map((url) => `<script src="${url}"></script>`).join("");
        await tab.page.goto(
          await serve(`<!doctype html>${tags}<body><script>${program}</script>`, "text/html"),
        );
        assert.equal(
          await tab.page.$eval(".cm-keyword", (dom) => getComputedStyle(dom).color),
          "rgb(119, 0, 136)",
        );
      });
  });
});
