// CodeMirror's own language packages, unmodified, give the same answers on Quoin as on CodeMirror.
import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { coloursOf, damaged, indentAfterBreak, linesOf, ours, parsed, theirs } from "./support/libraries.js";
import * as samples from "./support/samples.js";

const ROUNDS = Number(process.env.ROUNDS ?? 12);
const markdown = `# One\n\n- a (b)\n  c\n\n> \`\`\`js\n> if (a) {\n>   b\n> }\n> \`\`\`\n\n## Two\n\n<div>\n<b>a</b>\n</div>\n`;

const LANGUAGES = {
  javascript: [samples.javascript, async ({ load }) => (await load("lang-javascript")).javascript()],
  tsx: [
    samples.tsx,
    async ({ load }) => (await load("lang-javascript")).javascript({ jsx: true, typescript: true }),
  ],
  json: [samples.json, async ({ load }) => (await load("lang-json")).json()],
  css: [samples.css, async ({ load }) => (await load("lang-css")).css()],
  html: [samples.html, async ({ load }) => (await load("lang-html")).html()],
  python: [samples.python, async ({ load }) => (await load("lang-python")).python()],
  markdown: [
    markdown,
    async ({ load }) =>
      (await load("lang-markdown")).markdown({
        defaultCodeLanguage: (await load("lang-javascript")).javascript(),
      }),
  ],
};

const positions = ({ doc }) => Array.from({ length: doc.length + 1 }, (_, pos) => pos);
const each = (state, answer) => Object.fromEntries(positions(state).map((pos) => [pos, answer(pos)]));

const QUESTIONS = {
  "indents lines": (library, state) => each(state, (pos) => library.getIndentation(state, pos)),
  "indents after a break": (library, state) =>
    each(state, (pos) => [false, true].map((double) => indentAfterBreak(library, state, pos, double))),
  reindents: (library, state) => library.indentRange(state, 0, state.doc.length).apply(state.doc).toString(),
  folds: (library, state) => linesOf(state).map(({ from, to }) => library.foldable(state, from, to)),
  "matches brackets": (library, state) =>
    each(state, (pos) => [-1, 1].map((dir) => JSON.stringify(library.matchBrackets(state, pos, dir)))),
  highlights: (library, state) => coloursOf(library.syntaxTree(state)),
  "finds language data": (_library, state) =>
    each(state, (pos) =>
      JSON.stringify([-1, 0, 1].map((side) => state.languageDataAt("commentTokens", pos, side))),
    ),
  "finds nested regions": (_library, state, nested) => [
    nested.findRegions(state),
    each(state, (pos) => nested.isActiveAt(state, pos)),
  ],
};

for (const [name, [sample, load]] of Object.entries(LANGUAGES))
  describe(`CodeMirror's ${name} on Quoin`, () => {
    let sides;
    before(async () => {
      const random = seeded(name.length);
      const docs = [sample, ...Array.from({ length: ROUNDS }, () => damaged(random, sample))];
      const prepare = async (library) => {
        const support = await load(library);
        const { javascriptLanguage } = await library.load("lang-javascript");
        return docs.map((doc) => [library, parsed(library, doc, support), javascriptLanguage]);
      };
      sides = [await prepare(ours), await prepare(theirs)];
    });

    for (const [behaviour, ask] of Object.entries(QUESTIONS))
      it(`${behaviour} as it does on CodeMirror`, () => {
        sides[0].forEach((ourSide, index) => {
          const [found, expected] = [ourSide, sides[1][index]].map((side) => ask(...side));
          const doc = ourSide[1].doc.toString();
          if (typeof expected === "string") return assert.equal(found, expected);
          for (const key of new Set([...Object.keys(found), ...Object.keys(expected)]))
            assert.deepEqual(
              found[key],
              expected[key],
              `${JSON.stringify([found[key], expected[key]])} at ${key} of\n${doc.slice(0, key)}‸${doc.slice(key)}`,
            );
        });
      });
  });
