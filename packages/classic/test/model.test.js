import assert from "node:assert/strict";
import CodeMirror from "@quoin/classic";
import { seeded } from "../../../test/support/random.js";
import { LineTable } from "../src/model/line-table.ts";

const { Doc, Pos } = CodeMirror;

describe("The table of line handles", () => {
  it("agrees with an array of all lines", () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { between, chance } = seeded(seed);
      const table = new LineTable({ first: 3 }, 4);
      const model = Array(40).fill(undefined);
      for (let step = 0; step < 150; step++) {
        const index = between(0, model.length - 1);
        if (chance(0.7)) assert.equal(table.get(index + 3), (model[index] ??= table.peek(index + 3)));
        else {
          const [removed, added] = [between(0, Math.min(5, model.length - index - 1)), between(0, 5)];
          table.splice(index + 3, removed, added);
          for (const gone of model.splice(index, removed, ...Array(added).fill(undefined)))
            assert.equal(gone?.lineNo() ?? null, null);
        }
        model.forEach((line, at) =>
          assert.ok(table.peek(at + 3) === line && (!line || line.lineNo() === at + 3)),
        );
        const within = table.within(index + 3, index + 12);
        assert.deepEqual(
          within.map((line) => model.indexOf(line)),
          model.flatMap((line, at) => (line && at >= index && at <= index + 9 ? at : [])),
        );
      }
    }
  });
});

describe("A document with no DOM", () => {
  it("is edited, marked and undone", () => {
    const doc = Doc("one\r\ntwo");
    const mark = doc.markText(Pos(1, 0), Pos(1, 3));
    doc.replaceRange("", Pos(0, 1), Pos(1));
    assert.deepEqual([doc.getValue(), mark.find()], ["o", undefined]);
    doc.undo();
    assert.deepEqual([doc.getValue(), mark.find()], ["one\ntwo", { from: Pos(1, 0), to: Pos(1, 3) }]);
  });

  it("reports a change in a task of its own", async () => {
    const doc = new Doc("");
    const change = new Promise((resolve) =>
      doc.on("change", (_doc, { text }) => resolve([text, doc.getValue()])),
    );
    doc.replaceSelection("a");
    doc.replaceSelection("b");
    assert.deepEqual(await change, [["a"], "ab"]);
  });

  it("opens a history that CodeMirror 5 has stored", () => {
    const cursor = (ch) => ({ ranges: [{ anchor: { line: 0, ch }, head: { line: 0, ch } }], primIndex: 0 });
    const doc = Doc("new");
    doc.setHistory({
      done: [
        cursor(1),
        { changes: [{ from: { line: 0, ch: 0 }, to: { line: 0, ch: 3 }, text: ["old"] }] },
        cursor(3),
      ],
      undone: [],
    });
    doc.undo();
    assert.deepEqual([doc.getValue(), doc.getCursor().ch], ["old", 1]);
  });

  it("names what is wrong with its input, and keeps its text", () => {
    const doc = Doc("text");
    assert.throws(() => doc.setValue(null), /must be a string, but got null/);
    assert.throws(() => doc.replaceRange("x", { ch: 1 }), /needs a line number, but got {"ch":1}/);
    assert.throws(
      () => doc.replaceRange(undefined, Pos(0, 0), Pos(0, 2)),
      /must be a string, but got undefined/,
    );
    assert.equal(doc.getValue(), "text");
  });
});
