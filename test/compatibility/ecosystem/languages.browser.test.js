import assert from "node:assert/strict";
import { describeThroughAlias } from "./support.js";

const modules = [
  ...["javascript", "python", "html", "sql", "markdown"].map((name) => `@codemirror/lang-${name}`),
  ...["language-data", "legacy-modes/mode/ruby", "theme-one-dark"].map((name) => `@codemirror/${name}`),
  "@lezer/highlight",
];

describeThroughAlias("CodeMirror's languages and theme", modules, (tab) => {
  it("lang-javascript highlights, indents, completes, comments and folds", async () => {
    await tab.open("", () => H.javascript());
    await tab.type("function greet(visitor) {\nreturn visi");
    await tab.complete("visitor");
    assert.equal(await tab.doc(), "function greet(visitor) {\n  return visitor\n}");
    assert.deepEqual(await tab.texts(".tok-keyword"), ["function", "return"]);
    await tab.press("Control+/");
    assert.deepEqual(await tab.texts(".tok-comment"), ["// return visitor"]);
    await tab.press("Control+Home");
    await tab.page.click('.cm-foldGutter [title="Fold line"]');
    assert.deepEqual(await tab.texts(".cm-line"), ["function greet(visitor) {…}"]);
  });

  it("lang-javascript fills in a snippet, and closes a JSX tag", async () => {
    await tab.open("", () => H.javascript({ jsx: true, typescript: true }));
    await tab.type("functio");
    await tab.complete("function");
    for (const text of ["Page", "props"]) {
      await tab.type(text);
      await tab.press("Tab");
    }
    await tab.type("return <b>");
    assert.equal(await tab.doc(), "function Page(props) {\n  return <b></b>\n}");
  });

  it("lang-python indents a block, dedents its else, and completes", async () => {
    await tab.open("", () => H.python());
    await tab.type("if 1:\n2\nelse:\nisinst");
    await tab.complete("isinstance");
    assert.equal(await tab.doc(), "if 1:\n  2\nelse:\n  isinstance");
  });

  it("lang-html closes and completes tags, and highlights scripts and styles", async () => {
    await tab.open("\n<script>let a</script><style>b { top: 0 }</style>", () => H.html());
    await tab.type("<div>\n<blockq");
    await tab.complete("blockquote");
    await tab.type(">");
    assert.match(await tab.doc(), /^<div>\n {2}<blockquote><\/blockquote>\n<\/div>\n/);
    assert.deepEqual(await tab.texts(".tok-keyword, .tok-propertyName"), ["let", "top"]);
  });

  it("lang-sql completes from a schema", async () => {
    await tab.open("", () => H.sql({ dialect: H.PostgreSQL, schema: { visitors: ["nickname"] } }));
    await tab.type("select * from visito");
    await tab.complete("visitors");
    await tab.type(" v where v.ni");
    await tab.complete("nickname");
    assert.equal(await tab.doc(), "select * from visitors v where v.nickname");
    assert.deepEqual(await tab.texts(".tok-keyword"), ["select", "from", "where"]);
  });

  it("legacy-modes highlight, indent and comment", async () => {
    await tab.open("", () => Q.StreamLanguage.define(H.ruby));
    await tab.type("def a()\n1\nend ");
    assert.equal(await tab.doc(), "def a()\n  1\nend ");
    assert.deepEqual(await tab.texts(".tok-keyword"), ["def", "end"]);
    await tab.press("Control+/");
    assert.deepEqual(await tab.texts(".tok-comment"), ["# end "]);
  });

  it("language-data loads the languages of fenced code as they are named", async () => {
    await tab.open("\nfn main() {}\n```\n\n```lua\nlocal a\n```", () =>
      H.markdown({ codeLanguages: H.languages }),
    );
    await tab.type("```rust");
    await tab.shows(".tok-keyword", "fn");
    await tab.shows(".tok-keyword", "local");
  });

  it("every language of language-data loads, parses and indents", async () => {
    const [count, unparsed] = await tab.run(async () => {
      const doc = 'if (a) {\n  b = "c" # 1\n}\n<d e="f"/>\n';
      const unparsed = [];
      for (const description of H.languages) {
        const state = Q.EditorState.create({ doc, extensions: await description.load() });
        const edited = state.update({ changes: { from: 9, insert: "x\n" } }).state;
        if (Q.ensureSyntaxTree(edited, edited.doc.length, 20_000)?.length !== edited.doc.length)
          unparsed.push(description.name);
        Q.getIndentation(edited, 11);
      }
      return [H.languages.length, unparsed];
    });
    assert.ok(count > 100);
    assert.deepEqual(unparsed, []);
  });

  it("theme-one-dark colours the editor, its tokens, selection, panels and tooltips", async () => {
    await tab.open("return 1", () => [H.oneDark, H.javascript()]);
    const colour = (selector, property = "backgroundColor") =>
      tab.page.$eval(selector, (element, property) => getComputedStyle(element)[property], property);
    const named = (name) =>
      tab.run((name) => Object.assign(new Option().style, { color: H.color[name] }).color, name);
    assert.equal(await colour(".cm-editor"), await named("background"));
    assert.equal(await colour(".cm-gutters"), await named("background"));
    assert.equal(await colour(".tok-keyword", "color"), await named("violet"));
    await tab.press("Shift+End");
    await tab.shows(".cm-selectionBackground");
    assert.equal(await colour(".cm-selectionBackground"), await named("selection"));
    await tab.type("con");
    await tab.shows(".cm-tooltip");
    assert.equal(await colour(".cm-tooltip"), await named("tooltipBackground"));
    await tab.press("Control+f");
    assert.equal(await colour(".cm-panels"), await named("darkBackground"));
  });
});
