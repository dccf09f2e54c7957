import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = { Q: ["@quoin/state", "@quoin/view", "@quoin/commands", "@quoin/collab"] };

describeInBrowsers("collab in a view", { globals }, (tab) => {
  it("refuses received updates that a queued edit has overtaken, and loses no edit", async () => {
    const found = await tab.run(() => {
      const plugin = Q.ViewPlugin.define((view) => ({
        update({ selectionSet }) {
          if (!selectionSet) return;
          view.dispatch({ changes: { from: 0, insert: "own" } });
          view.dispatch(
            Q.receiveUpdates(view.state, [
              { clientID: "b", changes: view.state.changes({ from: 0, insert: "x" }) },
            ]),
          );
        },
      }));
      const view = T.track(new Q.EditorView({ extensions: [Q.collab(), plugin] }));
      try {
        view.dispatch({ selection: { anchor: 0 } });
      } catch ({ message }) {
        return [/overtook/.test(message), view.state.doc.toString(), Q.sendableUpdates(view.state).length];
      }
    });
    assert.deepEqual(found, [true, "own", 1]);
  });
});

describeInBrowsers("linkViews", { globals }, (tab) => {
  const open = (...docs) =>
    tab.run((docs) => {
      const extensions = [Q.history(), Q.keymap.of(Q.historyKeymap)];
      window.views = docs.map((doc) => T.track(new Q.EditorView({ doc, extensions, parent: document.body })));
      window.unlink = Q.linkViews(...window.views);
    }, docs);
  const look = () =>
    tab.run(() => window.views.map(({ state }) => `${state.doc}@${state.selection.main.head}`));

  it("shares the text, while each view keeps its selection and undoes its own edits", async () => {
    await open("ab", "");
    await tab.run(() => (window.views[1].dispatch({ selection: { anchor: 2 } }), window.views[0].focus()));
    await tab.type("x");
    await tab.run(() => window.views[1].focus());
    await tab.type("y");
    assert.deepEqual(await look(), ["xaby@1", "xaby@4"]);
    await tab.run(() => window.views[0].focus());
    await tab.press("Control+z");
    assert.deepEqual(await look(), ["aby@0", "aby@3"]);
  });

  it("converges when listeners answer an edit with edits of their own", async () => {
    await open("ab", "ab", "ab");
    await tab.run(() => {
      window.views.forEach((view, index) => {
        let answered = false;
        const answer = Q.EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged || answered) return;
          answered = true;
          view.dispatch({ changes: { from: view.state.doc.length, insert: String(index) } });
        });
        view.dispatch({ effects: Q.StateEffect.appendConfig.of(Q.Prec.high(answer)) });
      });
      window.views[0].dispatch({ changes: { from: 0, insert: "x" } });
    });
    assert.deepEqual(await look(), Array(3).fill("xab012@0"));
  });

  it("goes on without a destroyed view, and stops when unlinked", async () => {
    await open("a", "a", "a");
    await tab.run(() => {
      const append = (insert) => window.views[0].dispatch({ changes: { from: 1, insert } });
      window.views[2].destroy();
      append("b");
      window.unlink();
      append("c");
    });
    assert.deepEqual(await look(), ["acb@0", "ab@0", "a@0"]);
  });

  it("refuses different documents, and a single view", async () => {
    await assert.rejects(open("a", "bc"), /view 2 \(length 2\) differs from the first \(length 1\)/);
    await assert.rejects(open("a"), /two or more/);
  });
});
