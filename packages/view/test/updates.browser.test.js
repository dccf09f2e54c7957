import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { both } from "./support/libraries.js";

describeInBrowsers("the update cycle", { globals: both }, (tab) => {
  it("applies a dispatch from inside an update right after it, mapped through what went before", async () => {
    const result = await tab.run(async () => {
      const seen = [];
      const once = (spec) =>
        Q.ViewPlugin.define((view) => ({
          update: ({ docChanged, startState }) =>
            docChanged && startState.doc.length === 2 && view.dispatch(spec),
        }));
      const listener = Q.EditorView.updateListener.of(
        ({ docChanged, state, transactions }) =>
          docChanged && seen.push([H.marked(state), transactions[0].isUserEvent("second")]),
      );
      await T.editor(Q, {
        doc: "ab",
        extensions: [
          once({ changes: { from: 0, insert: "111" } }),
          once({ changes: { from: 2, insert: "2" }, selection: { anchor: 3 }, userEvent: "second" }),
          listener,
        ],
      });
      view.dispatch({ changes: { from: 2, insert: "c" } });
      return seen;
    });
    assert.deepEqual(result, [
      ["|abc", false],
      ["|111abc", false],
      ["111ab2|c", true],
    ]);
  });

  it("applies dispatches from a plugin's start and from a measure request", async () => {
    const doc = await tab.run(async () => {
      await T.editor(Q, {
        extensions: Q.ViewPlugin.define((view) => (view.dispatch({ changes: { from: 0, insert: "a" } }), {})),
      });
      view.requestMeasure({
        read: () => "b",
        write: (insert) => view.dispatch({ changes: { from: 1, insert } }),
      });
      await T.frames();
      return view.contentDOM.textContent;
    });
    assert.equal(doc, "ab");
  });

  it("takes the focus from a plugin in an update that changes the text", async () => {
    const found = await tab.run(() => {
      const plugin = Q.ViewPlugin.define((view) => ({ update: () => view.focus() }));
      const view = T.track(
        new Q.EditorView({ doc: "a", parent: document.body, extensions: [plugin, H.exceptions(Q)] }),
      );
      view.dispatch({ changes: { from: 1, insert: "bc" }, selection: { anchor: 3 } });
      return [window.reported, getSelection().focusOffset];
    });
    assert.deepEqual(found, [[], 3]);
  });

  it("queues a dispatch from a plugin that stops for new phrases", async () => {
    const found = await tab.run(() => {
      const log = [];
      const plugin = Q.ViewPlugin.define((view) => ({
        destroy: () => log.length || view.dispatch({ changes: { from: 0, insert: "x" } }),
      }));
      const listener = Q.EditorView.updateListener.of(({ state }) => log.push(state.doc.toString()));
      const view = T.track(new Q.EditorView({ doc: "a", extensions: [plugin, listener] }));
      view.dispatch({ effects: Q.StateEffect.appendConfig.of(Q.EditorState.phrases.of({ a: "b" })) });
      return log;
    });
    assert.deepEqual(found, ["a", "xa"]);
  });

  it("keeps the history whole when a queued edit overtakes a queued undo", async () => {
    const docs = await tab.run(() => {
      const plugin = Q.ViewPlugin.define((view) => ({
        update({ transactions }) {
          if (!transactions[0]?.isUserEvent("trigger")) return;
          view.dispatch({ changes: { from: 0, insert: "!" } });
          Q.undo(view);
        },
      }));
      const view = T.track(new Q.EditorView({ extensions: [Q.history({ newGroupDelay: 0 }), plugin] }));
      view.dispatch({ changes: { from: 0, insert: "a" } });
      view.dispatch({ changes: { from: 1, insert: "b" }, userEvent: "trigger" });
      const docs = [view.state.doc.toString()];
      while (Q.undo(view)) docs.push(view.state.doc.toString());
      return docs;
    });
    assert.deepEqual(docs, ["!a", "!ab", "ab", "a", ""]);
  });

  it("lets a listener dispatch synchronously", async () => {
    const seen = await tab.run(async () => {
      const seen = [];
      const listener = ({ state, view }) => {
        if (state.doc.length !== 1) return;
        view.dispatch({ changes: { from: 1, insert: "b" } });
        seen.push(view.state.doc.toString());
      };
      await T.editor(Q, { extensions: Q.EditorView.updateListener.of(listener) });
      view.dispatch({ changes: { from: 0, insert: "a" } });
      return seen;
    });
    assert.deepEqual(seen, ["ab"]);
  });

  for (const kind of ["plugin", "listener"])
    for (const branches of [1, 3])
      it(`stops an endless chain from ${branches} ${kind}(s) with an error, and goes on`, async () => {
        const [reported, selection] = await tab.run(
          async (kind, branches) => {
            const update = ({ view, docChanged }) =>
              docChanged && view.dispatch({ changes: { from: 0, insert: "x" } });
            const make = () =>
              kind === "plugin"
                ? Q.ViewPlugin.define(() => ({ update }))
                : Q.EditorView.updateListener.of((given) => update(given));
            await T.editor(Q, { extensions: [H.exceptions(Q), Array.from({ length: branches }, make)] });
            view.dispatch({ changes: { from: 0, insert: "x" } });
            view.dispatch({ selection: { anchor: 1 } });
            return [window.reported, view.state.selection.main.head];
          },
          kind,
          branches,
        );
        assert.equal(reported.length, 1);
        assert.match(reported[0], /endless chain of dispatches/);
        assert.equal(selection, 1);
      });

  it("reports a plugin that throws, switches it off, and goes on", async () => {
    const result = await tab.run(async () => {
      const log = [];
      const fail = (message) => () => {
        throw new Error(message);
      };
      const marks = Q.Decoration.set(Q.Decoration.mark({ class: "m" }).range(0, 1));
      const plugin = Q.ViewPlugin.define(
        () => ({
          update: ({ docChanged }) => docChanged && fail("update")(),
          destroy: () => log.push("destroyed"),
        }),
        { decorations: () => marks, eventHandlers: { keydown: () => log.push("key") } },
      );
      await T.editor(Q, {
        doc: "a",
        extensions: [H.exceptions(Q), Q.ViewPlugin.define(fail("start")), plugin],
      });
      for (const insert of "bc") view.dispatch({ changes: { from: 1, insert } });
      view.contentDOM.dispatchEvent(new KeyboardEvent("keydown", { key: "a" }));
      return [window.reported, log, view.plugin(plugin), view.contentDOM.firstChild.innerHTML];
    });
    assert.deepEqual(result, [["start", "update"], ["destroyed"], null, "acb"]);
  });

  it("refuses to read the layout during an update", async () => {
    const reported = await tab.run(async () => {
      await T.editor(Q, {
        extensions: [H.exceptions(Q), Q.ViewPlugin.define((view) => view.coordsAtPos(0))],
      });
      return window.reported;
    });
    assert.match(reported[0], /requestMeasure/);
  });

  it("runs all reads before all writes, and one request for each key", async () => {
    const log = await tab.run(async () => {
      await T.editor(Q);
      const log = [];
      for (const [name, key] of [["a", 1], ["b"], ["c", 1]])
        view.requestMeasure({
          key,
          read: () => (log.push(`read ${name}`), name),
          write: (value) => log.push(`write ${value}`),
        });
      await T.frames();
      return log;
    });
    assert.deepEqual(log, ["read c", "read b", "write c", "write b"]);
  });

  it("hands transactions to its owner, and shows only those that come back", async () => {
    await tab.run(
      async () =>
        void (await T.editor(Q, {
          dispatchTransactions: (trs, view) => trs[0].newDoc.length < 3 && view.update(trs),
        })),
    );
    await tab.type("abc");
    assert.equal(await tab.run(() => view.contentDOM.textContent), "ab");
  });

  it("starts its plugins again for a new state", async () => {
    const log = await tab.run(async () => {
      const log = [];
      const plugin = Q.ViewPlugin.define(
        ({ state }) => (log.push(`start ${state.doc}`), { destroy: () => log.push("destroy") }),
      );
      await T.editor(Q, { doc: "a", extensions: plugin });
      view.setState(Q.EditorState.create({ doc: "b", extensions: plugin }));
      return [...log, view.contentDOM.textContent];
    });
    assert.deepEqual(log, ["start a", "destroy", "start b", "b"]);
  });

  it("explains a stale transaction, and one from a second copy of the state package", async () => {
    const messages = await tab.run(async () => {
      await T.editor(Q);
      const foreign = CM.EditorState.create();
      return [
        () => view.dispatch(Q.EditorState.create().update({})),
        () => view.dispatch(foreign.update({})),
        () => view.setState(foreign),
        () => new Q.EditorView({ state: foreign }),
      ].map((attempt) => {
        try {
          attempt();
        } catch (error) {
          return error.message;
        }
      });
    });
    assert.match(messages[0], /previous state/);
    for (const message of messages.slice(1))
      assert.match(message, /second copy of @quoin\/state.*npm dedupe/);
    assert.equal(
      await tab.run(
        () => (view.dispatch({ changes: { from: 0, insert: "a" } }), view.contentDOM.textContent),
      ),
      "a",
    );
  });

  it("merges attributes by precedence, announces, and is found from its DOM", async () => {
    const result = await tab.run(async () => {
      const { contentAttributes, editorAttributes, announce, findFromDOM } = Q.EditorView;
      await T.editor(Q, {
        extensions: [
          contentAttributes.of({ class: "a", title: "first" }),
          contentAttributes.of(() => ({ class: "b", title: "second" })),
          editorAttributes.of({ id: "e" }),
        ],
      });
      view.dispatch({ effects: announce.of("<b>said</b>") });
      return [
        view.contentDOM.className,
        view.contentDOM.title,
        view.dom.id,
        view.dom.querySelector("[aria-live]").textContent,
        findFromDOM(view.dom) === view,
      ];
    });
    assert.deepEqual(result, ["cm-content b a", "first", "e", "<b>said</b>", true]);
  });
});
