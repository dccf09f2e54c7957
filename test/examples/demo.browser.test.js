import assert from "node:assert/strict";
import path from "node:path";
import { build } from "esbuild";
import { fromSource } from "../../scripts/lib/page.js";
import { root } from "../../scripts/lib/workspace.js";
import { describeInBrowsers } from "../support/browser.js";
import { servePage } from "../support/pages.js";

describeInBrowsers("the example language and extension", { reload: true }, (tab) => {
  let url;
  const line = (number) => tab.run((number) => view.state.doc.line(number).text, number);

  beforeEach(async () => {
    const entryPoints = [path.join(root, "examples/demo/src/index.ts")];
    url ??= await servePage(
      (await build({ entryPoints, bundle: true, write: false, plugins: [fromSource] })).outputFiles[0].text,
    );
    await tab.page.goto(url);
    await tab.run(() => view.focus());
  });

  it("completes a name, comments a line and folds a section", async () => {
    await tab.press("Control+End");
    await tab.type("ba");
    await tab.page.waitForSelector(".cm-completionLabel");
    await tab.page.click(".cm-completionLabel");
    await tab.press("Control+/");
    assert.equal(await line(10), "; background = ");
    await tab.run(() => view.dispatch({ selection: { anchor: view.state.doc.line(3).from } }));
    await tab.press("Control+Shift+BracketLeft");
    assert.match(await tab.run(() => view.contentDOM.textContent), /\[light\]…\[dark\]/);
  });

  it("writes a picked colour where its swatch now is", async () => {
    await tab.type("; moved");
    await tab.page.$$eval(".cm-swatch", ([, input]) => {
      input.value = "#123456";
      input.dispatchEvent(new Event("change"));
    });
    assert.equal(await line(5), "accent = #123456");
  });
});
