/* global log */
import assert from "node:assert/strict";
import { describeInReact } from "./support.js";

describeInReact("an editor with a value", (tab) => {
  /** An editor whose owner keeps what `onChange` reports in `log`, and gives nothing back by itself. */
  const open = (props) =>
    tab.run(
      (props) => H.mount((props) => H.h(Q.Editor, { onChange: (value) => log.push(value), ...props }), props),
      props,
    );
  const reported = () => tab.run(() => log);

  it("is controlled by useState, with the ref and the div's props", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const [value, onChange] = H.useState("");
        const ref = H.useRef(null);
        H.useLayoutEffect(() => void (window.ref = ref.current.view && ref), []);
        return H.h(Q.default, { value, onChange, ref, className: "mine", title: value });
      }),
    );
    await tab.type("a(b");
    assert.equal(await tab.doc(), "a(b|)");
    const seen = await tab.run(() => {
      const { editor, state, view: own } = window.ref.current;
      return [editor.className, editor.title, editor.children.length, state === view.state, own === view];
    });
    assert.deepEqual(seen, ["cm-theme-light mine", "a(b)", 1, true, true]);
  });

  it("ignores values that come back late, also those reported twice", async () => {
    await open({ value: "[]", selection: { anchor: 1 } });
    await tab.type("12");
    await tab.press("Backspace");
    await tab.type("3");
    assert.deepEqual(await reported(), ["[1]", "[12]", "[1]", "[13]"]);
    for (const value of await reported()) {
      await tab.set({ value });
      assert.equal(await tab.doc(), "[13|]");
    }
    await tab.set({ value: "[12]" });
    assert.match(await tab.doc(), /^\[1\|?2\|?\]$/);
  });

  it("loses no key when every value takes a while to come back", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const [value, setValue] = H.useState("");
        return H.h(Q.Editor, {
          value,
          title: value,
          onChange: (text) => setTimeout(() => setValue(text), 70),
        });
      }),
    );
    const text = "the quick brown fox jumps over it.";
    await tab.page.keyboard.type(text, { delay: 15 });
    await tab.page.waitForSelector(`[title="${text}"]`);
    assert.equal(await tab.doc(), `${text}|`);
  });

  it("applies a value from outside as the least change, unreported and undoable", async () => {
    await tab.run(() => {
      const onUpdate = ({ changes }) =>
        changes.iterChanges((from, to, _, __, text) => log.push([from, to, String(text)]));
      return H.mount((props) => H.h(Q.Editor, { onUpdate, onChange: (value) => log.push(value), ...props }), {
        value: "one\ntwo\nthree",
        selection: { anchor: 5 },
      });
    });
    await tab.set({ value: "1 one\r\ntwo\r\nthree!" });
    assert.deepEqual(await reported(), [
      [0, 0, "1 "],
      [13, 13, "!"],
    ]);
    assert.equal(await tab.doc(), "1 one\nt|wo\nthree!");
    await tab.press("Control+z");
    assert.equal(await tab.doc(), "one\nt|wo\nthree");
  });

  it("follows an owner that rewrites what is typed, or clears it", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const [value, setValue] = H.useState("");
        return H.h(Q.Editor, {
          value,
          onChange: (text) => setValue(text.includes("\n") ? "" : text.toUpperCase()),
        });
      }),
    );
    await tab.type("old\nab1");
    assert.equal(await tab.doc(), "AB1|");
  });

  it("does not report a change marked ExternalChange", async () => {
    await open({ value: "" });
    await tab.run(() =>
      view.dispatch({ changes: { from: 0, insert: "a" }, annotations: Q.ExternalChange.of(true) }),
    );
    await tab.set({});
    assert.deepEqual([await tab.doc(), await reported()], ["|a", []]);
  });

  if (tab.browser === "chromium")
    it("holds a value back during a composition, and then keeps both", async () => {
      await open({ value: "one two ", selection: { anchor: 8 } });
      const ime = await tab.page.createCDPSession();
      const compose = (text) =>
        ime.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await compose("か");
      await tab.until(() => view.composing);
      await tab.set({ value: "1 two か" });
      await compose("かん");
      assert.equal(await tab.doc(), "one two かん|");
      await ime.send("Input.insertText", { text: "缶" });
      await tab.shows(".cm-line", "1 two 缶");
      assert.deepEqual([await tab.doc(), (await reported()).at(-1)], ["1 two 缶|", "1 two 缶"]);
    });

  it("starts a new history for a new documentKey, and ignores the last document's late value", async () => {
    await open({ value: "first", documentKey: 1 });
    await tab.type("1");
    await tab.set({ value: "second", documentKey: 2 });
    await tab.set({ value: "1first" });
    await tab.type("2");
    assert.equal(await tab.doc(), "2|second");
    await tab.press("Control+z", "Control+z", "Control+z");
    assert.equal(await tab.doc(), "|second");
  });

  it("does not undo to what it showed while a document was loading", async () => {
    await open({ value: "", documentKey: 1 });
    for (const [documentKey, value] of [
      [1, "aaa"],
      [2, "bbb"],
    ]) {
      await tab.set({ documentKey });
      await tab.set({ value });
      await tab.press("Control+z");
      assert.equal((await tab.doc()).replace("|", ""), value);
    }
  });

  for (const language of [
    "Q.markdown({ base: Q.markdownLanguage, codeLanguages: [] })",
    "Q.rst({})",
    "Q.javascript({ jsx: true })",
  ])
    it(`keeps its panel, folds, history, tree and styles with inline props: ${language}`, async () => {
      await tab.run((language) => {
        const App = () =>
          H.h(Q.Editor, {
            value: "function f() {\n  1\n}\n",
            basicSetup: { foldGutter: true },
            onChange() {},
            extensions: [
              (0, eval)(language),
              Q.EditorView.theme({ "&": { color: "red" } }),
              Q.keymap.of([{ key: "F2", run: () => true }]),
            ],
          });
        return H.mount(App);
      }, language);
      await tab.type(" ");
      await tab.run(() => view.dispatch({ effects: Q.foldEffect.of({ from: 15, to: 20 }) }));
      await tab.press("Control+f");
      await tab.until(() => Q.completionStatus(view.state) === null && Q.syntaxTreeAvailable(view.state));
      const kept = await tab.run(() => {
        const look = () => [
          view,
          Q.syntaxTree(view.state),
          document.activeElement,
          document.querySelector(".cm-foldPlaceholder"),
          document.head.textContent,
          Q.undoDepth(view.state),
        ];
        const before = look();
        for (let count = 0; count < 3; count++) H.set({ count });
        return look().map((part, index) => Boolean(part) && part === before[index]);
      });
      assert.deepEqual(kept, Array(6).fill(true));
    });

  it("does not reconfigure for equal inline extensions, and does for others", async () => {
    await tab.run(() =>
      H.mount(
        ({ size, color, keys }) =>
          H.h(Q.Editor, {
            placeholder: "Write",
            height: "90px",
            basicSetup: { tabSize: 3 },
            onUpdate: ({ transactions }) => transactions[0]?.reconfigured && log.push(size),
            extensions: [
              Q.rst(),
              Q.EditorState.tabSize.of(size),
              Q.EditorView.theme({ "&": { color } }),
              Q.keymap.of([{ key: keys, run: Q.undo }]),
            ],
          }),
        { size: 2, color: "red", keys: "F2" },
      ),
    );
    for (const props of [{}, { size: 8 }, {}, { color: "blue" }, {}]) await tab.set(props);
    assert.deepEqual(await tab.run(() => [log, view.state.tabSize, getComputedStyle(view.dom).color]), [
      [8, 8],
      8,
      "rgb(0, 0, 255)",
    ]);
  });

  it("completes from an inline source while each key renders, and then uses its newest closure", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const [value, onChange] = H.useState("");
        const completion = Q.autocompletion({
          interactionDelay: 0,
          override: [Q.completeFromList(["quoin"])],
        });
        return H.h(Q.Editor, {
          value,
          onChange,
          extensions: [completion, Q.keymap.of([{ key: "F2", run: () => log.push(value) }])],
        });
      }),
    );
    await tab.type("q");
    await tab.shows(".cm-tooltip-autocomplete", "quoin");
    await tab.type("u");
    await tab.until(() => Q.completionStatus(view.state) === "active");
    await tab.press("Enter", "F2");
    assert.deepEqual(await reported(), ["quoin"]);
  });

  it("comes to rest when inline listeners set state on every update", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const [, setSeen] = H.useState();
        log.push(0);
        return H.h(Q.Editor, {
          onStatistics: setSeen,
          onUpdate: setSeen,
          extensions: [Q.EditorView.updateListener.of((update) => setSeen(update))],
        });
      }),
    );
    await tab.type("1 ");
    await tab.until(async () => {
      const renders = log.length;
      await T.frames(10);
      return log.length === renders;
    });
    assert.equal(await tab.doc(), "1 |");
  });

  it("follows its other props", async () => {
    await open({ value: "", placeholder: "Write", height: "120px", maxWidth: "300px" });
    await tab.shows(".cm-placeholder", "Write");
    assert.deepEqual(await tab.run(() => [view.dom.offsetHeight, view.dom.offsetWidth]), [120, 300]);
    await tab.set({
      height: undefined,
      minHeight: "200px",
      basicSetup: { tabSize: 3, closeBrackets: false },
    });
    await tab.press("Tab");
    await tab.type("(");
    assert.equal(await tab.doc(), "   (|");
    assert.deepEqual(
      await tab.run(() =>
        [view.dom, view.contentDOM, view.dom.querySelector(".cm-gutters")].map((dom) => dom.offsetHeight),
      ),
      [200, 200, 200],
    );
    await tab.set({ readOnly: true, theme: "dark", basicSetup: { lineNumbers: false } });
    await tab.type("x");
    assert.deepEqual(
      [await tab.doc(), await tab.count(".cm-lineNumbers"), await tab.count(".cm-theme-dark")],
      ["   (|", 0, 1],
    );
    await tab.set({ editable: false, basicSetup: false, value: "new" });
    const seen = await tab.run(() => [
      view.state.facet(Q.EditorView.darkTheme),
      view.contentDOM.isContentEditable,
      view.dom.querySelector(".cm-gutters"),
      view.contentDOM.textContent,
    ]);
    assert.deepEqual(seen, [true, false, null, "new"]);
  });

  it("restores a stored state, takes the focus, and reports statistics", async () => {
    await tab.run(() => {
      const fields = { history: Q.historyField };
      const json = Q.EditorState.create({ doc: "a", extensions: Q.history() })
        .update({ changes: { from: 1, insert: "\nbc" }, selection: { anchor: 2, head: 4 } })
        .state.toJSON(fields);
      function App() {
        H.useEffect(() => void log.push(view.hasFocus), []);
        return H.h(Q.Editor, {
          value: "",
          autoFocus: true,
          initialState: { json, fields },
          onCreateEditor: (made) => (window.made = made),
          onStatistics: (data) => (window.data = data),
        });
      }
      return H.mount(App);
    });
    const seen = await tab.run(() => [
      log.at(-1),
      window.made === view,
      ...["lineCount", "length", "selectionCode", "selectedText"].map((name) => window.data[name]),
    ]);
    assert.deepEqual(seen, [true, true, 2, 4, "bc", true]);
    await tab.press("Control+z");
    assert.equal(await tab.doc(), "|a");
  });

  it("keeps its text and history while Suspense hides it", async () => {
    await tab.run(() => {
      const Waits = ({ waits }) => {
        if (waits) throw new Promise(() => {});
      };
      return H.mount((props) => H.h(H.Suspense, { fallback: "…" }, H.h(Q.Editor), H.h(Waits, props)));
    });
    await tab.type("1");
    await tab.set({ waits: true });
    await tab.set({ waits: false });
    assert.deepEqual(
      [await tab.doc(), await tab.count(".cm-editor"), await tab.run(() => Q.undoDepth(view.state))],
      ["1|", 1, 1],
    );
  });

  it("takes its container from a ref that an effect passes on", async () => {
    await tab.run(() =>
      H.mount(function App() {
        const ref = H.useRef(null);
        const { setContainer } = Q.useCodeMirror({
          container: ref.current,
          value: "a",
          autoFocus: true,
          extensions: [Q.javascript()],
        });
        H.useEffect(() => setContainer(ref.current), [setContainer]);
        return H.h("div", { ref });
      }),
    );
    await tab.page.waitForSelector(".cm-focused");
    await tab.type("1");
    assert.deepEqual([await tab.doc(), await tab.count(".cm-editor")], ["1|a", 1]);
  });

  it("is put into any container by useCodeMirror", async () => {
    await tab.run(() =>
      H.mount(function App({ tag = "section" }) {
        window.hook = Q.useCodeMirror({ value: "a", onChange: (value) => log.push(value) });
        return H.h(tag, { ref: window.hook.setContainer });
      }),
    );
    await tab.type("1");
    await tab.set({ tag: "aside" });
    assert.deepEqual(
      [await tab.doc(), await tab.count(".cm-editor"), await tab.count("aside > .cm-editor")],
      ["1|a", 1, 1],
    );
    assert.ok(
      await tab.run(
        () =>
          window.hook.view === view &&
          window.hook.state.doc === view.state.doc &&
          window.hook.container === view.dom.parentNode,
      ),
    );
    for (const replace of [
      () => window.hook.setState(Q.EditorState.create({ doc: "b" })),
      () => window.hook.setView(new Q.EditorView({ doc: "c", parent: window.hook.container })),
    ]) {
      await tab.run(replace);
      await tab.page.waitForSelector(".cm-gutters");
      await tab.run(() => view.focus());
      await tab.type("2");
    }
    assert.deepEqual([await reported(), await tab.count(".cm-editor")], [["1a", "2b", "2c"], 1]);
  });
});
