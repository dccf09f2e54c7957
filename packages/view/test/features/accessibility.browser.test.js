/* global F */
import assert from "node:assert/strict";
import { describeFeature } from "./suite.js";

/** Runs in the page. */
async function editorWithEverything(dark) {
  document.body.style.cssText = dark ? "background: #1c1c1e; color: #eee" : "";
  const tooltip = { pos: 2, arrow: true, create: () => ({ dom: F.element("div", "A tooltip") }) };
  const shared = [
    Q.EditorView.darkTheme.of(dark),
    Q.EditorView.contentAttributes.of({ "aria-label": "Text" }),
  ];
  await T.editor(Q, {
    doc: `one \x01 two \n${F.lines(200, (number) => `\tline ${number}`)}`,
    selection: { anchor: 0, head: 3 },
    height: 300,
    extensions: [
      shared,
      [
        Q.lineNumbers(),
        Q.highlightActiveLine(),
        Q.highlightActiveLineGutter(),
        Q.drawSelection(),
        Q.rulers(),
      ],
      [Q.highlightSpecialChars(), Q.highlightWhitespace(), Q.highlightTrailingWhitespace(), Q.indentGuides()],
      [Q.findInPage(), Q.showTooltip.of(tooltip)],
      Q.scrollbarMarks.of({
        ranges: Q.Decoration.set(Q.Decoration.mark({}).range(900, 901)),
        color: "orange",
      }),
    ],
  });
  Q.showDialog(view, { label: "Name", input: { type: "text" } });
  T.track(
    new Q.EditorView({
      parent: view.dom.querySelector(".cm-dialog"),
      extensions: [shared, Q.placeholder("Type here")],
    }),
  );
  await T.frames();
}

describeFeature("The features and accessibility", { axe: true }, (tab) => {
  for (const dark of [false, true])
    it(`axe-core finds nothing (${dark ? "dark" : "light"})`, async () => {
      await tab.run(editorWithEverything, dark);
      assert.deepEqual(await tab.run(() => F.violations()), []);
    });
});

// Firefox's automation cannot emulate these preferences.
describeFeature("The features and the user's preferences", { only: "chromium" }, (tab) => {
  let session;
  before(async () => (session = await tab.page.createCDPSession()));
  const prefer = (name, value) => session.send("Emulation.setEmulatedMedia", { features: [{ name, value }] });
  const style = (selector, property) =>
    tab.run(
      (selector, property) => getComputedStyle(document.querySelector(selector))[property],
      selector,
      property,
    );

  it("the cursor does not blink with reduced motion", async () => {
    await prefer("prefers-reduced-motion", "no-preference");
    await tab.run(editorWithEverything, false);
    await tab.until(() => document.getAnimations().length === 1);
    await prefer("prefers-reduced-motion", "reduce");

    assert.equal(await tab.run(() => document.getAnimations().length), 0);
  });

  it("what is only a background stays visible in forced colours", async () => {
    await prefer("forced-colors", "active");
    await tab.run(editorWithEverything, false);
    assert.doesNotMatch(await style(".cm-selectionBackground", "backgroundColor"), /255, 255, 255|, 0\)$/);
    assert.ok(Number(await style(".cm-selectionLayer", "zIndex")) > 0);
    assert.equal(await style(".cm-scrollbarMark", "backgroundColor"), "rgb(255, 165, 0)");
    for (const selector of [".cm-indentGuides", ".cm-highlightSpace", ".cm-highlightTab"])
      assert.match(await style(selector, "backgroundImage"), /gradient/, selector);
    for (const selector of [".cm-tooltip", ".cm-panels", ".cm-activeLineGutter", ".cm-trailingSpace"])
      assert.notEqual(await style(selector, "outlineStyle"), "none", selector);
  });
});

const POLICY = "default-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

describeFeature(
  "The features under a strict security policy",
  { headers: { "content-security-policy": POLICY } },
  (tab) => {
    it("are styled", async () => {
      await tab.run(editorWithEverything, false);
      const styles = await tab.run(() => {
        const style = (selector) => getComputedStyle(document.querySelector(selector));
        return [
          style(".cm-gutters").position,
          style(".cm-tooltip").zIndex,
          parseFloat(style(".cm-indentGuides").backgroundSize) > 0,
        ];
      });
      assert.deepEqual(styles, ["sticky", "500", true]);
      // Firefox reports the empty style element with which the editor finds out about the policy.
      assert.deepEqual(
        tab.errors.splice(0).filter((error) => !error.includes("style-src-elem")),
        [],
      );
    });
  },
);
