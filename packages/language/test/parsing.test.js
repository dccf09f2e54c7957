import assert from "node:assert/strict";
import { NodeType, parseMixed, Tree } from "@lezer/common";
import { parser } from "@lezer/javascript";
import { Compartment, EditorState, Text } from "@quoin/state";
import * as Q from "@quoin/language";
import { seeded } from "../../../test/support/random.js";
import { finished, nodesOf, ours, parsed, theirs } from "./support/libraries.js";
import * as samples from "./support/samples.js";

const script = Q.LRLanguage.define({ name: "script", parser, languageData: { kind: "script" } });
const words = Q.StreamLanguage.define({
  token: (stream) => (stream.match(/^\w+/) ? "keyword" : (stream.next(), null)),
  languageData: { kind: "words" },
});

/** JavaScript whose strings are parsed by what `choose` returns. */
const nesting = (choose) =>
  script.configure({
    wrap: parseMixed((node) => (node.name === "String" ? { parser: choose(node) } : null)),
  });

/** A language that counts the characters which its parser is given. */
function counting(inner) {
  const language = new Q.Language(inner.data, Object.create(inner.parser));
  language.read = 0;
  language.parser.startParse = (input, ...rest) => {
    const counted = (text) => ((language.read += text.length), text);
    const chunk = (pos) => counted(input.chunk(pos));
    const read = (from, to) => counted(input.read(from, to));
    return inner.parser.startParse(
      Object.create(input, { chunk: { value: chunk }, read: { value: read } }),
      ...rest,
    );
  };
  return language;
}

describe("the syntax tree of a state", () => {
  it("is empty without a language", () => {
    const state = EditorState.create({ doc: "a" });
    assert.deepEqual(
      [Q.syntaxTree(state).length, Q.ensureSyntaxTree(state, 1), Q.syntaxTreeAvailable(state)],
      [0, null, false],
    );
  });

  it("covers a small document at once, and after each edit", () => {
    const state = EditorState.create({ doc: "a", extensions: script });
    assert.equal(String(Q.syntaxTree(state)), "Script(ExpressionStatement(VariableName))");
    assert.equal(String(Q.syntaxTree(state.update({ changes: { from: 0, to: 1 } }).state)), "Script");
  });

  it("covers only the start of a large one, until more is asked for", () => {
    const state = EditorState.create({ doc: samples.javascript.repeat(300), extensions: script });
    const first = Q.syntaxTree(state);
    assert.ok(first.length < 20_000 && !Q.syntaxTreeAvailable(state));
    assert.ok(Q.ensureSyntaxTree(state, 50_000, 1e6).length >= 50_000);
    assert.ok(Q.syntaxTreeAvailable(state, 50_000) && !Q.syntaxTreeAvailable(state));
    assert.equal(Q.syntaxTree(state), first);
    assert.ok(Q.syntaxTree(state.update({}).state).length >= 50_000);
  });

  it("is the same when parsed in the smallest slices as when parsed in one go", () => {
    const doc = samples.javascript.repeat(200);
    const state = EditorState.create({ doc, extensions: script });
    let [tree, slices] = [null, 0];
    for (; !tree; slices++) tree = Q.ensureSyntaxTree(state, doc.length, 0);
    assert.ok(slices > 10);
    assert.deepEqual(nodesOf(tree), nodesOf(parser.parse(doc)));
  });

  it("follows the language when that is reconfigured", () => {
    const slot = new Compartment();
    let state = EditorState.create({ doc: "a", extensions: slot.of(script) });
    state = state.update({ effects: slot.reconfigure(words) }).state;
    assert.equal(String(Q.syntaxTree(state)), "Document(keyword)");
    assert.equal(Q.syntaxTree(state.update({ effects: slot.reconfigure([]) }).state).length, 0);
  });

  it("ends up exact after any mix of edits and partial parses", () => {
    const random = seeded(1);
    const statement = "function f(a) {\n  return [a, 'b'];\n}\n";
    let state = parsed(ours, statement.repeat(2500), script);
    for (let round = 0; round < 60; round++) {
      const at = (count) => Math.min(count * statement.length, state.doc.length);
      const index = random.between(0, state.doc.length / statement.length);
      const insert = statement.replace("'b'", "123").repeat(random.pick([0, 1, 1, 600]));
      state = state.update({
        changes: { from: at(index), to: at(index + random.pick([0, 1, 500])), insert },
      }).state;
      assert.ok(Q.syntaxTree(state).length <= state.doc.length);
      if (random.chance(0.5))
        Q.ensureSyntaxTree(state, random.between(0, state.doc.length), random.between(0, 3));
      if (round % 20 === 19)
        assert.deepEqual(
          nodesOf(Q.syntaxTree(finished(ours, state))),
          nodesOf(parser.parse(state.doc.toString())),
        );
    }
  });

  for (const [name, inner, unit] of [
    ["a grammar", script, "let a = [1, 2];\n"],
    ["a grammar, in one line", script, "let a = [1, 2]; "],
    ["a stream parser", words, "let a = [1, 2];\n"],
  ])
    it(`is repaired by ${name}, reading little of a large document`, () => {
      const language = counting(inner);
      const state = parsed(ours, unit.repeat(40_000), language);
      language.read = 0;
      const edited = finished(
        ours,
        state.update({ changes: { from: unit.length * 20_000 + 4, insert: "b" } }).state,
      );
      assert.equal(Q.syntaxTree(edited).length, edited.doc.length);
      assert.ok(language.read < edited.doc.length / 4, `read ${language.read}`);
    });

  it("does not go over a huge block again for every slice", () => {
    // It reuses nothing, and each of its runs ends with a step so slow that short runs would seem best.
    const forgetful = new Q.Language(words.data, Object.create(words.parser));
    let total = 0;
    forgetful.parser.createParse = (input) => ({
      stoppedAt: null,
      stopAt(pos) {
        this.stoppedAt = pos;
      },
      advance() {
        const { length } = input.read(0, this.stoppedAt ?? input.length);
        total += length;
        for (const start = Date.now(); Date.now() < start + 6;);
        return new Tree(NodeType.none, [], [], length);
      },
    });
    const state = EditorState.create({ doc: "a".repeat(1_000_000), extensions: forgetful });
    while (!Q.ensureSyntaxTree(state, state.doc.length, 1));
    assert.ok(total < 8 * state.doc.length, `read ${total}`);
  });

  it("is right for a parser that takes the end of a chunk for the end of a line", async () => {
    const doc = `${"# Title *a*\n\ntext `b`\n\n".repeat(300)}${"long *line* ".repeat(900)}\n`;
    const treeOn = async (library) =>
      nodesOf(library.syntaxTree(parsed(library, doc, (await library.load("lang-markdown")).markdown())));
    assert.deepEqual(await treeOn(ours), await treeOn(theirs));
  });
});

describe("nested languages", () => {
  it("supply the language data within their regions", () => {
    const state = parsed(
      ours,
      "a('b c')",
      nesting(() => words.parser),
    );
    assert.deepEqual(
      [1, 4].map((pos) => state.languageDataAt("kind", pos)),
      [["script"], ["words"]],
    );
    assert.deepEqual(words.findRegions(state), [{ from: 2, to: 7 }]);
  });

  it("are parsed once their parser has loaded", async () => {
    const description = Q.LanguageDescription.of({
      name: "w",
      load: async () => new Q.LanguageSupport(words),
    });
    const language = nesting(
      () => description.support?.language.parser ?? Q.ParseContext.getSkippingParser(description.load()),
    );
    const state = EditorState.create({ doc: "'b'", extensions: language });
    assert.equal(Q.syntaxTreeAvailable(state), false);
    await description.load();
    assert.match(String(Q.ensureSyntaxTree(state, 3, 1e6)), /keyword/);
    assert.equal(Q.syntaxTreeAvailable(state), true);
  });

  it("can find the state being parsed, during the parse only", () => {
    let seen;
    parsed(
      ours,
      "'b'",
      nesting(() => ((seen = Q.ParseContext.get().state.doc.toString()), words.parser)),
    );
    assert.deepEqual([seen, Q.ParseContext.get()], ["'b'", null]);
  });
});

describe("LanguageDescription", () => {
  it("loads once, but tries again after a failure", async () => {
    let calls = 0;
    const load = async () =>
      ++calls === 1 ? Promise.reject(new Error("offline")) : new Q.LanguageSupport(words);
    const description = Q.LanguageDescription.of({ name: "w", load });
    await assert.rejects(description.load(), /offline/);
    assert.equal(await description.load(), await description.load());
    assert.equal(calls, 2);
  });

  it("needs a way to get its language", () => {
    assert.throws(() => Q.LanguageDescription.of({ name: "w" }), /w needs either 'load' or 'support'/);
  });
});

describe("DocInput", () => {
  it("gives the same chunks as CodeMirror's", () => {
    const chunks = ({ DocInput }, doc) => {
      const input = new DocInput(doc);
      return [input.lineChunks, input.read(1, 5), ...[0, 1, 2, 3, 4, 5, 0].map((pos) => input.chunk(pos))];
    };
    const lines = ["ab", "", "cd"];
    assert.deepEqual(chunks(ours, Text.of(lines)), chunks(theirs, theirs.Text.of(lines)));
  });
});
