// What introductions to CodeMirror 6 teach, under CodeMirror's package names.
import assert from "node:assert/strict";
import { describeThroughAlias } from "./support.js";

const modules = ["javascript", "markdown", "html", "css", "json", "python"].map(
  (name) => `@codemirror/lang-${name}`,
);

describeThroughAlias("everyday uses of the API", modules, (tab) => {
  it("sets an editor up with basicSetup, in each of the usual languages", async () => {
    for (const name of ["javascript", "markdown", "html", "css", "json", "python"]) {
      const language = await tab.run((name) => {
        window.view = T.track(
          new Q.EditorView({ doc: "\n", extensions: [Q.basicSetup, H[name]()], parent: document.body }),
        );
        view.focus();
        return view.state.facet(Q.language).name;
      }, name);
      await tab.type("[1");
      assert.deepEqual([language, await tab.doc()], [name, "[1]\n"]);
    }
  });

  it("sets an editor up from parts", async () => {
    await tab.run(() => {
      const keys = Q.keymap.of([...Q.defaultKeymap, ...Q.historyKeymap]);
      const colours = Q.syntaxHighlighting(Q.defaultHighlightStyle);
      const extensions = [
        Q.lineNumbers(),
        Q.highlightActiveLine(),
        Q.history(),
        colours,
        keys,
        H.javascript(),
      ];
      return T.editor(Q, { state: Q.EditorState.create({ doc: "1\n", extensions }) }).then(() => {});
    });
    await tab.type("let ");
    assert.deepEqual(await tab.texts(".cm-activeLine span"), ["let", "1"]);
    await tab.shows(".cm-lineNumbers", "12");
    await tab.press("Control+z");
    assert.equal(await tab.doc(), "1\n");
  });

  it("reads the content, also past its end", async () => {
    await tab.open("ab\ncd", () => []);
    const read = await tab.run(() => {
      const { text, from, to } = view.state.doc.line(1);
      return [text, from, to, view.state.doc.lines, view.state.sliceDoc(0, 100)];
    });
    assert.deepEqual(read, ["ab", 0, 2, 2, "ab\ncd"]);
  });

  it("changes the content, with positions in the document as it was", async () => {
    const doc = "abcdefghijklmnopqrstuvwxyz";
    await tab.open("", () => []);
    for (const [changes, expected] of [
      [{ from: 10, insert: "+" }, "abcdefghij+klmnopqrstuvwxyz"],
      [{ from: 5, to: 15 }, "abcdepqrstuvwxyz"],
      [{ from: 5, to: 15, insert: "+" }, "abcde+pqrstuvwxyz"],
      [
        [
          { from: 0, to: 5, insert: "AAA" },
          { from: 20, to: 25, insert: "BBB" },
        ],
        "AAAfghijklmnopqrstBBBz",
      ],
    ]) {
      await tab.run(
        (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
        doc,
      );
      await tab.run((changes) => view.dispatch({ changes }), changes);
      assert.deepEqual(await tab.texts(".cm-line"), [expected]);
    }
  });

  it("replaces the whole state, with its history", async () => {
    await tab.open("old", () => []);
    await tab.type("1");
    await tab.run(() =>
      view.setState(Q.EditorState.create({ doc: "new", extensions: [Q.basicSetup, H.javascript()] })),
    );
    await tab.press("Control+z");
    await tab.type("2");
    assert.equal(await tab.doc(), "2new");
  });

  it("tells listeners and plugins of changes, selections and annotations", async () => {
    await tab.open("", () => {
      window.log = [];
      window.external = Q.Annotation.define();
      class Tracker {
        update({ selectionSet, state }) {
          if (selectionSet) window.log.push(state.selection.main.from);
        }
      }
      const listener = ({ docChanged, state, transactions }) =>
        docChanged && window.log.push(`${state.doc} ${transactions[0].annotation(window.external) ?? false}`);
      return [Q.ViewPlugin.fromClass(Tracker), Q.EditorView.updateListener.of(listener)];
    });
    await tab.type("1");
    const log = await tab.run(() => {
      view.dispatch({ changes: { from: 0, insert: "Hi " }, selection: { anchor: 3 } });
      view.dispatch({ changes: { from: 0, insert: "A" }, annotations: window.external.of(true) });
      view.dispatch({ changes: { from: 0, insert: "B" } });
      return window.log;
    });
    assert.deepEqual(log, [1, "1 false", 3, "Hi 1 false", "AHi 1 true", "BAHi 1 false"]);
  });

  it("focuses, selects and scrolls", async () => {
    await tab.open("0123456789\n".repeat(500), () => []);
    await tab.press("Control+End");
    await tab.until(() => view.scrollDOM.scrollTop > 1000);
    await tab.run(() => view.dispatch({ selection: { anchor: 0 }, scrollIntoView: true }));
    await tab.until(() => view.scrollDOM.scrollTop < 10);
    const seen = await tab.run(() => {
      view.contentDOM.blur();
      const before = view.hasFocus;
      view.dispatch({ selection: { anchor: 0, head: 10 } });
      view.focus();
      const { from, to } = view.state.selection.main;
      return [before, view.hasFocus, view.state.sliceDoc(from, to), String(getSelection())];
    });
    assert.deepEqual(seen, [false, true, "0123456789", "0123456789"]);
  });

  it("switches a language, line numbers and read-only through compartments", async () => {
    await tab.run(async () => {
      window.parts = [0, 1, 2].map(() => new Q.Compartment());
      const contents = [H.javascript(), Q.lineNumbers(), Q.EditorState.readOnly.of(true)];
      await T.editor(Q, {
        doc: "def",
        extensions: [Q.minimalSetup, window.parts.map((part, index) => part.of(contents[index]))],
      });
    });
    const look = async () => {
      await tab.type(" ");
      return [await tab.doc(), await tab.texts(".cm-line span"), (await tab.texts(".cm-lineNumbers")).length];
    };
    assert.deepEqual(await look(), ["def", [], 1]);
    await tab.run(() => {
      const contents = [H.python(), [], Q.EditorState.readOnly.of(false)];
      view.dispatch({ effects: window.parts.map((part, index) => part.reconfigure(contents[index])) });
    });
    assert.deepEqual(await look(), [" def", ["def"], 0]);
    await tab.run(() =>
      view.dispatch({
        effects: [window.parts[0].reconfigure([]), window.parts[1].reconfigure(Q.lineNumbers())],
      }),
    );
    assert.deepEqual(await look(), ["  def", [], 1]);
  });

  it("applies a theme over the base styles", async () => {
    await tab.open("", () =>
      Q.EditorView.theme({
        "&": { fontSize: "14px", backgroundColor: "rgb(0, 0, 1)" },
        ".cm-content": { fontFamily: "serif", color: "rgb(0, 0, 2)" },
        ".cm-gutters": { backgroundColor: "rgb(0, 0, 3)", border: "none" },
        ".cm-activeLine": { backgroundColor: "rgb(0, 0, 4)" },
        "&.cm-focused .cm-cursor": { borderLeftColor: "rgb(0, 0, 5)" },
      }),
    );
    await tab.shows(".cm-focused .cm-cursor");
    const styles = await tab.run(() => {
      const [outer, line, gutters, cursor] = ["editor", "line", "gutters", "cursor"].map((name) =>
        getComputedStyle(document.querySelector(`.cm-${name}`)),
      );
      const colours = [
        outer.backgroundColor,
        line.color,
        gutters.backgroundColor,
        line.backgroundColor,
        cursor.borderLeftColor,
      ];
      return [colours, line.fontSize, line.fontFamily, gutters.borderRightWidth];
    });
    assert.deepEqual(styles, [[1, 2, 3, 4, 5].map((blue) => `rgb(0, 0, ${blue})`), "14px", "serif", "0px"]);
  });

  it("passes DOM events to handlers, until it is destroyed", async () => {
    await tab.open("", () => {
      window.log = [];
      return Q.EditorView.domEventHandlers({
        keydown: ({ key }) => window.log.push(key) < 0,
        blur: () => void window.log.push("blur"),
      });
    });
    await tab.press("Escape");
    await tab.page.mouse.click(900, 600);
    await tab.until(() => window.log.includes("blur"));
    const after = await tab.run(() => {
      view.destroy();
      view.contentDOM.dispatchEvent(new KeyboardEvent("keydown", { key: "a" }));
      return [window.log, view.dom.isConnected];
    });
    assert.deepEqual(after, [["Escape", "blur"], false]);
  });
});
