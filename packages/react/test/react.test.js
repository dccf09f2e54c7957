import assert from "node:assert/strict";
import { javascript } from "@quoin/languages/javascript";
import { python } from "@quoin/languages/python";
import {
  CodeMirror,
  CodeMirrorEditor,
  Editor,
  reactWidget,
  useEditorState,
  useSyncExtensions,
} from "@quoin/react";
import { Compartment, EditorState, Prec, StateField } from "@quoin/state";
import { Decoration, EditorView, keymap } from "@quoin/view";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { Likeness, likeness, reuse } from "../src/core/likeness.ts";
import { Echoes } from "../src/value/echoes.ts";

describe("React on a server", () => {
  it("gives the style element the editor's nonce, and shows a widget's html", () => {
    const widget = Decoration.widget({ widget: reactWidget(h("i"), { html: "<b>soon</b>" }) });
    const extensions = [
      EditorView.cspNonce.of("abc"),
      EditorView.decorations.of(Decoration.set(widget.range(0))),
    ];
    assert.match(
      renderToString(h(Editor, { value: "a", extensions })),
      /<style nonce="abc">[^]*<b>soon<\/b>/,
    );
  });

  it("names what is wrong with its props or its place", () => {
    const state = EditorState.create();
    const syncing = (extensions) =>
      h(() => useSyncExtensions([new Compartment()], extensions, state, assert.fail));
    for (const [element, message] of [
      [h(Editor, { value: 1 }), /must be a string, not number/],
      [h(Editor, { theme: "blue" }), /not "blue"/],
      [h(CodeMirrorEditor), /inside <CodeMirror>/],
      [h(() => useEditorState()), /useEditorState must be used inside/],
      [h(CodeMirror, { state }, syncing([])), /1 compartments, but 0 extensions/],
      [syncing([[]]), /not among the state's extensions/],
    ])
      assert.throws(() => renderToString(element), message);
  });
});

describe("inline extensions", () => {
  const theme = (color) => EditorView.theme({ "&": { color } });
  const field = () => StateField.define({ create: Number, update: Number });
  const cycle = () => {
    const value = {};
    return EditorState.phrases.of(Object.assign(value, { left: value, right: value }));
  };

  it("are the same, alike or different", () => {
    for (const [expected, a, b] of [
      [
        "Same",
        [theme("red"), Prec.high(EditorState.tabSize.of(2))],
        [theme("red"), Prec.high(EditorState.tabSize.of(2))],
      ],
      ["Same", javascript({ jsx: true }), javascript({ jsx: true })],
      ["Alike", keymap.of([{ key: "a", run() {} }]), keymap.of([{ key: "a", run() {} }])],
      ["Alike", field(), field()],
      ["Alike", cycle(), cycle()],
      ["Different", keymap.of([{ key: "a" }]), keymap.of([{ key: "b" }])],
      ["Different", theme("red"), theme("blue")],
      ["Different", EditorState.readOnly.of(true), EditorView.editable.of(true)],
      ["Different", Prec.high([]), Prec.low([])],
      ["Different", new Compartment().of([]), new Compartment().of([])],
      ["Different", javascript(), python()],
      ["Different", [], [[]]],
    ])
      assert.equal(Likeness[likeness(a, b)], expected);
  });

  it("keep an equal theme, and take a changed one whole", () => {
    const [before, after] = [
      [theme("red"), theme("red")],
      [theme("red"), theme("blue")],
    ];
    const merged = reuse(before, after);
    assert.ok(merged[0] === before[0] && merged[1] === after[1]);
  });
});

describe("the values that an editor expects back", () => {
  const text = (value) => EditorState.create({ doc: value }).doc;
  function expecting(...values) {
    const echoes = new Echoes();
    for (const value of values) echoes.expect(text(value), 0);
    return (value, now) => echoes.take(text(value), now);
  }

  it("are each taken once, also when they overtake one another", () => {
    const take = expecting("a", "b", "c");
    assert.deepEqual(
      ["b", "a", "b", "c"].map((value) => take(value, 1)),
      [true, true, false, true],
    );
  });

  it("expire soon after a later one has come", () => {
    const take = expecting("a", "b", "c");
    assert.deepEqual([take("b", 0), take("a", 3000), take("c", 3000)], [true, false, true]);
  });

  it("expire, except for the last", () => {
    const take = expecting("a", "b");
    assert.deepEqual([take("a", 31_000), take("b", 99_000)], [false, true]);
  });

  it("expire soon once the owner seems to be up to date", () => {
    for (const [now, expected] of [
      [1000, true],
      [3000, false],
    ]) {
      const take = expecting("a", "b", "a");
      assert.deepEqual([take("a", 0), take("b", now)], [true, expected]);
    }
  });
});
