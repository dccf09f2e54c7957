/* global F, bands, marked */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Scrollbar marks", {}, (tab) => {
  before(() =>
    tab.run(() => {
      window.marked = (ranges, options) =>
        Q.StateField.define({
          create: () => Q.Decoration.set(ranges.map((range) => Q.Decoration.mark({}).range(...range))),
          update: (set, tr) => set.map(tr.changes),
          provide: (field) => Q.scrollbarMarks.from(field, (ranges) => ({ ranges, ...options })),
        });
      window.bands = () =>
        F.all(".cm-scrollbarMark").map(({ offsetTop, offsetHeight }) => [offsetTop, offsetHeight]);
    }),
  );

  it("lie at their share of the height, under the panels, with higher precedence on top", async () => {
    const result = await tab.run(async () => {
      const panel = Q.showPanel.of(() => ({ dom: F.element("div", "", { height: "49px" }), top: true }));
      const extensions = [
        panel,
        Q.scrollbarMarks.of(null),
        marked(
          [
            [0, 1],
            [1999, 2000],
          ],
          { class: "a" },
        ),
        marked([[500, 1000]], { color: "red" }),
      ];
      await T.editor(Q, { doc: "x\n".repeat(1000), height: 450, extensions });
      const marks = F.all(".cm-scrollbarMark");
      return [
        bands(),
        F.box(".cm-scrollbarMarks").top - F.box(view.dom).top,
        marks.map((mark) => mark.classList[1] ?? getComputedStyle(mark).backgroundColor),
      ];
    });
    assertNear(result, [
      [
        [100, 103],
        [0, 3],
        [397, 3],
      ],
      50,
      ["rgb(255, 0, 0)", "a", "a"],
    ]);
  });

  it("are spread along one huge wrapped line", async () => {
    const result = await tab.run(async () => {
      await T.editor(Q, {
        doc: "word ".repeat(100_000),
        height: 400,
        extensions: [
          Q.EditorView.lineWrapping,
          marked([
            [125_000, 125_001],
            [375_000, 375_001],
          ]),
        ],
      });
      return bands();
    });
    assertNear(
      result,
      [
        [100, 3],
        [300, 3],
      ],
      2,
    );
  });

  it("leave no range without a mark", async () => {
    const missed = await tab.run(async () => {
      const random = T.seeded(2).fraction;
      const starts = Array.from({ length: 150 }, () => 2 * Math.floor(random() * 5000)).sort((a, b) => a - b);
      await T.editor(Q, {
        doc: "x\n".repeat(5000),
        height: 400,
        extensions: marked(starts.map((pos) => [pos, pos + 1])),
      });
      return starts.filter(
        (pos) => !bands().some(([top, height]) => top - 1 <= pos / 25 && pos / 25 <= top + height + 1),
      );
    });
    assert.deepEqual(missed, []);
  });

  it("of 100,000 ranges take a few hundred look-ups, and none on a keystroke", async () => {
    const [atFirst, onKey, drawn] = await tab.run(async () => {
      const slot = new Q.Compartment();
      await T.editor(Q, { doc: "x\n".repeat(100_000), height: 400, extensions: slot.of([]) });
      let calls = 0;
      const { lineBlockAt } = view;
      view.lineBlockAt = (pos) => (calls++, lineBlockAt.call(view, pos));
      await F.dispatch({
        effects: slot.reconfigure(
          marked(Array.from({ length: 100_000 }, (_, line) => [2 * line, 2 * line + 1])),
        ),
      });
      const atFirst = calls;
      view.dispatch({ changes: { from: 0, insert: "y" } });
      view.measure();
      return [atFirst, calls - atFirst, bands()];
    });
    assert.ok(atFirst < 1000 && onKey < 10, `${atFirst}, ${onKey}`);
    assertNear(drawn, [[0, 400]]);
  });

  it("follow edits, and go with their ranges or with the scrollbar", async () => {
    await tab.run(async () => {
      await T.editor(Q, { doc: "x\n".repeat(1000), height: 400, extensions: marked([[0, 1]]) });
      view.dispatch({ changes: { from: 0, insert: "x\n".repeat(1000) } });
      await F.until(() => Math.abs(bands()[0][0] - 200) < 2);
      view.dispatch({
        changes: [
          { from: 0, to: 1998 },
          { from: 2004, to: 4000 },
        ],
      });
      await F.until(() => F.all(".cm-scrollbarMarks").length === 0);
      view.dispatch({ changes: { from: 0, insert: "x\n".repeat(1000) } });
      await F.until(() => bands().length === 1);
      view.dispatch({ changes: { from: 1990, to: 2005 } });
    });
    assert.equal(await tab.run(() => F.all(".cm-scrollbarMarks").length), 0);
  });
});
