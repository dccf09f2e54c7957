import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { seeded } from "../../support/random.js";

/** The rst specification, repeated to `size` characters, as one flat string like a file that was just read. */
function prose(folder, size, edit = (text) => text) {
  const text = edit(fs.readFileSync(path.join(folder, "specs/rst-restructuredtext.rst"), "utf8"));
  return Buffer.from(text.repeat(Math.ceil(size / text.length)).slice(0, size)).toString();
}

function type(state, keys, afterKey) {
  for (let key = 0; key < keys; key++) {
    const { head } = state.selection.main;
    const spec = {
      changes: { from: head, insert: "x" },
      selection: { anchor: head + 1 },
      userEvent: "input.type",
    };
    const transaction = state.update(spec);
    state = transaction.state;
    afterKey?.(transaction);
  }
  return state;
}

function after(command, state) {
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  return state;
}

function marks({ RangeSetBuilder, RangeValue }) {
  class Mark extends RangeValue {}
  const mark = new Mark();
  return (count, huge = 0) => {
    const builder = new RangeSetBuilder();
    for (let index = 0; index < count; index++) {
      if (index < huge) builder.add(index * 8, (count - index) * 8, mark);
      builder.add(index * 8, index * 8 + 5, mark);
    }
    return builder.finish();
  };
}

function stateWithMarks(library, folder, huge) {
  const field = library.StateField.define({
    create: () => marks(library)(1_000_000, huge),
    update: (set, transaction) => set.map(transaction.changes),
  });
  const config = { doc: prose(folder, 8_000_000), selection: { anchor: 4_000_002 }, extensions: field };
  return [library.EditorState.create(config), field];
}

function typeWithCursors({ EditorSelection, EditorState }, folder, count) {
  const state = EditorState.create({
    doc: prose(folder, count * 50),
    selection: EditorSelection.create(
      Array.from({ length: count }, (_, index) => EditorSelection.cursor(index * 50)),
    ),
    extensions: EditorState.allowMultipleSelections.of(true),
  });
  const insert = ({ from }) => ({ changes: { from, insert: "x" }, range: EditorSelection.cursor(from + 1) });
  return () => {
    const { doc, selection } = state.update(state.changeByRange(insert)).state;
    return [doc.length, selection.ranges.at(-1).head];
  };
}

export const workloads = {
  create({ EditorState }, { folder }) {
    const doc = prose(folder, 44_000_000);
    return () => EditorState.create({ doc }).doc.lines;
  },

  trace({ EditorState }, { folder }) {
    const trace = JSON.parse(
      zlib.gunzipSync(fs.readFileSync(path.join(folder, "traces/seph-blog1.json.gz"))),
    );
    const patches = trace.txns.flatMap((transaction) => transaction.patches);
    return () => {
      let state = EditorState.create({ doc: trace.startContent });
      for (const [from, deleted, insert] of patches)
        state = state.update({ changes: { from, to: from + deleted, insert } }).state;
      assert.ok(state.doc.toString() === trace.endContent, "The replayed text differs from endContent");
      return state.doc.length;
    };
  },

  longLine({ EditorState }, { folder }) {
    const doc = prose(folder, 9_000_000, (text) => text.replaceAll("\n", " "));
    const start = EditorState.create({ doc, selection: { anchor: 4_500_000 } });
    return () => {
      let around;
      type(start, 200, ({ state }) => {
        const { head } = state.selection.main;
        around = [state.doc.lineAt(head).length, state.sliceDoc(head - 100, head + 100)];
      });
      return around;
    };
  },

  mapRanges(library, { folder }) {
    const [start, field] = stateWithMarks(library, folder, 0);
    return () => type(start, 1000).field(field).iter(6_000_000).from;
  },

  cursors: (library, { folder }) => typeWithCursors(library, folder, 2000),

  lineAt({ EditorState }, { folder }) {
    const { doc } = EditorState.create({ doc: prose(folder, 10_000_000) });
    const random = seeded(1);
    const positions = Array.from({ length: 300_000 }, () => random.between(0, doc.length));
    return () => positions.reduce((sum, pos) => sum + doc.lineAt(pos).text.length, 0);
  },

  iterLines({ EditorState }, { folder }) {
    const { doc } = EditorState.create({ doc: prose(folder, 44_000_000) });
    return () => {
      let sum = 0;
      for (const line of doc.iterLines()) sum += line.length;
      return sum;
    };
  },

  toString({ EditorState }, { folder }) {
    const state = EditorState.create({ doc: prose(folder, 10_000_000) });
    // Searching makes the engine lay the string out, if it had put that off.
    return () => state.sliceDoc().indexOf("\0");
  },

  compareRanges(library, { folder }) {
    const [start, field] = stateWithMarks(library, folder, 3);
    return () => {
      let differences = 0;
      const comparator = { compareRange: () => differences++, comparePoint: () => differences++ };
      type(start, 20, ({ startState, state, changes }) =>
        library.RangeSet.compare([startState.field(field)], [state.field(field)], changes, comparator),
      );
      return differences;
    };
  },

  manyChanges(library) {
    const set = marks(library)(100_000);
    const edits = Array.from({ length: 5000 }, (_, index) => ({ from: index * 160 + 2, insert: "x" }));
    return () => set.map(library.ChangeSet.of(edits, 800_000)).iter(400_000).from;
  },

  undoAll({ EditorState, history, undo }) {
    const start = EditorState.create({
      doc: "one word in a line of prose\n".repeat(100_000),
      extensions: history(),
    });
    const changes = Array.from({ length: 100_000 }, (_, line) => ({
      from: line * 28,
      to: line * 28 + 3,
      insert: "a",
    }));
    return () => after(undo, start.update({ changes }).state).doc.eq(start.doc);
  },

  cursorCommands(library, { cursors = 1000 }) {
    const { EditorSelection, EditorState } = library;
    const start = EditorState.create({
      doc: "one word in a line of prose\n".repeat(cursors),
      selection: EditorSelection.create(
        Array.from({ length: cursors }, (_, line) => EditorSelection.cursor(line * 28 + 3)),
      ),
      extensions: [EditorState.allowMultipleSelections.of(true), library.history()],
    });
    return () => {
      let { state } = start.update(start.replaceSelection("x"));
      for (const name of ["deleteCharBackward", "insertNewlineAndIndent", "indentMore", "undo"])
        state = after(library[name], state);
      return [state.doc.length, state.selection.ranges.at(-1).head];
    };
  },

  viewport(library) {
    const build = marks(library);
    const unchanged = library.ChangeSet.empty(4000);
    return () => {
      let calls = 0;
      const count = () => calls++;
      for (let key = 0, previous = build(500); key < 1000; key++) {
        const set = build(500);
        library.RangeSet.compare([previous], [set], unchanged, { compareRange: count, comparePoint: count });
        library.RangeSet.spans([set], 0, 4000, { span: count, point: count });
        previous = set;
      }
      return calls;
    };
  },
};
