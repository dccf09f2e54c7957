import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { quoin, reaches, shown } from "./support/libraries.js";

describeInBrowsers("typing", { globals: quoin }, (tab) => {
  /** Opens `doc` with a cursor at each of `cursors`; `more` is the source of an expression for extensions. */
  const open = (doc, cursors = [0], more = "[]") =>
    tab.run(
      async (doc, cursors, more) => {
        const selection = Q.EditorSelection.create(
          cursors.map((at) => Q.EditorSelection.range(...(Array.isArray(at) ? at : [at, at]))),
        );
        await T.editor(Q, {
          doc,
          selection,
          height: 200,
          extensions: [Q.EditorState.allowMultipleSelections.of(true), H.userEvents(Q), (0, eval)(more)],
        });
      },
      doc,
      cursors,
      more,
    );
  const KEYS = "[Q.history(), Q.keymap.of([...Q.defaultKeymap, ...Q.historyKeymap])]";
  const NATIVE = 'Q.EditorView.contentAttributes.of({spellcheck: "true"})';

  it("types, selects, copies, pastes and undoes", async () => {
    await open("", [0], KEYS);
    await tab.type("one two");
    await tab.press(
      "Shift+ArrowLeft",
      "Shift+ArrowLeft",
      "Shift+ArrowLeft",
      "Control+c",
      "End",
      "Enter",
      "Control+v",
    );
    await reaches(tab, "one two\ntwo|");
    await tab.press("Control+z");
    assert.equal(await shown(tab), "one two\n|");
  });

  for (const [name, more] of [
    ["the editor", "[]"],
    ["the browser", NATIVE],
  ]) {
    it(`edits with no keymap, when ${name} inserts the text`, async () => {
      await open("aa\nbb", [1], more);
      await tab.type("a  ");
      await reaches(tab, "aa  |a\nbb");
      await tab.press("Enter", "Delete", "Delete", "Backspace", "Backspace", "ArrowRight");
      await reaches(tab, "aa b|b");
      assert.equal(await tab.run(() => view.contentDOM.innerHTML), '<div class="cm-line">aa bb</div>');
    });

    it(`types at every cursor, and past input handlers, when ${name} inserts the text`, async () => {
      const handler =
        'Q.EditorView.inputHandler.of((view, from, to, text) => text === "(" && (view.dispatch(view.state.replaceSelection("()")), true))';
      await open("a\nbb\nc", [1, [2, 4], 6], `[${more}, ${handler}]`);
      await tab.type("xy(");
      await reaches(tab, "axy()|\nxy()|\ncxy()|");
      assert.equal(await tab.run(() => view.contentDOM.textContent), "axy()xy()cxy()");
    });

    it(`types beside widgets and in empty lines, when ${name} inserts the text`, async () => {
      const ranges =
        '[Q.Decoration.replace({widget: H.widget(Q, "r")}).range(0, 2), Q.Decoration.widget({widget: H.widget(Q, "w"), side: 1}).range(3), Q.Decoration.widget({widget: H.widget(Q, "b", 20), block: true}).range(4)]';
      await open("ab\n\n", [0], `[${more}, H.decorationField(Q, ${ranges}).extension]`);
      for (const [anchor, text] of [
        [4, "4"],
        [3, "3"],
        [2, "2"],
        [0, "0"],
      ]) {
        await tab.run((anchor) => view.dispatch({ selection: { anchor } }), anchor);
        await tab.type(text);
      }
      await reaches(tab, "0|ab2\n3\n4");
    });
  }

  it("replaces a selection that reaches far outside what is drawn", async () => {
    await open("x\n".repeat(5000), [0], NATIVE);
    await tab.press("Control+a");
    await tab.page.waitForFunction(() => view.state.selection.main.to === 10000);
    await tab.type("y");
    await reaches(tab, "y|");
  });

  it("deletes one line break, not the lines that are not drawn, beside a far cursor", async () => {
    await open("x\n".repeat(5000), [8000]);
    await tab.press("Backspace");
    assert.deepEqual(await tab.run(() => [view.state.doc.length, H.isVisible(view, 7999)]), [9999, true]);
  });

  it("types over a selection that a remote replacement has swallowed", async () => {
    await open("abcdef", [[2, 4]]);
    await tab.run(() => view.dispatch({ changes: { from: 1, to: 5, insert: "XYZ" } }));
    await tab.type("q");
    await reaches(tab, "aq|f");
  });

  it("changes nothing in a read-only state", async () => {
    await open("text", [[0, 2]], "Q.EditorState.readOnly.of(true)");
    await tab.type("x");
    await tab.press("Backspace", "Control+x", "Control+v", "Enter");
    assert.deepEqual(
      [await shown(tab), await tab.run(() => view.contentDOM.textContent)],
      ["[te]xt", "text"],
    );
  });

  it("takes back what a filter refuses", async () => {
    await open(
      "text",
      [2],
      `[${NATIVE}, Q.EditorState.transactionFilter.of((tr) => (tr.docChanged || tr.selection ? [] : tr))]`,
    );
    await tab.type("x");
    await tab.press("ArrowRight");
    await tab.page.waitForFunction(
      () => getSelection().focusOffset === 2 && view.contentDOM.textContent === "text",
    );
    assert.equal(await shown(tab), "te|xt");
  });

  it("copies and cuts whole lines when nothing is selected, and pastes them as lines", async () => {
    await open("one\ntwo\nthree", [5]);
    await tab.press("Control+x");
    await reaches(tab, "one\n|three");
    await tab.run(() => view.dispatch({ selection: { anchor: 1 } }));
    await tab.press("Control+v");
    await reaches(tab, "two\no|ne\nthree");
    assert.deepEqual(await tab.run(() => window.events), ["delete.cut", "", "input.paste"]);
  });

  it("gives each cursor one line of a paste that has as many, and otherwise all of it", async () => {
    await open("ab cd", [
      [0, 2],
      [3, 5],
    ]);
    await tab.press("Control+c");
    const cursors = (...at) =>
      tab.run(
        (at) =>
          view.dispatch({
            selection: Q.EditorSelection.create(at.map((pos) => Q.EditorSelection.cursor(pos))),
          }),
        at,
      );
    await cursors(2, 5);
    await tab.press("Control+v");
    await reaches(tab, "abab| cdcd|");
    await cursors(0, 4, 9);
    await tab.press("Control+v");
    await reaches(tab, "ab\ncd|ababab\ncd| cdcdab\ncd|");
  });

  it("passes the clipboard through its filters, and keeps the selection on a paste without text", async () => {
    await open(
      "ab",
      [[0, 2]],
      "[Q.EditorView.clipboardOutputFilter.of((text) => `${text}!`), Q.EditorView.clipboardInputFilter.of((text) => text.toUpperCase())]",
    );
    await tab.run(() =>
      view.contentDOM.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData: new DataTransfer(), bubbles: true, cancelable: true }),
      ),
    );
    assert.equal(await shown(tab), "[ab]");
    await tab.press("Control+c", "Control+v");
    await reaches(tab, "AB!|");
  });

  it("keeps unusual characters through copy, paste and undo", async () => {
    const text = "👩‍👩‍👧 e\u0301 שלום\u00a0\t.";
    await open(text, [[0, text.length]], KEYS);
    await tab.press("Control+x", "Control+v", "Control+v");
    await reaches(tab, `${text}${text}|`);
    await tab.press("Control+z", "Control+z", "Control+z");
    assert.equal(await shown(tab), `[${text}]`);
  });

  it("runs key bindings for a keyboard that sends key code 229", async () => {
    await open("  ab", [4], KEYS);
    const send = (inputType) =>
      tab.run((inputType) => {
        view.contentDOM.dispatchEvent(
          new KeyboardEvent("keydown", {
            key: "Unidentified",
            keyCode: 229,
            bubbles: true,
            cancelable: true,
          }),
        );
        return view.contentDOM.dispatchEvent(
          new InputEvent("beforeinput", { inputType, bubbles: true, cancelable: true }),
        );
      }, inputType);
    assert.equal(await send("insertParagraph"), false);
    assert.equal(await shown(tab), "  ab\n  |");
    await send("deleteContentBackward");
    assert.equal(await shown(tab), "  ab\n|");
  });

  it("runs the binding instead, if such a keyboard's edit cannot be stopped", async () => {
    await open("  ab", [4], KEYS);
    await tab.run(() => {
      view.contentDOM.dispatchEvent(
        new InputEvent("beforeinput", { inputType: "insertParagraph", bubbles: true }),
      );
      document.execCommand("insertParagraph");
    });
    await reaches(tab, "  ab\n  |");
    assert.equal(await tab.run(() => view.contentDOM.children.length), 2);
  });

  it("leaves by Escape and then Tab, even where Tab indents", async () => {
    await open("a", [0], "Q.keymap.of([Q.indentWithTab])");
    await tab.run(() => void document.body.append(document.createElement("button")));
    await tab.press("Tab", "Escape", "ArrowRight", "Tab");
    assert.equal(await tab.run(() => view.state.doc.toString()), "    a");
    await tab.press("Escape", "Tab");
    assert.equal(await tab.run(() => document.activeElement.localName), "button");
    await tab.press("Shift+Tab");
    await tab.type("b");
    assert.equal(await shown(tab), "    ab|");
  });

  it("reports the focus, with its effects and its class", async () => {
    const log = await tab.run(async () => {
      const log = [];
      const effect = Q.StateEffect.define();
      const listener = Q.EditorView.updateListener.of((update) => {
        if (update.focusChanged) log.push(update.view.dom.classList.contains("cm-focused"));
        for (const { effects } of update.transactions) log.push(...effects.map(({ value }) => value));
      });
      await T.editor(Q, {
        extensions: [
          listener,
          Q.EditorView.focusChangeEffect.of((state, focusing) => effect.of(focusing ? "in" : "out")),
        ],
      });
      await H.until(() => log.length === 2);
      view.contentDOM.blur();
      await H.until(() => log.length === 4);
      return log;
    });
    assert.deepEqual(log, [true, "in", false, "out"]);
  });

  it("follows a script's selection right after `focus`", async () => {
    await tab.run(() => {
      window.view = T.track(
        new Q.EditorView({ doc: "abc", selection: { anchor: 2 }, parent: document.body }),
      );
      view.focus();
      getSelection().collapse(view.domAtPos(1).node, 0);
    });
    await reaches(tab, "|abc");
  });

  it("does not take the selection from another element", async () => {
    await open("text");
    const focused = await tab.run(() => {
      const input = document.body.appendChild(document.createElement("input"));
      input.focus();
      view.dispatch({ changes: { from: 0, insert: "x" }, selection: { anchor: 2 } });
      return document.activeElement === input;
    });
    assert.ok(focused);
  });
});
