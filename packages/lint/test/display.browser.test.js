/* global F, L, problem, start */
import assert from "node:assert/strict";
import { describeLint } from "./suite.js";

describeLint("Diagnostics on the screen", {}, (tab) => {
  const opened = () => tab.until(() => document.querySelector(".cm-tooltip-above, .cm-tooltip-below"));
  const messages = () => tab.run(() => F.texts(".cm-tooltip .cm-diagnosticText"));
  const pointAt = async (selector) =>
    tab.page.mouse.move(...(await tab.run((selector) => F.middleOf(selector), selector)), { steps: 4 });

  it("have CodeMirror's marks, points and gutter markers", async () => {
    await tab.same(async () => {
      const overlapping = [problem(4, 13, "error", { markClass: "x" }), problem(0, 7, "warning")];
      const points = [problem(16, 16, "hint"), problem(16, 16), problem(18, 19, "info")];
      await start(
        L,
        [...overlapping, ...points, problem(19, 22, "info"), problem(25, 31, "hint")],
        L.lintGutter(),
      );
      return [
        F.outline(view.contentDOM),
        F.outline(document.querySelector(".cm-gutters")),
        F.all(".cm-gutterElement").map(F.box),
      ];
    });
  });

  it("show a point in an empty document", async () => {
    const count = await tab.run(() =>
      start(Q, [problem(0, 0)], [], "").then(() => F.all(".cm-lintPoint-error").length),
    );
    assert.equal(count, 1);
  });

  it("have CodeMirror's tooltip, with messages as text", async () => {
    await tab.compare(async () => {
      await tab.page.mouse.move(700, 5);
      await tab.run(() => {
        const actions = [{ name: "<i>Fix</i>", markClass: "k", apply() {} }];
        const custom = { renderMessage: () => F.element("em", "custom") };
        return start(L, [
          problem(0, 7, "warning", { message: "<b>x</b>", source: "<u>", actions }),
          problem(4, 13, "error", custom),
        ]);
      });
      await tab.pointAt(5);
      await opened();
      return tab.run(() => F.outline(document.querySelector(".cm-tooltip")));
    });
  });

  it("give an action the present position of its text", async () => {
    await tab.run(async () => {
      const apply = (view, from, to) => view.dispatch({ changes: { from, to, insert: "4" } });
      await start(Q, [problem(14, 18, "error", { actions: [{ name: "Digit", apply }] })]);
      await F.dispatch({ changes: { from: 0, insert: "zero " } });
    });
    await tab.pointAt(20);
    await opened();
    await pointAt(".cm-diagnosticAction");
    await tab.page.click(".cm-diagnosticAction");
    assert.deepEqual(await tab.run(() => [view.state.doc.line(2).text, view.hasFocus]), ["4", true]);
    assert.deepEqual(await messages(), []);
  });

  it("close a tooltip when CodeMirror does, with and without hideOn", async () => {
    await tab.same(async () => {
      const seen = [];
      for (const answer of [null, true, false])
        for (const spec of [
          () => ({ changes: { from: 12, insert: "x" } }),
          () => ({ changes: { from: 30, insert: "x" } }),
          () => L.setDiagnostics(view.state, [problem(4, 7)]),
        ]) {
          T.reset();
          await start(L, [problem(4, 7)], L.linter(null, { hideOn: () => answer }));
          L.activateHover(view, 5, 1);
          view.dispatch(spec());
          seen.push(`${answer} ${L.hasHoverTooltips(view.state)}`);
        }
      return seen;
    });
  });

  it("list a line's diagnostics at its gutter marker, through the gutter's own filters", async () => {
    await tab.run(() => {
      const without = (severity) => (all) => all.filter((one) => one.severity !== severity);
      const gutter = Q.lintGutter({
        hoverTime: 10,
        markerFilter: without("error"),
        tooltipFilter: without("hint"),
      });
      return start(
        Q,
        [problem(0, 1, "info"), problem(2, 3), problem(4, 5, "warning"), problem(6, 7, "hint")],
        gutter,
      );
    });
    await pointAt(".cm-lint-marker-warning");
    await opened();
    await pointAt(".cm-tooltip");
    assert.deepEqual(await messages(), ["warning at 4", "info at 0"]);
    await tab.page.mouse.move(700, 5);
    assert.deepEqual(await messages(), []);
  });

  it("reach a gutter that is added later", async () => {
    const count = await tab.run(async () => {
      await start(Q, [problem(0, 1), problem(15, 16, "hint")]);
      await F.dispatch({
        effects: Q.StateEffect.appendConfig.of(Q.lintGutter({ markerFilter: (all) => all.slice(1) })),
      });
      return F.all(".cm-lint-marker").map(({ className }) => className);
    });
    assert.deepEqual(count, ["cm-lint-marker cm-lint-marker-hint"]);
  });

  it("are stepped through as in CodeMirror, from every position", async () => {
    await tab.same(async () => {
      const seen = [];
      for (const diagnostics of [
        [],
        [problem(4, 7)],
        [problem(0, 3), problem(4, 7), problem(10, 10), problem(14, 18)],
      ]) {
        await start(L, diagnostics);
        for (const command of ["nextDiagnostic", "previousDiagnostic"])
          for (let anchor = 0; anchor < 21; anchor++) {
            // A listed difference: CodeMirror does not go back to a lone diagnostic from its start.
            if (command === "previousDiagnostic" && diagnostics.length === 1 && anchor === 4) continue;
            view.dispatch({ selection: { anchor } });
            const step = () =>
              `${L[command](view)} ${view.state.selection.main.from}-${view.state.selection.main.to}`;
            seen.push(`${command} ${anchor}: ${step()}, ${step()}`);
          }
      }
      return seen;
    });
  });

  it("are all visited by F8, nested ones too, each with its tooltip", async () => {
    await tab.run(() =>
      start(
        Q,
        [problem(1, 13), problem(4, 7, "hint"), problem(4, 9, "info")],
        Q.linter(null, { tooltipFilter: (all) => all.slice(-1) }),
      ),
    );
    const seen = [];
    for (let count = 0; count < 4; count++) {
      await tab.press("F8");
      seen.push(await tab.run(() => `${view.state.selection.main.from}-${view.state.selection.main.to}`));
    }
    assert.deepEqual(seen, ["1-13", "4-7", "4-9", "1-13"]);
    assert.deepEqual(await messages(), ["error at 1"]);
    await tab.type("x");
    await tab.until(() => !document.querySelector(".cm-tooltip"));
  });

  it("are marked on the scrollbar, the worst on top", async () => {
    const classes = await tab.run(async () => {
      await start(Q, [problem(10, 12), problem(900, 902, "hint")], [], F.lines(200));
      return F.all(".cm-scrollbarMark").map(({ classList }) => classList[1]);
    });
    assert.deepEqual(classes, ["cm-scrollbarMark-hint", "cm-scrollbarMark-error"]);
  });

  for (const separator of ["\n", " "])
    it(`are not visited by a keystroke, of 100,000 in ${separator === " " ? "one line" : "as many lines"}`, async () => {
      const [reads, marks] = await tab.run(async (separator) => {
        let reads = 0;
        const counted = (index) => ({
          from: 5 * index,
          to: 5 * index + 4,
          message: "m",
          get severity() {
            return (reads++, "error");
          },
        });
        await start(
          Q,
          Array.from({ length: 100_000 }, (_, index) => counted(index)),
          Q.lintGutter(),
          `word${separator}`.repeat(100_000),
        );
        Q.openLintPanel(view);
        await F.dispatch({ selection: { anchor: 250_002 }, scrollIntoView: true });
        reads = 0;
        await F.dispatch(view.state.replaceSelection("x"));
        return [reads, F.texts(".cm-lintRange-error")];
      }, separator);
      assert.ok(
        reads < 3000 && marks.length < 1000 && marks.includes("woxrd"),
        `${reads} reads, ${marks.length} marks`,
      );
    });
});
