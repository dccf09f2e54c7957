import assert from "node:assert/strict";
import { parseMixed } from "@lezer/common";
import { Tag, tags } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { seeded } from "../../../test/support/random.js";
import { coloursOf, finished, nodesOf, ours, parsed, theirs } from "./support/libraries.js";

/** Each word is its own style, with `+` for a space. */
const echo = { token: (stream) => stream.match(/^\S+/)?.[0].replaceAll("+", " ") ?? (stream.next(), null) };

function onBoth(action) {
  assert.deepEqual(action(ours), action(theirs));
}

function treeOf(library, doc, spec) {
  return library.syntaxTree(parsed(library, doc, library.StreamLanguage.define(spec)));
}

describe("StringStream", () => {
  it("answers random calls as CodeMirror's does", () => {
    onBoth(({ StringStream }) => {
      const random = seeded(3);
      const tests = ["a", " ", /[a-b]/, (character) => character < "b"];
      return Array.from({ length: 300 }, () => {
        const text = Array.from({ length: random.between(0, 12) }, () =>
          random.pick([..."aAb \t\u00a0("]),
        ).join("");
        const stream = new StringStream(text, 4, 2);
        const calls = [
          ...["eol", "sol", "peek", "next", "eatSpace", "column", "indentation", "current"].map(
            (name) => () => stream[name](),
          ),
          () => stream.eat(random.pick(tests)),
          () => stream.eatWhile(random.pick(tests)),
          () => stream.skipTo("("),
          () =>
            stream.match(
              random.pick(["a", "ab", /^a+/, /b/]),
              random.pick([undefined, false]),
              random.chance(0.5),
            ),
          () => (stream.start = stream.pos),
        ];
        return Array.from({ length: 15 }, () => [random.pick(calls)(), stream.pos]);
      });
    });
  });
});

describe("StreamLanguage", () => {
  it("names and colours styles as CodeMirror does", () => {
    const doc =
      "keyword variableName.definition string+strong def variable-2 mine mine.local both mine+keyword";
    const tokenTable = { mine: Tag.define(tags.variableName), both: [tags.strong, tags.emphasis] };
    onBoth((library) => {
      const tree = treeOf(library, doc, { ...echo, tokenTable });
      return [nodesOf(tree), coloursOf(tree)];
    });
  });

  it("merges neighbouring tokens unless told not to", () => {
    const token = (stream) => (stream.next(), "atom");
    for (const mergeTokens of [undefined, false])
      onBoth((library) => nodesOf(treeOf(library, "abc\nd", { token, mergeTokens })));
  });

  it("reports a tokenizer that reads nothing", () => {
    assert.throws(() => treeOf(ours, "abc", { token: () => null }), /failed to advance stream at "abc"/);
  });

  it("tokenizes only the start of a huge line, and goes on after it", () => {
    const nodes = nodesOf(treeOf(ours, `${"atom ".repeat(100_000)}\nkeyword`, echo));
    assert.ok(nodes.length < 2100);
    assert.equal(nodes.at(-1), "keyword 500001-500008");
  });

  it("reads a nested region that has gaps as one text", () => {
    onBoth((library) => {
      const inner = library.StreamLanguage.define({
        token: (stream) => (stream.match(/^ab/) ? "keyword" : (stream.next(), "atom")),
      });
      const wrap = parseMixed((node) =>
        node.name === "Script"
          ? {
              parser: inner.parser,
              overlay: ({ name, from, to }) => name === "String" && { from: from + 1, to: to - 1 },
            }
          : null,
      );
      const language = library.LRLanguage.define({ parser: parser.configure({ wrap }) });
      return coloursOf(library.syntaxTree(parsed(library, "f('xa', 'by',\n 'ab')", language)));
    });
  });

  it("stops tokenizing after an edit once the state is as it was, and not before", () => {
    let calls = 0;
    const language = ours.StreamLanguage.define({
      startState: () => ({ quoted: false }),
      token(stream, state) {
        calls++;
        if (stream.eat('"')) state.quoted = !state.quoted;
        else stream.match(/^[^"]+/);
        return state.quoted ? "string" : "atom";
      },
    });
    const state = parsed(ours, "line of text\n".repeat(20_000), language);
    calls = 0;
    finished(ours, state.update({ changes: { from: 100_000, insert: "x" } }).state);
    assert.ok(calls < 1000, `${calls} calls`);
    const quoted = finished(ours, state.update({ changes: { from: 100_000, insert: '"' } }).state);
    assert.equal(ours.syntaxTree(quoted).resolve(250_006, 1).name, "string");
  });
});
