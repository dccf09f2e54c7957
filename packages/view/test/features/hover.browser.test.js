/* global F, L, answers, asked, sources, start, wordSource */
import assert from "node:assert/strict";
import { describeFeature } from "./suite.js";

describeFeature("Hover tooltips", {}, (tab) => {
  before(() =>
    tab.run(() => {
      window.asked = [];
      /** A source with a tooltip for each word. */
      window.wordSource = (label) => (view, pos, side) => {
        asked.push([pos, side]);
        const word = view.state.wordAt(pos);
        const create = () => ({ dom: F.element("p", label + view.state.sliceDoc(word.from, word.to)) });
        return word && { pos: word.from, end: word.to, create };
      };
      window.start = async (library, ...extensions) => {
        asked.length = 0;
        await T.editor(library, { doc: "alpha beta gamma\n\n\n\n\ndelta", extensions });
      };
    }),
  );
  beforeEach(() => tab.page.mouse.move(700, 500));
  const opened = () => tab.until(() => document.querySelector(".cm-tooltip-hover.cm-tooltip-below"));
  const shown = () => tab.run(() => F.texts(".cm-tooltip-section"));

  it("of several sources share one box, as in CodeMirror", async () => {
    await tab.compare(async () => {
      await tab.page.mouse.move(700, 500);
      await tab.run(() =>
        start(
          L,
          ["a:", "b:"].map((label) => L.hoverTooltip(wordSource(label), { hoverTime: 20 })),
        ),
      );
      await tab.pointAt(8);
      await tab.until(() => F.all(".cm-tooltip-below .cm-tooltip-section").length === 2);
      return tab.run(() => [
        asked,
        F.outline(document.querySelector(".cm-tooltip")),
        F.box(".cm-tooltip"),
        L.hasHoverTooltips(view.state),
      ]);
    });
  });

  it("stay while the pointer is on their text or on them, and close when it leaves", async () => {
    await tab.run(() => start(Q, Q.hoverTooltip(wordSource(""), { hoverTime: 20 })));
    await tab.pointAt(7);
    await opened();
    await tab.pointAt(9);
    await tab.page.mouse.move(...(await tab.run(() => F.middleOf(".cm-tooltip"))), { steps: 8 });
    assert.deepEqual(await shown(), ["beta"]);
    assert.equal(await tab.run(() => asked.length), 1);
    await tab.page.mouse.move(700, 500);
    assert.deepEqual(await shown(), []);
  });

  it("can be entered and left where they have another parent", async () => {
    await tab.run(() =>
      start(Q, Q.tooltips({ parent: document.body }), Q.hoverTooltip(wordSource(""), { hoverTime: 20 })),
    );
    await tab.pointAt(7);
    await opened();
    await tab.page.mouse.move(...(await tab.run(() => F.middleOf(".cm-tooltip"))), { steps: 8 });
    assert.deepEqual(await shown(), ["beta"]);
    await tab.page.mouse.move(700, 500);
    assert.deepEqual(await shown(), []);
  });

  it("are not asked for past the end of a line", async () => {
    await tab.run(() => start(Q, Q.hoverTooltip(wordSource(""), { hoverTime: 1 })));
    await tab.page.mouse.move(400, 20);
    await tab.run(() => T.frames(4));
    await tab.pointAt(1);
    await opened();
    assert.deepEqual(await tab.run(() => asked), [[1, 1]]);
  });

  it("drop an answer that comes after the pointer has moved on", async () => {
    await tab.run(() => {
      window.answers = [];
      const slow = (...given) =>
        new Promise((resolve) => answers.push(() => resolve(wordSource("")(...given))));
      return start(Q, Q.hoverTooltip(slow, { hoverTime: 1 }));
    });
    await tab.pointAt(1);
    await tab.until(() => answers.length === 1);
    await tab.pointAt(13);
    await tab.until(() => answers.length === 2);
    await tab.run(() => answers[0]());
    assert.deepEqual(await shown(), []);
    await tab.run(() => answers[1]());
    assert.deepEqual(await shown(), ["gamma"]);
  });

  for (const hideOnChange of [false, true, "touch"])
    it(`follow edits as in CodeMirror, with hideOnChange ${hideOnChange}`, async () => {
      await tab.same(async (hideOnChange) => {
        const hover = L.hoverTooltip(wordSource(""), { hideOnChange });
        await start(L, hover);
        const seen = [];
        for (const spec of [
          { changes: { from: 0, insert: "xx" } },
          { selection: { anchor: 1 } },
          { changes: { from: 10, insert: "y" } },
          { changes: { from: 5, to: 14 } },
        ]) {
          L.activateHover(view, 9, 1);
          await F.dispatch(spec);
          seen.push(view.state.field(hover.active).map(({ pos, end }) => `${pos}-${end}`));
          view.dispatch({ effects: L.closeHoverTooltips });
        }
        return seen;
      }, hideOnChange);
    });

  it("that a program opened ignore the pointer, and close by `until` or an effect", async () => {
    await tab.run(async () => {
      window.sources = ["a:", "b:"].map((label) => Q.hoverTooltip(wordSource(label), { hoverTime: 1e5 }));
      await start(Q, sources);
      Q.activateHover(view, 1, 1, { tooltip: sources[0], until: (tr) => tr.docChanged });
      Q.activateHover(view, 7, 1, { tooltip: sources[1] });
    });
    await tab.pointAt(23);
    assert.deepEqual(await shown(), ["a:alpha", "b:beta"]);
    await tab.type("x");
    await tab.until(() => F.texts(".cm-tooltip-section").join() === "b:beta");
    await tab.run(() => view.dispatch({ effects: Q.closeHoverTooltip(sources[1]) }));
    assert.deepEqual(await shown(), []);
  });
});
