import assert from "node:assert/strict";
import { NodeProp, parseMixed, TreeFragment } from "@lezer/common";
import { parser as javascript } from "@lezer/javascript";
import { DocInput } from "@quoin/language";
import { Text } from "@quoin/state";
import * as markdown from "@quoin/lang-markdown/parser";
import { seeded } from "../../../test/support/random.js";
import { randomDocument, randomEdit, randomParagraph, randomWords } from "./support/documents.js";
import { Aside, Container, MathBlock, Note, WikiLink } from "./support/extensions.js";
import { applyEdit, dump, finish, textsOf, withTinyRuns } from "./support/trees.js";

const { parser, parseCode, GFM, Subscript, Superscript, Emoji, Footnotes, FrontMatter, Alerts, DollarMath } =
  markdown;
const full = parser.configure([
  GFM,
  Subscript,
  Superscript,
  Emoji,
  Footnotes,
  FrontMatter,
  Alerts,
  DollarMath,
]);

const documentOf = (text) => new DocInput(Text.of(text.split("\n")));

/** Edits a document several times, now and then stopping a parse early, and compares each tree with a fresh one. */
function checkEdits(
  base,
  {
    seeds,
    runLengths,
    makeText,
    inputOf = (text) => text,
    makeEdit = (random, text) => randomEdit(random, text, true),
  },
) {
  const fresh = withTinyRuns(base, Infinity);
  const parsers = runLengths.map((length) => withTinyRuns(base, length));
  for (let seed = 0; seed < seeds; seed++) {
    const random = seeded(seed);
    const tiny = random.pick(parsers);
    let text = makeText(random);
    let fragments = [];
    for (let edit = 0; edit < 8; edit++) {
      const parse = tiny.startParse(inputOf(text), fragments);
      const stops = random.chance(0.2);
      if (stops) parse.stopAt(random.between(0, text.length));
      const tree = finish(parse);
      if (!stops)
        assert.ok(dump(tree) === dump(fresh.parse(text)), `Seed ${seed} differs after ${edit} edits`);
      [text, fragments] = applyEdit(
        text,
        TreeFragment.addTree(tree, fragments, stops),
        makeEdit(random, text),
      );
    }
  }
}

describe("An incremental Markdown parse", () => {
  const runLengths = [1, 8, 30, 100];
  const makeText = (random) => randomDocument(random, random.between(1, random.pick([4, 10, 60])), true);

  it("equals a fresh one after any edits", () => {
    checkEdits(full, { seeds: 300, runLengths, makeText });
  });

  it("does so with CRLF line ends", () => {
    checkEdits(full, {
      seeds: 60,
      runLengths,
      makeText: (random) => makeText(random).replaceAll("\n", "\r\n"),
    });
  });

  it("does so with authors' extensions", () => {
    checkEdits(parser.configure([Aside, Container, MathBlock, Note, WikiLink]), {
      seeds: 100,
      runLengths,
      makeText,
    });
  });

  it("does so with nested languages", () => {
    const wrap = parseMixed((node) =>
      node.name === "InlineCode" ? { parser, overlay: [{ from: node.from + 1, to: node.to }] } : null,
    );
    checkEdits(full.configure([parseCode({ codeParser: () => parser }), { wrap }]), {
      seeds: 60,
      runLengths,
      makeText,
    });
  });

  it("does so inside a long paragraph", () => {
    checkEdits(full, {
      seeds: 25,
      runLengths: [40, 200, 1000],
      makeText: (random) => randomParagraph(random, 12_000),
      makeEdit: (random, text) => ({ ...randomEdit(random, text), insert: randomWords(random, true, 1) }),
    });
  });

  it("does so in a long line of an editor's document", () => {
    checkEdits(full, {
      seeds: 25,
      runLengths: [40, 200],
      inputOf: documentOf,
      makeText: (random) => `[b]: /u\n\na${randomParagraph(random, 14_000).replaceAll("\n", " ")}`,
      makeEdit: (random, text) => ({ ...randomEdit(random, text), insert: randomWords(random, true, 1) }),
    });
  });

  it("does so where lines of a long block are stepped over", () => {
    const starts = ["", "```\n", "````\n", "~~~\n"];
    const inserts = ["x", "`", "\n", "\n\n", "\r", "\n```\n", "\n~~~\n", "\n===\n", "\n-|-\n", "\n- "];
    checkEdits(full, {
      seeds: 200,
      runLengths: [4, 12, 40],
      makeText(random) {
        const start = random.pick(starts);
        const lines = ["a *b*", "c | d", "  e  ", ...(start ? ["", "``", random.pick(["```", "~~~"])] : [])];
        const end = random.pick(["\n", "\n", "\r\n"]);
        return start + Array.from({ length: 80 }, () => random.pick(lines) + end).join("");
      },
      makeEdit(random, text) {
        const from = random.between(0, random.pick([4, text.length, text.length]));
        const to = Math.min(text.length, from + random.pick([0, 0, 1, 3]));
        return { from, to, insert: random.pick(["", ...inserts, ...starts]) };
      },
    });
  });

  it("makes and unmakes links far from a definition that is edited, and leaves the old tree alone", () => {
    const start = `*a [b*]\n\n${"text\n\n".repeat(5000)}`;
    const first = parser.parse(start);
    const before = dump(first);
    const end = start.length;
    const [defined, fragments] = applyEdit(start, TreeFragment.addTree(first), {
      from: end,
      to: end,
      insert: "[b*]: /u",
    });
    const second = parser.parse(defined, fragments);
    assert.deepEqual(textsOf(second, defined, "Link"), ["[b*]"]);
    const third = parser.parse(
      ...applyEdit(defined, TreeFragment.addTree(second), { from: end, to: defined.length, insert: "" }),
    );
    assert.equal(dump(third), before);
    assert.equal(dump(first), before);
  });

  const words = "Some *text* with `code`, a [link](/u) and [brackets]";
  for (const [name, text] of Object.entries({
    document: `# Title\n\n${words}\n\n`.repeat(5000),
    list: `- ${words}\n`.repeat(5000),
    quote: `> ${words}\n>\n`.repeat(5000),
    table: `a | b\n-|-\n${`${words} | b\n`.repeat(5000)}`,
    paragraph: `${words}\n`.repeat(5000),
    line: `${words} `.repeat(5000),
    "line in stray brackets": `[ *a ${`${words} `.repeat(5000)} ]`,
  })) {
    it(`reuses nearly all the nodes of a long ${name}`, () => {
      const buffers = (tree) => tree.children?.flatMap(buffers) ?? [tree];
      const old = full.parse(text);
      const known = new Set(buffers(old));
      const from = text.indexOf("with", text.length / 2);
      const all = buffers(
        full.parse(...applyEdit(text, TreeFragment.addTree(old), { from, to: from, insert: "x" })),
      );
      const rebuilt = all.filter((buffer) => !known.has(buffer)).reduce((sum, { length }) => sum + length, 0);
      assert.ok(rebuilt > 0 && rebuilt < 25_000, `${rebuilt} of ${text.length} characters were parsed again`);
    });
  }

  for (const [name, text] of Object.entries({
    paragraph: `${words}\n`.repeat(20_000),
    line: `${words} `.repeat(20_000),
    "unclosed fence": `~~~\n${`${words}\n`.repeat(20_000)}`,
  })) {
    it(`reads little of a long ${name} after an edit`, () => {
      const from = text.indexOf("with", text.length / 2);
      const old = TreeFragment.addTree(full.parse(text));
      const [edited, fragments] = applyEdit(text, old, { from, to: from, insert: "x" });
      const input = documentOf(edited);
      let count = 0;
      input.read = (start, end) => ((count += end - start), edited.slice(start, end));
      assert.ok(dump(full.parse(input, fragments)) === dump(full.parse(edited)));
      assert.ok(count < text.length / 4, `${count} of ${text.length} characters were read`);
    });
  }
});

describe("Long code in a Markdown fence", () => {
  const code = (count) => Array.from({ length: count }, (_, i) => `function f${i}(a) { return a + ${i}; }`);
  const nesting = parser.configure(parseCode({ codeParser: () => javascript }));

  function parseUpTo(stop, text, fragments) {
    const parse = nesting.startParse(text, fragments);
    parse.stopAt(stop);
    return TreeFragment.addTree(finish(parse), fragments, true);
  }

  it("gets the tree of a fresh parse, however earlier parses were stopped", () => {
    for (let seed = 0; seed < 12; seed++) {
      const random = seeded(seed);
      const margin = random.pick(["", "> "]);
      let text = ["```js", ...code(900), "```"].map((line) => `${margin}${line}\n`).join("");
      let fragments = [];
      for (let edit = 0; edit < 4; edit++) {
        fragments = parseUpTo(random.between(0, text.length), text, fragments);
        if (random.chance(0.5)) fragments = TreeFragment.addTree(nesting.parse(text, fragments));
        const from = text.indexOf("return", random.between(0, text.length - 100));
        [text, fragments] = applyEdit(text, fragments, { from, to: from, insert: "a++; " });
      }
      assert.ok(dump(nesting.parse(text, fragments)) === dump(nesting.parse(text)), `Seed ${seed} differs`);
    }
  });

  it("keeps its old nodes beyond the place where a parse was stopped", () => {
    const text = ["```js", ...code(5000)].join("\n");
    const leaves = (tree) => tree.children?.flatMap(leaves) ?? [tree];
    const codeLeaves = (tree) => leaves(tree.topNode.firstChild.tree.prop(NodeProp.mounted).tree);
    const old = nesting.parse(text);
    const known = new Set(codeLeaves(old));
    const all = codeLeaves(nesting.parse(text, parseUpTo(5000, text, TreeFragment.addTree(old))));
    assert.ok(all.filter((leaf) => known.has(leaf)).length > all.length / 2);
  });
});
