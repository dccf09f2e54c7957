/* global log */
import assert from "node:assert/strict";
import { describeInReact } from "./support.js";

describeInReact("an editor whose state React holds", (tab) => {
  before(() =>
    tab.run(() => {
      /** Mounts an owner that drops transactions which insert an `x`, or select anything, if it is `picky`. */
      window.controlled = (extensions, Child = () => null, picky = false) =>
        H.mount(function Owner(props) {
          const [state, setState] = H.useState(() =>
            Q.EditorState.create({ doc: "", extensions: [Q.basicSetup, Q.react, extensions] }),
          );
          window.owner = { state, setState };
          function dispatchTransactions(transactions) {
            const next = transactions.at(-1).state;
            if (!picky || !(next.doc.toString().includes("x") || !next.selection.main.empty)) setState(next);
          }
          return H.h(
            Q.CodeMirror,
            { state, dispatchTransactions },
            H.h(Child, { length: state.doc.length, ...props }),
            H.h("main", null, H.h(Q.CodeMirrorEditor)),
          );
        });
    }),
  );

  it("gives its children only states that the view has, with props to match", async () => {
    await tab.run(() =>
      window.controlled([], function Child({ length }) {
        const state = Q.useEditorState();
        const check = (own) =>
          void log.push(!own || (own.state === state && own.contentDOM.textContent.length === length));
        check(view);
        H.useLayoutEffect(() => check(view));
        Q.useEditorEffect(check);
        Q.useEditorEffect((own) => void (window.right = own.coordsAtPos(length).left), [length]);
        return H.h("output", null, state.sliceDoc());
      }),
    );
    await tab.type("1(2");
    await tab.run(() =>
      H.flushSync(() =>
        window.owner.setState(window.owner.state.update({ changes: { from: 0, insert: "0" } }).state),
      ),
    );
    await tab.shows("output", "01(2)");
    assert.deepEqual(
      await tab.run(() => [log.length > 12, log.every(Boolean), window.right === view.coordsAtPos(5).left]),
      [true, true, true],
    );
  });

  it("leaves the DOM as it was when the owner drops a transaction", async () => {
    await tab.run(() =>
      window.controlled(
        Q.EditorView.updateListener.of(({ state }) => log.push(state.sliceDoc())),
        undefined,
        true,
      ),
    );
    await tab.type("1x2");
    // The browser makes these itself.
    await tab.run(() => document.execCommand("insertText", false, "x"));
    await tab.run(() => getSelection().selectAllChildren(view.contentDOM));
    await tab.until(() => getSelection().isCollapsed);
    await tab.type("3");
    assert.deepEqual(await tab.run(() => [view.contentDOM.textContent, log.join().includes("x")]), [
      "123",
      false,
    ]);
  });

  it("lets a command read the state that it has just dispatched", async () => {
    await tab.run(() => {
      const run = (view) =>
        [1, 2, 3].map(() =>
          view.dispatch({ changes: { from: view.state.doc.length, insert: String(view.state.doc.length) } }),
        );
      return window.controlled(Q.keymap.of([{ key: "F2", run }]));
    });
    await tab.press("F2");
    assert.equal(await tab.doc(), "|012");
  });

  it("loses none of several dispatches from an effect or a listener", async () => {
    await tab.run(() => {
      const echo = Q.EditorView.updateListener.of(({ docChanged, state, view }) => {
        if (docChanged && state.sliceDoc().endsWith("!"))
          for (const insert of "12") view.dispatch({ changes: { from: state.doc.length, insert } });
      });
      return window.controlled(
        echo,
        function Child({ go }) {
          Q.useEditorEffect(
            (view) => {
              if (go) for (const insert of "axb") view.dispatch(view.state.replaceSelection(insert));
            },
            [go],
          );
        },
        true,
      );
    });
    await tab.set({ go: true });
    assert.equal(await tab.doc(), "ab|");
    await tab.type("!");
    assert.equal(await tab.doc(), "ab!|12");
  });

  it("follows the owner's own updates with its plugins running, and starts them anew for an unrelated state", async () => {
    await tab.run(() => {
      window.plugin = Q.ViewPlugin.define(() => ({
        update: ({ docChanged, transactions }) => docChanged && log.push(transactions.length),
        destroy: () => log.push("destroy"),
      }));
      return window.controlled(window.plugin);
    });
    const seen = await tab.run(() => {
      log.length = 0;
      const insert = (state) => state.update({ changes: { from: 0, insert: "a" } }).state;
      H.flushSync(() => window.owner.setState(insert(insert(window.owner.state))));
      H.flushSync(() =>
        window.owner.setState(Q.EditorState.create({ doc: "new", extensions: window.plugin })),
      );
      return log;
    });
    await tab.type("1");
    assert.deepEqual([seen, await tab.doc()], [[2, "destroy"], "1|new"]);
  });

  it("keeps its own state when it has only a default, and tells the owner", async () => {
    await tab.run(() => {
      const Length = H.memo(() => H.h("output", null, Q.useEditorState().doc.length));
      const defaultState = Q.EditorState.create({ doc: "a" });
      const dispatchTransactions = ([{ docChanged, state }]) => docChanged && log.push(state.sliceDoc());
      return H.mount(() =>
        H.h(Q.CodeMirror, { defaultState, dispatchTransactions }, H.h(Q.CodeMirrorEditor), H.h(Length)),
      );
    });
    await tab.type("12");
    await tab.shows("output", "3");
    await tab.run(() => view.setState(Q.EditorState.create({ doc: "12345" })));
    await tab.shows("output", "5");
    assert.deepEqual(await tab.run(() => log), ["1a", "12a"]);
  });

  it("makes its state from doc and extensions, and follows the extensions", async () => {
    await tab.run(() =>
      H.mount(({ size = 2 }) =>
        H.h(Q.CodeMirror, { doc: "a", extensions: Q.EditorState.tabSize.of(size) }, H.h(Q.CodeMirrorEditor)),
      ),
    );
    await tab.type("1");
    await tab.set({ size: 7 });
    assert.deepEqual([await tab.doc(), await tab.run(() => view.state.tabSize)], ["1|a", 7]);
  });

  it("has stable event callbacks, which see the latest props and reconfigure", async () => {
    await tab.run(() => {
      const theme = new Q.Compartment();
      return window.controlled(theme.of([]), function Buttons({ text }) {
        const dark = theme.get(Q.useEditorState()) === Q.darkTheme;
        const reconfigure = Q.useReconfigure(theme);
        const insert = Q.useEditorEventCallback((view, { type }) =>
          view.dispatch(view.state.replaceSelection(text + type)),
        );
        H.useEffect(() => void log.push(insert));
        return [
          H.h("button", { key: 0, id: "theme", onClick: () => reconfigure(Q.darkTheme) }, `dark ${dark}`),
          H.h("button", { key: 1, id: "insert", onClick: insert }, "+"),
        ];
      });
    });
    await tab.set({ text: "a " });
    await tab.page.click("#insert");
    await tab.page.click("#theme");
    await tab.shows("#theme", "dark true");
    assert.deepEqual([await tab.doc(), await tab.run(() => new Set(log).size)], ["a click|", 1]);
  });

  it("keeps compartments in step with props, inline ones too", async () => {
    await tab.run(() => {
      const compartments = [new Q.Compartment(), new Q.Compartment()];
      return H.mount(function Owner({ dark }) {
        const [state, setState] = H.useState(() =>
          Q.EditorState.create({ extensions: [Q.basicSetup, compartments.map((each) => each.of([]))] }),
        );
        Q.useSyncExtensions(
          compartments,
          [dark ? Q.darkTheme : [], Q.keymap.of([{ key: "F2", run: () => log.push(dark) }])],
          state,
          setState,
        );
        return H.h(
          Q.CodeMirror,
          { state, dispatchTransactions: (trs) => setState(trs.at(-1).state) },
          H.h(Q.CodeMirrorEditor),
        );
      });
    });
    for (const dark of [true, false]) {
      await tab.type("1");
      await tab.until(() => Q.completionStatus(view.state) === null);
      await tab.set({ dark });
      await tab.press("F2");
      assert.equal(await tab.run(() => view.state.facet(Q.EditorView.darkTheme)), dark);
    }
    assert.deepEqual([await tab.doc(), await tab.run(() => log)], ["11|", [true, false]]);
  });

  if (tab.browser === "chromium")
    it("takes a composition", async () => {
      await tab.run(() => window.controlled([]));
      const ime = await tab.page.createCDPSession();
      for (const text of ["k", "か", "かん"])
        await ime.send("Input.imeSetComposition", {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      await ime.send("Input.insertText", { text: "缶" });
      assert.deepEqual([await tab.doc(), await tab.run(() => window.owner.state.sliceDoc())], ["缶|", "缶"]);
    });

  for (const api of ["CodeMirror", "Editor"])
    it(`leaves one editor in strict mode, and no listener or observer afterwards: ${api}`, async () => {
      await tab.run(async (api) => {
        // React's own listeners stay for good, so they are added first.
        await H.mount(() => null);
        const live = (window.live = new Set());
        const undo = [];
        function spy(owner, name, note) {
          const original = owner[name];
          owner[name] = function (...args) {
            note(this, ...args);
            return original.apply(this, args);
          };
          undo.push(() => (owner[name] = original));
        }
        const outside = [window, document, document.fonts, document.body];
        spy(EventTarget.prototype, "addEventListener", (target, type, listener, options) => {
          if (!outside.includes(target ?? window)) return;
          const entry = { target, type, listener };
          live.add(entry);
          options?.signal?.addEventListener("abort", () => live.delete(entry));
        });
        spy(EventTarget.prototype, "removeEventListener", (target, type, listener) => {
          for (const entry of live)
            if (entry.target === target && entry.type === type && entry.listener === listener)
              live.delete(entry);
        });
        for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
          spy(prototype, "observe", (observer) => live.add(observer));
          spy(prototype, "disconnect", (observer) => live.delete(observer));
        }
        T.track({ destroy: () => undo.forEach((restore) => restore()) });
        const panel = Q.showPanel.of(Q.reactPanel("Panel"));
        await (api === "Editor"
          ? H.mount(() => H.h(Q.Editor, { extensions: [panel] }))
          : window.controlled(panel));
      }, api);
      await tab.type("a");
      await tab.press("Control+f");
      const seen = await tab.run(() => {
        const before = [document.querySelectorAll(".cm-editor").length, window.live.size > 3];
        window.unmount();
        return [
          ...before,
          [...window.live].map((entry) => entry.type ?? entry.constructor.name),
          document.querySelectorAll("[class*=cm-]").length,
        ];
      });
      assert.deepEqual(seen, [1, true, [], 0]);
    });
});
