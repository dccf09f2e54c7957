import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { quoin, shown } from "./support/libraries.js";

const POLICY = { "content-security-policy": "style-src 'self'; require-trusted-types-for 'script'" };

describeInBrowsers("styles under a strict security policy", { globals: quoin, headers: POLICY }, (tab) => {
  it("apply, with no nonce, and the editor takes typing", async () => {
    const styles = await tab.run(async () => {
      const mark = Q.Decoration.mark({ attributes: { style: "color: rgb(1, 2, 3)" } });
      const extensions = [
        Q.lineNumbers(),
        Q.drawSelection(),
        Q.EditorView.theme({ ".cm-line": { paddingLeft: "13px" } }),
        Q.EditorView.decorations.of(Q.Decoration.set(mark.range(0, 1))),
      ];
      await T.editor(Q, { doc: "a", selection: { anchor: 1 }, extensions });
      const style = (selector) => getComputedStyle(view.dom.querySelector(selector));
      return [
        style(".cm-content").whiteSpace,
        style(".cm-content").tabSize,
        style(".cm-line").paddingLeft,
        style(".cm-line span").color,
        style(".cm-gutters").position,
      ];
    });
    assert.deepEqual(styles, ["pre", "4", "13px", "rgb(1, 2, 3)", "sticky"]);
    await tab.type("b");
    assert.equal(await shown(tab), "ab|");
    // The editor finds out about the policy by being refused once, which Firefox reports late, as an error.
    if (tab.browser === "firefox" && tab.errors.length === 0)
      await new Promise((resolve) => tab.page.once("pageerror", resolve));
    assert.equal(tab.errors.splice(0).length, tab.browser === "firefox" ? 1 : 0);
  });
});

describeInBrowsers("styles", { globals: quoin, reload: true }, (tab) => {
  it("go by precedence, with base themes below themes and the page's own rules on top", async () => {
    const found = await tab.run(async () => {
      document.head.append(
        Object.assign(document.createElement("style"), {
          textContent: ".cm-editor .cm-line { margin-left: 4px }",
        }),
      );
      const { theme, baseTheme } = Q.EditorView;
      const line = (style) => ({ ".cm-line": style });
      const base = baseTheme({
        ...line({ paddingLeft: "1px", paddingRight: "1px" }),
        "&dark .cm-line": { marginRight: "5px" },
      });
      await T.editor(Q, {
        extensions: [
          base,
          theme(line({ paddingLeft: "2px", marginLeft: "2px" }), { dark: true }),
          theme(line({ paddingLeft: "3px" })),
        ],
      });
      const { paddingLeft, paddingRight, marginLeft, marginRight } = getComputedStyle(
        view.contentDOM.firstChild,
      );
      return [paddingLeft, paddingRight, marginLeft, marginRight];
    });
    assert.deepEqual(found, ["2px", "1px", "4px", "5px"]);
  });
});
