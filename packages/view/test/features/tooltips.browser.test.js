/* global F, L, isWhole, tip */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Tooltips", {}, (tab) => {
  before(() =>
    tab.run(() => {
      window.tip = (pos, { width = 120, height = 60, view = {}, ...options } = {}) => ({
        pos,
        ...options,
        create: () => ({
          dom: F.element("div", "tip", { width: `${width}px`, lineHeight: `${height}px` }),
          ...view,
        }),
      });
      /** Whether the user can see all four corners. */
      window.isWhole = (dom = document.querySelector(".cm-tooltip")) => {
        const { left, top, right, bottom } = F.box(dom);
        const corners = [left + 2, right - 2].flatMap((x) => [top + 2, bottom - 2].map((y) => [x, y]));
        return corners.every((corner) => dom.contains(dom.getRootNode().elementFromPoint(...corner)));
      };
    }),
  );

  const cases = {
    "below the text": [[73, {}]],
    "above it": [[73, { above: true }]],
    "flipped at the top of the window": [[3, { above: true }]],
    "flipped at its bottom": [[235, {}]],
    "held to one side": [[16, { above: true, strictSide: true, view: { resize: false } }]],
    "with an arrow": [
      [75, { arrow: true }],
      [140, { arrow: true, above: true }],
    ],
    "with an offset": [[73, { view: { offset: { x: 9, y: 5 } } }]],
    "inside the right edge": [[76, { width: 780 }]],
    "clear of each other": [
      [73, {}],
      [74, {}],
      [75, { view: { overlap: true } }],
    ],
  };
  for (const [name, tips] of Object.entries(cases))
    it(`are placed as in CodeMirror: ${name}`, async () => {
      await tab.same(async (tips) => {
        await T.editor(L, {
          doc: F.lines(31),
          extensions: tips.map((given) => L.showTooltip.of(tip(...given))),
        });
        await T.frames();
        return F.all(".cm-tooltip").map((dom) => [F.outline(dom), F.box(dom), F.all("div", dom).map(F.box)]);
      }, tips);
    });

  const ancestors = {
    scrolling: { overflow: "auto", height: "70px" },
    clipped: { overflow: "hidden", height: "70px", width: "100px" },
    transformed: { transform: "translate(30px, 40px)" },
    scaled: { transform: "scale(1.5)", transformOrigin: "0 0", width: "300px" },
    "transformed and clipped": {
      transform: "translateX(20px)",
      overflow: "hidden",
      height: "70px",
      width: "100px",
    },
    "scaled and clipped": {
      transform: "scale(1.5)",
      transformOrigin: "0 0",
      overflow: "hidden",
      height: "70px",
    },
    contained: { contain: "paint", height: "70px" },
    filtered: { filter: "opacity(0.9)", overflow: "auto", height: "70px", marginTop: "50px" },
  };
  for (const [name, style] of Object.entries(ancestors))
    it(`are whole, and at their text, inside a ${name} ancestor`, async () => {
      const [whole, corner, caret] = await tab.run(async (style) => {
        await T.editor(Q, {
          doc: F.lines(20),
          parent: F.container(style),
          extensions: Q.showTooltip.of(tip(9)),
        });
        await T.frames();
        const [{ left, top }, caret] = [F.box(".cm-tooltip"), view.coordsAtPos(9)];
        return [isWhole(), [left, top], [caret.left, caret.bottom]];
      }, style);
      assert.ok(whole);
      assertNear(corner, caret);
    });

  it("flip to stay inside a clipping ancestor when they are positioned absolutely", async () => {
    const result = await tab.run(async () => {
      const parent = F.container({ overflow: "hidden", height: "150px" });
      await T.editor(Q, {
        doc: F.lines(20),
        parent,
        extensions: [Q.tooltips({ position: "absolute" }), Q.showTooltip.of(tip(44))],
      });
      await T.frames();
      return [isWhole(), F.all(".cm-tooltip-above").length];
    });
    assert.deepEqual(result, [true, 1]);
  });

  it("follow scrolling of the editor, an ancestor and the window, and hide with their text", async () => {
    const gaps = await tab.run(async () => {
      const parent = F.container({ overflow: "auto", height: "300px", marginBottom: "2000px" });
      await T.editor(Q, { doc: F.lines(100), parent, height: 500, extensions: Q.showTooltip.of(tip(73)) });
      const gaps = [];
      for (const [scroller, top] of [
        [view.scrollDOM, 30],
        [parent, 30],
        [window, 30],
        [parent, 190],
        [parent, 0],
      ]) {
        scroller.scrollTo(0, top);
        await T.frames(3);
        gaps.push(isWhole() ? F.box(".cm-tooltip").top - view.coordsAtPos(73).bottom : "hidden");
      }
      return gaps;
    });
    assertNear(gaps, [0, 0, 0, "hidden", 0]);
  });

  it("shrink to the space that they are given, and grow back", async () => {
    const heights = await tab.run(async () => {
      let bottom = 100;
      const tooltipSpace = () => ({ left: 0, right: 500, top: 0, bottom });
      const create = () => {
        const dom = F.element("div", "", { overflow: "hidden" });
        F.container({ height: "200px", width: "50px" }, dom);
        return { dom };
      };
      await T.editor(Q, {
        doc: F.lines(9),
        extensions: [Q.tooltips({ tooltipSpace }), Q.showTooltip.of({ pos: 0, create })],
      });
      const first = F.box(".cm-tooltip").bottom;
      bottom = 500;
      Q.repositionTooltips(view);
      await T.frames();
      return [first, document.querySelector(".cm-tooltip").clientHeight];
    });
    assertNear(heights, [100, 200]);
  });

  it("keep the editor's styles in another parent, and leave it clean", async () => {
    const result = await tab.same(async () => {
      const parent = F.container({});
      await T.editor(L, { doc: F.lines(9), extensions: [L.tooltips({ parent }), L.showTooltip.of(tip(9))] });
      const dom = parent.querySelector(".cm-tooltip");
      const seen = [getComputedStyle(dom).backgroundColor, F.box(dom)];
      view.destroy();
      return [...seen, parent.childNodes.length];
    });
    assert.equal(result[2], 0);
  });

  it("are placed inside a shadow root", async () => {
    const whole = await tab.run(async () => {
      const root = F.container({ overflow: "hidden", height: "40px" }).attachShadow({ mode: "open" });
      await T.editor(Q, { doc: F.lines(9), parent: root, extensions: Q.showTooltip.of(tip(9)) });
      return isWhole(root.querySelector(".cm-tooltip"));
    });
    assert.ok(whole);
  });

  it("are created, mounted, updated and destroyed when CodeMirror's are", async () => {
    const calls = await tab.same(async () => {
      const calls = [];
      const create = () => {
        calls.push("create");
        const dom = F.element("div", "tip");
        return {
          dom,
          mount: () => calls.push(`mount ${dom.isConnected}`),
          update: (update) => update.selectionSet && calls.push("update"),
          destroy: () => calls.push("destroy"),
        };
      };
      const shown = L.showTooltip.compute(["selection"], ({ selection: { main } }) =>
        main.head ? { pos: main.head, create } : null,
      );
      await T.editor(L, { doc: "abcdef", extensions: shown });
      for (const anchor of [1, 3, 0]) {
        await F.dispatch({ selection: { anchor } });
        const [tooltip] = view.state.facet(L.showTooltip);
        calls.push(tooltip && L.getTooltip(view, tooltip).dom.textContent);
      }
      return calls;
    });
    assert.deepEqual(calls, ["create", "mount true", "tip", "update", "tip", "destroy", null]);
  });

  it("go on when one of them throws", async () => {
    const result = await tab.run(async () => {
      const errors = [];
      const broken = { pos: 0, create: () => JSON.parse("") };
      const sink = Q.EditorView.exceptionSink.of((error) => errors.push(error.name));
      await T.editor(Q, {
        doc: "abc",
        extensions: [sink, Q.showTooltip.of(broken), Q.showTooltip.of(tip(1))],
      });
      return [errors, isWhole()];
    });
    assert.deepEqual(result, [["SyntaxError"], true]);
  });
});
