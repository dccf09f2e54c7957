import assert from "node:assert/strict";
import * as quoin from "@quoin/state";
import { limits } from "../src/limits.ts";
import {
  agree,
  describeAtBothSizes,
  forSeeds,
  randomEdits,
  randomStretch,
  times,
} from "./support/programs.js";
import {
  differencesOf,
  randomRanges,
  rangesOf,
  show,
  spansOf,
  valueOf,
  withoutTwins,
} from "./support/ranges.js";

const { ChangeSet, RangeSet, RangeSetBuilder, RangeValue } = quoin;

const inOrder = (a, b) =>
  a.from - b.from ||
  a.value.startSide - b.value.startSide ||
  a.to - b.to ||
  a.value.endSide - b.value.endSide;

function mapNaively(ranges, changes) {
  const extent = [Math.min(...ranges.map(({ from }) => from)), Math.max(...ranges.map(({ to }) => to))];
  if (ranges.length > 0 && changes.touchesRange(...extent) === "cover") return [];
  return ranges
    .map(({ from, to, value }) => ({
      from: changes.mapPos(from, value.startSide, from === to ? value.mapMode : 0),
      to: changes.mapPos(to, value.endSide),
      value,
    }))
    .filter(({ from, to, value }) => from !== null && (to - from || value.endSide - value.startSide) >= 0);
}

function randomSet(library, random, length, most, prefix) {
  const ranges = randomRanges(library, random, length, random.between(0, most), prefix);
  return library.RangeSet.of(withoutTwins(ranges), true);
}

describeAtBothSizes("RangeSet", () => {
  forSeeds("follows an array of ranges through updates, joins and changes", 60, (random) => {
    let length = 200;
    let model = randomRanges(quoin, random, length, random.between(0, 250));
    let set = RangeSet.of(model, true);
    for (let step = 0; step < 12 && length > 1; step++) {
      const [from, to] = randomStretch(random, length, random.pick([5, length]));
      const add = randomRanges(quoin, random, length, random.pick([0, 1, 3, 40]), `${step}.`);
      const filter = (start, end) => (start + end + step) % 3 === 0;
      if (random.chance(0.5)) {
        const changes = ChangeSet.of(
          [randomEdits(random, length), random.chance(0.1) ? { from, to } : []],
          length,
        );
        [set, model, length] = [set.map(changes), mapNaively(model, changes), changes.newLength];
      } else if (random.chance(0.2)) {
        [set, model] = [RangeSet.join([set, RangeSet.empty, RangeSet.of(add, true)]), [...model, ...add]];
      } else {
        set = set.update({ add, sort: true, filter, filterFrom: from, filterTo: to });
        model = [
          ...model.filter((range) => range.to < from || range.from > to || filter(range.from, range.to)),
          ...add,
        ];
      }
      const stored = rangesOf(set.iter());
      assert.deepEqual(show(stored).sort(), show(model).sort());
      assert.deepEqual(show(stored), show(stored.toSorted(inOrder)));
      assert.equal(set.size, model.length);
      assert.deepEqual(show(rangesOf(set.iter(from))), show(stored.filter((range) => range.to >= from)));
      const touching = [];
      set.between(from, to, (start, end, value) => void touching.push({ from: start, to: end, value }));
      assert.deepEqual(show(touching), show(stored.filter((range) => range.to >= from && range.from <= to)));
    }
  });

  agree("iterates in CodeMirror's order", 400, (library, random, log) => {
    const sets = times(random.between(0, 3), (index) => randomSet(library, random, 20, 12, `${index}.`));
    log(sets.map((set) => [show(rangesOf(set.iter())), set.size, set.isEmpty, set.length]));
    const cursor = library.RangeSet.iter(sets, random.between(0, 20));
    const ranges = rangesOf(cursor);
    log(
      show(ranges),
      ranges.map(({ rank }) => rank),
      cursor.from,
      cursor.to,
    );
    cursor.goto(random.between(0, 20));
    log("goto", show(rangesOf(cursor)));
    log("join", show(rangesOf(library.RangeSet.join(sets).iter())).sort());
  });

  agree("orders twins as CodeMirror does where nothing else is near", 200, (library, random, log) => {
    const isMark = random.chance(0.5);
    const twins = times(isMark ? 2 : 3, (name) =>
      valueOf(library, name, { point: !isMark }).range(2, isMark ? 5 : 2),
    );
    const first = library.RangeSet.of(twins.slice(0, 1));
    const sets = [
      library.RangeSet.of(twins),
      first.update({ add: [twins[1]] }),
      library.RangeSet.join([first, library.RangeSet.of(twins[1])]),
    ];
    log(isMark);
    log(sets.map((set) => [show(rangesOf(set.iter())), spansOf(library, [set], 0, 9)]));
  });

  agree("lets inside-out ranges through as CodeMirror does", 300, (library, random, log) => {
    const mark = (name) => valueOf(library, name, { startSide: 50, endSide: -60 });
    const pos = random.between(4, 9);
    const builder = new library.RangeSetBuilder();
    builder.add(0, 1, mark("first"));
    builder.add(pos, pos - random.between(0, 2), mark("inside-out"));
    builder.add(pos, pos, valueOf(library, "line", { point: true, startSide: -20, endSide: -20 }));
    builder.add(pos + 1, 12, mark("last"));
    const set = builder.finish();
    const changes = library.ChangeSet.of({ from: random.between(0, 12), insert: "x" }, 12);
    log(show(rangesOf(set.iter())).sort(), set.size, changes);
    log(spansOf(library, [set], 0, 12), spansOf(library, [set.map(changes)], 0, 13));
  });

  agree("updates and maps as CodeMirror does", 1000, (library, random, log) => {
    const ranges = withoutTwins(randomRanges(library, random, 20, 12));
    const set = library.RangeSet.of(ranges.slice(3), true);
    const changes = library.ChangeSet.of(randomEdits(random, 20), 20);
    log(show(rangesOf(set.iter())), changes);
    const asked = [];
    const [filterFrom, filterTo] = randomStretch(random, 20);
    const filter = (from, to, value) => asked.push(value.name) && (from + to) % 2 === 0;
    log(
      "update",
      show(
        rangesOf(set.update({ add: ranges.slice(0, 3), sort: true, filter, filterFrom, filterTo }).iter()),
      ),
      asked.sort(),
    );
    // Whether CodeMirror keeps a range that is strictly inside an edit depends on how it stores the set.
    const comparable = set.update({ filter: (from, to) => changes.touchesRange(from, to) !== "cover" });
    log("map", show(rangesOf(comparable.map(changes).iter())).sort());
    log(
      "map one",
      ranges.map((range) => show(rangesOf(library.RangeSet.of(range).map(changes).iter()))),
    );
  });

  agree("reports CodeMirror's spans", 1500, (library, random, log) => {
    const sets = times(random.between(0, 3), (index) => randomSet(library, random, 20, 7, `${index}.`));
    const [from, to] = randomStretch(random, 20);
    log(sets.map((set) => show(rangesOf(set.iter()))));
    for (const minPointSize of [undefined, 0, 2])
      log(from, to, minPointSize, spansOf(library, sets, from, to, minPointSize));
    log("all", spansOf(library, sets, 0, 20));
  });

  agree(
    "reports CodeMirror's differences between sets that share no structure",
    1500,
    (library, random, log) => {
      const changes = library.ChangeSet.of(randomEdits(random, 24, 2), 24);
      const olds = times(random.between(0, 2), (index) => randomSet(library, random, 24, 8, `${index}.`));
      const news = olds.map((set) => {
        const kept = mapNaively(rangesOf(set.iter()), changes).filter(() => random.chance(0.9));
        const added = randomRanges(library, random, changes.newLength, random.pick([0, 0, 1]), "0.");
        const ranges = withoutTwins([...kept, ...added]).map(({ from, to, value }) => value.range(from, to));
        return library.RangeSet.of(ranges, true);
      });
      log(changes, ...[olds, news].map((sets) => sets.map((set) => show(rangesOf(set.iter())))));
      // In text that has moved, CodeMirror takes positions of the new document for old ones when it looks for bounds.
      log(differencesOf(library, olds, news, changes, undefined, changes.empty));
      // CodeMirror overlooks the points of a set in which all of them overlap an earlier range.
      const add = [valueOf(library, "first", { point: true, startSide: -99 }).range(0, 1)];
      const [oldPoints, newPoints] = [olds, news].map((sets) => sets.map((set) => set.update({ add })));
      for (const size of [0, 2]) log(size, differencesOf(library, oldPoints, newPoints, changes, size));
      const [from, to] = randomStretch(random, 24);
      // CodeMirror overlooks a new point that ends where an old one begins, but not with the groups swapped.
      const eq = (...stretch) =>
        library.RangeSet.eq(olds, news, ...stretch) && library.RangeSet.eq(news, olds, ...stretch);
      log("eq", from, to, eq(), eq(from, to));
    },
  );

  forSeeds("reports the same differences whether or not it jumps over shared subtrees", 150, (random) => {
    const length = 600;
    const changes = ChangeSet.of(randomEdits(random, length, 2), length);
    const olds = times(random.between(1, 3), (index) => {
      const ranges = randomRanges(quoin, random, length, random.pick([3, 250]), `${index}.`);
      return RangeSet.of(
        ranges.filter(({ from, to }) => to - from < 10 || random.chance(0.15)),
        true,
      );
    });
    const news = olds.map((set) => {
      const [filterFrom, filterTo] = randomStretch(random, length, 4);
      const add = randomRanges(quoin, random, changes.newLength, random.pick([0, 0, 2]), "new");
      return set
        .map(changes)
        .update({ add, sort: true, filter: () => random.chance(0.8), filterFrom, filterTo });
    });
    if (random.chance(0.1)) news.reverse();
    if (random.chance(0.1)) news.shift();
    const report = () => [
      differencesOf(quoin, olds, news, changes),
      differencesOf(quoin, olds, news, changes, 0),
      RangeSet.eq(olds, news),
    ];
    const [jumping, { stepsBeforeJump }] = [report(), limits];
    limits.stepsBeforeJump = Infinity;
    const walking = report();
    limits.stepsBeforeJump = stepsBeforeJump;
    assert.deepEqual(jumping, walking);
  });
});

describe("RangeSet, with a few huge ranges over 200,000 small ones", () => {
  const length = 1_000_000;
  let reads = 0;
  let set;

  class Counted extends RangeValue {
    get startSide() {
      reads++;
      return 0;
    }
    get point() {
      reads++;
      return false;
    }
  }

  before(() => {
    const builder = new RangeSetBuilder();
    for (let pos = 0; pos < length; pos += 5) {
      if (pos % 200_000 === 0) builder.add(pos, length - pos / 100, new Counted());
      builder.add(pos, pos + 3, new Counted());
    }
    set = builder.finish();
  });

  const changes = ChangeSet.of({ from: 500_001, insert: "x" }, length);
  const extra = valueOf(quoin, "extra", { point: true }).range(700_003, 700_005);
  const actions = {
    map: () => assert.equal(set.map(changes).size, set.size),
    update: () =>
      assert.equal(
        set.update({ add: [extra], filter: () => false, filterFrom: 9, filterTo: 10 }).size,
        set.size - 1,
      ),
    spans: () => assert.equal(spansOf(quoin, [set], 900_000, 900_050).at(-1), 5),
    "spans of points": () =>
      assert.equal(spansOf(quoin, [set.update({ add: [extra] })], 0, length, 0).length, 4),
    "compare with its mapped self": () =>
      assert.deepEqual(differencesOf(quoin, [set], [set.map(changes)], changes), []),
    "compare after an addition": () =>
      assert.deepEqual(
        differencesOf(
          quoin,
          [set],
          [RangeSet.empty, set.update({ add: [extra] })],
          ChangeSet.empty(length),
          -1,
          false,
        ).at(-1),
        "700003-700005 undefined extra",
      ),
    eq: () => assert.ok(RangeSet.eq([set.update({ add: [extra] })], [set.update({ add: [extra] })])),
  };
  for (const [name, action] of Object.entries(actions))
    it(`looks at few ranges in ${name}`, () => {
      reads = 0;
      action();
      assert.ok(reads < 3000, `${reads} reads`);
    });

  it("stops `between` when the callback gives false", () => {
    let calls = 0;
    set.between(0, length, () => ++calls < 100 && undefined);
    assert.equal(calls, 100);
  });
});
