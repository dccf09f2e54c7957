/* global F, L, drawn, miscovered */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Layers and the drawn selection", {}, (tab) => {
  before(() =>
    tab.run(() => {
      window.drawn = (library) => [
        library.drawSelection(),
        library.EditorState.allowMultipleSelections.of(true),
      ];
      /** The characters in `from`–`to` whose middle is covered although they are not selected, or the reverse. */
      window.miscovered = (from = 0, to = view.state.doc.length) => {
        const boxes = F.all(".cm-selectionBackground").map(F.box);
        const wrong = [];
        for (let pos = from; pos < to; pos++) {
          const rect = view.coordsForChar(pos);
          if (!rect || rect.right - rect.left < 2) continue;
          const [x, y] = [(rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2];
          const covered = boxes.some(
            (box) => box.left <= x && x <= box.right && box.top <= y && y <= box.bottom,
          );
          if (covered !== view.state.selection.ranges.some((range) => range.from <= pos && pos < range.to))
            wrong.push(pos);
        }
        return wrong;
      };
    }),
  );

  it("draws CodeMirror's boxes and cursors for ranges in plain, wrapped and empty lines", async () => {
    await tab.same(async () => {
      const doc = `first line\n\n${"some words that wrap ".repeat(5)}\nlast`;
      await T.editor(L, { doc, width: 250, extensions: [drawn(L), L.EditorView.lineWrapping] });
      const seen = [];
      for (const ranges of [
        [[2, 2]],
        [[2, 7]],
        [
          [7, 2],
          [20, 20],
        ],
        [[3, 11]],
        [[10, 12]],
        [[3, 60]],
        [[20, 50]],
        [[0, doc.length]],
      ]) {
        await F.dispatch({
          selection: L.EditorSelection.create(ranges.map((range) => L.EditorSelection.range(...range))),
        });
        seen.push(F.all(".cm-layer").map((layer) => [F.outline(layer), F.all("div", layer).map(F.box)]));
      }
      return seen;
    });
  });

  for (const direction of ["ltr", "rtl"])
    for (const wraps of [false, true])
      it(`covers just the selected characters of mixed text (${direction}${wraps ? ", wrapped" : ""})`, async () => {
        const faults = await tab.run(
          async (direction, wraps) => {
            const doc = "abc אבג דהו 123 def זחט ghi jkl יכל מנס mno\nשלום world עולם 45 end\nplain";
            await T.editor(Q, {
              doc,
              width: wraps ? 150 : 500,
              parent: F.container({ direction }),
              extensions: [drawn(Q), wraps ? Q.EditorView.lineWrapping : []],
            });
            const random = T.seeded(3).fraction;
            const faults = [];
            for (let round = 0; round < 120; round++) {
              const [anchor, head] = [0, 0].map(() => Math.floor(random() * (doc.length + 1)));
              view.dispatch({ selection: { anchor, head } });
              view.measure();
              if (miscovered().length > 0) faults.push(`${anchor}-${head}: ${miscovered()}`);
            }
            return faults;
          },
          direction,
          wraps,
        );
        assert.deepEqual(faults, []);
      });

  it("covers the selection round block widgets and folds, in a scaled and scrolled editor", async () => {
    const faults = await tab.run(async () => {
      const block = (pos, side) =>
        Q.Decoration.widget({ widget: F.blockWidget(Q, 25), block: true, side }).range(pos);
      const set = Q.Decoration.set([block(7, -1), block(20, 1), Q.Decoration.replace({}).range(30, 44)]);
      const parent = F.container({ transform: "scale(1.3, 0.8)", transformOrigin: "0 0", width: "300px" });
      await T.editor(Q, {
        doc: F.lines(30),
        parent,
        height: 300,
        extensions: [drawn(Q), Q.lineNumbers(), Q.EditorView.decorations.of(set)],
      });
      await F.scrollTo(11);
      const faults = [];
      for (const anchor of [0, 6, 7, 10, 20, 21, 30])
        for (const head of [6, 7, 20, 21, 30, 44, 46, 60]) {
          view.dispatch({ selection: { anchor, head } });
          view.measure();
          if (miscovered(0, 30).length + miscovered(44, 70).length > 0) faults.push(`${anchor}-${head}`);
        }
      return faults;
    });
    assert.deepEqual(faults, []);
  });

  for (const wraps of [false, true])
    it(`covers the selection in the middle of a huge line${wraps ? " that wraps" : ""}`, async () => {
      const faults = await tab.run(async (wraps) => {
        await T.editor(Q, {
          doc: "word ".repeat(400_000),
          height: 300,
          width: 500,
          extensions: [drawn(Q), wraps ? Q.EditorView.lineWrapping : []],
        });
        const faults = [];
        for (const anchor of [999_990, 5, 1_900_000]) {
          await F.dispatch({
            selection: { anchor, head: 1e6 },
            effects: Q.EditorView.scrollIntoView(1e6, { x: "center", y: "center" }),
          });
          await T.frames();
          faults.push(
            ...miscovered(1e6 - 20, 1e6 + 20),
            F.box(".cm-cursor").left - view.coordsAtPos(1e6, anchor < 1e6 ? -1 : 1).left,
          );
        }
        return faults;
      }, wraps);
      assertNear(faults, [0, 0, 0], 2);
    });

  it("draws only the cursors in view, of 10,000", async () => {
    const counts = await tab.run(async () => {
      const counts = [];
      for (const text of ["ab\n", "a".repeat(200)]) {
        const cursors = Array.from({ length: 10_000 }, (_, index) =>
          Q.EditorSelection.cursor(index * text.length),
        );
        const extensions = [
          drawn(Q),
          Q.highlightActiveLine(),
          Q.lineNumbers(),
          Q.highlightActiveLineGutter(),
        ];
        await T.editor(Q, {
          doc: text.repeat(10_000),
          selection: Q.EditorSelection.create(cursors),
          height: 200,
          extensions,
        });
        counts.push(F.all(".cm-cursor", view.dom).length);
      }
      return counts;
    });
    assert.ok(
      counts.every((count) => count > 1 && count < 150),
      String(counts),
    );
  });

  it("keeps the cursor at the caret through typing, and blinks only in a pause", async () => {
    await tab.run(() =>
      T.editor(Q, { doc: "ab", extensions: Q.drawSelection({ cursorBlinkRate: 300 }) }).then(() => {}),
    );
    for (const key of ["x", "y", "Enter", "z", "Backspace", "Backspace", "w"]) {
      await tab.press(key);
      const [cursor, caret] = await tab.run(async () => {
        await T.frames();
        const rects = [F.box(".cm-cursor"), view.coordsAtPos(view.state.selection.main.head)];
        return rects.map(({ left, top }) => [left, top]);
      });
      assertNear(cursor, caret);
    }
    const whileMoving = await tab.run(() => {
      view.dispatch({ selection: { anchor: 0 } });
      return document.getAnimations().length;
    });
    assert.equal(whileMoving, 0);
    await tab.until(() => document.getAnimations().length === 1);
  });

  it("shows the cursor only with the focus, and follows its options", async () => {
    await tab.same(async () => {
      const config = { cursorBlinkRate: 500, drawRangeCursor: false };
      await T.editor(L, { doc: "abc", extensions: L.drawSelection(config) });
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      await F.until(() => style(".cm-cursor").display === "block");
      const seen = [
        style(".cm-cursorLayer").animationDuration,
        style(".cm-line").caretColor,
        L.getDrawSelectionConfig(view.state),
      ];
      document.body.appendChild(F.element("button", "")).focus();
      await F.dispatch({});
      seen.push(style(".cm-cursor").display);
      await F.dispatch({ selection: { anchor: 0, head: 2 } });
      return [...seen, F.all(".cm-cursor").length];
    });
  });

  it("stacks, updates and removes custom layers as CodeMirror does", async () => {
    await tab.same(async () => {
      const calls = [];
      const custom = (name, above) =>
        L.layer({
          above,
          class: name,
          update: (update) => update.selectionSet,
          markers: (view) => L.RectangleMarker.forRange(view, "box", view.state.selection.main),
          mount: (dom) => calls.push(`mount ${F.outline(dom)}`),
          destroy: () => calls.push(`destroy ${name}`),
        });
      const slot = new L.Compartment();
      await T.editor(L, {
        doc: F.lines(3),
        extensions: slot.of([custom("a", true), custom("b", false), custom("c", true)]),
      });
      await F.dispatch({ selection: { anchor: 1, head: 4 } });
      const box = document.querySelector(".box");
      await F.dispatch({ selection: { anchor: 8, head: 10 } });
      calls.push(
        F.box(box),
        F.all(".cm-layer").map((dom) => dom.style.zIndex),
      );
      await F.dispatch({ effects: slot.reconfigure([]) });
      return [calls, F.all(".cm-layer").length];
    });
  });

  it("shows a drop cursor where dragged text would land, until the drag leaves or ends", async () => {
    const seen = await tab.same(async () => {
      await T.editor(L, { doc: F.lines(5), extensions: [L.lineNumbers(), L.dropCursor()] });
      const seen = [];
      for (const [type, pos] of [
        ["dragover", 9],
        ["dragover", 17],
        ["dragleave", 17],
        ["dragover", 2],
        ["dragend", 2],
      ]) {
        const [clientX, clientY] = F.pointAt(pos);
        view.contentDOM.dispatchEvent(new DragEvent(type, { clientX, clientY, bubbles: true }));
        await T.frames();
        seen.push(F.all(".cm-dropCursor").map(F.box));
      }
      return seen;
    });
    assert.deepEqual(
      seen.map(({ length }) => length),
      [1, 1, 0, 1, 0],
    );
  });
});
