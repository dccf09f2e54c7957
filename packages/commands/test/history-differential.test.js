import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { ours, randomSelection, runCommand, selectionFrom, theirs } from "./libraries.js";

const CASES = Number(process.env.QUOIN_CASES ?? 150);

const USER_EVENTS = [
  ...[undefined, "input.type", "input.type", "input.type.compose", "input.type.compose.start", "input.paste"],
  ...["input", "delete.backward", "delete", "move.line"],
];

function randomChanges(random, length) {
  return Array.from({ length: random.pick([1, 1, 1, 2, 3]) }, () => {
    const from = random.between(0, length);
    const to = Math.min(length, from + random.pick([0, 0, 1, 2, 8]));
    return { from, to, insert: random.pick(["", "", "x", "yz", "\n", "😀"]) };
  });
}

function randomStep(random, length, edits) {
  const common = {
    pause: random.pick([1, 10, 10, 100, 499, 500, 1000]),
    isolate: random.chance(0.1) ? random.pick(["before", "after", "full"]) : undefined,
  };
  const kind = random.chance(edits)
    ? "edit"
    : random.pick(["select", "select", "remote", "command", "command", "effect"]);
  const changes = randomChanges(random, length);
  const selection = randomSelection(random, length);
  if (kind === "command")
    return { command: random.pick(["undo", "undo", "redo", "undoSelection", "redoSelection"]) };
  if (kind === "select")
    return {
      ...common,
      selection,
      userEvent: random.pick([undefined, "select", "select", "select.pointer"]),
    };
  if (kind === "remote") return { ...common, changes, remote: true };
  if (kind === "effect")
    return { ...common, mark: random.between(0, length), changes: random.pick([[], changes]) };
  return { ...common, changes, userEvent: random.pick(USER_EVENTS) };
}

/** One library's editor, which takes the steps that `randomStep` describes. */
function session(library, config) {
  const { EditorState, Transaction, StateEffect } = library;
  const mark = StateEffect.define({
    map: ({ pos, on }, mapping) => {
      const mapped = mapping.mapPos(Math.min(pos, mapping.length), -1, library.MapMode.TrackDel);
      return mapped === null ? undefined : { pos: mapped, on };
    },
  });
  const invertMarks = (tr) =>
    tr.effects.map(({ value }) =>
      mark.of({ pos: tr.changes.invertedDesc.mapPos(Math.min(value.pos, tr.newDoc.length)), on: !value.on }),
    );
  const lock = new library.Compartment();
  const extensions = [
    library.history(config),
    library.invertedEffects.of(invertMarks),
    EditorState.allowMultipleSelections.of(true),
    lock.of([]),
  ];
  const fields = { history: library.historyField };
  let state = EditorState.create({ doc: "one two\nthree four", extensions });
  // Undo and redo are stamped by the real clock, which nothing may depend on.
  let time = 1e6;

  function transact({ changes, selection, userEvent, pause, isolate, remote, mark: pos }) {
    const annotations = [Transaction.time.of((time += pause))];
    if (isolate) annotations.push(library.isolateHistory.of(isolate));
    if (remote) annotations.push(Transaction.addToHistory.of(false));
    const effects = pos === undefined ? [] : mark.of({ pos: state.changes(changes).mapPos(pos), on: true });
    selection &&= selectionFrom(library, selection);
    return { state: state.update({ changes, selection, userEvent, annotations, effects }).state };
  }

  return {
    load: (json) => (state = EditorState.fromJSON(JSON.parse(json), { extensions }, fields)),
    save: () => JSON.stringify(state.toJSON(fields)),
    get length() {
      return state.doc.length;
    },
    take(step) {
      const done = step.command ? runCommand(library[step.command], state) : transact(step);
      state = done.state;
      return {
        result: done.result,
        userEvent: done.transaction?.annotation(Transaction.userEvent),
        effects: done.transaction?.effects.map((effect) => effect.value),
        counts: ["undoDepth", "redoDepth", "canUndoSelection", "canRedoSelection"].map((name) =>
          library[name](state),
        ),
        json: this.save(),
      };
    },
  };
}

function compare(seed, { config, steps, edits = 0.35, exchange = 0 }) {
  const random = seeded(seed);
  const our = session(ours, config);
  const their = session(theirs, config);
  for (let count = 0; count < steps; count++) {
    const step = randomStep(random, our.length, edits);
    const context = `seed ${seed}, step ${count}: ${JSON.stringify(step)} on ${our.save()}`;
    assert.deepEqual({ context, ...our.take(step) }, { context, ...their.take(step) });
    if (!random.chance(exchange)) continue;
    const ourJSON = our.save();
    our.load(their.save());
    their.load(ourJSON);
  }
}

describe("history, under random edits, undos and remote changes", () => {
  it("keeps the record that CodeMirror keeps", () => {
    for (const steps of [4, 10, 60])
      for (let seed = 0; seed < CASES; seed++) compare(seed * 61 + steps, { steps });
  });

  it("goes on alike after each library has loaded the other's JSON", () => {
    for (let seed = 0; seed < CASES; seed++) compare(seed, { steps: 40, exchange: 0.3 });
  });

  it("forgets old events when CodeMirror does", () => {
    for (let seed = 0; seed < 8; seed++)
      compare(seed, { config: { minDepth: seed }, steps: 150, edits: 0.8 });
  });

  it("groups by newGroupDelay and joinToEvent", () => {
    const joinToEvent = (tr, isAdjacent) => isAdjacent !== (tr.newDoc.length % 3 === 0);
    for (let seed = 0; seed < 40; seed++)
      compare(seed, { config: { newGroupDelay: 100, joinToEvent }, steps: 40 });
  });
});
