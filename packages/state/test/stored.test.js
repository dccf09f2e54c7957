import assert from "node:assert/strict";
import * as oracle from "@codemirror/state";
import * as quoin from "@quoin/state";

const throughJSON = (value) => JSON.parse(JSON.stringify(value));

function counter({ StateField }) {
  return StateField.define({
    create: () => 0,
    update: (count) => count + 1,
    toJSON: (count) => ({ count }),
    fromJSON: (json) => json.count,
  });
}

describe("stored state", () => {
  it("opens in the form that has been released", () => {
    const json = {
      doc: "one\ntwo",
      selection: {
        ranges: [
          { anchor: 3, head: 1 },
          { anchor: 5, head: 5 },
        ],
        main: 1,
      },
      edits: { count: 4 },
    };
    const fields = { edits: counter(quoin) };
    const extensions = quoin.EditorState.allowMultipleSelections.of(true);
    const state = quoin.EditorState.fromJSON(json, { extensions }, fields);
    assert.equal(state.field(fields.edits), 4);
    assert.deepEqual(state.toJSON(fields), json);
    assert.equal(
      quoin.ChangeSet.fromJSON([1, [2], 1, [0, "a", "b"], 3])
        .apply(state.doc)
        .toString(),
      "o\na\nbtwo",
    );
    assert.equal(quoin.ChangeDesc.fromJSON([1, -1, 2, 0, 1, -1, 0, 3, 3, -1]).mapPos(5), 6);
  });

  for (const [title, writer, reader] of [
    ["from Quoin to Quoin", quoin, quoin],
    ["from CodeMirror to Quoin", oracle, quoin],
    ["from Quoin to CodeMirror", quoin, oracle],
  ])
    it(`keeps emoji, lone surrogates and NUL ${title}`, () => {
      const doc = "👨‍👩‍👧e\u0301\ud800\0\nשלום\udc00".repeat(300);
      const [written, read] = [counter(writer), counter(reader)];
      const start = writer.EditorState.create({ doc, extensions: written });
      const tr = start.update({ changes: { from: 1, to: 2000, insert: "\0\udfff\n😀" } });
      const state = reader.EditorState.fromJSON(
        throughJSON(tr.state.toJSON({ edits: written })),
        {},
        { edits: read },
      );
      assert.equal(state.sliceDoc(), doc[0] + "\0\udfff\n😀" + doc.slice(2000));
      assert.equal(state.field(read), 1);
      const undo = reader.ChangeSet.fromJSON(throughJSON(tr.changes.invert(start.doc)));
      assert.equal(state.update({ changes: undo }).state.sliceDoc(), doc);
    });
});
