import assert from "node:assert/strict";
import * as cmLint from "@codemirror/lint";
import * as cmState from "@codemirror/state";
import * as lint from "@quoin/lint";
import { EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";

const problem = (from, to, message = `${from}-${to}`, severity = "error") => ({
  from,
  to,
  message,
  severity,
});

function listed(library, state) {
  const found = [];
  library.forEachDiagnostic(state, ({ message }, from, to) => found.push(`${message}@${from}-${to}`));
  return found;
}

function stateWith(doc, diagnostics, extensions) {
  const state = EditorState.create({ doc, extensions });
  return state.update(lint.setDiagnostics(state, diagnostics)).state;
}

describe("Diagnostics in the state", () => {
  it("are none without the extension", () => {
    const state = EditorState.create({});
    assert.deepEqual([lint.diagnosticCount(state), listed(lint, state)], [0, []]);
  });

  it("are each counted and listed once, in order, however they overlap", () => {
    const state = stateWith("0123456789", [
      problem(4, 9, "c", "hint"),
      problem(0, 7, "b"),
      problem(0, 0, "a", "info"),
      problem(4, 9, "d"),
    ]);
    assert.deepEqual(listed(lint, state), ["a@0-0", "b@0-7", "c@4-9", "d@4-9"]);
    assert.equal(lint.diagnosticCount(state), 4);
  });

  it("follow random edits as CodeMirror's do", () => {
    const random = seeded(1);
    for (let round = 0; round < 1500; round++) {
      const from = random.between(0, 12);
      const diagnostics = [problem(from, from + random.between(0, 4))];
      const start = random.between(0, 16);
      const changes = {
        from: start,
        to: start + random.between(0, 4),
        insert: "x".repeat(random.between(0, 2)),
      };
      const [ours, theirs] = [
        [lint, EditorState],
        [cmLint, cmState.EditorState],
      ].map(([library, State]) => {
        const state = State.create({ doc: "a".repeat(20) });
        return listed(
          library,
          state.update(library.setDiagnostics(state, diagnostics)).state.update({ changes }).state,
        );
      });
      assert.deepEqual(ours, theirs, JSON.stringify({ diagnostics, changes }));
    }
  });

  it("are clamped to the document", () => {
    const state = stateWith("abc", [problem(-2, 1), problem(2, 9), problem(7, 8), problem(2, 1)]);
    assert.deepEqual(listed(lint, state), ["-2-1@0-1", "2-1@2-2", "2-9@2-3", "7-8@3-3"]);
  });

  it("are refused, by name, if a position is no number", () => {
    assert.throws(
      () => stateWith("abc", [problem(NaN, 1, "odd")]),
      /"odd" needs whole numbers as positions, not NaN–1/,
    );
  });

  it("pass through every marker filter", () => {
    const without = (message) =>
      lint.linter(null, { markerFilter: (all) => all.filter((one) => one.message !== message) });
    const state = stateWith(
      "abc",
      ["a", "b", "c"].map((message) => problem(0, 1, message)),
      [without("a"), without("c")],
    );
    assert.deepEqual(listed(lint, state), ["b@0-1"]);
  });

  it("can be watched through their effect", () => {
    const state = EditorState.create({});
    const diagnostics = [problem(0, 0)];
    const { effects } = state.update(lint.setDiagnostics(state, diagnostics));
    assert.equal(effects.find((effect) => effect.is(lint.setDiagnosticsEffect)).value, diagnostics);
  });
});
