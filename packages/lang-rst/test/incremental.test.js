import assert from "node:assert/strict";
import { Parser, Tree, TreeFragment, NodeType, parseMixed } from "@lezer/common";
import { parser } from "../src/parser/parser.ts";
import { seeded } from "../../../test/support/random.js";
import { randomDocument, randomEdit } from "./documents.js";
import { listNodes } from "./support.js";

/** Names its one node after the text that it was given, so that a stale mount shows. */
class EchoParser extends Parser {
  createParse(input, _fragments, ranges) {
    const name = ranges.map(({ from, to }) => input.read(from, to)).join("");
    const tree = new Tree(NodeType.define({ id: 0, name }), [], [], ranges.at(-1).to - ranges[0].from);
    return { advance: () => tree, parsedPos: 0, stopAt() {}, stoppedAt: null };
  }
}
const echo = new EchoParser();
const whole = parser.configure({
  codeParser: (name) => (name === "python" || name === "math" ? echo : null),
});
const ROUNDS = Number(process.env.QUOIN_FUZZ ?? 1);

function applyEdit(text, fragments, { from, to, insert }) {
  const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length };
  return [text.slice(0, from) + insert + text.slice(to), TreeFragment.applyChanges(fragments, [change], 0)];
}

function checkEdits(subject, text, random, count) {
  let fragments = TreeFragment.addTree(subject.parse(text));
  while (count-- > 0) {
    do [text, fragments] = applyEdit(text, fragments, randomEdit(random, text));
    while (random.chance(0.2));
    if (random.chance(0.2)) {
      const partial = subject.startParse(text, fragments);
      partial.stopAt(random.between(0, text.length));
      let tree;
      while (!(tree = partial.advance()));
      listNodes(tree);
      fragments = TreeFragment.addTree(tree, fragments, true);
    }
    const tree = subject.parse(text, fragments);
    const [actual, expected] = [listNodes(tree), listNodes(whole.parse(text))];
    const at = expected.findIndex((node, index) => node !== actual[index]);
    assert.equal(
      actual[at],
      expected[at],
      `${actual[at]} is not ${expected[at]} in ${JSON.stringify(text.slice(0, 2000))}`,
    );
    assert.equal(actual.length, expected.length);
    fragments = TreeFragment.addTree(tree);
  }
}

/** An input that counts what is read from it, and whose chunks are not lines. */
function countingInput(text) {
  const read = (from, to) => ((input.count += to - from), text.slice(from, to));
  const input = {
    count: 0,
    length: text.length,
    lineChunks: false,
    read,
    chunk: (from) => read(from, from + 7),
  };
  return input;
}

/** Documents of about `size` characters that are each a single construct. */
function hugeDocuments(size) {
  const fill = (piece) => piece.repeat(Math.ceil(size / piece.length));
  return {
    section: "Title\n=====\n\n" + fill("Some *text* here.\n\n"),
    line: fill("some *text* and ``code`` at http://a.bc or name_ \\* "),
    "line without spaces": fill('{"a":"*b*","c":"http://d.ef"},'),
    paragraph: fill("some *text\nthat* goes on\n"),
    list: fill("- item *one*\n  more\n"),
    "literal block": "::\n\n" + fill("   code\n\n"),
    listing: ".. code:: python\n\n" + fill("   def f():\n       pass\n\n"),
    session: fill(">>> 1 + 1\n2\n"),
    comment: "..\n" + fill("   remark\n"),
    directive: ".. note::\n\n" + fill("   - item\n\n     text\n\n"),
    "grid table": "+-----+---+\n" + fill("| *a* | b |\n+-----+---+\n"),
    "simple table": "=== ===\n" + fill("*a* b\n") + "=== ===\n",
    argument: ".. image:: data:" + fill("AAAA"),
    "blank run": "- a\n" + fill("\n") + "  b\n",
    stars: fill("*"),
    backslashes: fill("\\"),
  };
}

describe("incremental rst parsing", () => {
  it("gives the tree of a fresh parse after any edits", () => {
    for (let seed = 0; seed < 250 * ROUNDS; seed++) {
      const random = seeded(seed);
      const subject = whole.configure({ segmentLength: random.pick([1, 8, 30, 100]) });
      checkEdits(subject, randomDocument(random, random.between(1, 40)), random, 10);
    }
  });

  for (const [name, text] of Object.entries(hugeDocuments(45000))) {
    it(`gives the tree of a fresh parse after edits in a huge ${name}`, () => {
      for (let seed = 0; seed < ROUNDS; seed++) {
        checkEdits(whole.configure({ segmentLength: 1500 + seed }), text, seeded(seed + name.length), 4);
      }
    });
  }

  for (const [name, text] of Object.entries(hugeDocuments(700000))) {
    it(`takes small steps through a huge ${name}, and reads little of it after a keystroke`, () => {
      const input = countingInput(text);
      const parse = whole.startParse(input);
      let tree;
      while (!tree) {
        input.count = 0;
        tree = parse.advance();
        assert.ok(input.count < 150000, `one step read ${input.count} characters`);
      }
      const from = Math.max(text.length >> 1, text.lastIndexOf("\n", text.length / 2 + 30) - 1);
      const [edited, fragments] = applyEdit(text, TreeFragment.addTree(tree), {
        from,
        to: from,
        insert: name === "backslashes" ? "xx" : " ",
      });
      const again = countingInput(edited);
      assert.equal(whole.parse(again, fragments).length, edited.length);
      assert.ok(again.count < 150000, `the reparse read ${again.count} characters`);
    });
  }

  it("stops soon after the position given to stopAt, and refuses to stop later", () => {
    const parse = parser.startParse("- item\n".repeat(20000));
    parse.stopAt(30000);
    assert.throws(() => parse.stopAt(40000), /stops at 30000/);
    let tree;
    while (!(tree = parse.advance()));
    assert.ok(tree.length >= 30000 && tree.length < 40000);
    assert.equal(tree.topNode.firstChild.name, "BulletList");
  });

  it("does not reuse the tree of a parser with other options", () => {
    const text = ".. mine::\n\n   *a*\n";
    const other = parser.configure({ directives: { mine: { body: "code" } } });
    assert.doesNotMatch(other.parse(text, TreeFragment.addTree(parser.parse(text))).toString(), /Emphasis/);
  });
});

describe("rst parsing of ranges", () => {
  it("treats the ranges as one text", () => {
    for (let seed = 0; seed < 100 * ROUNDS; seed++) {
      const random = seeded(seed);
      const text = randomDocument(random, 15);
      let host = "";
      const ranges = [];
      for (let pos = 0; pos < text.length;) {
        const part = text.slice(pos, (pos += random.between(1, 30)));
        host += "*#\n".slice(0, random.between(1, 3));
        ranges.push({ from: host.length, to: (host += part).length });
      }
      const tree = whole.configure({ segmentLength: 20 }).parse(host + "`", [], ranges);
      listNodes(tree);
      assert.equal(tree.length, host.length - ranges[0].from);
      assert.equal(tree.toString(), whole.parse(text).toString());
    }
  });

  it("reparses exactly when nested in another language", () => {
    const comments = (input) => [...input.read(0, input.length).matchAll(/^#(.*\n)/gm)];
    const inner = whole.configure({ segmentLength: 30 });
    const wrap = parseMixed((_node, input) => {
      const overlay = comments(input).map(({ index, 0: line }) => ({
        from: index + 1,
        to: index + line.length,
      }));
      return overlay.length > 0 ? { parser: inner, overlay } : null;
    });
    class Host extends Parser {
      createParse = (...args) => wrap(echo.createParse(...args), ...args);
    }
    const mounted = (tree) => listNodes([...tree.propValues][0][1].tree);
    for (let seed = 0; seed < 40 * ROUNDS; seed++) {
      const random = seeded(seed);
      let text = "code\n" + randomDocument(random, 30).replace(/^/gm, "#");
      let fragments = TreeFragment.addTree(new Host().parse(text));
      for (let edit = 0; edit < 5; edit++) {
        [text, fragments] = applyEdit(text, fragments, randomEdit(random, text));
        const tree = new Host().parse(text, fragments);
        assert.deepEqual(mounted(tree), mounted(new Host().parse(text)));
        fragments = TreeFragment.addTree(tree);
      }
    }
  });
});
