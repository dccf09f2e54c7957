import assert from "node:assert/strict";
import { markdown } from "@quoin/lang-markdown";
import { rst } from "@quoin/lang-rst";
import { defaultHighlightStyle, LanguageDescription } from "@quoin/language";
import { javascript } from "@quoin/languages/javascript";
import { basicSetup } from "@quoin/setup";
import { EditorState } from "@quoin/state";
import { highlight, highlightAsync, highlightCss, renderStatic, renderStaticAsync } from "@quoin/static";
import { Decoration, EditorView, lineNumbers, WidgetType } from "@quoin/view";

const decorated = (...ranges) => EditorView.decorations.of(Decoration.set(ranges, true));
const lines = (html) => [...html.matchAll(/<div class="cm-line[^>]*>(.*?)<\/div>/g)].map((match) => match[1]);
const lazily = (load) => [LanguageDescription.of({ name: "js", load })];

describe("renderStatic", () => {
  it("needs no DOM, and has a rule for every class that it generates", () => {
    assert.equal(typeof document, "undefined");
    const { html, css } = renderStatic({
      doc: "Title\n=====\n\n**bold**",
      extensions: [basicSetup, rst(), EditorState.tabSize.of(3)],
    });
    const generated = new Set(html.match(/\bq[0-9a-z]{6,}/g));
    assert.ok(generated.size >= 4);
    for (const name of generated) assert.ok(css.includes(`.${name}`), name);
    assert.doesNotMatch(html + css, /\u037c/);
    assert.match(css, /tab-size: 3/);
    assert.doesNotMatch(css, /::selection.*transparent/);
  });

  it("names classes by their rules, not by when they were made", () => {
    const render = (color, doc = "a") =>
      renderStatic({ doc, extensions: EditorView.theme({ "&": { color } }) });
    const [first, other, again] = [render("red"), render("blue"), render("red")];
    assert.deepEqual(again, first);
    assert.notEqual(other.html, first.html);
    assert.equal(render("red", "another\ndocument").css, first.css);
  });

  it("keeps text and attribute values as text", () => {
    const mark = Decoration.mark({ attributes: { title: '"><b>&' } });
    const { html, css } = renderStatic({
      doc: "</pre><script>\u037c1",
      extensions: [decorated(mark.range(0, 1)), EditorView.theme({ "&::after": { content: '"</style>"' } })],
    });
    assert.deepEqual(lines(html), [
      '<span title="&quot;&gt;&lt;b&gt;&amp;">&lt;</span>/pre&gt;&lt;script&gt;\u037c1',
    ]);
    assert.doesNotMatch(css, /<\/style/);
  });

  it("refuses a tag or an attribute that would break the markup", () => {
    for (const spec of [{ tagName: "a b" }, { tagName: "script" }, { attributes: { "a><b": "" } }])
      assert.throws(
        () => renderStatic({ doc: "a", extensions: decorated(Decoration.mark(spec).range(0, 1)) }),
        RangeError,
      );
  });

  it("shows a widget only if it supplies HTML", () => {
    class Silent extends WidgetType {}
    class Speaking extends WidgetType {
      toHTML = () => "<i>w</i>";
    }
    const extensions = decorated(
      Decoration.widget({ widget: new Silent() }).range(1),
      Decoration.replace({ widget: new Speaking() }).range(2, 5),
    );
    assert.deepEqual(lines(renderStatic({ doc: "abc\ndef", extensions }).html), ["ab<i>w</i>ef"]);
  });

  it("numbers the lines, in the format asked for", () => {
    const { html } = renderStatic({
      doc: "a\nb\nc",
      extensions: [
        lineNumbers({ formatNumber: (number) => `<${number}` }),
        decorated(Decoration.replace({}).range(1, 3)),
      ],
    });
    assert.deepEqual(
      [...html.matchAll(/cm-gutterElement">(.*?)<\/div/g)].map((match) => match[1]),
      ["&lt;9", "&lt;1", "&lt;3"],
    );
  });

  it("highlights to the end of a long document", () => {
    assert.match(
      lines(
        renderStatic({ doc: `${"text\n\n".repeat(30_000)}**end**`, extensions: [basicSetup, markdown()] })
          .html,
      ).at(-1),
      /<span class="q\w+">end/,
    );
  });

  it("waits for lazily loaded languages in its async form, and reports one that fails", async () => {
    const config = (load) => ({
      doc: "```js\nlet a\n```",
      extensions: [basicSetup, markdown({ codeLanguages: lazily(load) })],
    });
    assert.equal(lines(renderStatic(config(async () => javascript())).html)[1], "let a");
    assert.match(
      lines((await renderStaticAsync(config(async () => javascript()))).html)[1],
      /^<span class="q\w+">let</,
    );
    await assert.rejects(renderStaticAsync(config(() => Promise.reject(new Error("offline")))), /offline/);
  });
});

describe("highlight", () => {
  it("gives only spans and escaped text", () => {
    assert.equal(
      highlight('if (1) "<"\r\n', javascript()).replace(/<span class="tok-punctuation">(.)<\/span>/g, "$1"),
      '<span class="tok-keyword">if</span> (<span class="tok-number">1</span>) <span class="tok-string">&quot;&lt;&quot;</span>&#13;\n',
    );
  });

  it("passes every character to a callback, once", () => {
    const tokens = [];
    const code = "let a\r\n// b\n";
    assert.equal(
      highlight(code, javascript().language, (...token) => tokens.push(token)),
      "",
    );
    assert.deepEqual(tokens[0], ["let", "tok-keyword", 0, 3]);
    assert.equal(tokens.map(([text]) => text).join(""), code);
  });

  it("uses the classes of a highlight style's CSS", async () => {
    const [, name] = /class="(\w+)">let/.exec(
      await highlightAsync("let", lazily(async () => javascript())[0], {
        highlighter: defaultHighlightStyle,
      }),
    );
    assert.match(highlightCss(defaultHighlightStyle), new RegExp(`\\.${name} \\{color`));
  });

  it("says what it takes as a language", () => {
    assert.throws(() => highlight("a", "javascript"), /Language or a LanguageSupport, not javascript/);
  });
});
