import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { Editor, ours, PATTERNS, randomPosition, randomText, theirs } from "./libraries.js";

const COMMANDS = [
  ...["findNext", "findNext", "findPrevious", "findPrevious", "replaceNext", "replaceNext", "replaceAll"],
  ...["selectMatches", "selectSelectionMatches", "selectNextOccurrence", "selectNextOccurrence"],
  ...["openSearchPanel", "closeSearchPanel"],
];
/** Stepping over empty matches is a listed difference. */
const NON_EMPTY = PATTERNS.filter((pattern) => !/\*|^(\^|\$|\\b)$/.test(pattern));
const REPLACEMENTS = ["", "x", "aa", "\\n", "[$&]", "$1$$", "$0$3", "$10"];

describe("search commands", () => {
  it("does what CodeMirror does for random commands", () => {
    for (let seed = 0; seed < 3000; seed++) {
      const random = seeded(seed);
      const doc = randomText(random, 0, 25);
      const anchor = randomPosition(random, doc);
      const ranges = [[anchor, random.chance(0.5) ? anchor : randomPosition(random, doc)]];
      const regexp = random.chance(0.4);
      const config = {
        regexp,
        search: regexp ? random.pick(NON_EMPTY) : randomText(random, 1, random.pick([1, 1, 2])),
        replace: random.pick(REPLACEMENTS),
        ...Object.fromEntries(
          ["caseSensitive", "literal", "wholeWord"].map((name) => [name, random.chance(0.2)]),
        ),
      };
      // Whole words at the edge of a pattern's range are a listed difference.
      if (regexp) config.wholeWord = false;
      const editors = [ours, theirs].map((library) =>
        new Editor(library, doc, ranges, [
          library.search(),
          library.EditorState.readOnly.of(seed % 20 === 0),
        ]).query(config),
      );
      for (let step = 0; step < 6; step++) {
        const name = random.pick(COMMANDS);
        const before = { seed, name, config, doc: editors[0].state.sliceDoc(), ranges: editors[0].ranges };
        const [actual, expected] = editors.map((editor) => ({
          result: editor.library[name](editor),
          doc: editor.state.sliceDoc(),
          selection: editor.state.selection.toJSON(),
          event: editor.last.annotation(editor.library.Transaction.userEvent),
          open: editor.library.searchPanelOpen(editor.state),
          query: ["search", "replace", "regexp"].map(
            (key) => editor.library.getSearchQuery(editor.state)[key],
          ),
        }));
        // So is finding an occurrence that ends right where the last range starts.
        if (
          name === "selectNextOccurrence" &&
          editors[0].ranges.some(([, to]) => to === before.ranges.at(-1)[0])
        )
          break;
        assert.deepEqual(actual, expected, JSON.stringify([before, actual, expected]));
        if (actual.query[0] !== config.search) break;
      }
    }
  });

  const editorWith = (doc, ranges, query) => {
    const editor = new Editor(ours, doc, ranges);
    ours.openSearchPanel(editor);
    return editor.query(query);
  };

  it("steps over empty matches in both directions, and replaces them one by one", () => {
    const editor = editorWith("a\nb\nc", [[0, 0]], { search: "^", regexp: true, replace: "> " });
    const visit = (command) => (command(editor), editor.ranges[0][0]);
    assert.deepEqual(
      [1, 2, 3].map(() => visit(ours.findNext)),
      [2, 4, 0],
    );
    assert.deepEqual(
      [1, 2, 3].map(() => visit(ours.findPrevious)),
      [4, 2, 0],
    );
    for (let line = 0; line < 3; line++) ours.replaceNext(editor);
    assert.equal(editor.state.sliceDoc(), "> a\n> b\n> c");
  });

  it("wraps round to an occurrence right before the selection", () => {
    const editor = new Editor(ours, "aa", [[1, 2]]);
    ours.selectNextOccurrence(editor);
    assert.deepEqual(editor.ranges, [
      [0, 1],
      [1, 2],
    ]);
  });

  it("puts nothing for a group that took no part", () => {
    const editor = editorWith("a ab", [[0, 0]], { search: "a(b)?", regexp: true, replace: "<$1>" });
    ours.replaceAll(editor);
    assert.equal(editor.state.sliceDoc(), "<> <b>");
  });

  it("finds a previous match that is far back", () => {
    for (const regexp of [false, true]) {
      const editor = editorWith(`x${" ".repeat(100_000)}`, [[100_000, 100_000]], { search: "x", regexp });
      ours.findPrevious(editor);
      assert.deepEqual(editor.ranges, [[0, 1]]);
    }
  });

  it("selects 10,000 matches and replaces 100,000", () => {
    const editor = editorWith("a b\n".repeat(10_000), [[0, 0]], { search: "b" });
    ours.selectMatches(editor);
    assert.equal(editor.ranges.length, 10_000);
    const large = editorWith("a b\n".repeat(100_000), [[0, 0]], { search: "b", replace: "cc" });
    ours.replaceAll(large);
    assert.equal(large.state.sliceDoc(), "a cc\n".repeat(100_000));
  });

  describe("in the selection", () => {
    function scoped(query) {
      const editor = editorWith(
        "a a a a a a",
        [
          [2, 5],
          [8, 9],
        ],
        query,
      );
      assert.ok(ours.toggleSearchInSelection(editor));
      return editor;
    }

    for (const regexp of [false, true])
      it(`wraps round within it, for a ${regexp ? "pattern" : "string"}`, () => {
        const editor = scoped({ search: "a", regexp });
        const visit = (command) => (command(editor), editor.ranges[0][0]);
        assert.deepEqual(
          [1, 2, 3, 4].map(() => visit(ours.findNext)),
          [8, 2, 4, 8],
        );
        assert.deepEqual(
          [1, 2, 3].map(() => visit(ours.findPrevious)),
          [4, 2, 8],
        );
      });

    it("replaces only there, and keeps the replacements inside", () => {
      const editor = scoped({ search: "a", replace: "bb" });
      ours.replaceAll(editor);
      assert.equal(editor.state.sliceDoc(), "a bb bb a bb a");
      assert.deepEqual(ours.getSearchScope(editor.state), [
        { from: 2, to: 7 },
        { from: 10, to: 12 },
      ]);
    });

    it("does not spread to the document when its text is deleted", () => {
      const editor = scoped({ search: "a" });
      editor.dispatch({ changes: { from: 1, to: 10 } });
      assert.equal(ours.replaceAll(editor), false);
    });

    it("ends on toggling and on closing the panel, and needs a selection", () => {
      for (const command of [ours.toggleSearchInSelection, ours.closeSearchPanel]) {
        const editor = scoped({ search: "a" });
        command(editor);
        assert.equal(ours.getSearchScope(editor.state), null);
      }
      assert.equal(ours.toggleSearchInSelection(editorWith("a", [[0, 0]], { search: "a" })), false);
    });
  });
});
