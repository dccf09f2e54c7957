/* global F, L, problem, ran, start */
import assert from "node:assert/strict";
import { describeLint } from "./suite.js";

describeLint("The lint panel", { axe: true }, (tab) => {
  const look = () =>
    tab.run(() => {
      const { from, to } = view.state.selection.main;
      const current = document.querySelector(".cm-panel-lint [aria-selected]");
      return [
        current?.firstChild.textContent ?? null,
        `${from}-${to}`,
        view.hasFocus,
        F.texts(".cm-lintRange-active").join(""),
      ];
    });

  it("has CodeMirror's DOM, and answers keys and clicks as it does", async () => {
    await tab.compare(async () => {
      await tab.run(() => {
        const replace = (name) => ({
          name,
          apply: (view, from, to) => view.dispatch({ changes: { from, to: to - 1, insert: name } }),
        });
        return start(L, [
          problem(0, 3, "error", { source: "s" }),
          problem(4, 7, "hint", { actions: [replace("Fix"), replace("Flip")] }),
          problem(14, 18, "info"),
        ]);
      });
      await tab.press("Control+Shift+KeyM");
      const dom = await tab.run(() => F.outline(document.querySelector(".cm-panels")));
      const seen = [dom.replaceAll("<button.cm-diagnosticAction", "<span.cm-diagnosticAction")];
      for (const key of ["ArrowDown", "End", "ArrowDown", "ArrowUp", "PageUp", "l", "Home", "Enter"]) {
        await tab.press(key);
        seen.push(await look());
      }
      await tab.page.click(".cm-panel-lint .cm-diagnostic-info");
      seen.push(await look());
      await tab.press("Escape");
      return [
        ...seen,
        await look(),
        await tab.run(() => [view.state.doc.toString(), L.closeLintPanel(view)]),
      ];
    });
  });

  it("runs an action by a click, and by its number", async () => {
    await tab.run(async () => {
      window.ran = [];
      await start(Q, [
        problem(0, 3, "error", {
          actions: ["修正", "無視"].map((name) => ({ name, apply: () => ran.push(name) })),
        }),
      ]);
      Q.openLintPanel(view);
    });
    await tab.press("2");
    await tab.page.click(".cm-diagnosticAction");
    assert.deepEqual(await tab.run(() => ran), ["無視", "修正"]);
  });

  it("keeps its place when diagnostics are replaced or edited away, and gives back the focus", async () => {
    await tab.run(() =>
      start(Q, [problem(0, 3), problem(4, 7), problem(8, 13)]).then(() => Q.openLintPanel(view)),
    );
    await tab.press("ArrowDown");
    await tab.run(() =>
      F.dispatch(Q.setDiagnostics(view.state, [problem(0, 1), problem(4, 7), problem(8, 13)])),
    );
    assert.equal((await look())[0], "error at 4");
    await tab.run(() => F.dispatch({ changes: { from: 4, to: 7 } }));
    assert.deepEqual(await tab.run(() => F.texts(".cm-panel-lint li")), ["error at 0", "error at 8"]);
    assert.equal((await look())[0], "error at 8");
    await tab.page.click(".cm-panel-lint [name=close]");
    assert.deepEqual(await tab.run(() => [F.all(".cm-panel").length, view.hasFocus]), [0, true]);
  });

  it("opens and closes by itself as CodeMirror's does", async () => {
    const open = await tab.same(async () => {
      await start(L, null, L.linter(null, { autoPanel: true }));
      const open = [];
      for (const step of [[problem(0, 3)], [], [problem(0, 3)], { changes: { from: 0, to: 4 } }]) {
        await F.dispatch(Array.isArray(step) ? L.setDiagnostics(view.state, step) : step);
        open.push(F.all(".cm-panel-lint").length);
      }
      return [...open, view.hasFocus];
    });
    assert.deepEqual(open, [1, 0, 1, 0, true]);
  });

  it("draws a window on 100,000 items, which keys and scrolling move", async () => {
    await tab.run(async () => {
      await start(
        Q,
        Array.from({ length: 100_000 }, (_, index) => problem(2 * index, 2 * index + 1)),
        [],
        "x\n".repeat(100_000),
      );
      Q.openLintPanel(view);
    });
    await tab.press("End");
    const [last, count, before, after] = await tab.run(async () => {
      await T.frames();
      const list = document.querySelector(".cm-panel-lint ul");
      const inView = () =>
        Number(document.elementFromPoint(100, F.box(list).bottom - 5).closest("li").ariaPosInSet);
      const seen = [inView(), list.children.length];
      list.scrollTop = 0;
      seen.push(inView());
      await F.until(() => list.scrollTop > 0);
      return [...seen, inView()];
    });
    assert.deepEqual([last, count, after], [100_000, 200, before]);
  });

  it("has every phrase translated", async () => {
    const labels = await tab.run(async () => {
      const phrases = {
        Diagnostics: "1",
        "No diagnostics": "2",
        close: "3",
        'Action: $1 (access key "$2")': "4 $1 $2",
        "Action: $": "5 $",
        "$ more": "6 $",
      };
      const actions = [{ name: "Fix", apply() {} }];
      await start(Q, null, Q.EditorState.phrases.of(phrases));
      Q.openLintPanel(view);
      const empty = F.texts(".cm-panel-lint li");
      await F.dispatch(
        Q.setDiagnostics(
          view.state,
          Array.from({ length: 53 }, () => problem(0, 3, "error", { actions })),
        ),
      );
      Q.nextDiagnostic(view);
      const label = (selector) => document.querySelector(selector).ariaLabel;
      return [
        label("ul[role]"),
        ...empty,
        label("[name=close]"),
        label(".cm-panel .cm-diagnosticAction"),
        label(".cm-tooltip button"),
        F.texts(".cm-tooltip li").at(-1),
      ];
    });
    assert.deepEqual(labels, ["1", "2", "3", "4 Fix F", "5 Fix", "6 3"]);
  });

  for (const dark of [false, true])
    it(`axe-core finds nothing in it, the gutter or a tooltip (${dark ? "dark" : "light"})`, async () => {
      const violations = await tab.run(async (dark) => {
        document.body.style.cssText = dark ? "background: #1c1c1e; color: #eee" : "";
        const more = { source: "lint", actions: [{ name: "Fix", apply() {} }] };
        const extensions = [
          Q.lintGutter(),
          Q.EditorView.darkTheme.of(dark),
          Q.EditorView.contentAttributes.of({ "aria-label": "Text" }),
        ];
        await start(Q, [problem(0, 3, "error", more), problem(4, 7, "hint", more)], extensions);
        Q.nextDiagnostic(view);
        Q.openLintPanel(view);
        await T.frames();
        return F.violations();
      }, dark);
      assert.deepEqual(violations, []);
    });
});
