/* global F, L */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Gutters", {}, (tab) => {
  it("have CodeMirror's DOM and geometry, on both sides, with markers, classes and block widgets", async () => {
    await tab.same(async () => {
      class Mark extends L.GutterMarker {
        constructor(text, elementClass = "") {
          super();
          Object.assign(this, { elementClass, toDOM: text && (() => F.element("b", text)) });
        }
      }
      const set = (...pairs) => L.RangeSet.of(pairs.map(([pos, marker]) => marker.range(pos)));
      const widget = (pos, side) =>
        L.Decoration.widget({ widget: F.blockWidget(L, 30), block: true, side }).range(pos);
      await T.editor(L, {
        doc: F.lines(8),
        selection: { anchor: 8 },
        width: 400,
        extensions: [
          L.lineNumbers({ formatNumber: (number) => `#${number}` }),
          L.highlightActiveLineGutter(),
          L.Prec.high(
            L.gutter({ class: "a", markers: () => set([7, new Mark("x", "hot")], [7, new Mark("y")]) }),
          ),
          L.gutter({
            class: "b",
            side: "after",
            renderEmptyElements: true,
            widgetMarker: () => new Mark("w"),
          }),
          L.gutter({
            class: "c",
            initialSpacer: () => new Mark("wide"),
            lineMarker: (_, { from }) => (from === 14 ? new Mark("l") : null),
          }),
          L.gutterLineClass.of(set([21, new Mark(undefined, "shared")])),
          L.gutterWidgetClass.of(() => new Mark(undefined, "beside")),
          L.lineNumberMarkers.of(set([0, new Mark("first")])),
          L.lineNumberWidgetMarker.of(() => new Mark("n")),
          L.EditorView.decorations.of(
            L.Decoration.set([widget(14, -1), widget(27, 1), L.Decoration.replace({}).range(30, 45)]),
          ),
        ],
      });
      return [F.all(".cm-gutters").map(F.outline), F.all(".cm-gutterElement").map(F.box)];
    });
  });

  it("keep each number beside its line through scrolling, wrapping, scaling and edits", async () => {
    const faults = await tab.run(async () => {
      const random = T.seeded(7).fraction;
      const parent = F.container({ transform: "scale(0.8, 1.25)", transformOrigin: "0 0" });
      const doc = F.lines(2000, (number) => "word ".repeat(number % 7 ? 2 : 30));
      await T.editor(Q, {
        doc,
        parent,
        height: 300,
        width: 300,
        extensions: [Q.lineNumbers(), Q.EditorView.lineWrapping],
      });
      const faults = [];
      for (let step = 0; step < 24; step++) {
        const { from } = view.viewportLineBlocks[9];
        if (step % 4 === 3) await F.dispatch({ changes: { from, to: from + 20, insert: "a\nb\n" } });
        else await F.scrollTo(view.scrollDOM.scrollTop + (random() - 0.4) * (step % 5 ? 900 : 20000));
        const cells = F.all(".cm-gutterElement").slice(1);
        if (cells.length !== view.viewportLineBlocks.length) faults.push(`${step}: ${cells.length} cells`);
        for (const cell of cells) {
          const line = view.state.doc.line(Number(cell.textContent));
          if (Math.abs(F.box(cell).top - view.coordsAtPos(line.from).top) > 4)
            faults.push(`${step}: ${line.number}`);
        }
      }
      return faults;
    });
    assert.deepEqual(faults, []);
  });

  it("stay beside the lines at the end of a document that is too tall for the browser", async () => {
    const [cell, line] = await tab.run(async () => {
      await T.editor(Q, { doc: "x\n".repeat(999_999), height: 300, extensions: Q.lineNumbers() });
      await F.dispatch({ selection: { anchor: view.state.doc.length }, scrollIntoView: true });
      const last = (selector) => F.all(selector).at(-1);
      return [
        [last(".cm-gutterElement").textContent, F.box(last(".cm-gutterElement")).top],
        ["1000000", F.box(last(".cm-line")).top],
      ];
    });
    assertNear(cell, line, 2);
  });

  it("are not written to by a keystroke inside a line", async () => {
    await tab.run(() =>
      T.editor(Q, {
        doc: F.lines(500),
        height: 300,
        extensions: [Q.lineNumbers(), Q.highlightActiveLineGutter()],
      }).then(() => {}),
    );
    const written = await tab.run(() =>
      F.mutations(document.querySelector(".cm-gutters"), () =>
        view.dispatch(view.state.replaceSelection("x")),
      ),
    );
    assert.deepEqual(written, []);
  });

  it("hold still under sideways scrolling unless they are not fixed, and never hide the cursor", async () => {
    await tab.same(async () => {
      const results = [];
      for (const fixed of [true, false]) {
        await T.editor(L, {
          doc: "x".repeat(300),
          width: 300,
          extensions: [L.lineNumbers(), L.gutters({ fixed })],
        });
        await F.scrollTo(0, 200);
        results.push(F.box(view.dom.querySelector(".cm-gutters")).left);
        await F.dispatch({ selection: { anchor: 24 }, scrollIntoView: true });
        results.push(view.coordsAtPos(24).left >= F.box(view.dom.querySelector(".cm-gutters")).right);
      }
      return results;
    });
  });

  it("give a click the line beside it", async () => {
    const clicked = await tab.compare(async () => {
      const point = await tab.run(async () => {
        window.clicked = [];
        const mousedown = (_, line) => clicked.push(line.from) > 0;
        await T.editor(L, {
          doc: F.lines(5),
          extensions: L.lineNumbers({ domEventHandlers: { mousedown } }),
        });
        return F.middleOf(F.all(".cm-gutterElement")[3]);
      });
      await tab.page.mouse.click(...point);
      return tab.run(() => clicked);
    });
    assert.deepEqual(clicked, [14]);
  });

  it("destroy each drawn marker once, and leave with their extension", async () => {
    const result = await tab.run(async () => {
      const live = new Set();
      let doubles = 0;
      class Mark extends Q.GutterMarker {
        toDOM() {
          const dom = F.element("i", "m");
          live.add(dom);
          return dom;
        }
        destroy(dom) {
          if (!live.delete(dom)) doubles++;
        }
      }
      const slot = new Q.Compartment();
      await T.editor(Q, {
        doc: F.lines(900),
        height: 200,
        extensions: slot.of(Q.gutter({ lineMarker: () => new Mark() })),
      });
      for (const top of [700, 5000, 4300]) await F.scrollTo(top);
      const leaked = live.size - F.all(".cm-gutter i").length;
      await F.dispatch({ effects: slot.reconfigure([]) });
      return [leaked, doubles, live.size, F.all(".cm-gutters").length];
    });
    assert.deepEqual(result, [0, 0, 0, 0]);
  });

  it("follow a marker set that changes without an edit", async () => {
    const shown = await tab.same(async () => {
      const marker = new (class extends L.GutterMarker {
        toDOM = () => F.element("i", "m");
      })();
      let set = L.RangeSet.empty;
      await T.editor(L, { doc: F.lines(5), extensions: L.gutter({ markers: () => set }) });
      const shown = [];
      for (const starts of [[7], [14], [0, 14], []]) {
        set = L.RangeSet.of(starts.map((pos) => marker.range(pos)));
        await F.dispatch({});
        shown.push(F.all(".cm-gutterElement").map((cell) => F.box(cell).top));
      }
      return shown;
    });
    assert.deepEqual(
      shown.map(({ length }) => length),
      [1, 1, 2, 0],
    );
  });
});
