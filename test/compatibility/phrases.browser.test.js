import assert from "node:assert/strict";
import { describeInBrowsers } from "../support/browser.js";

const names = [
  "state",
  "view",
  "language",
  "search",
  "autocomplete",
  "lint",
  "merge",
  "setup",
  "languages/json",
];

describeInBrowsers(
  "the editor's own words",
  { globals: { Q: names.map((name) => `@quoin/${name}`) }, reload: true },
  (tab) => {
    const TRANSLATED = "<img>";

    // Every phrase becomes a tag, and the documents hold no letters, so any other word has bypassed translation.
    beforeEach(() => tab.run((text) => void (Q.EditorState.prototype.phrase = () => text), TRANSLATED));

    async function assertTranslated(...selectors) {
      for (const selector of selectors) await tab.page.waitForSelector(selector);
      const [images, texts] = await tab.run(() => [
        document.querySelectorAll("img:not([class])").length,
        [...document.querySelectorAll("body *")].flatMap((element) => [
          ...["title", "aria-label", "aria-description", "placeholder", "alt"].map(
            (name) => element.getAttribute(name) ?? "",
          ),
          ...[...element.childNodes].map((node) => node.nodeValue ?? ""),
        ]),
      ]);
      assert.equal(images, 0);
      assert.ok(texts.includes(TRANSLATED));
      assert.deepEqual(
        texts.filter((text) => /[a-z]{2}/i.test(text.replaceAll(TRANSLATED, ""))),
        [],
      );
    }

    it("are all phrases, written as text, in panels, tooltips, gutters and announcements", async () => {
      await tab.run(async () => {
        const problem = {
          from: 0,
          to: 1,
          severity: "error",
          message: "1",
          actions: [{ name: "2", apply() {} }],
        };
        const extensions = [Q.basicSetup, Q.json(), Q.lintGutter(), Q.linter(() => [problem], { delay: 0 })];
        extensions.push(Q.autocompletion({ override: [Q.completeFromList(["11", "12"])] }));
        await T.editor(Q, { doc: "[\n1\n]\n[\n1\n]\x01\n", extensions });
        for (const command of [Q.foldCode, Q.openLintPanel, Q.gotoLine, Q.openSearchPanel]) command(view);
      });
      await tab.type("1\n");
      await assertTranslated(".cm-search", ".cm-panel-lint .cm-diagnostic", ".cm-specialChar", ".cm-dialog");
      await tab.run(() => {
        view.focus();
        view.dispatch({ selection: { anchor: view.state.doc.length } });
        Q.foldAll(view);
        Q.startCompletion(view);
      });
      await assertTranslated(".cm-tooltip-autocomplete", ".cm-foldPlaceholder");
    });

    it("are all phrases in the merge views", async () => {
      await tab.run(() => {
        const [a, b, base] = [1, 2, 3].map((first) => ({ doc: first + "\n0".repeat(30) }));
        const shared = { parent: document.body, collapseUnchanged: {} };
        T.track(new Q.MergeView({ a, b, revertControls: "a-to-b", ...shared }));
        T.track(new Q.ThreeWayMergeView({ ours: a, theirs: b, base: base.doc, ...shared }));
        T.track(
          new Q.EditorView({
            ...a,
            parent: document.body,
            extensions: Q.unifiedMergeView({ original: b.doc }),
          }),
        );
      });
      await assertTranslated(".cm-merge-revert button", ".cm-collapsedLines", ".cm-chunkButtons");
    });
  },
);
