/* global CodeMirror, cm */
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describeCores, stock } from "./cores.js";

const MODE_FILES = fs
  .readdirSync(path.join(stock, "mode"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `mode/${name}/${name}`);

/** Something of many languages, so that every mode finds tokens of its own and goes astray in others. */
const SAMPLE = `#!/bin/sh
# Title *em* **strong** \`code\` [link](http://example.com) :role:\`x\`
=====

import os; package main; module M where
<html lang="en"><style>a:hover { color: #f00; margin: 1.5em }</style>
<script>function f(a, b) { return /x+/g.test(\`\${a}\`) ? 0x1f : 'b\\n' }</script>
<?php echo $x; ?> <% y %> {{ z | upper }} {% if w %}
def g(x):
\t"""doc"""
    if x > 1.0e3 then begin print(@y, :sym) end else fi

/* block
   comment */ // line -- dash ; semi % percent (* ml *)
SELECT * FROM t WHERE a <> 'b';
(define (h x) (+ x 1)) \\section{A} $a^2$
- key: [1, true, null]
> quote
[section]
@@ -1 +1 @@
class A extends B<T> { public static int c = 1; }
</html>`;

const MARKDOWN =
  "# Title\n\nSome *em*, **strong**, `code` and [a link](http://x.org).\n\n> quote\n\n* one\n  * two\n\n---\n\n```javascript\nvar a = 1\n```\n\nEnd\n===\n";

describeCores("Modes", (tab) => {
  it("give the same tokens and indentation on both cores, for every stock mode and MIME type", async () => {
    const combinators = ["simple", "overlay", "multiplex"].map((name) => `addon/mode/${name}`);
    const [expected, actual] = await tab.both([...combinators, "mode/meta", ...MODE_FILES], () =>
      tab.run((value) => {
        const results = {};
        for (const mode of [...Object.keys(CodeMirror.modes), ...Object.keys(CodeMirror.mimeModes)]) {
          const cm = (window.cm ??= CodeMirror(null, { mode: "null" }));
          const lines = (results[mode] = []);
          try {
            cm.operation(() => {
              cm.swapDoc(CodeMirror.Doc(value, mode));
              for (let line = 0; line < cm.lineCount(); line++) {
                const tokens = cm.getLineTokens(line, true).map(({ end, type }) => `${end} ${type}`);
                const indent = cm.getMode().indent?.(cm.getStateAfter(line, true), "}", "}");
                lines.push(`${tokens} / ${cm.getModeAt({ line, ch: 12 }).name} / ${indent}`);
              }
            });
          } catch {
            lines.push("threw");
          }
        }
        return results;
      }, SAMPLE),
    );
    assert.ok(Object.keys(expected).length > 300);
    assert.deepEqual(Object.keys(actual), Object.keys(expected));
    for (const mode in expected) assert.deepEqual(actual[mode], expected[mode], mode);
  });

  it("draw the same classes, with line styles, overlays and mode classes", async () => {
    const drawn = await tab.same(
      ["mode/xml/xml", "mode/javascript/javascript", "mode/css/css", "mode/htmlmixed/htmlmixed"],
      () =>
        tab.run(() => {
          H.editor("<b>TODO</b>\n<script>var TODO = 'a'</script>", { mode: "htmlmixed", addModeClass: true });
          cm.addOverlay({
            token: (stream) =>
              stream.match("TODO")
                ? `todo line-has-todo size-${stream.baseToken().size} line-background-bg`
                : void stream.next(),
          });
          cm.addOverlay(
            { token: (stream) => (stream.next() === "a" ? "plain" : null) },
            { opaque: true, priority: -1 },
          );
          return [
            [...document.querySelectorAll(".CodeMirror-line [class^=cm-]")].map(
              (dom) => `${dom.className} ${dom.textContent}`,
            ),
            H.count(".CodeMirror-line.has-todo"),
            H.boxes(".bg"),
          ];
        }),
    );
    assert.equal(drawn[1], 2);
  });

  it("look ahead, and are run again when what they looked at changes", async () => {
    await tab.open("index");
    await tab.run(() => {
      CodeMirror.defineMode("titles", () => ({
        token: (stream) => (stream.skipToEnd(), stream.lookAhead(1) === "=" ? "header" : null),
      }));
      H.editor("title\n", {}, [1, 0]);
    });
    await tab.type("=");
    assert.deepEqual(await tab.run(() => H.texts(".cm-header")), ["title"]);
  });

  it("guess after a far jump, and end up exact", async () => {
    await tab.open("index", ["mode/javascript/javascript"]);
    const guessed = await tab.run(() => {
      H.editor(`/*\n${H.lines(20_000, "var")}`);
      cm.execCommand("goDocEnd");
      return H.texts(".cm-keyword").length;
    });
    assert.ok(guessed > 10);
    await tab.until(() => H.texts(".cm-comment").includes("var 19999"));
  });

  it("leave the text drawn when they throw", async () => {
    await tab.open("index");
    await tab.run(() => {
      CodeMirror.defineMode("stuck", () => ({ token() {} }));
      window.onerror = (message) => (window.reported = message);
      H.editor("text");
    });
    assert.deepEqual(
      await tab.run(() => [H.texts(".CodeMirror-line"), /stuck failed to advance/.test(window.reported)]),
      [["text"], true],
    );
  });

  describe("that are built in", () => {
    const typesOf = (mode, value) =>
      tab.run(
        (mode, value) => {
          H.editor(value, { mode });
          return value
            .split("\n")
            .map((text, line) =>
              [...text].map((char, ch) => (char === " " ? null : cm.getTokenTypeAt({ line, ch: ch + 1 }))),
            );
        },
        mode,
        value,
      );

    for (const mode of ["text/x-markdown", { name: "markdown", highlightFormatting: true }])
      it(`style Markdown as the mode file does (${JSON.stringify(mode)})`, async () => {
        await tab.open("stock", ["mode/javascript/javascript", "mode/markdown/markdown"]);
        const expected = await typesOf(mode, MARKDOWN);
        await tab.open("index", ["mode/javascript/javascript"]);
        assert.deepEqual(await typesOf(mode, MARKDOWN), expected);
      });

    for (const mode of ["markdown", "text/x-gfm"])
      it(`let continuelist and markdown-fold work in ${mode}`, async () => {
        await tab.open("index", [
          "addon/edit/continuelist",
          "addon/fold/foldcode",
          "addon/fold/markdown-fold",
        ]);
        await tab.run(
          (mode) => H.editor("", { mode, extraKeys: { Enter: "newlineAndIndentContinueMarkdownList" } }),
          mode,
        );
        await tab.type("# A\n1. a\nb\n\n> q\nr\n\n\n```\n* no\n");
        assert.equal(await tab.run(() => H.shown()), "# A\n1. a\n2. b\n\n> q\n> r\n\n\n```\n* no\n|");
        assert.deepEqual(await tab.run(() => (cm.foldCode(0), H.texts(".CodeMirror-line"))), ["# A↔"]);
      });

    it("style rst, also the line above an edit, and code in a loaded mode", async () => {
      await tab.open("index", ["mode/python/python"]);
      await tab.run(() =>
        H.editor("Title\n\n\n* *em* ``x``\n\n.. code:: python\n\n   pass\n", { mode: "text/x-rst" }, [1, 0]),
      );
      await tab.type("=====");
      const seen = await tab.run(() => [
        ...["header", "em", "string-2", "keyword"].map((name) => H.texts(`.cm-${name}`)),
        cm.getStateAfter(3).list,
        cm.getStateAfter(0).list,
      ]);
      assert.deepEqual(seen, [["Title", "====="], ["*em*"], ["``x``"], ["code", "pass"], true, false]);
    });

    it("run without an editor, and under an overlay", async () => {
      await tab.open("index", ["addon/runmode/runmode", "addon/mode/overlay"]);
      const seen = await tab.run(() => {
        const styles = [];
        CodeMirror.runMode(
          "A\n===\n\n*b\nc*",
          "markdown",
          (text, style) => style && styles.push(`${text} ${style}`),
        );
        CodeMirror.defineMode("spelled", (config) =>
          CodeMirror.overlayMode(
            CodeMirror.getMode(config, "gfm"),
            { token: (stream) => (stream.next() === "x" ? "error" : null) },
            true,
          ),
        );
        H.editor("a ~~bx~~", { mode: "spelled" });
        return [styles, H.texts(".cm-strikethrough.cm-error")];
      });
      assert.deepEqual(seen, [
        ["A header header-1", "=== header header-1", "* em", "b em", "c em", "* em"],
        ["x"],
      ]);
    });

    it("are not the default mode, and give way to a mode file", async () => {
      await tab.open("index");
      assert.equal(await tab.run(() => CodeMirror(null).getMode().name), "null");
      await tab.open("index", ["mode/markdown/markdown"]);
      assert.ok(await tab.run(() => "listStack" in CodeMirror(null).getStateAfter()));
    });
  });

  const DEMOS = {
    markdown: [
      ["addon/edit/continuelist", "mode/xml/xml", "mode/markdown/markdown"],
      MARKDOWN,
      {
        mode: "markdown",
        lineNumbers: true,
        theme: "default",
        extraKeys: { Enter: "newlineAndIndentContinueMarkdownList" },
      },
    ],
    rst: [
      ["addon/mode/overlay", "mode/rst/rst"],
      "Title\n=====\n\nSome *em* and ``code``.\n\n.. note:: a link_\n\n* one",
      { lineNumbers: true },
    ],
  };
  for (const [name, [files, text, options]] of Object.entries(DEMOS))
    it(`make a page like the ${name} demo look and work the same on both cores`, async () => {
      const body = `<style>.CodeMirror { border-top: 1px solid black }</style><form><textarea id="code">${text}</textarea></form>`;
      const [saved] = await tab.same(
        files,
        async () => {
          await tab.run(
            (options) => void (window.cm = CodeMirror.fromTextArea(document.getElementById("code"), options)),
            options,
          );
          await tab.click(6, 2);
          await tab.press("End", "Enter", "x");
          return tab.run(() => {
            cm.save();
            const spans = [...document.querySelectorAll(".CodeMirror-line [class^=cm-]")];
            return [
              cm.getTextArea().value,
              H.boxes(".CodeMirror-line"),
              spans.map((dom) => `${dom.textContent} ${getComputedStyle(dom).color}`),
            ];
          });
        },
        body,
      );
      assert.match(saved, name === "rst" ? /link_\n\nx\n/ : /\* one\n\* x\n/);
    });
});
