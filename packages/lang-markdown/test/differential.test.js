import assert from "node:assert/strict";
import fs from "node:fs";
import { NodeProp } from "@lezer/common";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import * as lezer from "@lezer/markdown";
import * as quoin from "@quoin/lang-markdown/parser";
import { HtmlRenderer, Parser } from "commonmark";
import { seeded } from "../../../test/support/random.js";
import { randomDocument } from "./support/documents.js";
import { render } from "./support/render.js";
import { dump } from "./support/trees.js";

describe("The Markdown parser beside the commonmark package", () => {
  // That package empties blank lines of code inside list items, and leaves an empty paragraph where a
  // definition was underlined. The specification asks for neither.
  const comparable = (html) => html.replace(/(^|<code[^>]*>)[ \t]+$/gm, "$1").replaceAll("<p></p>\n", "");

  it("gives the same HTML for generated documents", () => {
    for (let seed = 0; seed < 3000; seed++) {
      const random = seeded(seed);
      const text = randomDocument(random, random.between(1, 12));
      const expected = new HtmlRenderer().render(new Parser().parse(text));
      assert.equal(
        comparable(render(quoin.parser.parse(text), text)),
        comparable(expected),
        JSON.stringify(text),
      );
    }
  });
});

describe("The Markdown parser beside @lezer/markdown", () => {
  const [ours, theirs] = [quoin, lezer].map(({ parser, GFM, Subscript, Superscript, Emoji }) =>
    parser.configure([GFM, Subscript, Superscript, Emoji, { validateReferences: false }]),
  );
  const sample = fs.readFileSync(new URL("support/sample.md.txt", import.meta.url), "utf8");

  it("has its exports", () => {
    assert.deepEqual(
      Object.keys(lezer).filter((name) => !(name in quoin)),
      [],
    );
  });

  it("has its node types, with their ids and groups", () => {
    const types = ({ nodeSet }) =>
      nodeSet.types.map((type) => [type.id, type.name, type.isTop, type.prop(NodeProp.group)]);
    assert.deepEqual(types(ours), types(theirs));
  });

  it("gives the same tree for a document with every construct", () => {
    const tree = dump(ours.parse(sample));
    assert.equal(tree, dump(theirs.parse(sample)));
    assert.deepEqual(
      ours.nodeSet.types.filter(({ name }) => !tree.includes(`${name} `)),
      [],
    );
  });

  it("highlights it with the same tags", () => {
    const named = Object.entries(tags).filter(([, tag]) => typeof tag !== "function");
    const highlighter = tagHighlighter(
      [...named, ["special", tags.special(tags.content)]].map(([name, tag]) => ({ tag, class: name })),
    );
    const tokens = (parser) => {
      const found = [];
      highlightTree(parser.parse(sample), highlighter, (from, to, classes) =>
        found.push([sample.slice(from, to), classes]),
      );
      return found;
    };
    assert.deepEqual(tokens(ours), tokens(theirs));
  });

  it("gives the same tree for ranges with gaps between them", () => {
    const text = "//# a *b\n//\n//- c *d\n//  e*\n//> f";
    const ranges = [...text.matchAll(/(?<=^\/\/).*\n?/gm)].map((line) => ({
      from: line.index,
      to: line.index + line[0].length,
    }));
    const inner = (parser) => dump(parser.parse(text, [], ranges)).replace(/^Document [\d-]+/, "");
    assert.equal(inner(ours), inner(theirs));
  });
});
