import assert from "node:assert/strict";
import { css, html, htmlLanguage, javascript, json, jsonLanguage, latex, python } from "@quoin/languages";
import { htmlCore } from "@quoin/languages/html-core";
import { jsonParseLinter } from "@quoin/languages/json";
import { bundle } from "../../../test/support/pages.js";
import { indentAfterBreak, ours, parsed } from "../../language/test/support/libraries.js";
import { stateAt } from "./support.js";

describe("the factories", () => {
  const nested = () => ({
    nestedLanguages: [{ tag: "data", parser: jsonLanguage.parser }],
    extraTags: { a: { children: ["b"] } },
  });

  it("return the same value for equal options", () => {
    for (const factory of [css, html, htmlCore, javascript, json, latex, python])
      assert.equal(factory(), factory({}));
    assert.equal(javascript({ jsx: true }), javascript({ jsx: true, typescript: false }));
    assert.equal(html(nested()), html(nested()));
    assert.equal(html({ matchClosingTags: true }).language, htmlLanguage);
    assert.equal(html({ autoCloseTags: false }).language, htmlLanguage);
  });

  it("return another for other options", () => {
    const all = [
      html(),
      html(nested()),
      html({ autoCloseTags: false }),
      html({ selfClosingTags: true }),
      htmlCore(),
      latex(),
      latex({ math: true }),
    ];
    assert.equal(new Set(all).size, all.length);
  });
});

describe("html()", () => {
  const languageAt = (marked, support = html()) => {
    const [state, pos] = stateAt(marked, support);
    let node = ours.syntaxTree(state).resolveInner(pos, 1);
    while (!node.type.isTop) node = node.parent;
    return node.name;
  };

  it("picks the parser of a script or style by its attributes", () => {
    const tags = [
      "<script>",
      "<script type=module>",
      '<script type="application/ld+json">',
      '<script type="text/x">',
      "<style>",
      '<style lang="scss">',
    ];
    assert.deepEqual(
      tags.map((tag) => languageAt(`${tag}1‸2`)),
      ["Script", "Script", "JsonText", "Document", "StyleSheet", "Document"],
    );
  });

  it("prefers the caller's parsers", () => {
    assert.equal(
      languageAt("<script>1‸2", html({ nestedLanguages: [{ tag: "script", parser: jsonLanguage.parser }] })),
      "JsonText",
    );
  });

  it("has a core that bundles without the JavaScript and CSS parsers", async () => {
    assert.equal(languageAt("<script>1‸2", htmlCore()), "Document");
    const parsersIn = async (name) =>
      [...new Set((await bundle({ Q: [name] })).match(/@lezer\/(html|css|javascript)\b/g))].sort();
    assert.deepEqual(await parsersIn("@quoin/languages/html-core"), ["@lezer/html"]);
    assert.deepEqual(await parsersIn("@quoin/languages/html"), [
      "@lezer/css",
      "@lezer/html",
      "@lezer/javascript",
    ]);
  });
});

describe("python()", () => {
  const afterBreak = (marked) => indentAfterBreak(ours, ...stateAt(marked, python()));
  const ofLine = (marked) => ours.getIndentation(...stateAt(marked, python()));

  it("keeps to the width that a block has, whatever the unit", () => {
    assert.equal(afterBreak("if a:\n     b‸"), 5);
  });

  it("opens no block after a statement on its header's line", () => {
    assert.equal(afterBreak("if a: b‸"), 0);
  });

  it("stays at the level that a blank line was unindented to", () => {
    assert.deepEqual(
      ["    ", "  ", ""].map((space) => afterBreak(`if a:\n  if b:\n    c\n${space}‸`)),
      [4, 2, 0],
    );
  });

  it("lines a clause up with the statement that it continues", () => {
    const clauses = ["    else:", "  else:", "    except:", "    elif c"].map((line) =>
      ofLine(`try:\n  if a:\n    b\n‸${line}`),
    );
    assert.deepEqual(clauses, [2, 2, 0, 2]);
    assert.equal(ofLine("match a:\n  case 1:\n    b\n‸    case 2:"), 2);
  });

  it("reindents without moving a statement to another block", () => {
    const state = parsed(ours, "if a:\n     if b:\n           c\n     d\ne", python());
    assert.equal(
      ours.indentRange(state, 0, state.doc.length).apply(state.doc).toString(),
      "if a:\n  if b:\n    c\n  d\ne",
    );
  });
});

describe("jsonParseLinter", () => {
  it("reports where the text stops being JSON", () => {
    const places = (doc) => jsonParseLinter()({ state: parsed(ours, doc, json()) }).map(({ from }) => from);
    assert.deepEqual(['{"a": 1}', '{"a": 1 "b": 2}', "[1, x]"].map(places), [[], [8], [4]]);
  });
});
