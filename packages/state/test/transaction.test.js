import assert from "node:assert/strict";
import { EditorSelection, EditorState, StateEffect, StateField, Transaction } from "@quoin/state";
import {
  agree,
  randomEdits,
  randomRange,
  randomSelection,
  randomStretch,
  randomString,
  showSelection,
  times,
} from "./support/programs.js";

function setUp(library, random, extensions = [], length = 20, ranges = 4) {
  const doc = randomString(random, length);
  const state = library.EditorState.create({
    doc,
    selection: randomSelection(library, random, doc.length, ranges),
    extensions: [library.EditorState.allowMultipleSelections.of(random.chance(0.9)), extensions],
  });
  const effect = library.StateEffect.define({
    map: (pos, mapping) => mapping.mapPos(pos, 1, library.MapMode.TrackDel) ?? undefined,
  });
  return { state, effect };
}

function randomSpec(library, random, length, effect) {
  const changes = randomEdits(random, length, 3);
  const { newLength } = library.ChangeSet.of(changes, length);
  return {
    changes,
    selection: random.pick([undefined, { anchor: newLength }, randomSelection(library, random, newLength)]),
    effects: times(random.between(0, 2), () => effect.of(random.between(0, Math.min(length, newLength)))),
    annotations: random.chance(0.3) ? library.Transaction.remote.of(true) : undefined,
    userEvent: random.pick([undefined, "input", "input.type", "inputs"]),
    scrollIntoView: random.chance(0.2),
  };
}

function show(library, tr) {
  return [
    tr.changes,
    showSelection(tr.selection),
    showSelection(tr.newSelection),
    tr.effects.map(({ value }) => value),
    tr.annotations.map(({ type, value }) => (type === library.Transaction.time ? "time" : value)),
    [
      tr.scrollIntoView,
      tr.docChanged,
      tr.reconfigured,
      tr.isUserEvent("input"),
      tr.isUserEvent("input.type"),
    ],
    tr.state,
  ];
}

describe("Transaction", () => {
  agree("merges specs as CodeMirror does", 1000, (library, random, log) => {
    const { state, effect } = setUp(library, random);
    const specs = [];
    for (let count = random.between(0, 4); count > 0; count--) {
      const sequential = random.chance(0.3);
      const { length } = sequential ? state.update(...specs).newDoc : state.doc;
      specs.push({ ...randomSpec(library, random, length, effect), sequential });
    }
    log(state, specs);
    log(show(library, state.update(...specs)));
  });

  agree("runs filters and extenders as CodeMirror does", 1500, (library, random, log) => {
    const { changeFilter, transactionFilter, transactionExtender } = library.EditorState;
    const hook = (facet, name, choices) =>
      times(random.between(0, 2), (index) =>
        facet.of((tr) => {
          log(name, index, show(library, tr));
          const result = random.pick(choices)(tr);
          if (name === "change") log("gives", result);
          return result;
        }),
      );
    const stretches = (tr) => {
      const bounds = times(4, () => random.between(0, tr.startState.doc.length));
      return bounds.sort((a, b) => a - b).slice(random.pick([0, 2]));
    };
    const another = (tr) => randomSpec(library, random, tr.startState.doc.length, effect);
    const { state, effect } = setUp(library, random, [
      hook(changeFilter, "change", [() => true, () => random.chance(0.5), stretches, stretches]),
      hook(transactionFilter, "filter", [
        (tr) => tr,
        (tr) => [tr],
        () => [],
        another,
        (tr) => [tr, another(tr)],
      ]),
      hook(transactionExtender, "extend", [
        () => null,
        () => ({}),
        () => ({ effects: effect.of(0) }),
        () => ({ annotations: library.Transaction.addToHistory.of(false) }),
      ]),
    ]);
    const spec = { ...randomSpec(library, random, state.doc.length, effect), filter: random.chance(0.9) };
    log(state, spec);
    log(show(library, state.update(spec)));
  });

  function changeEachRange(library, random, log, { state, effect }, reach) {
    const { length } = state.doc;
    log(state);
    const spec = state.changeByRange((range) => {
      const near = (pos, max) => Math.max(0, Math.min(max, pos + random.between(-reach, reach)));
      const from = near(range.from, length);
      const changes = state.changes(
        random.pick([
          undefined,
          { from, to: Math.max(from, near(range.to, length)), insert: randomString(random, 2) },
          [
            { from: range.from, insert: "(" },
            { from: range.to, insert: ")" },
          ],
        ]),
      );
      const pos = near(changes.mapPos(range.head, 1), changes.newLength);
      const moved = random.chance(0.9)
        ? library.EditorSelection.cursor(pos, 1)
        : randomRange(library, random, changes.newLength);
      return { changes, range: moved, effects: random.chance(0.3) ? effect.of(pos) : undefined };
    });
    log(show(library, state.update(spec)));
    log(show(library, state.update(state.replaceSelection(randomString(random, 3)))));
  }

  agree("changes each range as CodeMirror does", 1000, (library, random, log) => {
    changeEachRange(library, random, log, setUp(library, random), 3);
  });

  agree("changes hundreds of ranges as CodeMirror does", 4, (library, random, log) => {
    const { effect } = setUp(library, random);
    const ranges = times(200, (index) => {
      const [from, to] = randomStretch(random, 3);
      return library.EditorSelection.range(index * 10 + from, index * 10 + to);
    });
    const state = library.EditorState.create({
      doc: "x".repeat(2000),
      selection: library.EditorSelection.create(ranges, 77),
      extensions: library.EditorState.allowMultipleSelections.of(true),
    });
    changeEachRange(library, random, log, { state, effect }, 2);
  });

  it("maps each effect of 5,000 touching ranges only a few dozen times", () => {
    let mappings = 0;
    const effect = StateEffect.define({ map: (pos, mapping) => (mappings++, mapping.mapPos(pos)) });
    const state = EditorState.create({
      doc: "x".repeat(5000),
      selection: EditorSelection.create(times(5000, (pos) => EditorSelection.range(pos, pos + 1))),
      extensions: EditorState.allowMultipleSelections.of(true),
    });
    const tr = state.update(
      state.changeByRange(({ from, to }) => ({
        changes: { from, to, insert: "ab" },
        range: EditorSelection.cursor(from + 2),
        effects: effect.of(from + 1),
      })),
    );
    assert.equal(tr.state.sliceDoc(), "ab".repeat(5000));
    assert.deepEqual(
      tr.selection.ranges.map(({ head }) => head),
      times(5000, (index) => index * 2 + 2),
    );
    assert.deepEqual(
      tr.effects.map(({ value }) => value),
      times(5000, (index) => index * 2 + 1),
    );
    assert.ok(mappings < 5000 * 64);
  });

  it("takes typing after a replacement has swallowed the selection", () => {
    const start = EditorState.create({ doc: "abcdef", selection: { anchor: 2, head: 4 } });
    const { state } = start.update({ changes: { from: 1, to: 5, insert: "XY" } });
    assert.equal(state.update(state.replaceSelection("!")).state.sliceDoc(), "a!XYf");
  });

  it("has annotations that can be rewritten", () => {
    const tr = EditorState.create().update({ userEvent: "input.type" });
    tr.annotations.find(({ type }) => type === Transaction.userEvent).value = "input.type.compose";
    assert.ok(tr.isUserEvent("input.type.compose"));
  });

  it("never gives a half-built state after a field has thrown", () => {
    const field = StateField.define({ create: () => 0, update: () => assert.fail("broken field") });
    const tr = EditorState.create({ extensions: field }).update();
    assert.throws(() => tr.state, /broken field/);
    assert.throws(() => tr.state, /broken field/);
  });
});
