import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { Editor, ours, randomRanges, randomText, theirs } from "./libraries.js";

const PIECES = [
  ...["${}", "#{}", "${a}", "${a}", "#{b}", "${1}", "${2}", "${1:x}", "${3:a}", "${0}", "${0:end}", "${10}"],
  ...["${a\\}b}", "\\{", "\\}", "$\\{a}", "{", "}", "$", "x", " ", "\n", "\n\t", "\n\t\t", "x\t", "\r\n"],
];

const ACTIONS = {
  next: (editor) => editor.library.nextSnippetField(editor),
  previous: (editor) => editor.library.prevSnippetField(editor),
  clear: (editor) => editor.library.clearSnippet(editor),
  type: (editor) => editor.apply(editor.state.replaceSelection("q")),
  move: (editor, pos) => editor.apply({ selection: { anchor: pos } }),
  cut: (editor, pos) => editor.apply({ changes: { from: Math.max(0, pos - 2), to: pos } }),
};

describe("snippets", () => {
  it("expands and fills in random templates as CodeMirror does", () => {
    for (let seed = 0; seed < 1500; seed++) {
      const random = seeded(seed);
      // `${0}` beside unnumbered fields is a listed difference.
      const template = randomText(
        random,
        PIECES.filter((piece) => !(seed % 3 ? /\{0/ : /[$#]\{\D/).test(piece)),
        7,
      );
      // So is where fields end up after several escapes.
      if (template.split("\\").length > 2) continue;
      const doc = random.pick(["", "ab", "  ab\n\tcd"]);
      const ranges = randomRanges(random, doc.length).slice(0, 1);
      const unit = random.pick(["  ", "\t"]);
      const completion = random.pick([null, { label: "x" }]);
      const editors = [ours, theirs].map(
        (library) => new Editor(library, doc, ranges, library.indentUnit.of(unit)),
      );
      const steps = [];
      function compare(act) {
        const [actual, expected] = editors.map((editor) => ({
          result: act(editor),
          ...editor.summary(),
          picked: editor.last.annotation(editor.library.pickedCompletion),
          next: editor.library.hasNextSnippetField(editor.state),
          previous: editor.library.hasPrevSnippetField(editor.state),
        }));
        assert.deepEqual(actual, expected, JSON.stringify({ seed, template, steps, actual, expected }));
      }
      const to = editors[0].state.selection.main.from;
      const from = random.between(0, to);
      compare((editor) => editor.library.snippet(template)(editor, completion, from, to));
      while (steps.length < 6) {
        steps.push(random.pick(["next", "next", "type", ...Object.keys(ACTIONS)]));
        const pos = random.between(0, editors[0].state.doc.length);
        compare((editor) => ACTIONS[steps.at(-1)](editor, pos));
      }
    }
  });

  it("stops at field 0 last, after unnumbered fields too", () => {
    const editor = new Editor(ours, "", [[0]]);
    ours.snippet("${0} ${a}")(editor, null, 0, 0);
    assert.equal(editor.state.selection.main.from, 1);
    ours.nextSnippetField(editor);
    assert.equal(editor.state.selection.main.from, 0);
  });

  it("reads escaped braces before and in a numbered field", () => {
    const editor = new Editor(ours, "", [[0]]);
    ours.snippet("\\{\\}\\}${1:\\{\\}}")(editor, null, 0, 0);
    assert.deepEqual(
      [editor.state.sliceDoc(), editor.state.selection.main.toJSON()],
      ["{}}{}", { anchor: 3, head: 5 }],
    );
  });

  it("keeps the properties of the completion that it is made from", () => {
    const { apply, ...rest } = ours.snippetCompletion("f(${x})", { label: "f", boost: 2 });
    const editor = new Editor(ours, "", [[0]]);
    apply(editor, null, 0, 0);
    assert.deepEqual([rest, editor.state.sliceDoc()], [{ label: "f", boost: 2 }, "f(x)"]);
  });
});
