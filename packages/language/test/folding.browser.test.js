/* global H */
import assert from "node:assert/strict";
import { describeWithLanguages } from "./support/browser.js";

describeWithLanguages("folding and brackets in a view", (tab) => {
  const { run, press, type } = tab;
  const open = (doc, anchor = 0) =>
    run(
      async (doc, anchor) => {
        const extensions = [
          Q.javascript(),
          Q.foldGutter(),
          Q.bracketMatching(),
          Q.keymap.of([...Q.foldKeymap, ...Q.defaultKeymap]),
        ];
        await T.editor(Q, { doc, selection: { anchor }, height: 200, extensions });
      },
      doc,
      anchor,
    );
  const lines = () => run(() => H.texts(".cm-line"));
  const TWO_BLOCKS = "if (a) {\n  b\n}\nif (c) {\n  d\n}";

  it("folds by a click in the gutter, and unfolds by one on the placeholder", async () => {
    await open(TWO_BLOCKS);
    await tab.page.click('.cm-foldGutter span[title="Fold line"]');
    assert.deepEqual(await lines(), ["if (a) {…}", "if (c) {", "  d", "}"]);
    assert.deepEqual(await run(() => H.texts(".cm-foldGutter span").slice(1)), ["›", "⌄"]);
    await tab.page.click(".cm-foldPlaceholder");
    assert.equal((await lines()).length, 6);
  });

  it("folds and unfolds by keys, and tells a screen reader", async () => {
    await open(TWO_BLOCKS);
    await press("Control+Shift+BracketLeft");
    assert.deepEqual(await run(() => H.texts(".cm-announced")), ["Folded lines 1 to 3."]);
    await press("Control+Shift+BracketRight");
    assert.equal((await lines()).length, 6);
    await press("Control+Alt+[");
    assert.deepEqual(await lines(), ["if (a) {…}", "if (c) {…}"]);
    await press("Control+Alt+]");
    assert.equal((await lines()).length, 6);
  });

  it("toggles the fold around the cursor, enabling folding if it has to", async () => {
    const counts = await run(async (doc) => {
      await T.editor(Q, { doc, selection: { anchor: 11 }, extensions: Q.javascript() });
      return [0, 1].map(() => (Q.toggleFold(view), Q.foldedRanges(view.state).size));
    }, TWO_BLOCKS);
    assert.deepEqual(counts, [1, 0]);
  });

  it("folds all of a document that is not parsed yet", async () => {
    const found = await run(async () => {
      T.editor(Q, { doc: "if (a) {\n  b\n}\n".repeat(10_000), height: 200, extensions: Q.javascript() });
      return [Q.syntaxTreeAvailable(view.state), Q.foldAll(view), Q.foldedRanges(view.state).size];
    });
    assert.deepEqual(found, [false, true, 10_000]);
  });

  it("uses the application's placeholder and markers", async () => {
    const found = await run(async (doc) => {
      const element = (textContent) => Object.assign(document.createElement("b"), { textContent });
      const folding = Q.codeFolding({
        preparePlaceholder: (_state, { from, to }) => to - from,
        placeholderDOM: (_view, _onclick, size) => element(`${size} hidden`),
      });
      await T.editor(Q, {
        doc,
        extensions: [
          Q.javascript(),
          folding,
          Q.foldGutter({ markerDOM: (open) => element(open ? "-" : "+") }),
        ],
      });
      Q.foldCode(view);
      return H.texts("b");
    }, TWO_BLOCKS);
    assert.deepEqual(found, ["+", "+", "-", "5 hidden"]);
  });

  it("marks the brackets at the cursor as it moves and types", async () => {
    const marked = () =>
      run(() => [H.texts(".cm-matchingBracket").join(""), H.texts(".cm-nonmatchingBracket").join("")]);
    await open("f(abc) ", 1);
    assert.deepEqual(await marked(), ["()", ""]);
    await press("ArrowRight", "ArrowRight");
    assert.deepEqual(await marked(), ["", ""]);
    await press("End");
    await type("[");
    assert.deepEqual(await marked(), ["", "["]);
  });
});
