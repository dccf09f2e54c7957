import assert from "node:assert/strict";
import * as CM from "@codemirror/merge";
import { Change, diff, presentableDiff } from "@quoin/merge";
import { seeded } from "../../../test/support/random.js";
import { checkChanges, cost, line, lines, noise, word } from "./texts.js";

function leastCost(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++)
      next[j] = a[i - 1] === b[j - 1] ? row[j - 1] : Math.min(row[j], next[j - 1]) + 1;
    row = next;
  }
  return row[b.length];
}

const show = (a, b, changes) =>
  changes.map(({ fromA, toA, fromB, toB }) => `${fromA}:${a.slice(fromA, toA)}>${b.slice(fromB, toB)}`);

describe("diff", () => {
  it("is as short as the table of all prefixes says", () => {
    const random = seeded(1);
    for (let round = 0; round < 2000; round++) {
      const alphabet = random.pick(["ab", "abc\n", "abcdefgh "]);
      const [a, b] = [0, 1].map(() => noise(random, alphabet, random.pick([4, 30, 120])));
      const changes = diff(a, b);
      checkChanges(a, b, changes);
      assert.equal(cost(changes), leastCost(a, b), JSON.stringify([a, b]));
    }
  });

  it("is no longer than CodeMirror's on edited documents, however much was changed", () => {
    const random = seeded(2);
    for (const [size, share] of [
      [50, 0.2],
      [300, 0.05],
      [300, 0.3],
      [2000, 0.05],
      [40, 1],
    ]) {
      const old = lines(random, size);
      const edit = (text) =>
        random.pick([[], [text, line(random)], [line(random)], [text.replace(/\w+/, word(random))]]);
      const [a, b] = [old, old.flatMap((text) => (random.chance(share) ? edit(text) : text))].map((each) =>
        each.join("\n"),
      );
      const changes = diff(a, b);
      checkChanges(a, b, changes);
      assert.ok(
        cost(changes) <= cost(CM.diff(a, b)),
        `${size} lines: ${cost(changes)} > ${cost(CM.diff(a, b))}`,
      );
    }
  });

  it("stays a diff under any limit, and never cuts a surrogate pair", () => {
    const random = seeded(3);
    for (let round = 0; round < 1500; round++) {
      const [a, b] = [0, 1].map(() => noise(random, ["🐶", "🐯", "𐐶", "a", " ", "\n"], random.pick([5, 60])));
      const changes = random.pick([diff, presentableDiff])(a, b, {
        scanLimit: random.pick([undefined, 0, 3, 20]),
      });
      checkChanges(a, b, changes);
      for (const { fromA, toA, fromB, toB } of changes)
        assert.ok(a.slice(fromA, toA).isWellFormed() && b.slice(fromB, toB).isWellFormed());
    }
  });

  it("comes within 5% of the shortest for thousands of edits under a scan limit, in lines, in repeated lines, and in one line", () => {
    const random = seeded(4);
    const unique = Array.from({ length: 8000 }, () => line(random));
    const repeated = unique.map((_, index) => unique[index % 50]);
    for (const [old, separator, every] of [
      [unique, "\n", 4],
      [unique, "\n", 1],
      [repeated, "\n", 4],
      [unique, " ", 4],
      [unique.map((text) => text.replaceAll(" ", "")), "", 4],
    ]) {
      const [a, b] = [old, old.map((text, index) => (index % every ? text : `#${text}`))].map((each) =>
        each.join(separator),
      );
      const changes = diff(a, b, { scanLimit: 500 });
      checkChanges(a, b, changes);
      assert.ok(
        cost(changes) <= (1.05 * old.length) / every,
        JSON.stringify([cost(changes), separator, every]),
      );
    }
  });

  it("reports a moved block as one deletion and one insertion", () => {
    const old = lines(seeded(5), 5000).map((text) => `${text}.\n`);
    const [a, b] = [old, [...old.slice(600), ...old.slice(0, 600)]].map((each) => each.join(""));
    assert.ok(cost(diff(a, b, { scanLimit: 500 })) <= 2 * old.slice(0, 600).join("").length);
  });

  it("gives up on unrelated texts at the limit or the timeout", () => {
    const random = seeded(6);
    const [a, b] = [0, 1].map(() => lines(random, 5000).join("\n"));
    for (const config of [{ scanLimit: 500 }, { timeout: 1 }]) {
      const changes = diff(a, b, config);
      checkChanges(a, b, changes);
      assert.equal(changes.length, 1);
    }
  });

  it("uses an override, and names arguments that are not strings", () => {
    const override = () => [new Change(0, 3, 0, 3)];
    assert.deepEqual(diff("abc", "abd", { override }), override());
    assert.throws(() => diff("a", null), /two strings, not string and object/);
  });
});

describe("presentableDiff", () => {
  it("agrees with CodeMirror on words, lines and slips of the pen", () => {
    const pairs = `one two three|one twi three;one two three|one tw three;one two three|one two two three;one two three|one three;
      a bcdefghijklm z|a bcdefghIjklm z;a bcdefghij z|a bcdefghiJ z;a b c d|x b y d;a, b|x, y;a\nb\nc|a\nb\nb\nc;ab|ba;
      f(a)\nf(c)\n|f(a)\nf(b)\nf(c)\n;über alles|übel alles;the cat|the concat;the cat|the cxxxxxat;one two|one twelve two;
      foo_bar baz|foo_bir baz;one\ntwo|one\ntwo\nthree;abc def|abcdef;a\nb\n|a\n\nb\n;a cat b|a catfishes b;a cat b|a bobbycat b;🐶|🐯;x🍎|x🍏🍎`;
    for (const [a, b] of pairs.split(/;\s*/).map((pair) => pair.split("|")))
      assert.deepEqual(show(a, b, presentableDiff(a, b)), show(a, b, CM.presentableDiff(a, b)), `${a}|${b}`);
  });
});
