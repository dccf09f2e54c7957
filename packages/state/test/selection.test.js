import assert from "node:assert/strict";
import * as quoin from "@quoin/state";
import {
  agree,
  forSeeds,
  randomEdits,
  randomRange,
  randomSelection,
  randomStretch,
  showRange,
  showSelection,
  times,
} from "./support/programs.js";

describe("EditorSelection", () => {
  agree("has ranges that behave as CodeMirror's do", 2000, (library, random, log) => {
    const [range, other] = times(2, () => randomRange(library, random, 6));
    const changes = library.ChangeSet.of(randomEdits(random, 6), 6);
    log(showRange(range), showRange(other), changes);
    log("eq", range.eq(other), range.eq(other, true));
    for (const assoc of [undefined, -1, 1]) {
      log("map", assoc, showRange(range.map(changes, assoc)), range.map(changes, assoc) === range);
      const stretch = randomStretch(random, 6);
      log(
        "extend",
        stretch,
        assoc,
        showRange(range.extend(...stretch, assoc)),
        showRange(range.extend(stretch[0])),
      );
    }
    log("JSON", range, showRange(library.SelectionRange.fromJSON(range.toJSON())));
  });

  agree("sorts, merges and maps as CodeMirror does", 2000, (library, random, log) => {
    const selection = randomSelection(library, random, 16, 6);
    const range = randomRange(library, random, 16);
    const changes = library.ChangeSet.of(randomEdits(random, 16), 16);
    log(showSelection(selection), showRange(range), changes);
    log("map", showSelection(selection.map(changes)), showSelection(selection.map(changes, 1)));
    log("add", showSelection(selection.addRange(range)), showSelection(selection.addRange(range, false)));
    log(
      "replace",
      showSelection(selection.replaceRange(range)),
      showSelection(selection.replaceRange(range, 0)),
    );
    log(showSelection(selection.asSingle()), selection.eq(selection.map(changes), true));
    log(selection, showSelection(library.EditorSelection.fromJSON(selection.toJSON())));
    log(showSelection(library.EditorSelection.fromJSON(selection.map(changes).toJSON())));
  });

  forSeeds("covers what its ranges cover, in order and without overlap", 300, (random) => {
    const given = times(random.between(1, 8), () => randomRange(quoin, random, 20));
    const { ranges, main } = quoin.EditorSelection.create(Object.freeze(given), given.length - 1);
    const covered = (list) => times(20, (pos) => list.some(({ from, to }) => from <= pos && pos < to));
    assert.deepEqual(covered(ranges), covered(given));
    assert.ok(ranges.every((range, index) => index === 0 || ranges[index - 1].to <= range.from));
    assert.ok(main.from <= given.at(-1).from && main.to >= given.at(-1).to);
  });
});
