import assert from "node:assert/strict";
import * as oracle from "@codemirror/state";
import * as quoin from "@quoin/state";
import { seeded } from "../../../../test/support/random.js";
import { limits } from "../../src/limits.ts";

/** Multiplies the number of seeds, for a longer search: `QUOIN_FUZZ=50 npm test -- state`. */
const effort = Number(process.env.QUOIN_FUZZ ?? 1);

const tiny = {
  chunkLength: 4,
  textBranching: 4,
  eagerLineLength: 3,
  rangeBranching: 3,
  stepsBeforeJump: 1,
  unindexedSections: 1,
};

/** Defines a suite twice: with the real node sizes, and with tiny ones that make deep trees of small inputs. */
export function describeAtBothSizes(title, body) {
  describe(title, body);
  describe(`${title}, in deep trees`, () => {
    const real = { ...limits };
    before(() => Object.assign(limits, tiny));
    after(() => Object.assign(limits, real));
    body();
  });
}

/** A test that runs `check` with each of `count` seeds. */
export function forSeeds(title, count, check) {
  it(title, () => {
    for (let seed = 1; seed <= count * effort; seed++) {
      try {
        check(seeded(seed), seed);
      } catch (error) {
        error.message = `With seed ${seed}: ${error.message}`;
        throw error;
      }
    }
  });
}

/** A test that `program(library, random, log)` logs the same with Quoin as with CodeMirror. */
export function agree(title, count, program) {
  forSeeds(title, count, (_, seed) => {
    const [actual, expected] = [quoin, oracle].map((library) => {
      const lines = [];
      program(library, seeded(seed), (...values) => lines.push(JSON.stringify(values)));
      return lines;
    });
    assert.ok(expected.length > 0, "the program logged nothing");
    const at = expected.findIndex((line, index) => line !== actual[index]);
    if (at >= 0) assert.fail(`after ${expected[0]}\nQuoin:      ${actual[at]}\nCodeMirror: ${expected[at]}`);
    assert.equal(actual.length, expected.length);
  });
}

/** The result of `action`, or the kind of error that it throws. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function randomString(random, maxLength, alphabet = "abcdefgh \n\n") {
  return times(random.between(0, maxLength), () => random.pick(alphabet)).join("");
}

/** An ordered pair of positions up to `length`, at most `width` apart. */
export function randomStretch(random, length, width = length) {
  const from = random.between(0, length);
  return [from, Math.min(length, from + random.between(0, width))];
}

/** Edits in any order, which often touch or overlap. */
export function randomEdits(random, length, most = 4) {
  const edits = times(random.between(0, most), () => {
    const [from, to] = randomStretch(random, length, random.pick([0, 2, 2, 6]));
    return { from, to, insert: random.chance(0.4) ? "" : randomString(random, 4, "UVWXYZ\n") };
  });
  return random.chance(0.5) ? edits.sort((a, b) => a.from - b.from) : edits;
}

export function randomRange({ EditorSelection }, random, length) {
  const [from, to] = randomStretch(random, length, 4);
  const assoc = random.pick([undefined, -1, 0, 1]);
  const level = random.pick([undefined, undefined, 0, 1, 9]);
  const goal = random.pick([undefined, undefined, 0, 12.5]);
  if (random.chance(0.1)) return EditorSelection.undirectionalRange(from, to);
  if (random.chance(0.4)) return EditorSelection.cursor(from, assoc, level, goal);
  const [anchor, head] = random.chance(0.5) ? [from, to] : [to, from];
  return EditorSelection.range(anchor, head, goal, level, assoc);
}

export function randomSelection(library, random, length, most = 4) {
  const ranges = times(random.between(1, most), () => randomRange(library, random, length));
  return library.EditorSelection.create(ranges, random.between(0, ranges.length - 1));
}

export function showRange(range) {
  const { from, to, anchor, head, empty, assoc, bidiLevel, goalColumn, undirectional, flags } = range;
  return [from, to, anchor, head, empty, assoc, bidiLevel, goalColumn, undirectional, flags].join();
}

export function showSelection(selection) {
  return selection && [selection.mainIndex, ...selection.ranges.map(showRange)];
}
