import assert from "node:assert/strict";
import fs from "node:fs";
import { seeded } from "../../../test/support/random.js";
import {
  coloursOf,
  damaged,
  finished,
  indentAfterBreak,
  linesOf,
  nodesOf,
  ours,
  parsed,
  theirs,
} from "./support/libraries.js";
import * as samples from "./support/samples.js";

const folder = new URL(".", import.meta.resolve("@codemirror/legacy-modes/mode/ruby"));
const files = fs.readdirSync(folder).filter((file) => file.endsWith(".js"));
const TEXT = Object.values(samples).join("\n") + "\tbegin\n\t\tx := $y; -- z\nend\n\n(defn f [x]\n  'x)\n";

/** Some modes keep state in their module, so each library gets a copy of its own. */
async function modesOf(library, file) {
  const module = await library.load(`legacy-modes/mode/${file.replace(".js", "")}`);
  return Object.entries(module).filter(([, mode]) => mode.token);
}

/** Some modes fail on text that is not theirs; then they have to fail on both sides. */
function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.constructor.name;
  }
}

describe("the legacy modes", () => {
  const { warn } = console;
  before(() => (console.warn = () => {}));
  after(() => (console.warn = warn));

  for (const file of files)
    it(`${file} tokenizes, highlights and indents as on CodeMirror`, async () => {
      const [found, expected] = await Promise.all(
        [ours, theirs].map(async (library) =>
          (await modesOf(library, file)).map(([name, mode]) => {
            const random = seeded(name.length + file.length);
            const start = random.between(0, TEXT.length - 400);
            const doc = damaged(random, TEXT.slice(start, start + 400));
            return outcome(() => {
              const state = parsed(library, doc, library.StreamLanguage.define(mode));
              const tree = library.syntaxTree(state);
              const lines = linesOf(state);
              return {
                name,
                doc,
                nodes: nodesOf(tree),
                colours: coloursOf(tree),
                indents: lines.map(({ from }) => outcome(() => library.getIndentation(state, from))),
                breaks: lines.map(({ to }) => outcome(() => indentAfterBreak(library, state, to))),
                reindented: outcome(() => library.indentRange(state, 0, doc.length).toJSON()),
                brackets: [...doc.matchAll(/[([{]/g)].map(({ index }) =>
                  library.matchBrackets(state, index, 1),
                ),
              };
            });
          }),
        ),
      );
      assert.deepEqual(found, expected);
    });

  for (const [file, name] of Object.entries({
    javascript: "javascript",
    python: "python",
    css: "css",
    xml: "html",
    clike: "c",
    ruby: "ruby",
    shell: "shell",
    yaml: "yaml",
  }))
    it(`${name} gives the same tree after edits as from scratch`, async () => {
      const language = ours.StreamLanguage.define((await ours.load(`legacy-modes/mode/${file}`))[name]);
      const random = seeded(7);
      let state = parsed(ours, (samples[name] ?? TEXT).repeat(30).slice(0, 9000), language);
      for (let round = 0; round < 20; round++) {
        const from = random.between(0, state.doc.length);
        const to = Math.min(state.doc.length, from + random.pick([0, 1, 30, 300]));
        const insert = random.pick(["", "a", "\n", "\n\n", "/*", "*/", '"', "{", "}", "`", "<a>"]);
        state = finished(ours, state.update({ changes: { from, to, insert } }).state);
        assert.deepEqual(
          nodesOf(ours.syntaxTree(state)),
          nodesOf(ours.syntaxTree(parsed(ours, state.doc, language))),
        );
      }
    });
});

describe("@codemirror/language-data on Quoin", () => {
  let descriptions;
  before(async () => {
    descriptions = [
      (await ours.load("language-data")).languages,
      (await theirs.load("language-data")).languages,
    ];
  });

  it("finds the same languages by name and by file name", () => {
    const names = descriptions[0].flatMap(({ alias }) =>
      alias.flatMap((name) => [
        name,
        `x ${name.toUpperCase()}`,
        `a${name}b`,
        `${name}x ${name}.`,
        `{.${name}}`,
      ]),
    );
    const files = descriptions[0].flatMap(({ extensions }) =>
      extensions.flatMap((end) => [`a.b.${end}`, end, `A.${end.toUpperCase()}`]),
    );
    const [found, expected] = [ours, theirs].map(({ LanguageDescription }, side) => [
      ...names.flatMap((name) =>
        [true, false, undefined].map(
          (fuzzy) =>
            `${name}: ${LanguageDescription.matchLanguageName(descriptions[side], name, fuzzy)?.name}`,
        ),
      ),
      ...[...files, "Dockerfile", "CMakeLists.txt"].map(
        (file) => `${file}: ${LanguageDescription.matchFilename(descriptions[side], file)?.name}`,
      ),
    ]);
    assert.deepEqual(found, expected);
  });

  it("loads every language as one of Quoin's, and parses with it", async () => {
    for (const description of descriptions[0]) {
      const support = await description.load();
      assert.ok(support instanceof ours.LanguageSupport, description.name);
      assert.equal(ours.syntaxTree(parsed(ours, "a = (1)\nb", support)).length, 9, description.name);
    }
  });
});
