import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { ours, PATTERNS, randomPosition, randomText, theirs } from "./libraries.js";

const textOf = (library, doc) => library.Text.of(doc.split("\n"));
const spans = (cursor) => Array.from(cursor, ({ from, to }) => [from, to]);

/** Runs `search(library, text, from, to, random)` on both libraries, and expects the same. */
function compare(rounds, size, search) {
  for (let seed = 0; seed < rounds; seed++) {
    const [actual, expected] = [ours, theirs].map((library) => {
      const random = seeded(seed);
      const doc = randomText(random, 0, size);
      const ends = [0, 1].map(() => randomPosition(random, doc)).sort((a, b) => a - b);
      const [from, to] = random.chance(0.5) ? ends : [];
      return { seed, doc, from, to, ...search(library, textOf(library, doc), from, to, random) };
    });
    assert.deepEqual(actual, expected, size > 100 ? undefined : JSON.stringify([actual, expected.found]));
  }
}

function searchString({ SearchCursor }, text, from, to, random) {
  const query = randomText(random, 1, random.pick([1, 2, 3]));
  const normalize = random.pick([
    undefined,
    (s) => s.toLowerCase(),
    (s) => s.replace(/\p{M}/gu, "").toUpperCase(),
  ]);
  const test = random.pick([undefined, undefined, (from, to) => (from + to) % 3 > 0]);
  const method = random.pick(["next", "nextOverlapping"]);
  const found = [];
  for (const cursor = new SearchCursor(text, query, from, to, normalize, test); !cursor[method]().done;)
    found.push(cursor.value);
  return { query, method, normalize: String(normalize), test: !!test, found };
}

function searchQuery({ SearchQuery }, text, from, to, random) {
  const regexp = random.chance(0.5);
  const config = {
    regexp,
    search: regexp ? random.pick(PATTERNS) : random.pick([randomText(random, 1, 2), "a\\n", "\\t"]),
    ...Object.fromEntries(
      ["caseSensitive", "literal", "wholeWord"].map((name) => [name, random.chance(0.3)]),
    ),
  };
  // Whole words at the edge of a pattern's range are a listed difference.
  if (regexp && from !== undefined) config.wholeWord = false;
  const test = random.pick([undefined, undefined, (match) => !match.includes("b")]);
  return {
    config,
    test: !!test,
    found: spans(new SearchQuery({ ...config, test }).getCursor(text, from, to)),
  };
}

describe("search cursors", () => {
  it("finds the strings that CodeMirror finds, however they are normalised", () =>
    compare(5000, 25, searchString));

  it("finds them across the windows in which it reads", () => compare(100, 4000, searchString));

  it("finds the patterns that CodeMirror finds", () => {
    compare(5000, 20, ({ RegExpCursor }, text, from, to, random) => {
      const pattern = random.pick(PATTERNS);
      const options = {
        ignoreCase: random.chance(0.5),
        test: random.pick([undefined, (from) => from % 3 > 0]),
      };
      const cursor = new RegExpCursor(text, pattern, options, from, to);
      const found = Array.from(cursor, ({ match, ...rest }) => ({ ...rest, groups: [...match] }));
      return { pattern, test: !!options.test, found };
    });
  });

  it("finds for a query what CodeMirror finds", () => compare(3000, 25, searchQuery));

  it("finds in long lines and documents what the pattern finds in one string", () => {
    const random = seeded(1);
    const lines = randomText(random, 20_000, 20_000);
    const line = lines.replaceAll("\n", "a") + "b".repeat(30_000) + "a";
    for (const doc of [lines, line])
      for (const pattern of [
        "a+",
        "^.",
        ".$",
        "b+a",
        "\\s+a",
        "(?<=a)b",
        "\\bab\\b",
        "[^😀]+",
        "^\\s+$",
        "z",
      ]) {
        const expected = Array.from(doc.matchAll(new RegExp(pattern, "gmu")), (m) => [
          m.index,
          m.index + m[0].length,
        ]);
        assert.deepEqual(spans(new ours.RegExpCursor(textOf(ours, doc), pattern)), expected, pattern);
      }
  });

  it("judges line starts and whole words by the text beyond its range", () => {
    const find = (config, from, to) =>
      spans(new ours.SearchQuery({ regexp: true, ...config }).getCursor(textOf(ours, "\nab ab"), from, to));
    assert.deepEqual(find({ search: "^\\s*b" }, 2), []);
    assert.deepEqual(find({ search: "^[^a]*?$" }, 0), [[0, 0]]);
    assert.deepEqual(find({ search: "a", wholeWord: true }, 0, 2), []);
  });

  it("takes both lower-case sigmas for the capital", () => {
    const cursor = new ours.SearchQuery({ search: "ΟΔΟΣ" }).getCursor(textOf(ours, "ΟΔΟΣ οδος"));
    assert.deepEqual(spans(cursor), [
      [0, 4],
      [5, 9],
    ]);
  });

  it("finds nothing for an empty string", () => {
    assert.deepEqual(spans(new ours.SearchCursor(textOf(ours, "abc"), "")), []);
  });

  it("highlights through `create`, as Vim's key bindings do, without reading all of a huge line", () => {
    const state = ours.EditorState.create({ doc: "one two ".repeat(500_000) });
    const { doc } = state;
    let read = 0;
    doc.sliceString = (from, to) => (
      (read += to - from),
      ours.Text.prototype.sliceString.call(doc, from, to)
    );
    for (const regexp of [true, false]) {
      const found = [];
      const highlight = (search) =>
        new ours.SearchQuery({ search, regexp })
          .create()
          .highlight(state, 2e6, 2e6 + 8, (from) => found.push(from));
      highlight("two");
      highlight("absent");
      assert.equal(found.at(-1), 2e6 + 4);
    }
    assert.ok(read < 50_000, `${read} characters read`);
  });

  it("says why a pattern is not valid", () => {
    const { valid, error } = new ours.SearchQuery({ search: "a/: (", regexp: true });
    assert.deepEqual([valid, error], [false, "Unterminated group"]);
    assert.throws(() => new ours.SearchQuery({}), /must be a string, but is undefined/);
  });
});
