import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = {
  Q: [
    "@quoin/state",
    "@quoin/view",
    "@quoin/language",
    "@quoin/autocomplete",
    "@quoin/lint",
    "@quoin/lang-rst",
  ],
  H: ["@lezer/highlight"],
};

describeInBrowsers("rst in an editor", { globals }, (tab) => {
  const open = (doc, anchor = doc.length) =>
    tab.run(
      async (doc, anchor) => {
        const extensions = [
          Q.rst(),
          Q.syntaxHighlighting(H.classHighlighter),
          Q.autocompletion({ interactionDelay: 0, activateOnTypingDelay: 0 }),
          Q.linter(Q.rstLinter(), { delay: 0 }),
        ];
        await T.editor(Q, { doc, selection: { anchor }, extensions, height: 300 });
      },
      doc,
      anchor,
    );
  const until = (condition, ...args) => tab.page.waitForFunction(condition, {}, ...args);
  const untilShown = (selector, text) =>
    until(
      (selector, text) => [...document.querySelectorAll(selector)].some((node) => node.textContent === text),
      selector,
      text,
    );
  const text = () => tab.run(() => view.state.doc.toString());

  it("colours Python and LaTeX once they have loaded", async () => {
    await open(">>> import os\n\n:math:`x + 12`");
    await untilShown(".tok-keyword", "import");
    await untilShown(".tok-number", "12");
  });

  it("colours the end of a large document before the parse gets there", async () => {
    await open("", 0);
    const [emphasised, parsed] = await tab.run(async () => {
      view.dispatch({ changes: { from: 0, insert: `${"Some text.\n\n".repeat(800000)}*end*` } });
      view.dispatch({ selection: { anchor: view.state.doc.length }, scrollIntoView: true });
      await T.frames(3);
      return [document.querySelector(".tok-emphasis") !== null, Q.syntaxTreeAvailable(view.state)];
    });
    assert.deepEqual({ emphasised, parsed }, { emphasised: true, parsed: false });
  });

  it("completes a role and then its target", async () => {
    await open(".. _intro:\n\nSee");
    for (const [typed, label] of [
      [" :ref", "ref"],
      ["in", "intro"],
    ]) {
      await tab.type(typed);
      await until(
        (label) =>
          Q.selectedCompletion(view.state)?.label === label && Q.completionStatus(view.state) === "active",
        label,
      );
      await tab.press("Enter");
    }
    assert.equal(await text(), ".. _intro:\n\nSee :ref:`intro`");
  });

  it("jumps to a far target on F12", async () => {
    const doc = `far_\n\n${"Some text.\n\n".repeat(20000)}.. _far:`;
    await open(doc, 1);
    await tab.press("F12");
    await until((pos) => view.state.selection.main.head === pos && view.viewport.to >= pos, doc.length - 4);
  });

  it("jumps on a click with Mod on a reference, but not beside it", async () => {
    await open("see site_\n\n.. _site:", 0);
    const modifier = (await tab.run(() => /Mac/.test(navigator.platform))) ? "Meta" : "Control";
    const { left, top } = await tab.run(() => ({
      left: view.coordsAtPos(6).left,
      top: view.coordsAtPos(6).top,
    }));
    const heads = [];
    await tab.page.keyboard.down(modifier);
    for (const x of [left + 200, left]) {
      await tab.page.mouse.click(x, top + 5);
      heads.push(await tab.run(() => view.state.selection.main.head));
    }
    await tab.page.keyboard.up(modifier);
    assert.deepEqual(heads, [9, 15]);
  });

  it("applies a fix from the lint panel", async () => {
    await open("A title\n=====\n");
    await tab.page.waitForSelector(".cm-lintRange-warning");
    await tab.run(() => void Q.openLintPanel(view));
    await (await tab.page.waitForSelector(".cm-panel-lint .cm-diagnosticAction")).click();
    assert.equal(await text(), "A title\n=======\n");
  });
});
