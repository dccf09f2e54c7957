import assert from "node:assert/strict";
import * as oracle from "@codemirror/state";
import * as quoin from "@quoin/state";
import { valueOf } from "./support/ranges.js";

const {
  ChangeDesc,
  ChangeSet,
  Compartment,
  EditorSelection,
  EditorState,
  Facet,
  RangeSet,
  StateField,
  Text,
} = quoin;

function refuses(cases, name) {
  for (const [action, message] of cases)
    it(`says ${message}`, () => assert.throws(action, name ? { name, message } : { message }));
}

describe("a position outside the document", () => {
  const state = EditorState.create({ doc: "ab\ncde" });
  const [short, long] = [3, 9].map((length) => ChangeSet.of({ from: 0, insert: "x" }, length));
  const value = valueOf(quoin, "value");
  refuses(
    [
      [() => state.doc.line(3), /Invalid line number 3 in 2-line document/],
      [() => state.doc.lineAt(7), /Invalid position 7 .* length 6/],
      [() => state.doc.lineAt(NaN), /Invalid position NaN/],
      [() => Text.of([]), /at least one line/],
      [() => state.update({ changes: { from: 4, to: 9 } }), /4 to 9 .* length 6/],
      [() => state.update({ changes: { from: 1.5 } }), /1.5 to 1.5/],
      [() => state.update({ changes: { insert: "x" } }), /needs a position `from`/],
      [() => state.update({ changes: long }), /got 9, expected 6/],
      [() => state.update({ selection: { anchor: 2, head: 7 } }), /2–7, .* 6/],
      [() => state.update({ selection: { anchor: -1 } }), /outside of document: -1/],
      [() => EditorState.create({ selection: { anchor: 1 } }), /1–1, .* 0/],
      [() => EditorSelection.create([]), /at least one range/],
      [() => long.apply(state.doc), /needs 9, not 6/],
      [() => short.compose(long), /length 4, .* length 9/],
      [() => short.map(long), /length 3 .* length 9/],
      [() => short.mapPos(4), /Position 4 .* length 3/],
      [() => RangeSet.of([value.range(5), value.range(2)]), /sorted .* 2 \(side 0\) came after 5/],
      [() => RangeSet.of(value.range(5, NaN)), /5–NaN/],
    ],
    "RangeError",
  );
});

describe("a faulty configuration", () => {
  const create = (extensions) => () => EditorState.create({ extensions });
  const facet = Facet.define();
  const compartment = new Compartment();
  refuses([
    [create([undefined]), /Unrecognized extension value .*\(undefined\)/],
    [create([{ theme: "dark" }]), /"theme":"dark"/],
    [create([function history() {}]), /the function history, not its result/],
    [create([compartment.of([]), compartment.of([])]), /Duplicate use of compartment/],
    [create(facet.compute([facet], (state) => state.facet(facet))), /Cyclic dependency/],
    [() => Facet.define({ static: true }).compute([], () => 1), /static facet/],
    [() => EditorState.create().field(StateField.define({})), /Field is not present/],
    [() => quoin.combineConfig([{ size: 1 }, { size: 2 }], {}), /field size: 1 and 2/],
  ]);
});

for (const [title, load] of [
  ["@codemirror/state", async () => oracle],
  ["a second copy of the package", secondCopy],
])
  describe(`a value from ${title}`, () => {
    let other;
    before(async () => (other = await load()));
    const state = EditorState.create({ doc: "abc" });
    const create = (extensions) => EditorState.create({ extensions });
    const field = () => other.StateField.define({ create: () => 1, update: (value) => value });
    const uses = {
      "facet input": () => create(other.EditorState.tabSize.of(2)),
      field: () => create([field()]),
      "field that is read": () => state.field(field()),
      precedence: () => create(other.Prec.high([])),
      compartment: () => create(new other.Compartment().of([])),
      document: () => EditorState.create({ doc: other.Text.of(["a"]) }),
      insertion: () => state.update({ changes: { from: 0, insert: other.Text.of(["a"]) } }),
      "change set": () => state.update({ changes: other.ChangeSet.empty(3) }),
      selection: () => state.update({ selection: other.EditorSelection.single(1) }),
      effect: () => state.update({ effects: other.StateEffect.appendConfig.of([]) }),
      annotation: () => state.update({ annotations: other.Transaction.remote.of(true) }),
      transaction: () => state.update(other.EditorState.create({ doc: "abc" }).update()),
      "range set": () => RangeSet.iter([other.RangeSet.empty]),
    };
    for (const [name, use] of Object.entries(uses))
      it(`is refused with advice: ${name}`, () =>
        assert.throws(use, /second copy of @quoin\/state.*npm dedupe/));

    it("does not disturb this copy when it is kept apart", () => {
      const states = [quoin, other].map(({ EditorState: State }, index) =>
        State.create({ extensions: State.tabSize.of(index + 2) }),
      );
      assert.deepEqual(
        states.map(({ tabSize }) => tabSize),
        [2, 3],
      );
      assert.equal(states[0].facet(other.EditorState.tabSize), 4);
    });
  });

async function secondCopy() {
  const { build } = await import("esbuild");
  const { fileURLToPath } = await import("node:url");
  const entryPoints = [fileURLToPath(new URL("../src/index.ts", import.meta.url))];
  const tsconfig = fileURLToPath(new URL("../../../tsconfig.base.json", import.meta.url));
  const { outputFiles } = await build({ entryPoints, tsconfig, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

describe("damaged JSON", () => {
  const range = { anchor: 0, head: 0 };
  const selection = { ranges: [range], main: 0 };
  const read = (json, fields) => () => EditorState.fromJSON(json, {}, fields);
  const notes = StateField.define({
    create: () => [],
    update: (value) => value,
    fromJSON: (json) => json.map(String),
  });
  refuses(
    [
      [read(null), /EditorState: doc should be a string, but is undefined/],
      [read({ doc: "" }), /selection\.ranges should be an array/],
      [read({ doc: "", selection: { ranges: [range], main: 1 } }), /selection\.main .* but is 1/],
      [
        read({ doc: "", selection: { ranges: [range, { anchor: 0, head: "1" }], main: 0 } }),
        /selection\.ranges\[1\]\.head .* "1"/,
      ],
      [
        read({ doc: "", selection: { ranges: [{ anchor: 0, head: 4 }], main: 0 } }),
        /Selection points outside/,
      ],
      [read({ doc: "", selection, notes: 7 }, { notes }), /in notes: /],
      [() => quoin.SelectionRange.fromJSON({ head: 1 }), /SelectionRange: anchor/],
      [() => ChangeSet.fromJSON({}), /ChangeSet: the value should be an array/],
      [() => ChangeSet.fromJSON([1, "x"]), /item 1 should be/],
      [() => ChangeSet.fromJSON([[-1]]), /item 0\[0\] should be a length/],
      [() => ChangeSet.fromJSON([2, [0, "a", 5]]), /item 1\[2\] should be a string/],
      [() => ChangeDesc.fromJSON([1]), /pairs of numbers/],
      [() => ChangeDesc.fromJSON([1, -1, -1, 0]), /item 2 should be a length/],
    ],
    "RangeError",
  );
});
