import assert from "node:assert/strict";
import { parser } from "@lezer/javascript";
import { seeded } from "../../../test/support/random.js";
import { Editor, ours, randomRanges, randomText, theirs } from "./libraries.js";

const CONFIGS = [
  undefined,
  { brackets: ["(", "[", "{", "'", '"', "`"] },
  { brackets: ["(", "'", '"', "'''", '"""'], stringPrefixes: ["f", "rb"] },
  { brackets: ["<", "«", "「", "［", "*"], before: "a;" },
];
const PIECES = [..."()[]{}'\"` ;a\n", "f", " f", "rb", '"s"', "'s'", " + ", "x = ", '""', "`a${b}`", "é"];
const KEYS = [...'(())[]{}\'\'""""`<>«»「」［］* af', "Backspace", "Backspace", "Move"];

function press(editor, key) {
  const { insertBracket, deleteBracketPair } = editor.library;
  if (key === "Backspace") return deleteBracketPair(editor);
  const transaction = insertBracket(editor.state, key);
  if (transaction) editor.dispatch(transaction);
  else editor.apply(editor.state.replaceSelection(key));
  return !!transaction;
}

describe("closing brackets", () => {
  it("does what CodeMirror does for random keys, with and without a language", () => {
    let handled = 0;
    for (let seed = 0; seed < 1500; seed++) {
      const random = seeded(seed);
      const doc = randomText(random, PIECES, 8);
      const ranges = randomRanges(random, doc.length);
      const closeBrackets = random.pick(CONFIGS);
      const editors = [ours, theirs].map(
        (library) =>
          new Editor(library, doc, ranges, [
            library.closeBrackets(),
            seed % 3 ? library.LRLanguage.define({ parser }) : [],
            library.EditorState.languageData.of(() => (closeBrackets ? [{ closeBrackets }] : [])),
          ]),
      );
      for (let step = 0, key; step < 10; step++) {
        key = key && random.chance(0.4) ? key : random.pick(KEYS);
        const before = JSON.stringify({ seed, step, key, closeBrackets, ...editors[0].summary() });
        const anchor = random.between(0, editors[0].state.doc.length);
        const [actual, expected] = editors.map((editor) => ({
          handled: key === "Move" ? editor.apply({ selection: { anchor } }) : press(editor, key),
          ...editor.summary(),
        }));
        assert.deepEqual(actual, expected, before);
        if (actual.handled) handled++;
      }
    }
    assert.ok(handled > 2000);
  });

  it("opens, passes over and deletes pairs at 10,000 cursors", () => {
    const cursors = Array.from({ length: 10_000 }, (_, index) => [index * 2 + 1]);
    const editor = new Editor(ours, "a\n".repeat(10_000), cursors, ours.closeBrackets());
    for (const key of ["(", "[", "Backspace", ")"]) assert.ok(press(editor, key));
    assert.equal(editor.state.doc.toString(), "a()\n".repeat(10_000));
    assert.equal(editor.state.selection.ranges.at(-1).head, 39_999);
  });

  it("deletes nothing in a read-only state", () => {
    assert.equal(
      press(new Editor(ours, "()", [[1]], ours.EditorState.readOnly.of(true)), "Backspace"),
      false,
    );
  });
});
