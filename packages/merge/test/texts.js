import assert from "node:assert/strict";
import { Text } from "@quoin/state";

export const textOf = (string) => Text.of(string.split("\n"));
export const cost = (changes) =>
  changes.reduce((sum, { fromA, toA, fromB, toB }) => sum + toA - fromA + toB - fromB, 0);
export const word = (random) =>
  Array.from({ length: random.between(2, 8) }, () => random.pick("abcdefghiklmnoprstuw")).join("");
export const line = (random) => Array.from({ length: random.between(3, 9) }, () => word(random)).join(" ");
export const lines = (random, count) =>
  Array.from({ length: count }, () => (random.chance(0.1) ? "" : line(random)));
export const noise = (random, alphabet, max) =>
  Array.from({ length: random.between(0, max) }, () => random.pick(alphabet)).join("");

/** Checks that `changes` are in order and apart, and that all text outside them is equal. */
export function checkChanges(a, b, changes) {
  let [posA, posB] = [0, 0];
  changes.forEach(({ fromA, toA, fromB, toB }, index) => {
    assert.ok(
      fromA >= posA &&
        (index === 0 || fromA > posA) &&
        toA >= fromA &&
        toB >= fromB &&
        toA + toB > fromA + fromB,
      "order",
    );
    assert.ok(toA <= a.length && toB <= b.length && fromB - posB === fromA - posA, "range");
    assert.equal(a.slice(posA, fromA), b.slice(posB, fromB));
    [posA, posB] = [toA, toB];
  });
  assert.equal(a.slice(posA), b.slice(posB));
}

/** Checks that `chunks` cover whole lines, and that they and their changes are a diff of the two strings. */
export function checkChunks(a, b, chunks) {
  checkChanges(`${a}\n`, `${b}\n`, chunks);
  const absolute = chunks.flatMap((chunk) =>
    chunk.changes.map((change) => change.offset(chunk.fromA, chunk.fromB)),
  );
  checkChanges(a, b, absolute);
  for (const { fromA, toA, fromB, toB, changes } of chunks) {
    for (const [text, pos] of [
      [a, fromA],
      [a, toA],
      [b, fromB],
      [b, toB],
    ])
      assert.ok(pos === 0 || (text[pos - 1] ?? "\n") === "\n", "line start");
    assert.ok(
      changes[0].fromA >= 0 &&
        changes[0].fromB >= 0 &&
        changes.at(-1).toA <= toA - fromA &&
        changes.at(-1).toB <= toB - fromB,
      "inside",
    );
  }
}
