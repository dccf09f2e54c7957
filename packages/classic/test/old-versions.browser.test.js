/* global CodeMirror, CodeMirrorConfig, cm, editor, log */
import assert from "node:assert/strict";
import { describeCores } from "./cores.js";

const JS = "mode/javascript/javascript";

describeCores("CodeMirror 2's API", (tab) => {
  async function start(...args) {
    await tab.open("v2", [JS]);
    await tab.run((...args) => ((window.log = []), H.editor(...args)), ...args);
  }

  const KEYS = [
    [{}, "a", ["Tab"], "\t|a"],
    [{}, "a\nb", ["Control+a", "Tab"], "^  a\n  b|"],
    [{}, "   a", ["Shift+Tab"], "|a"],
    [{ tabMode: "shift" }, "a", ["Tab", "Tab", "Shift+Tab"], "  |a"],
    [{ tabMode: "indent" }, "{\na", ["ArrowDown", "Tab"], "{\n  |a"],
    [{ tabMode: "default" }, "a", ["Tab"], "|a"],
    [{}, " {", ["End", "Enter"], " {\n   |"],
    [{ enterMode: "keep" }, " {", ["End", "Enter"], " {\n |"],
    [{ enterMode: "flat" }, " {", ["End", "Enter"], " {\n|"],
    [{}, "  a", ["End", "Shift+Home"], "  |a^"],
    [{ smartHome: false }, "  a", ["End", "Home"], "|  a"],
  ];
  for (const [options, value, keys, expected] of KEYS)
    it(`takes ${keys.join(", ")} with ${JSON.stringify(options)}`, async () => {
      await start(value, options);
      // With nothing to go to, Tab leaves the page, to which Firefox then sends no more focus events.
      await tab.run(() => document.body.append(document.createElement("input")));
      await tab.press(...keys);
      assert.deepEqual(await tab.run(() => [H.shown(), cm.hasFocus()]), [
        expected,
        options.tabMode !== "default",
      ]);
    });

  it("calls back, and lets onKeyEvent keep a key", async () => {
    await start("a\nb", { lineNumbers: true, workDelay: 1 });
    await tab.run(() => {
      cm.setOption("onChange", (cm) => log.push(cm.getValue()));
      cm.setOption("onCursorActivity", (cm) => log.push(cm.getCursor().ch));
      cm.setOption("onGutterClick", (_cm, line, event) => log.push(`${event.type} ${line}`));
      cm.setOption("onBlur", () => log.push("blur"));
      cm.setOption("onHighlightComplete", () => (window.highlighted = true));
      cm.setOption("onKeyEvent", (_cm, event) => event.key === "Delete" && (event.stop(), true));
    });
    await tab.click(0, 0);
    await tab.press("Delete", "x");
    await tab.page.mouse.click(20, 35);
    await tab.until(() => window.highlighted);
    await tab.page.mouse.click(500, 500);
    await tab.until(() => log.includes("blur"));
    assert.deepEqual(await tab.run(() => log.slice(-4)), [1, "xa\nb", "mousedown 1", "blur"]);
  });

  it("shows markers, line classes and hidden lines, which follow their lines", async () => {
    await start("a\nb\n\nd", { lineNumbers: true });
    const seen = await tab.run(() => {
      const handle = cm.setMarker(1, "<b>●</b>%N%", "stop");
      cm.setLineClass(handle, "here");
      const hidden = [cm.hideLine(2), cm.hideLine(3)];
      cm.replaceRange("new\n", { line: 0, ch: 0 });
      const { line, text, markerText, markerClass } = cm.lineInfo(handle);
      const before = [
        H.texts(".CodeMirror-gutter-wrapper"),
        H.texts(".here"),
        H.count(".stop b"),
        [line, text, markerText, markerClass],
      ];
      cm.clearMarker(handle);
      cm.setLineClass(2, null);
      cm.showLine(hidden[1]);
      return [before, [H.texts(".CodeMirror-gutter-wrapper"), H.count(".here"), cm.getValue()]];
    });
    assert.deepEqual(seen, [
      [["1", "2", "●3"], ["b"], 1, [2, "b", "<b>●</b>%N%", "stop"]],
      [["1", "2", "3", "5"], 0, "new\na\nb\n\nd"],
    ]);
  });

  it("steps over a hidden line", async () => {
    await start("a\nb\nc");
    await tab.run(() => void cm.hideLine(1));
    await tab.press("ArrowDown", "x", "ArrowLeft", "ArrowLeft", "y");
    assert.equal(await tab.run(() => H.shown()), "ay|\nb\nxc");
  });

  it("has a gutter for markers without numbers, and matches brackets", async () => {
    await start("f(a, ')')]", { gutter: true, matchBrackets: true });
    await tab.run(() => void cm.setMarker(0, "!"));
    await tab.press("ArrowRight", "ArrowRight");
    assert.deepEqual(
      await tab.run(() => [H.texts(".CodeMirror-gutter-text"), H.texts(".CodeMirror-matchingbracket")]),
      [["!"], ["(", ")"]],
    );
    await tab.press("End");
    assert.deepEqual(
      await tab.run(() => [
        H.texts(".CodeMirror-nonmatchingbracket"),
        H.count(".CodeMirror-matchingbracket"),
      ]),
      [["]"], 0],
    );
  });

  it("searches both ways, across lines and by expression", async () => {
    await start("One one\ntwo ONE");
    const found = await tab.run(() => {
      const all = (cursor, method) => {
        const spans = [];
        while (cursor[method]()) spans.push(`${H.pos(cursor.from())}-${H.pos(cursor.to())}`);
        return spans.join(" ");
      };
      const replacing = cm.getSearchCursor(/(t)wo/);
      return [
        all(cm.getSearchCursor("one", null, true), "findNext"),
        all(cm.getSearchCursor("one", { line: 1, ch: 0 }, false), "findPrevious"),
        all(cm.getSearchCursor("one\ntwo"), "findNext"),
        replacing.findNext()[1],
        (replacing.replace("two two"), replacing.findNext()),
        cm.getValue(),
      ];
    });
    assert.deepEqual(found, [
      "0:0-0:3 0:4-0:7 1:4-1:7",
      "0:4-0:7",
      "0:4-1:3",
      "t",
      false,
      "One one\ntwo two ONE",
    ]);
  });

  it("has the old forms of methods", async () => {
    await start("var a\nb\nc", { undoDepth: 2 });
    const seen = await tab.run(() => {
      const unmark = cm.markText({ line: 0, ch: 0 }, { line: 0, ch: 3 }, "m");
      const marked = [H.texts(".m"), unmark.find().to.ch, (unmark(), H.count(".m"))];
      const { x, y, yBot } = cm.charCoords({ line: 1, ch: 1 });
      const { line, ch } = cm.coordsChar({ x, y: (y + yBot) / 2 });
      const token = cm.getTokenAt({ line: 0, ch: 2 }).className;
      cm.setLine(1, "bb");
      cm.removeLine(0);
      cm.replaceSelection("new");
      return [
        marked,
        [line, ch],
        token,
        H.shown(),
        cm.historySize().undo,
        CodeMirror.listModes(),
        cm instanceof CodeMirror,
      ];
    });
    assert.deepEqual(seen, [
      [["var"], 3, 0],
      [1, 1],
      "keyword",
      "^new|bb\nc",
      2,
      ["null", "javascript"],
      true,
    ]);
  });
});

describeCores("CodeMirror 1's API", (tab) => {
  const SCRIPT = ["tokenizejavascript.js", "parsejavascript.js"];

  async function start(options, files = []) {
    await tab.open("v1", files);
    await tab.run((options) => {
      window.log = [];
      window.editor = new CodeMirror(document.body, {
        path: "js/",
        stylesheet: "css/jscolors.css",
        ...options,
      });
      window.cm = editor.cm;
      editor.focus();
    }, options);
  }

  for (const files of [[], [JS]])
    it(`colours and indents JavaScript ${files.length > 0 ? "by a loaded mode" : "by itself"}`, async () => {
      await start({ parserfile: SCRIPT }, files);
      await tab.type("if (a) {\nreturn 1;\n}");
      assert.deepEqual(await tab.run(() => [editor.getCode(), H.texts(".cm-keyword")]), [
        "if (a) {\n  return 1;\n}",
        ["if", "return"],
      ]);
      await tab.run(() => (editor.setCode("{\na;\n    b;\n}"), editor.reindent()));
      assert.equal(await tab.run(() => editor.getCode()), "{\n  a;\n  b;\n}");
    });

  const PARSERS = [
    ["parsecss.js", [], "a { top: 1px }", ".cm-property", "top"],
    [
      ["parsexml.js", "parsecss.js", ...SCRIPT, "parsehtmlmixed.js"],
      [],
      "<p><script>var a</script>",
      ".cm-keyword",
      "var",
    ],
    ["../contrib/python/js/parsepython.js", [], "pass", ".cm-keyword", "pass"],
    ["parsexml.js", ["mode/xml/xml"], '<a b="c"/>', ".cm-attribute", "b"],
    ["parsesparql.js", ["mode/sparql/sparql"], "SELECT ?a", ".cm-keyword", "SELECT"],
    ["../contrib/lua/js/parselua.js", ["mode/lua/lua"], "local a", ".cm-keyword", "local"],
    [
      ["tokenizephp.js", "parsephp.js"],
      ["xml", "javascript", "css", "htmlmixed", "clike", "php"].map((name) => `mode/${name}/${name}`),
      "echo $a;",
      ".cm-keyword",
      "echo",
    ],
  ];
  for (const [parserfile, files, content, selector, expected] of PARSERS)
    it(`colours by ${[parserfile].flat().at(-1)}`, async () => {
      await start({ parserfile, content }, files);
      assert.deepEqual(await tab.run((selector) => H.texts(selector), selector), [expected]);
    });

  it("warns of a stock parser that has no mode, and refuses a custom one", async () => {
    await tab.open("v1");
    const [warning, error, editors] = await tab.run(() => {
      const seen = [];
      console.warn = (message) => seen.push(message);
      new CodeMirror(document.body, { parserfile: "parselua.js" });
      try {
        new CodeMirror(document.body, { parserfile: "parsemine.js" });
      } catch ({ message }) {
        seen.push(message);
      }
      return [...seen, H.count(".CodeMirror-wrapping")];
    });
    assert.match(warning, /mode\/lua\/lua\.js/);
    assert.match(error, /parsemine\.js.*defineMode/);
    assert.equal(editors, 1);
  });

  it("works by line handles, and refuses one that is gone", async () => {
    await start({ content: "a\nb\nc" });
    const seen = await tab.run(() => {
      const second = editor.nextLine(editor.firstLine());
      editor.insertIntoLine(editor.firstLine(), "end", "\nnew");
      editor.setLineContent(second, "bee");
      editor.selectLines(second, 1, editor.lastLine(), 1);
      const seen = [
        editor.lineNumber(second),
        editor.selection(),
        editor.cursorPosition().line === second,
        editor.prevLine(editor.firstLine()),
        editor.nthLine(9),
      ];
      editor.removeLine(second);
      editor.removeLine(editor.lastLine());
      try {
        editor.lineContent(second);
      } catch (error) {
        return [...seen, error === CodeMirror.InvalidLineHandle, editor.getCode()];
      }
    });
    assert.deepEqual(seen, [3, "ee\nc", true, false, false, true, "a\nnew"]);
  });

  it("searches and replaces", async () => {
    await start({ content: "Foo foo" });
    const text = await tab.run(() => {
      for (const cursor = editor.getSearchCursor("foo"); cursor.findNext();) cursor.replace("foofoo");
      const cursor = editor.getSearchCursor("oo f");
      cursor.findNext();
      cursor.select();
      return H.shown();
    });
    assert.equal(text, "foof^oo f|oofoo");
  });

  it("saves, grabs keys, and reports changes", async () => {
    await tab.open("v1");
    await tab.run(() => {
      window.log = [];
      CodeMirrorConfig.tabMode = "spaces";
      window.editor = new CodeMirror(document.body, {
        undoDelay: 1,
        initCallback: (given) => log.push(given === editor),
        saveFunction: () => log.push("save"),
        onChange: () => (window.changed = editor.getCode()),
      });
      editor.focus();
      editor.grabKeys(
        (event) => log.push(event.key),
        (code) => code === 65,
      );
    });
    await tab.until(() => log.length > 0);
    await tab.press("a", "b", "Control+s");
    await tab.run(() => editor.ungrabKeys());
    await tab.press("Tab", "a");
    await tab.until(() => window.changed === "b    a");
    assert.deepEqual(await tab.run(() => log), [true, "a", "save"]);
  });

  it("shows tokens and brackets to its callbacks", async () => {
    await tab.open("v1");
    await tab.run(() => {
      window.log = [];
      const markParen = (span, matches) => log.push(`${span.textContent} ${matches}`);
      const activeTokens = (span, { value }) => value === "1" && (span.title = "one");
      new CodeMirror(document.body, {
        parserfile: "parsejavascript.js",
        content: "(1)",
        autoMatchParens: true,
        markParen,
        activeTokens,
      }).focus();
    });
    await tab.press("End");
    assert.deepEqual(await tab.run(() => [log, H.texts("[title=one]")]), [["( true", ") true"], ["1"]]);
  });

  it("replaces an element, and stands in for a textarea", async () => {
    await tab.open("v1", [], '<p id="old"></p><form><textarea id="code">text</textarea></form>');
    const seen = await tab.run(() => {
      const grown = new CodeMirror(CodeMirror.replace("old"), {
        height: "dynamic",
        minHeight: 40,
        width: "200px",
      });
      const editor = CodeMirror.fromTextArea("code", { height: "150px" });
      const sizes = [grown.wrapping.offsetWidth, grown.wrapping.offsetHeight, editor.frame.offsetHeight];
      editor.replaceSelection("new ");
      editor.toTextArea();
      return [sizes, H.count("#old"), document.getElementById("code").value];
    });
    assert.deepEqual(seen, [[200, 40, 150], 0, "new text"]);
  });
});
