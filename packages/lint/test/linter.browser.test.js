/* global F, L, listed, manual, problem, start */
import assert from "node:assert/strict";
import { describeLint } from "./suite.js";

describeLint("Lint sources", {}, (tab) => {
  before(() =>
    tab.run(() => {
      /** A source whose calls the test answers. */
      window.manual = () => {
        const calls = [];
        return { calls, source: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
      };
    }),
  );

  it("run at the start, and once after a burst of edits", async () => {
    const docs = await tab.same(async () => {
      const docs = [];
      const source = ({ state }) => (docs.push(state.doc.toString()), [problem(0, state.doc.length)]);
      await start(L, null, L.linter(source, { delay: 20 }), "a");
      await F.until(() => L.diagnosticCount(view.state) === 1);
      for (const insert of "bcd") view.dispatch({ changes: { from: 0, insert } });
      await F.until(() => F.texts(".cm-lintRange")[0] === "dcba");
      return docs;
    });
    assert.deepEqual(docs, ["a", "dcba"]);
  });

  it("are hurried by forceLinting, and called for by needsRefresh and a new configuration", async () => {
    const counts = await tab.same(async () => {
      const { calls, source } = manual();
      const slot = new L.Compartment();
      const needsRefresh = (update) => update.selectionSet;
      await start(L, null, [L.linter(source, { delay: 1e6, needsRefresh }), slot.of([])]);
      const counts = [];
      for (const spec of [
        {},
        {},
        { selection: { anchor: 1 } },
        { effects: slot.reconfigure(L.linter(null)) },
      ]) {
        view.dispatch(spec);
        L.forceLinting(view);
        await T.frames(1);
        counts.push(calls.length);
      }
      return counts;
    });
    assert.deepEqual(counts, [1, 1, 2, 3]);
  });

  it("are not heard once the document has changed, a later run has started, or the editor is gone", async () => {
    const seen = await tab.run(async () => {
      const { calls, source } = manual();
      await start(Q, null, Q.linter(source, { delay: 1e6, needsRefresh: (update) => update.selectionSet }));
      const seen = [];
      const answer = async (index) => {
        calls[index].resolve([problem(index, index + 1)]);
        await T.frames(1);
        seen.push(listed(Q).join());
      };
      Q.forceLinting(view);
      view.dispatch({ changes: { from: 0, insert: "x" } });
      await answer(0);
      for (const anchor of [1, 2, 3]) {
        view.dispatch({ selection: { anchor } });
        Q.forceLinting(view);
        if (anchor === 2) for (const index of [2, 1]) await answer(index);
      }
      view.destroy();
      await answer(3);
      return seen;
    });
    assert.deepEqual(seen, ["", "error at 2", "error at 2", "error at 2"]);
  });

  it("are not held up by one that is slow or fails", async () => {
    const errors = await tab.run(async () => {
      const errors = [];
      const slow = manual();
      const sources = [
        slow.source,
        () => [problem(4, 7)],
        () => JSON.parse(""),
        () => Promise.reject(new TypeError()),
      ];
      const sink = Q.EditorView.exceptionSink.of(({ name }) => errors.push(name));
      await start(Q, null, [sink, sources.map((source) => Q.linter(source, { delay: 0 }))]);
      await F.until(() => listed(Q).join() === "error at 4");
      slow.calls[0].resolve([problem(0, 3)]);
      await F.until(() => listed(Q).join() === "error at 0,error at 4");
      return errors;
    });
    assert.deepEqual(errors, ["SyntaxError", "TypeError"]);
  });

  it("take their diagnostics with them when they are removed", async () => {
    const left = await tab.run(async () => {
      const slot = new Q.Compartment();
      await start(
        Q,
        null,
        slot.of([Q.lintGutter(), Q.linter(() => [problem(0, 3)], { delay: 0, autoPanel: true })]),
      );
      await F.until(() => F.all(".cm-panel-lint").length === 1);
      await F.dispatch({ effects: slot.reconfigure([]) });
      return [Q.diagnosticCount(view.state), F.all("[class*=lint]").length];
    });
    assert.deepEqual(left, [0, 0]);
  });
});
