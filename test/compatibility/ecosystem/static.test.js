import assert from "node:assert/strict";
import { fromSource } from "../../../scripts/lib/page.js";
import { bundle } from "../../support/pages.js";

describe("CodeMirror's extensions on a server", () => {
  it("give lang-html, with its nested script, in oneDark's colours", async () => {
    const modules = ["@quoin/static", "@codemirror/theme-one-dark", "@codemirror/lang-html"];
    const exported = {};
    new Function(
      "exported",
      await bundle({ all: modules }, { plugins: [fromSource], define: { window: "exported" } }),
    )(exported);
    const { renderStatic, oneDark, color, html } = exported.all;
    const page = renderStatic({ doc: "<script>return</script>", extensions: [oneDark, html()] });
    const [, keyword] = /<span class="(\w+)">return</.exec(page.html);
    assert.ok(page.css.includes(`.${keyword} {color: ${color.violet};}`));
    assert.ok(page.css.includes(`background-color: ${color.background}`));
  });
});
