// Documents are written with the selection in them: `¦` is a cursor, and `«…»` a range.
import assert from "node:assert/strict";
import { ensureSyntaxTree } from "@quoin/language";
import { EditorSelection, EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";

export function readMarked(marked) {
  const ranges = [];
  let removed = 0;
  let anchor;
  const doc = marked.replace(/[¦«»]/g, (mark, index) => {
    const pos = index - removed++;
    if (mark === "«") anchor = pos;
    else ranges.push({ anchor: mark === "¦" ? pos : anchor, head: pos });
    return "";
  });
  return { doc, ranges };
}

export function marked({ doc, selection }) {
  let text = doc.toString();
  for (const { from, to } of selection.ranges.toReversed()) {
    text = text.slice(0, from) + (from === to ? "¦" : `«${text.slice(from, to)}»`) + text.slice(to);
  }
  return text;
}

export function stateOf(text, extensions) {
  const { doc, ranges } = readMarked(text);
  const state = EditorState.create({
    doc,
    selection: EditorSelection.create(ranges.map(({ anchor, head }) => EditorSelection.range(anchor, head))),
    extensions: [extensions, EditorState.allowMultipleSelections.of(true)],
  });
  ensureSyntaxTree(state, doc.length, Infinity);
  return state.update().state;
}

/** The state after `command`; null if it does not apply. */
export function run(state, command) {
  let next = state;
  return command({ state, dispatch: (transaction) => (next = transaction.state) }) ? next : null;
}

/** A command that types `text`, a character at a time. */
export function type(text) {
  return ({ state, dispatch }) => {
    for (const character of text) {
      const transaction = state.update(state.replaceSelection(character), { userEvent: "input.type" });
      dispatch(transaction);
      state = transaction.state;
    }
    return true;
  };
}

/** Makes a function that runs commands on a marked document. It returns null if one does not apply. */
export function editorWith(extensions) {
  return (text, ...commands) => {
    const end = commands.reduce((state, command) => state && run(state, command), stateOf(text, extensions));
    return end && marked(end);
  };
}

/** Declares a test for each entry of `cases`: a name, and pairs of a document and what `commands` make of it. */
export function behaviours(edit, commands, cases) {
  for (const [name, pairs] of Object.entries(cases)) {
    it(name, () => {
      for (const [before, after] of pairs)
        assert.equal(edit(before, ...[commands].flat()), after, `for ${JSON.stringify(before)}`);
    });
  }
}

/**
 * Runs each command on random documents made of `pieces`, under random selections, and checks what must hold for
 * all of them. The pieces' text is in the letters Q, W and 語, which no command may add, drop or replace.
 */
export function checkCommands(commands, extensions, pieces, rounds) {
  const random = seeded(Number(process.env.QUOIN_SEED ?? 1));
  const letters = (doc) => [...doc.toString().replace(/[^QW語]/g, "")].sort().join("");
  for (let round = 0; round < rounds; round++) {
    const doc = Array.from(
      { length: random.between(1, 6) },
      () => random.pick(pieces) + random.pick(["\n", "\n\n"]),
    ).join("");
    const ranges = Array.from({ length: random.pick([1, 1, 2, 4]) }, () => {
      const anchor = random.between(0, doc.length);
      return EditorSelection.range(anchor, random.chance(0.7) ? anchor : random.between(0, doc.length));
    });
    const config = { doc, selection: EditorSelection.create(ranges) };
    const shared = [extensions, EditorState.allowMultipleSelections.of(true)];
    const state = EditorState.create({ ...config, extensions: shared });
    const locked = EditorState.create({ ...config, extensions: [shared, EditorState.readOnly.of(true)] });
    for (const [name, command] of Object.entries(commands)) {
      const where = `${name} on ${JSON.stringify(marked(state))}`;
      const transactions = [];
      let applies;
      assert.doesNotThrow(
        () => (applies = command({ state, dispatch: (made) => transactions.push(made) })),
        where,
      );
      assert.equal(transactions.length, Number(applies), where);
      assert.equal(run(locked, command), null, where);
      const replaces = name === "continueBlock" && ranges.some(({ empty }) => !empty);
      if (applies && !replaces) assert.equal(letters(transactions[0].newDoc), letters(doc), where);
    }
  }
}
