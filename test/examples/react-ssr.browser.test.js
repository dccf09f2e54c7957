import assert from "node:assert/strict";
import { press } from "../support/browser.js";
import { browserNames, sharedBrowser } from "../support/launch.js";
import { start } from "./start.js";

describe("the React example", () => {
  let server, url;
  before(async () => ({ server, url } = await start("react-ssr")));
  after(() => server?.kill());

  it("serves the document highlighted", async () => {
    assert.match(await (await fetch(url)).text(), /<span class="\w+">highlighted on the server<\/span>/);
  });

  for (const browser of browserNames)
    it(`hydrates without a warning, and edits two files (${browser})`, async () => {
      const page = await (await sharedBrowser(browser)).newPage();
      const problems = [];
      page.on("pageerror", (error) => problems.push(String(error)));
      page.on("console", (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
      const shows = (text) =>
        page.waitForFunction((text) => document.querySelector("main").textContent.includes(text), {}, text);
      try {
        await page.goto(url);
        await page.waitForSelector("[contenteditable=true]");
        await page.click(".cm-line");
        await page.keyboard.type("!");
        await page.click("button");
        await shows("Line 3 of 6");
        await page.select("select", "list.md");
        await page.click(".cm-line");
        await press(page, "Control+z");
        await shows("# To do");
        await page.select("select", "notes.md");
        await shows("# Notes!");
        assert.deepEqual(problems, []);
      } finally {
        await page.close();
      }
    });
});
