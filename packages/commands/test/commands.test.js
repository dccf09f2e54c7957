import assert from "node:assert/strict";
import { marked, ours, runCommand, stateOf } from "./libraries.js";

const { EditorState, indentUnit } = ours;

function after(name, text, extensions) {
  return marked(runCommand(ours[name], stateOf(text, extensions)).state);
}

describe("insertSoftTab", () => {
  const four = indentUnit.of("    ");
  for (const [title, before, expected, extensions = four] of [
    ["fills a whole unit at a stop", "abcd|", "abcd    |"],
    ["fills up to the next stop", "a|b", "a   |b"],
    ["counts a tab by its width", "a\tb|", "a\tb   |", [four, EditorState.tabSize.of(8)]],
    ["counts a cluster as one column", "e\u0301👨‍👩‍👧|", "e\u0301👨‍👩‍👧  |"],
    ["inserts spaces even if the unit is a tab", "a|", "a   |", indentUnit.of("\t")],
    ["takes each line's cursor to its own stop", "a|\nabc|\n|", "a   |\nabc |\n    |"],
    ["puts all the cursors of one line on stops", "a|bc|\td|", "a   |bc  |\td   |"],
    ["replaces a selection within a line", "a«bcdef»g", "a   |g"],
    ["indents a selection across lines", "a«b\nc»d\ne", "    a«b\n    c»d\ne"],
    ["indents a whole selected line", "«ab\n»c", "    «ab\n»c"],
  ])
    it(title, () => assert.equal(after("insertSoftTab", before, extensions), expected));

  it("is bound to Tab by softTabKey, and Shift-Tab unindents", () => {
    const { key, run, shift } = ours.softTabKey;
    const indented = runCommand(run, stateOf("|a")).state;
    assert.deepEqual(
      [key, marked(indented), marked(runCommand(shift, indented).state)],
      ["Tab", "  |a", "|a"],
    );
  });

  it("leaves insertTab a literal tab", () => assert.equal(after("insertTab", "a|", four), "a\t|"));
});

describe("commands that differ from CodeMirror's on purpose", () => {
  const readOnly = EditorState.readOnly.of(true);

  for (const name of ["insertTab", "insertSoftTab", "insertNewline", "insertNewlineKeepIndent"])
    it(`${name} leaves a read-only state alone`, () => {
      const { result, transaction } = runCommand(ours[name], stateOf("a|", readOnly));
      assert.deepEqual([result, transaction], [false, null]);
    });

  it("undoSelection restores selections but not text in a read-only state", () => {
    let state = stateOf("a|", [ours.history(), readOnly]);
    state = state
      .update({ changes: { from: 0, insert: "b" } })
      .state.update({ selection: { anchor: 0 } }).state;
    state = runCommand(ours.undoSelection, state).state;
    assert.equal(marked(state), "ba|");
    assert.equal(runCommand(ours.undoSelection, state).result, false);
  });

  it("copyLineDown keeps lines apart under a custom separator", () => {
    const config = { doc: "a¶b", selection: { anchor: 0, head: 3 } };
    const state = EditorState.create({ ...config, extensions: EditorState.lineSeparator.of("¶") });
    assert.equal(runCommand(ours.copyLineDown, state).state.sliceDoc(), "a¶b¶a¶b");
  });

  it("insertBlankLine deletes no selected text", () => {
    assert.equal(after("insertBlankLine", "«\nab»c"), "\nabc\n|");
  });

  it("moveLineDown keeps a main range when it drops the cursor on the last line", () => {
    const start = stateOf("a|\nb\nc\nd|");
    const selection = ours.EditorSelection.create(start.selection.ranges, 1);
    const { state } = runCommand(ours.moveLineDown, start.update({ selection }).state);
    assert.deepEqual([marked(state), state.selection.main.head], ["b\na|\nc\nd", 3]);
  });
});

describe("history at scale", () => {
  it("undoes and redoes 100,000 replacements", () => {
    const doc = "one two\n".repeat(100_000);
    const changes = Array.from({ length: 100_000 }, (_, line) => ({
      from: line * 8,
      to: line * 8 + 3,
      insert: "1",
    }));
    const replaced = EditorState.create({ doc, extensions: ours.history() }).update({ changes }).state;
    const undone = runCommand(ours.undo, replaced).state;
    assert.ok(undone.sliceDoc() === doc);
    assert.ok(runCommand(ours.redo, undone).state.sliceDoc() === "1 two\n".repeat(100_000));
  });

  it("undoes typing at 10,000 cursors as one step", () => {
    const start = stateOf("ab|\n".repeat(10_000), ours.history({ newGroupDelay: Infinity }));
    let state = start;
    for (const key of "xyz")
      state = state.update(state.replaceSelection(key), { userEvent: "input.type" }).state;
    state = runCommand(ours.deleteCharBackward, state).state;
    assert.ok(state.sliceDoc() === "abxy\n".repeat(10_000));
    state = runCommand(ours.undo, state).state;
    assert.ok(state.doc.eq(start.doc) && state.selection.eq(start.selection));
  });
});
