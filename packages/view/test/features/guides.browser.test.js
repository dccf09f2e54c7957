/* global F */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Rulers and indentation", {}, (tab) => {
  for (const direction of ["ltr", "rtl"])
    it(`rulers stand at their columns, over the whole height (${direction})`, async () => {
      const [rulers, wanted] = await tab.run(async (direction) => {
        const extensions = [Q.lineNumbers(), Q.rulers([10, { column: 20, color: "red", class: "limit" }])];
        await T.editor(Q, {
          doc: "x".repeat(20),
          parent: F.container({ direction }),
          height: 200,
          extensions,
        });
        const text = new Range();
        text.selectNodeContents(document.querySelector(".cm-line"));
        const { left, right } = text.getBoundingClientRect();
        const { top, bottom } = F.box(view.scrollDOM);
        const rulers = F.all(".cm-ruler")
          .map(F.box)
          .map((box) => [box.left, box.top, box.bottom]);
        return [
          [...rulers, getComputedStyle(document.querySelector(".limit")).borderLeftColor],
          [
            [(left + right) / 2, top, bottom],
            [direction === "ltr" ? right : left, top, bottom],
            "rgb(255, 0, 0)",
          ],
        ];
      }, direction);
      assertNear(rulers, wanted);
    });

  it("a ruler beyond the text does not make the editor scroll, and a keystroke leaves it alone", async () => {
    const result = await tab.run(async () => {
      await T.editor(Q, { doc: "abc", width: 200, extensions: Q.rulers() });
      const written = await F.mutations(document.querySelector(".cm-rulerLayer"), () =>
        view.dispatch(view.state.replaceSelection("x")),
      );
      return [view.scrollDOM.scrollWidth, written];
    });
    assert.deepEqual(result, [200, []]);
  });

  it("guides count levels of spaces and tabs, pass through blank lines and follow edits", async () => {
    const levels = await tab.run(async () => {
      await T.editor(Q, { doc: "a\n  b\n\n\tc\n     d\n\ne", extensions: Q.indentGuides({ unit: 2 }) });
      const levels = () =>
        F.all(".cm-line").map((line) =>
          Math.ceil(
            (parseFloat(getComputedStyle(line).backgroundSize) || 0) / view.defaultCharacterWidth / 2,
          ),
        );
      const before = levels();
      await F.dispatch({ changes: { from: view.state.doc.length - 1, insert: "  " } });
      return [before, levels()];
    });
    assert.deepEqual(levels, [
      [0, 1, 2, 2, 3, 0, 0],
      [0, 1, 2, 2, 3, 1, 1],
    ]);
  });

  for (const fontFamily of ["monospace", "serif"])
    it(`wrapped rows start under the text, and the first row does not move (${fontFamily})`, async () => {
      const [starts, wanted] = await tab.run(async (fontFamily) => {
        const words = "word ".repeat(30);
        const slot = new Q.Compartment();
        const font = Q.EditorView.theme({ ".cm-scroller": { fontFamily } });
        const doc = ["", "   ", "\t", "\t\t", "  \t"].map((indent) => indent + words).join("\n");
        await T.editor(Q, { doc, width: 300, extensions: [font, Q.EditorView.lineWrapping, slot.of([])] });
        const rowStarts = () =>
          view.viewportLineBlocks.map(({ to }) => {
            const words = Array.from({ length: 30 }, (_, index) => view.coordsForChar(to - 150 + index * 5));
            return [words[0].left, words.find(({ top }) => top > words[0].top + 5).left];
          });
        const plain = rowStarts();
        await F.dispatch({ effects: slot.reconfigure(Q.indentWrappedLines()) });
        return [rowStarts(), plain.map(([first]) => [first, first])];
      }, fontFamily);
      assertNear(starts, wanted);
    });

  it("wrapped rows take an extra indent up to the limit, and clicks land on their text", async () => {
    const [columns, hit] = await tab.run(async () => {
      const doc = [2, 30].map((count) => " ".repeat(count) + "word ".repeat(30)).join("\n");
      await T.editor(Q, {
        doc,
        width: 400,
        extensions: [Q.EditorView.lineWrapping, Q.indentWrappedLines({ extra: 2, max: 10 })],
      });
      const [x, y] = F.pointAt(100);
      return [
        F.all(".cm-line").map((line) => Math.round(line.clientLeft / view.defaultCharacterWidth)),
        view.posAtCoords({ x, y }),
      ];
    });
    assert.deepEqual([columns, hit], [[4, 10], 100]);
  });

  it("bad options are named", async () => {
    await assert.rejects(
      tab.run(() => Q.rulers([-1])),
      /column of 0 or more, not -1/,
    );
    await assert.rejects(
      tab.run(() => Q.indentGuides({ unit: 0 })),
      /unit of 1 or more, not 0/,
    );
    await assert.rejects(
      tab.run(() => Q.indentWrappedLines({ extra: -2 })),
      /not -2/,
    );
  });
});
