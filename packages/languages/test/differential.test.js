// On complete documents our languages answer as CodeMirror's packages of the same names do.
import assert from "node:assert/strict";
import * as languages from "@quoin/languages";
import {
  coloursOf,
  indentAfterBreak,
  linesOf,
  ours,
  parsed,
  theirs,
} from "../../language/test/support/libraries.js";
import * as samples from "../../language/test/support/samples.js";

const CASES = [
  ["javascript", samples.javascript],
  ["javascript", samples.tsx, { jsx: true, typescript: true }],
  ["json", samples.json],
  ["css", samples.css],
  ["html", samples.html],
  ["html", "<a/>\n</b>\n<p>\n  x\n</p>", { matchClosingTags: false, selfClosingTags: true }],
  ["python", samples.python],
];

/** The Python lines on which we differ by design: a block on its header's line, and the fold of `match`. */
const DIFFERENT = /elif second|match first/;

const byLine = (state, answer) =>
  linesOf(state)
    .filter(({ text }) => !DIFFERENT.test(text))
    .map((line) => `${line.text} → ${JSON.stringify(answer(line))}`);

const QUESTIONS = {
  "indents lines": (library, state) =>
    byLine(state, ({ from, length }) => length && library.getIndentation(state, from)),
  "indents a new line": (library, state) => byLine(state, ({ to }) => indentAfterBreak(library, state, to)),
  "indents a new line at the end of an unfinished document": (library, state, support) =>
    byLine(state, ({ to }) => indentAfterBreak(library, parsed(library, state.sliceDoc(0, to), support), to)),
  folds: (library, state) => byLine(state, ({ from, to }) => library.foldable(state, from, to)),
  highlights: (library, state) => coloursOf(library.syntaxTree(state)),
  "matches brackets and tags": (library, state) =>
    Array.from({ length: state.doc.length }, (_, pos) => library.matchBrackets(state, pos, 1)),
  "describes comments, brackets and words": (_library, state) =>
    byLine(state, ({ to }) =>
      ["commentTokens", "closeBrackets", "wordChars"].map((name) => state.languageDataAt(name, to)),
    ),
};

for (const [name, doc, config] of CASES)
  describe(`${name}(${config ? JSON.stringify(config) : ""})`, () => {
    for (const [behaviour, ask] of Object.entries(QUESTIONS))
      it(`${behaviour} as CodeMirror's does`, async () => {
        const [own, peer] = [languages[name](config), (await theirs.load(`lang-${name}`))[name](config)];
        assert.deepEqual(
          ask(ours, parsed(ours, doc, own), own),
          ask(theirs, parsed(theirs, doc, peer), peer),
        );
      });
  });
