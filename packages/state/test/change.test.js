import assert from "node:assert/strict";
import { ChangeSet, Text } from "@quoin/state";
import {
  agree,
  describeAtBothSizes,
  forSeeds,
  outcome,
  randomEdits,
  randomStretch,
  randomString,
  times,
} from "./support/programs.js";

const docOf = (string, library = { Text }) => library.Text.of(string.split("\n"));
const changeTo = (length, random, library = { ChangeSet }) =>
  library.ChangeSet.of(randomEdits(random, length), length);

function calls(iterate) {
  const list = [];
  iterate((...values) => list.push(values));
  return list;
}

describeAtBothSizes("ChangeSet", () => {
  forSeeds("edits a document as splicing a string does, in whatever order edits are given", 60, (random) => {
    const model = randomString(random, 1500);
    const edits = [];
    for (let pos = random.between(0, 3); pos < model.length; pos = edits.at(-1).to + random.between(1, 6))
      edits.push({
        from: pos,
        to: Math.min(model.length, pos + random.between(0, 3)),
        insert: randomString(random, 3),
      });
    const expected = edits.reduceRight(
      (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
      model,
    );
    const shuffled = edits.map((edit) => [random.fraction(), edit]).sort((a, b) => a[0] - b[0]);
    const changes = ChangeSet.of(
      shuffled.map(([, edit]) => edit),
      model.length,
    );
    assert.deepEqual(changes.apply(docOf(model)).toJSON(), expected.split("\n"));
    assert.deepEqual(changes.toJSON(), ChangeSet.of(edits, model.length).toJSON());
  });

  forSeeds("obeys the laws of compose, invert and map", 500, (random) => {
    const doc = docOf(randomString(random, 20));
    const a = changeTo(doc.length, random);
    const b = changeTo(a.newLength, random);
    const c = changeTo(b.newLength, random);
    const rival = changeTo(doc.length, random);
    const result = (changes) => changes.apply(doc).toString();
    assert.equal(result(a.compose(b)), b.apply(a.apply(doc)).toString());
    assert.equal(result(a.compose(b).compose(c)), result(a.compose(b.compose(c))));
    assert.equal(result(a.compose(a.invert(doc))), doc.toString());
    assert.equal(result(a.compose(rival.map(a))), result(rival.compose(a.map(rival, true))));
    assert.deepEqual(a.desc.composeDesc(b.desc).toJSON(), a.compose(b).desc.toJSON());
    assert.equal(result(ChangeSet.fromJSON(JSON.parse(JSON.stringify(a)))), result(a));
  });

  agree("has CodeMirror's sections after of, compose, map and invert", 2500, (library, random, log) => {
    const doc = docOf(randomString(random, 14), library);
    const edits = randomEdits(random, doc.length, 6);
    const a = library.ChangeSet.of(edits, doc.length);
    log(doc.length, edits);
    log("of", a, a.sections, a.inserted, String(a), a.length, a.newLength, a.empty, a.apply(doc));
    const b = changeTo(a.newLength, random, library);
    log("compose", a, b, a.compose(b), a.desc.composeDesc(b));
    const rival = changeTo(doc.length, random, library);
    for (const before of [false, true])
      log(
        "map",
        a,
        rival,
        before,
        a.map(rival, before),
        a.mapDesc(rival, before),
        a.desc.mapDesc(rival, before),
      );
    log("invert", a.invert(doc), a.invertedDesc);
    log("nested", library.ChangeSet.of([rival, [randomEdits(random, doc.length), a]], doc.length));
    log("JSON", library.ChangeSet.fromJSON(a.toJSON()), library.ChangeDesc.fromJSON(a.desc.toJSON()));
  });

  it("takes an empty object for no edit", () => assert.ok(ChangeSet.of({}, 3).empty));

  agree("merges hundreds of unordered, overlapping edits as CodeMirror does", 6, (library, random, log) => {
    log("edits");
    log(
      library.ChangeSet.of(
        times(150, () => randomEdits(random, 2000)),
        2000,
      ),
    );
  });

  agree("maps positions and reports its edits as CodeMirror does", 300, (library, random, log) => {
    const length = random.between(0, 16);
    const changes = changeTo(length, random, library);
    log(changes);
    for (let pos = -1; pos <= length + 1; pos++) {
      log(
        pos,
        outcome(() => changes.mapPos(pos)),
        changes.touchesRange(pos),
      );
      for (const assoc of [-1, 0, 1])
        log(
          pos,
          assoc,
          times(4, (mode) => outcome(() => changes.mapPos(pos, assoc, mode))),
        );
      log(changes.touchesRange(...randomStretch(random, length)));
    }
    log(calls((f) => changes.iterGaps(f)));
    for (const individual of [false, true])
      log(
        calls((f) => changes.iterChanges(f, individual)),
        calls((f) => changes.iterChangedRanges(f, individual)),
      );
  });
});
