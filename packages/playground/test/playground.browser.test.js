import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { root } from "../../../scripts/lib/workspace.js";
import { press } from "../../../test/support/browser.js";
import { browserNames, sharedBrowser } from "../../../test/support/launch.js";

describe("the playground", () => {
  let server, url, folder;

  before(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "quoin-playground-"));
    server = spawn(process.execPath, ["scripts/start.js"], {
      cwd: root,
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const [output] = await once(server.stdout, "data");
    [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
  });

  after(() => {
    server.kill();
    fs.rmSync(folder, { recursive: true });
  });

  it("serves its own files, and no others", async () => {
    const status = async (path, headers) =>
      (await once(http.get(url, { path, headers }), "response"))[0].resume().statusCode;
    assert.deepEqual([await status("/"), await status("/style.css?x")], [200, 200]);
    for (const path of ["/package.json", "/../package.json", "/%2e%2e/package.json", "/src/index.ts", "/%"])
      assert.equal(await status(path), 404, path);
    assert.equal(await status("/", { host: "elsewhere.example" }), 403);
  });

  for (const browser of browserNames)
    describe(`in ${browser}`, () => {
      let context, page, errors;
      const text = (selector) => page.$eval(selector, (element) => element.textContent);
      const shows = (selector, part) =>
        page.waitForFunction(
          (selector, part) => document.querySelector(selector)?.textContent.includes(part),
          {},
          selector,
          part,
        );
      const doc = () => page.evaluate(() => view.state.doc.toString());
      const keys = async (...chords) => {
        for (const chord of chords) await press(page, chord);
      };

      async function choose(name, content) {
        fs.writeFileSync(path.join(folder, name), content);
        await (await page.$("#file")).uploadFile(path.join(folder, name));
      }

      async function open(name, content) {
        await choose(name, content);
        await shows("#name", name);
      }

      /** The bytes that Save offers for download; null if it offers none. */
      async function saved() {
        const bytes = await page.evaluate(async () => {
          let href;
          HTMLAnchorElement.prototype.click = function () {
            href = this.href;
          };
          document.getElementById("save").click();
          return href ? [...new Uint8Array(await (await fetch(href)).arrayBuffer())] : null;
        });
        return bytes && Buffer.from(bytes);
      }

      beforeEach(async function () {
        this.timeout(900_000);
        context = await (await sharedBrowser(browser)).createBrowserContext();
        page = await context.newPage();
        errors = [];
        page.on("pageerror", (error) => errors.push(error.stack));
        await page.goto(url);
        await shows("#outline", "Choosing the stone");
      });

      afterEach(async () => {
        await context.close();
        assert.deepEqual(errors, []);
      });

      it("types, selects, pastes and undoes in a highlighted sample, and follows the cursor", async () => {
        const original = await doc();
        await keys("Control+End");
        await page.keyboard.type("\nSome **bold");
        await keys("Shift+Home", "Control+c", "End", "Control+v");
        assert.match(await doc(), /Some \*\*bold\s*Some \*\*bold$/);
        await shows("#problems", "problem");
        await page.waitForSelector(".cm-lintRange");
        await page.evaluate(() =>
          view.dispatch({
            selection: { anchor: view.state.doc.toString().indexOf("quoin") },
            scrollIntoView: true,
          }),
        );
        await shows("#tree [aria-current]", "Strong");
        assert.equal(await text("#position"), "Line 8, column 5");
        assert.ok(
          await page.evaluate(
            () => getComputedStyle(getSelection().focusNode.parentElement).fontWeight >= 600,
          ),
        );
        for (let step = 0; step < 8; step++) await keys("Control+z");
        assert.equal(await doc(), original);
      });

      it("has samples without problems, and nothing that axe-core objects to, light or dark", async () => {
        await page.evaluate(
          fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"),
        );
        const violations = () =>
          page.evaluate(async () =>
            (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          );
        assert.deepEqual([await violations(), await text("#problems")], [[], "0 problems"]);
        await page.select("#sample", "sample.md");
        await page.click("#dark");
        await shows("#outline", "Casting off");
        assert.deepEqual([await violations(), await text("#problems")], [[], "0 problems"]);
      });

      it("searches, completes, folds and shows a diff", async () => {
        await open("a.rst", "Title\n=====\n\nstone and stone\n\n");
        await shows("#outline", "Title");
        await keys("Control+f");
        await page.keyboard.type("stone\n");
        await shows(".cm-search", "1 of 2");
        await keys("Escape", "Control+End");
        await page.keyboard.type(".. warn");
        await shows(".cm-tooltip-autocomplete", "warning");
        await page.click("#diff");
        await shows(".cm-changedLine", ".. warn");
        await page.click('.cm-foldGutter [title="Fold line"]');
        await page.waitForSelector(".cm-foldPlaceholder");
      });

      it("marks a problem in the document", async () => {
        await open("a.rst", "See nowhere_.\n");
        await shows(".cm-lintRange", "nowhere");
      });

      it("offers Vim and Emacs keys", async () => {
        await open("a.txt", "one\ntwo\nthree");
        await page.select("#keys", "vim");
        await page.waitForSelector(".cm-vimMode");
        await page.keyboard.type("dd");
        assert.equal(await doc(), "two\nthree");
        await page.select("#keys", "emacs");
        await page.waitForSelector(".cm-emacsMode");
        await keys("Control+k");
        assert.equal(await doc(), "\nthree");
      });

      it("saves an unedited file byte for byte, and shows its format", async () => {
        const bytes = Buffer.from("\ufeff# Größe\r\n\r\ntext\r\n", "utf16le");
        await open("a.md", bytes);
        await shows("#outline", "Größe");
        assert.equal(await text("#format"), "UTF-16 LE with BOM, CRLF");
        assert.deepEqual(await saved(), bytes);
      });

      it("owns up to a guessed encoding, reads the file again in another, and names what it cannot save", async () => {
        await open("a.txt", Buffer.from([0xe4, 0xe0]));
        await shows("#notice", "guess");
        await page.click("#notice-format");
        await page.select("#encoding", "windows-1251");
        await page.click("#reopen");
        await shows(".cm-content", "да");
        await page.evaluate(() => view.dispatch({ changes: { from: 0, insert: "✓" } }));
        assert.equal(await saved(), null);
        assert.match(await text("#notice"), /U\+2713/);
      });

      it("refuses a binary file, and keeps the open document", async () => {
        await choose("a.png", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "latin1"));
        await shows("#notice", "a.png was not opened");
        assert.equal(await text("#name"), "sample.rst");
      });

      it("keeps the panels within the window beside a long title", async () => {
        await open("long.md", `# ${"A long title ".repeat(20)}\n`);
        await shows("#outline", "A long title");
        assert.ok(await page.$eval("#outline", (list) => list.getBoundingClientRect().right <= innerWidth));
      });

      it("opens a dropped file", async () => {
        await page.evaluate(() => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File(["x = 1"], "dropped.py"));
          view.contentDOM.dispatchEvent(
            new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
          );
        });
        await shows("#name", "dropped.py");
        assert.deepEqual(
          [await doc(), await page.$eval("#language", ({ value }) => value)],
          ["x = 1", "Python"],
        );
      });

      it("keeps unsaved text through a reload, and asks before another file replaces it", async () => {
        await open("a.txt", "saved");
        await page.keyboard.type("un");
        await page.reload();
        await shows("#name", "a.txt •");
        const asked = new Promise((resolve) =>
          page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(dialog.message()))),
        );
        await choose("b.txt", "other");
        assert.match(await asked, /unsaved changes/);
        assert.equal(await doc(), "unsaved");
      });

      it("keeps a tab's unsaved text through a reload after another tab has stored its own", async () => {
        await open("a.txt", "saved");
        await page.keyboard.type("un");
        await page.waitForFunction(() => localStorage.getItem("quoin-draft")?.includes("unsaved"));
        await page.evaluate(() => addEventListener("storage", () => (window.told = true)));
        const other = await context.newPage();
        await other.goto(url);
        await other.waitForFunction(() => window.view);
        await other.evaluate(() => view.dispatch({ changes: { from: 0, insert: "other " } }));
        await page.bringToFront();
        await page.waitForFunction(() => window.told);
        await page.reload();
        await shows("#name", "a.txt •");
        assert.equal(await doc(), "unsaved");
      });

      it("opens 10 MB, takes typing at its end, and keeps that through a reload", async () => {
        await open("large.md", "## Heading\n\nA paragraph with *emphasis* in it.\n\n\n\n".repeat(200_000));
        await keys("Control+End");
        await page.keyboard.type("end");
        await page.waitForFunction(() => localStorage.getItem("quoin-draft"), { timeout: 100_000 });
        await page.reload();
        await shows(".cm-content", "end");
        assert.equal(await page.evaluate(() => view.state.sliceDoc(10_000_000)), "end");
      });
    });
});
