import assert from "node:assert/strict";
import { parser } from "@lezer/javascript";
import { seeded } from "../../../test/support/random.js";
import { Editor, ours, randomRanges, randomText, theirs } from "./libraries.js";

const PIECES = [
  "a",
  "foo",
  "Bar",
  "é",
  "中",
  "_",
  "1",
  "-",
  "@",
  ".",
  " ",
  " ",
  "\n",
  "'s'",
  "// c",
  "(",
  "$",
];

/** Runs `ask(library, context, random)` on both libraries in random places, and expects the same. */
function compare(ask) {
  for (let seed = 0; seed < 600; seed++) {
    const [actual, expected] = [ours, theirs].map((library) => {
      const random = seeded(seed);
      const doc = randomText(random, PIECES, 14);
      const wordChars = random.pick(["", "-", "$@"]);
      const { state } = new Editor(library, doc, randomRanges(random, doc.length), [
        library.LRLanguage.define({ parser, languageData: { wordChars } }),
      ]);
      const context = new library.CompletionContext(state, state.selection.main.from, random.chance(0.3));
      return { seed, doc, pos: context.pos, answer: ask(library, context, random) };
    });
    assert.deepEqual(actual, expected);
  }
}

const plain = (result) => result && { from: result.from, options: result.options };

describe("completion sources", () => {
  it("reads the text and the token before the cursor as CodeMirror does", () => {
    compare((_, context, random) => {
      const token = context.tokenBefore(["String", "VariableName", "CallExpression"]);
      const pattern = random.pick([/\w+/, /\w*/, /^\w+/, /foo|bar/i, /@\w*$/, /\p{L}+/u]);
      return [context.matchBefore(pattern), token && { ...token, type: token.type.name }];
    });
  });

  it("completes from a list as CodeMirror does", () => {
    compare(({ completeFromList }, context, random) => {
      const list = random.pick([
        ["foo", "bar"],
        ["@a", "@foo"],
        ["a-b", { label: "foo.x" }],
        ["é", "$a1"],
        ["a", "@"],
      ]);
      return plain(completeFromList(list)(context));
    });
  });

  it("limits sources to syntax nodes as CodeMirror does", () => {
    compare(({ ifIn, ifNotIn }, context, random) => {
      const names = random.pick([["String"], ["LineComment", "VariableName"], ["Script"]]);
      return [ifIn, ifNotIn].map((limit) => limit(names, () => "asked")(context));
    });
  });

  it("offers the words that CodeMirror does", () => {
    compare(({ completeAnyWord }, context) => plain(completeAnyWord(context)));
  });

  it("inserts at several cursors as CodeMirror does", () => {
    compare(({ insertCompletionText }, { state, pos }, random) => {
      const from = pos - random.between(0, Math.min(2, state.selection.ranges[0].from));
      const { newDoc, selection } = state.update(insertCompletionText(state, "X\nY", from, pos));
      return [newDoc.toString(), selection.toJSON()];
    });
  });

  it("offers only whole words near the cursor in a huge line", () => {
    const filler = "abcdefg ".repeat(50_000);
    const { state } = new Editor(ours, `far ${filler}near n ${filler}`, [[0]]);
    const { options } = ours.completeAnyWord(new ours.CompletionContext(state, filler.length + 10, false));
    assert.deepEqual(
      options.map(({ label }) => label),
      ["abcdefg", "near"],
    );
  });
});
