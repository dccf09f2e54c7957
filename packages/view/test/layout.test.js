import assert from "node:assert/strict";
import { EditorState } from "@quoin/state";
import { Decoration, WidgetType } from "@quoin/view";
import { seeded } from "../../../test/support/random.js";
import { Compression } from "../src/layout/compression.ts";
import { HeightMap } from "../src/layout/height-map.ts";
import { SegmentTree } from "../src/layout/segment-tree.ts";
import { randomText } from "./support/scenes.js";

const METRICS = { lineHeight: 10, charWidth: 5, rowLength: Infinity };

class Tall extends WidgetType {
  get estimatedHeight() {
    return 25;
  }
}

const blocksOf = (map, doc) =>
  map.linesIn({ from: 0, to: doc.length }).map(({ from, to, top, height }) => [from, to, top, height]);

describe("the segment tree", () => {
  it("finds what a plain array finds", () => {
    const random = seeded(1);
    const tree = new SegmentTree();
    const model = [];
    const sum = (count, axis) => model.slice(0, count).reduce((total, segment) => total + segment[axis], 0);
    for (let step = 0; step < 500; step++) {
      const start = random.between(0, model.length);
      const end = Math.min(model.length, start + random.between(0, 2));
      const added = Array.from({ length: random.between(1, 3) }, () => ({
        length: random.between(1, 9),
        height: random.between(1, 9),
      }));
      tree.replace(sum(start, "length"), sum(end, "length"), added);
      model.splice(start, end - start, ...added);
      const index = random.between(0, model.length - 1);
      const expected = { segment: model[index], from: sum(index, "length"), top: sum(index, "height") };
      for (const axis of ["length", "height"])
        assert.deepEqual(
          tree.find(axis, sum(index, axis) + random.between(0, model[index][axis] - 1)),
          expected,
        );
    }
  });
});

describe("the height map", () => {
  it("has the blocks of a line-by-line model after random edits, folds and widgets", () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      let state = EditorState.create({ doc: randomText(random, 120) });
      let set = Decoration.none;
      const map = new HeightMap(state.doc, [set], METRICS);
      for (let step = 0; step < 25; step++) {
        const from = random.between(0, state.doc.length);
        const tr = state.update({
          changes: random.chance(0.6)
            ? {
                from,
                to: Math.min(state.doc.length, from + random.between(0, 12)),
                insert: randomText(random, random.between(0, 12)),
              }
            : [],
        });
        state = tr.state;
        const { doc } = state;
        const ranges = [];
        const model = [];
        for (let number = 1, top = 0; number <= doc.lines; number++) {
          const { from, text } = doc.line(number);
          const [widget, folded] = [text.startsWith("a"), text.startsWith("b") && number < doc.lines];
          if (widget)
            ranges.push(Decoration.widget({ widget: new Tall(), block: true, side: -1 }).range(from));
          if (folded) ranges.push(Decoration.replace({}).range(from + 1, doc.line(++number).to));
          model.push([from, doc.line(number).to, top, widget ? 35 : 10]);
          top += widget ? 35 : 10;
        }
        set = Decoration.set(ranges);
        map.update(doc, [set], tr.changes);
        assert.deepEqual(blocksOf(map, doc), model, `seed ${seed}, step ${step}`);
        const [start, , top, height] = random.pick(model);
        assert.equal(map.lineAtHeight(top + height / 2).from, start);
      }
    }
  });

  it("keeps a measured height through an edit elsewhere", () => {
    const state = EditorState.create({ doc: "a\nb\nc" });
    const map = new HeightMap(state.doc, [], METRICS);
    map.record({ from: 2, parts: [{ type: 0, length: 1, height: 33, widget: null, widgetLineBreaks: 0 }] });
    const tr = state.update({ changes: { from: 0, insert: "\n" } });
    map.update(tr.newDoc, [], tr.changes);
    assert.deepEqual(blocksOf(map, tr.newDoc), [
      [0, 0, 0, 10],
      [1, 2, 10, 10],
      [3, 4, 20, 33],
      [5, 6, 53, 10],
    ]);
  });
});

describe("the compression of a tall document", () => {
  it("keeps what is drawn at its size, and can be undone", () => {
    const compression = new Compression(1e8, [{ top: 5e7, bottom: 5e7 + 1000 }]);
    assert.ok(compression.toPage(1e8) < 7.1e6);
    assert.ok(Math.abs(compression.toPage(5e7 + 1000) - compression.toPage(5e7) - 1000) < 1e-6);
    for (const height of [0, 1e6, 5e7 + 10, 9e7])
      assert.ok(Math.abs(compression.fromPage(compression.toPage(height)) - height) < 1e-3);
  });
});
