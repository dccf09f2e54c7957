import assert from "node:assert/strict";
import { CompletionContext } from "@quoin/autocomplete";
import { markdown, markdownLanguage, markdownLinter } from "@quoin/lang-markdown";
import { LanguageDescription } from "@quoin/language";
import { json } from "@quoin/languages/json";
import { EditorState } from "@quoin/state";

const codeLanguages = [
  LanguageDescription.of({ name: "JSON", alias: ["json5", "application/json"], support: json() }),
];
const stateOf = (doc, options) =>
  EditorState.create({
    doc,
    extensions: markdown({ base: markdownLanguage, footnotes: true, codeLanguages, ...options }),
  });

describe("The Markdown linter", () => {
  const flagged = (doc, config) =>
    markdownLinter(config)({ state: stateOf(doc) }).map(({ from, to }) => doc.slice(from, to));

  it("reports undefined footnotes, but not in code", () => {
    assert.deepEqual(flagged("a[^one] b[^Two]: `[^three]`\n\n[^two]: note[^four]"), ["one", "four"]);
  });

  it("reports the later of two definitions, and says where the first is", () => {
    const doc = "[a  b]: /u\n[c]: /v\n\n> [A\n> B]: /w\n\n[^c]: x\n[^c]: y";
    assert.deepEqual(flagged(doc), ["[A\n> B]", "c"]);
    assert.match(markdownLinter()({ state: stateOf(doc) })[0].message, /already defined on line 1/);
  });

  it("reports links to anchors that do not exist", () => {
    assert.deepEqual(flagged("# A\n[x](#a) [x](#b) [x](<#c>) [x](other.md#d) [x](#) [x](#top)\n\n[y]: #e"), [
      "#b",
      "<#c>",
      "#e",
    ]);
    assert.deepEqual(flagged("[x](#L1) [x](#b)", { isKnownAnchor: (anchor) => anchor === "L1" }), ["#b"]);
  });

  for (const [source, anchor] of [
    ["## What's *new* in `v1.2`? ##", "whats-new-in-v12"],
    ["# A [link](/u 't') &amp; snake\\_case <b>tag</b>", "a-link--snake_case-tag"],
    ["> Größe 語\n> ===", "gr%C3%B6%C3%9Fe-語"],
    ["# Notes\n# Notes\n# Notes-1\n# Notes", "notes-2"],
    ["# Title {#own}", "own"],
    ['a <a name="spot"></a>', "spot"],
    ["<div id=box>", "box"],
  ]) {
    it(`knows that ${JSON.stringify(source)} makes #${anchor}`, () => {
      assert.deepEqual(flagged(`${source}\n\n[x](#${anchor}) [x](#${anchor}x)`), [`#${anchor}x`]);
    });
  }

  it("sees the end of a large document, and after an edit reads only the text near it", async () => {
    const view = {
      state: stateOf(
        `[a](#end) [b](#gone)\n\n${"# Part\n\nSome text[^n].\n\n".repeat(10_000)}# End\n[^n]: x`,
      ),
    };
    const lint = async () =>
      (await markdownLinter()(view)).map(({ from, to }) => view.state.sliceDoc(from, to));
    assert.deepEqual(await lint(), ["#gone"]);

    view.state = view.state
      .update({})
      .state.update({ changes: { from: view.state.doc.line(20_001).from, insert: "[^x]\n" } }).state;
    const { doc } = view.state;
    const slice = doc.sliceString.bind(doc);
    let reads = 0;
    doc.sliceString = (...range) => (reads++, slice(...range));
    assert.deepEqual(await lint(), ["#gone", "x"]);
    assert.ok(reads < 3000, `It read the document ${reads} times`);
  });
});

describe("Markdown completion", () => {
  /** What the sources would insert at the `|`, each after the text that it replaces. */
  function offered(marked, explicit = false, options = {}) {
    const pos = marked.indexOf("|");
    const state = stateOf(marked.replace("|", ""), options);
    return state.languageDataAt("autocomplete", pos).flatMap((source) => {
      const result = source(new CompletionContext(state, pos, explicit));
      return (
        result?.options.map(({ label, apply }) => `${state.sliceDoc(result.from, pos)}→${apply ?? label}`) ??
        []
      );
    });
  }
  const definitions = "\n\n[One]: /u\n[one]: /v\n[two words]: /w\n\n[^note]: a";

  it("offers labels after a link's text, closing the bracket if need be", () => {
    assert.deepEqual(offered(`[a][|${definitions}`), ["→One]", "→two words]"]);
    assert.deepEqual(offered(`[a][o|]${definitions}`), ["o→One", "o→two words"]);
  });

  it("waits for two letters after a lone bracket, unless asked", () => {
    assert.deepEqual(offered(`- [x|${definitions}`), []);
    assert.equal(offered(`a [tw|${definitions}`).length, 2);
    assert.equal(offered(`a [|${definitions}`, true).length, 2);
  });

  it("offers defined footnotes in text, and undefined ones at the start of a line", () => {
    assert.deepEqual(offered(`a[^n|${definitions}`), ["n→note]"]);
    assert.deepEqual(offered(`a[^note] b[^new]\n\n[^|${definitions}`), ["→new]: "]);
  });

  it("offers anchors", () => {
    assert.deepEqual(offered("# A b\n# A b\n<a id=c>\n\n[x](#a|)"), ["a→a-b", "a→a-b-1", "a→c"]);
  });

  it("offers languages after a fence, but leaves Enter alone after a bare fence or a whole name", () => {
    assert.deepEqual(offered("> ```js|").sort(), ["js→json", "js→json5"]);
    assert.equal(offered("```|", true).length, 2);
    for (const marked of ["```|", "```json|", "```\njs|", "```\n```|"])
      assert.deepEqual(offered(marked), [], marked);
  });

  it("offers HTML tags", () => {
    assert.ok(offered("a <sp|").includes("<sp→<span"));
    assert.deepEqual(offered("a <sp|", false, { completeHTMLTags: false }), []);
  });

  it("offers nothing in code, or when switched off", () => {
    for (const marked of ["`[a][|`", "    a <sp|", "```\n[a](#|\n```"])
      assert.deepEqual(offered(`${marked}\n# h${definitions}`, true), [], marked);
    assert.deepEqual(offered(`[a][|${definitions}`, true, { completeNames: false }), []);
  });
});
