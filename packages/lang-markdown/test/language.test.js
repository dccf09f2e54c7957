import assert from "node:assert/strict";
import * as cmMarkdown from "@codemirror/lang-markdown";
import * as cmLanguage from "@codemirror/language";
import * as cmState from "@codemirror/state";
import fs from "node:fs";
import { classHighlighter, highlightTree, tags } from "@lezer/highlight";
import * as quoinMarkdown from "@quoin/lang-markdown";
import * as quoinLanguage from "@quoin/language";
import { html } from "@quoin/languages/html";
import { javascript, javascriptLanguage } from "@quoin/languages/javascript";
import { pythonLanguage } from "@quoin/languages/python";
import * as quoinState from "@quoin/state";

const { commonmarkLanguage, markdown, markdownLanguage } = quoinMarkdown;
const { ensureSyntaxTree, foldable, LanguageDescription, LanguageSupport, syntaxTree, syntaxTreeAvailable } =
  quoinLanguage;
const { EditorState, Text } = quoinState;

const stateOf = (doc, options) => EditorState.create({ doc, extensions: markdown(options) });
const nodeAt = (state, text) =>
  ensureSyntaxTree(state, state.doc.length, 1e4).resolveInner(state.doc.toString().indexOf(text), 1).name;
const described = (name, language) =>
  LanguageDescription.of({ name, support: new LanguageSupport(language) });

async function loaded(state) {
  while (!(ensureSyntaxTree(state, state.doc.length) && syntaxTreeAvailable(state)))
    await new Promise((resume) => setTimeout(resume));
  return state;
}

function classesOf(doc, options) {
  const found = {};
  highlightTree(
    syntaxTree(stateOf(doc, options)),
    classHighlighter,
    (from, to, classes) => (found[doc.slice(from, to)] = classes),
  );
  return found;
}

describe("markdown()", () => {
  it("has the exports of @codemirror/lang-markdown", () => {
    assert.deepEqual(
      Object.keys(cmMarkdown).filter((name) => !(name in quoinMarkdown)),
      [],
    );
  });

  it("is CommonMark unless another base is given", () => {
    assert.equal(nodeAt(stateOf("~~a~~"), "a"), "Paragraph");
    assert.equal(nodeAt(stateOf("~~a~~", { base: markdownLanguage }), "a"), "Strikethrough");
    assert.ok(commonmarkLanguage.isActiveAt(stateOf("a", { base: markdownLanguage }), 0));
    assert.throws(() => markdown({ base: pythonLanguage }), /must be a Markdown language, not "python"/);
  });

  it("gives the same values for equal options, and others for different ones", () => {
    const [extension, description] = [{ remove: ["Entity"] }, described("js", javascriptLanguage)];
    const options = () => ({
      extensions: [[extension]],
      codeLanguages: [description],
      tokenTypeOverrides: { em: [tags.strong] },
      math: true,
    });
    assert.equal(markdown(options()), markdown({ alerts: undefined, math: true, ...options() }));
    assert.equal(markdown(), markdown({}));
    assert.notEqual(markdown(options()).language, markdown({ ...options(), math: false }).language);
    assert.notEqual(markdown({ addKeymap: false }), markdown());
    assert.equal(markdown({ addKeymap: false }).language, markdown().language);
  });

  for (const [option, value, doc, text, without, withIt] of [
    ["footnotes", true, "a[^b]", "b", "Paragraph", "FootnoteLabel"],
    ["frontMatter", true, "---\na\n---", "a", "SetextHeading2", "FrontMatterContent"],
    ["alerts", true, "> [!NOTE]", "NOTE", "Paragraph", "AlertMarker"],
    ["math", true, "$a$", "$", "Paragraph", "MathMark"],
    ["validateReferences", false, "[a]", "a", "Paragraph", "Link"],
    ["allowAtxHeaderWithoutSpace", true, "##a", "a", "Paragraph", "ATXHeading2"],
    ["maxBlockquoteDepth", 2, "> > >a", ">a", "QuoteMark", "Paragraph"],
    ["xml", false, "a <span>", "span", "TagName", "HTMLTag"],
    ["htmlTagLanguage", html(), "<script>go()</script>", "go", "ScriptText", "VariableName"],
  ]) {
    it(`follows the option ${option}`, () => {
      assert.deepEqual(
        [nodeAt(stateOf(doc), text), nodeAt(stateOf(doc, { [option]: value }), text)],
        [without, withIt],
      );
    });
  }

  it("styles marks as their text when highlightFormatting is false", () => {
    assert.deepEqual(classesOf("*a*"), { "*": "tok-emphasis tok-meta", a: "tok-emphasis" });
    assert.deepEqual(classesOf("*a*", { highlightFormatting: false }), { "*a*": "tok-emphasis" });
  });

  it("gives tokens the tags in tokenTypeOverrides", () => {
    const tokenTypeOverrides = { code: tags.keyword, em: [tags.number], linkHref: tags.atom };
    const classes = classesOf("`a` *b* [c](d)", { tokenTypeOverrides });
    assert.deepEqual([classes.a, classes.b, classes.d], ["tok-keyword", "tok-number", "tok-link tok-atom"]);
    assert.throws(() => markdown({ tokenTypeOverrides: { nope: "x" } }), /Unknown token type "nope"/);
  });
});

describe("Languages inside Markdown", () => {
  const codeLanguages = [described("js", javascriptLanguage), described("yaml", pythonLanguage)];

  it("are chosen by the first word after the fence, also in lists and quotes", () => {
    const state = stateOf("- > ```js title\n  > go(\n  > 12)\n  > ```\n\n```other\nstay\n```", {
      codeLanguages,
    });
    assert.deepEqual(
      ["go", "12", "> 12", "stay"].map((text) => nodeAt(state, text)),
      ["VariableName", "Number", "QuoteMark", "CodeText"],
    );
    assert.ok(javascriptLanguage.isActiveAt(state, state.doc.toString().indexOf("12")));
  });

  it("come from a function, or from the default", () => {
    const options = {
      codeLanguages: (name) => (name === "py" ? pythonLanguage : null),
      defaultCodeLanguage: javascript(),
    };
    const state = stateOf("```py\nNone\n```\n```x\nnull\n```\n\n    this", options);
    assert.deepEqual(
      ["None", "null", "this"].map((text) => nodeAt(state, text)),
      ["None", "null", "this"],
    );
  });

  it("are left alone without fencedCodeBlockHighlighting", () => {
    assert.equal(
      nodeAt(stateOf("```js\ngo\n```", { codeLanguages, fencedCodeBlockHighlighting: false }), "go"),
      "CodeText",
    );
  });

  it("are loaded only when a fence names them", async () => {
    const loads = [];
    const lazy = (name) =>
      LanguageDescription.of({ name, load: async () => (loads.push(name), javascript()) });
    const state = stateOf("```one\ngo\n```", { codeLanguages: [lazy("one"), lazy("two")] });
    assert.equal(nodeAt(await loaded(state), "go"), "VariableName");
    assert.deepEqual(loads, ["one"]);
  });

  it("include LaTeX in math, and the YAML of codeLanguages in front matter", async () => {
    const state = await loaded(
      stateOf("---\nNone\n---\n$\\alpha$\n$$\n\\beta\n$$", { math: true, frontMatter: true, codeLanguages }),
    );
    const names = ["None", "alpha", "beta"].map((text) => state.doc.toString().indexOf(text));
    const latex = (await import("@quoin/languages/latex")).latexMathLanguage;
    const ready = state.update({}).state;
    assert.deepEqual(
      [pythonLanguage, latex, latex].map((language, i) => language.isActiveAt(ready, names[i] + 1)),
      [true, true, true],
    );
  });
});

describe("Markdown folding", () => {
  it("folds what CodeMirror folds", () => {
    const doc = `${fs.readFileSync(new URL("support/sample.md.txt", import.meta.url), "utf8")}\n> # a\n> b\n> ## c\n> d\n\n# f\n\n`;
    const [ours, theirs] = [
      [quoinState, quoinLanguage, quoinMarkdown],
      [cmState, cmLanguage, cmMarkdown],
    ].map(([states, languages, library]) => {
      let state = states.EditorState.create({
        doc,
        extensions: library.markdown({ base: library.markdownLanguage }),
      });
      languages.ensureSyntaxTree(state, doc.length, 1e4);
      state = state.update({}).state;
      return doc
        .split("\n")
        .map((text, i) => [
          text,
          languages.foldable(state, state.doc.line(i + 1).from, state.doc.line(i + 1).to),
        ]);
    });
    assert.deepEqual(ours, theirs);
  });

  it("leaves the mark of the next heading in a quote visible", () => {
    assert.deepEqual(foldable(stateOf("> # a\n> b\n> # c"), 0, 5), { from: 5, to: 9 });
  });

  it("ends a long section at the next heading of its level, not at one in a quote", () => {
    const body = "\n\n### c\n\n> # quoted\n\ntext".repeat(3000);
    let state = stateOf(`## a${body}\n\n## b${body}\n`);
    ensureSyntaxTree(state, state.doc.length, 1e4);
    state = state.update({}).state;
    assert.deepEqual(foldable(state, 0, 4), { from: 4, to: 4 + body.length });
    const second = state.doc.lineAt(body.length + 6);
    assert.deepEqual(foldable(state, second.from, second.to), { from: second.to, to: state.doc.length - 1 });
  });
});

describe("Markdown's restart point", () => {
  const [restartPoint] = stateOf("").languageDataAt("restartPoint", 0);
  const restFrom = (text) => {
    const whole = "text\n\n".repeat(5000) + text;
    return whole.slice(restartPoint(Text.of(whole.split("\n")), whole.length));
  };

  it("is the start of the top-level block", () => {
    assert.equal(restFrom("# a\n\n- b\n\n  c\n\n  d"), "- b\n\n  c\n\n  d");
  });

  it("is before a fence that is still open, and after one that is closed", () => {
    assert.equal(restFrom("````\na\n\n```\n\nb"), "````\na\n\n```\n\nb");
    assert.equal(restFrom("```js\na\n\nb\n```\n\nc\nd"), "c\nd");
  });

  it("is no rule, which would start front matter", () => {
    assert.equal(restFrom("a\n\n---\nb"), "a\n\n---\nb");
  });

  it("is an item in a long tight list", () => {
    assert.equal(restFrom(`${"- a\n".repeat(9000)}- b\n  c`), "- b\n  c");
  });
});
