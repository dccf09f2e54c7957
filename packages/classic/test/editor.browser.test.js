/* global CodeMirror, cm, log */
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describeCores, scriptUrl, stock, urlOf } from "./cores.js";

describeCores("The editor, on both cores", (tab) => {
  const same = (code, files = [], body) => tab.same(files, () => tab.run(code), body);

  it("has all the names, defaults, key maps and key names", async () => {
    const [expected, actual] = await tab.both([], () =>
      tab.run(() => {
        const { defaults, keyMap, keyNames, commands, prototype, Doc } = CodeMirror;
        const names = Object.entries({ CodeMirror, commands, prototype, doc: Doc.prototype }).flatMap(
          ([owner, object]) => Object.keys(object).map((name) => `${owner}.${name}`),
        );
        const wordChars = Array.from({ length: 0x10000 }, (_, code) => code).filter((code) =>
          CodeMirror.isWordChar(String.fromCharCode(code)),
        );
        return {
          names,
          data: {
            keyMap,
            keyNames,
            defaults: H.describe({ ...defaults, specialChars: defaults.specialChars.source }),
            wordChars: wordChars.join(),
          },
        };
      }),
    );
    const missing = expected.names.filter((name) => !actual.names.includes(name));
    assert.deepEqual(missing.sort(), [
      "CodeMirror.inputStyles",
      "doc.constructor",
      "doc.insert",
      "doc.remove",
      "prototype.constructor",
    ]);
    assert.deepEqual(actual.data, expected.data);
  });

  it("calls option handlers, init hooks and extensions", () =>
    same(() => {
      const log = [];
      CodeMirror.defineOption("size", 1, (cm, value, old) =>
        log.push(`size ${value} ${old} ${Boolean(cm.curOp)}`),
      );
      CodeMirror.defineInitHook((cm) => log.push(`init ${cm.getOption("size")}`));
      CodeMirror.defineExtension("twice", function () {
        return this.getValue().repeat(2);
      });
      CodeMirror.defineDocExtension("empty", true);
      CodeMirror.registerHelper("tip", "null", "own");
      CodeMirror.registerGlobalHelper("tip", "all", () => true, "global");
      const cm = new CodeMirror(document.body, { value: "a", size: 2, phrases: { a: "b" } });
      H.record(log, cm, "cm", "optionChange refresh update changes viewportChange");
      for (const [name, value] of Object.entries({
        size: 3,
        value: "b\nc",
        theme: "x y",
        lineNumbers: true,
        readOnly: 0,
      }))
        cm.setOption(name, value);
      cm.setSize(200, "10em");
      cm.refresh();
      const { className, style } = cm.getWrapperElement();
      return [
        log,
        cm.twice(),
        cm.getDoc().empty,
        cm.getHelpers({ line: 0, ch: 0 }, "tip"),
        cm.phrase("a"),
        className,
        style.cssText,
      ];
    }));

  it("swaps documents, each with its marks, widgets, history, mode and scroll position", () =>
    same(() => {
      H.editor(H.lines(100), { mode: "null" }, [80, 2]);
      cm.replaceSelection("x");
      cm.markText({ line: 78, ch: 0 }, { line: 79, ch: 2 }, { replacedWith: H.node("fold", "", "b") });
      const other = CodeMirror.Doc("var a\nb", "javascript", 5);
      other.addLineWidget(5, H.node("widget", "", "h6"));
      other.markText({ line: 6, ch: 0 }, { line: 6, ch: 1 }, { className: "m" });
      const log = [];
      H.record(log, cm, "cm", "swapDoc change cursorActivity");
      const look = () => [
        cm.getScrollInfo().top,
        cm.getMode().name,
        cm.firstLine(),
        cm.historySize(),
        H.texts("b, h6, .m, .cm-keyword"),
      ];
      const first = cm.swapDoc(other);
      const seen = [look(), first.getEditor()];
      cm.swapDoc(first);
      return [seen, look(), log];
    }, ["mode/javascript/javascript"]));

  it("shares edits and marks between linked editors", () =>
    same(() => {
      H.editor("one\ntwo\nthree");
      const part = CodeMirror(document.body, {
        value: cm.linkedDoc({ from: 1, to: 3, sharedHist: true }),
        lineNumbers: true,
      });
      const mark = cm.markText({ line: 1, ch: 0 }, { line: 1, ch: 3 }, { className: "m", shared: true });
      cm.replaceRange("zero\n", { line: 0, ch: 0 });
      part.replaceRange("!", { line: 2, ch: 1 });
      const seen = [H.texts(".m"), H.texts(".CodeMirror-gutter-wrapper"), part.firstLine()];
      cm.undo();
      mark.clear();
      cm.unlinkDoc(part);
      cm.setValue("");
      return [seen, part.getValue(), H.texts(".m")];
    }));

  it("keeps other line ends as characters under lineSeparator", () =>
    same(() => {
      H.editor("a\nb\r\nc|d", { lineSeparator: "\r\n" });
      const seen = [
        cm.lineCount(),
        cm.getValue(),
        cm.getValue("/"),
        H.describe(cm.posFromIndex(6)),
        cm.indexFromPos({ line: 1, ch: 1 }),
        H.texts(".CodeMirror-line"),
      ];
      cm.setOption("lineSeparator", "|");
      return [seen, cm.getValue(false)];
    }));

  it("draws marks with their classes, styles, attributes and widgets", () =>
    same(() => {
      H.editor("var one\u200b = two;\nthree\nfour\nfive", { lineNumbers: true });
      const at = CodeMirror.Pos;
      cm.markText(at(0, 1), at(0, 6), {
        className: "m",
        startStyle: "start",
        endStyle: "end",
        css: "color: red",
        attributes: { "data-a": "b" },
      });
      cm.markText(at(0, 11), at(1, 2), { replacedWith: H.node("…", "", "i") });
      cm.markText(at(2, 0), at(2, 4), { collapsed: true, inclusiveLeft: true, inclusiveRight: true });
      cm.setBookmark(at(3, 2), H.node("*", "", "i"));
      const spans = [...document.querySelectorAll(".m")].map((dom) => [
        dom.className.trim(),
        dom.textContent,
        dom.style.color,
        dom.dataset.a,
      ]);
      return [
        spans,
        H.texts(".CodeMirror-line"),
        H.texts(".CodeMirror-gutter-wrapper"),
        H.boxes("i, .cm-invalidchar"),
      ];
    }, ["mode/javascript/javascript"]));

  it("refuses a collapsed mark that lies partly in another", async () => {
    const message = await same(() => {
      H.editor("abcdef");
      const fold = (from, to) => cm.markText({ line: 0, ch: from }, { line: 0, ch: to }, { collapsed: true });
      for (const [from, to] of [
        [1, 3],
        [3, 4],
        [0, 5],
      ])
        fold(from, to);
      try {
        fold(4, 6);
      } catch (error) {
        return error.message;
      }
    });
    assert.match(message, /partially overlapping/);
  });

  it("places line widgets, gutter markers, line classes and floating widgets", () =>
    same(
      () => {
        H.editor(`${"wide ".repeat(60)}\n${H.lines(99)}`, {
          lineNumbers: true,
          firstLineNumber: 950,
          gutters: ["CodeMirror-linenumbers", "g"],
        });
        const add = (line, options) =>
          cm.addLineWidget(line, H.node("w", "height: 20px", "section"), options);
        const widgets = [
          add(1),
          add(1, { above: true }),
          add(1, { insertAt: 0, className: "first" }),
          add(2, { coverGutter: true, noHScroll: true }),
          add(90),
        ];
        cm.setGutterMarker(1, "g", H.node("*", "", "b"));
        for (const where of ["wrap", "background", "gutter", "text"])
          cm.addLineClass(3, where, `is-${where}`);
        cm.addWidget({ line: 4, ch: 3 }, H.node("tip", "", "aside"));
        widgets[0].node.style.height = "40px";
        widgets[0].changed();
        cm.scrollTo(50, 10);
        const seen = [
          ".CodeMirror-code section",
          "b",
          "aside",
          ".is-wrap .is-text",
          ".is-background",
          ".CodeMirror-gutters",
        ].map((selector) =>
          H.boxes(selector)
            .filter(([, top]) => top < 300)
            .map((box) => (selector.endsWith("gutters") ? box[2] : [box[0], box[1], box[3]])),
        );
        return [
          seen,
          [
            cm.heightAtLine(1, "local"),
            cm.heightAtLine(1, "local", true),
            cm.getLineHandle(1).height,
            cm.heightAtLine(95, "local"),
          ],
        ];
      },
      [],
      "<style>.g { width: 12px } .CodeMirror-linewidget { padding: 0 }</style>",
    ));

  it("measures and moves by rows of wrapped lines", () =>
    same(
      () => {
        H.editor(`${"word ".repeat(30)}\nshort\n${"x".repeat(90)}`, { lineWrapping: true });
        cm.setSize(300, null);
        const visited = [];
        for (const name of "goLineRight goLineDown goLineLeft goLineDown goWordRight goLineDown goLineDown goLineDown goLineDown goLineDown goLineRight goLineUp".split(
          " ",
        )) {
          cm.execCommand(name);
          const { left, top, bottom } = cm.cursorCoords(null, "local");
          visited.push(
            `${name} ${cm.getCursor().line}:${cm.getCursor().ch} ${[left, top, bottom].map(Math.round)}`,
          );
        }
        return visited;
      },
      [],
      "<style>.CodeMirror { line-height: 24px }</style>",
    ));

  it("lets renderLine style each line", () =>
    same(() => {
      H.editor("a\n  b");
      const log = [];
      cm.on("renderLine", (cm, line, dom) => {
        log.push(line.text);
        if (line.text.startsWith(" ")) dom.style.paddingLeft = `${Math.round(cm.defaultCharWidth() * 5)}px`;
      });
      cm.refresh();
      cm.replaceRange(" ", { line: 0, ch: 0 });
      cm.replaceRange("", { line: 1, ch: 0 }, { line: 1, ch: 2 });
      return [log, [0, 1].map((line) => cm.charCoords({ line, ch: 0 }).left)];
    }));

  it("grows with its text at height auto, and scrolls the page to the cursor", () =>
    same(
      () => {
        H.editor(H.lines(120), { viewportMargin: Infinity });
        const seen = [H.count(".CodeMirror-line"), H.boxes(".CodeMirror"), cm.getViewport()];
        cm.setCursor(110, 0);
        const { top, bottom } = cm.cursorCoords(null, "window");
        return [seen, top >= 0 && bottom <= innerHeight];
      },
      [],
      "<style>.CodeMirror { height: auto }</style>",
    ));

  it("stands in for a textarea in a form", async () => {
    const seen = await same(
      () => {
        const textarea = document.querySelector("textarea");
        const cm = CodeMirror.fromTextArea(textarea);
        const seen = [cm.getValue(), cm.getInputField().tabIndex, textarea.style.display];
        textarea.form.onsubmit = (event) => event.preventDefault();
        cm.setValue("sent");
        textarea.form.requestSubmit();
        seen.push(textarea.value);
        cm.setValue("last");
        cm.toTextArea();
        return [...seen, textarea.value, textarea.style.display, H.count(".CodeMirror")];
      },
      [],
      '<form><textarea tabindex="3">first</textarea></form>',
    );
    assert.deepEqual(seen, ["first", 3, "none", "sent", "last", "", 0]);
  });

  it("looks the same in every theme, also if codemirror.css is still linked", async () => {
    const themes = fs.readdirSync(path.join(stock, "theme")).filter((file) => !file.includes("mobile"));
    const files = [
      "mode/javascript/javascript",
      "addon/selection/active-line",
      ...themes.map((file) => `theme/${file}`),
    ];
    const look = () =>
      tab.run(
        (names) => {
          H.editor('var a = "b" + 1; // c\nd', { lineNumbers: true, styleActiveLine: { nonEmpty: true } });
          cm.setSelections([
            { anchor: { line: 0, ch: 0 }, head: { line: 0, ch: 3 } },
            { anchor: { line: 1, ch: 0 } },
          ]);
          const parts =
            ".CodeMirror .CodeMirror-gutters .CodeMirror-gutter-wrapper>* .CodeMirror-selected .CodeMirror-cursor .CodeMirror-activeline-background .cm-keyword .cm-def .cm-string .cm-number .cm-comment";
          return ["default", ...names].map((name) => {
            cm.setOption("theme", name === "solarized" ? "solarized dark" : name);
            cm.refresh();
            const colors = parts.split(" ").map((selector) => {
              const { color, backgroundColor, borderLeftColor } = getComputedStyle(
                document.querySelector(selector),
              );
              return `${color} ${backgroundColor} ${borderLeftColor}`;
            });
            return `${name} ${colors} ${H.boxes(".cm-comment")}`;
          });
        },
        themes.map((file) => file.replace(".css", "")),
      );
    const expected = await tab.same(files, look);
    await tab.open("index", ["lib/codemirror.css", ...files]);
    assert.deepEqual(await look(), expected);
  });

  it("loads under AMD, without a global", async () => {
    await tab.open("stock");
    const source = await (await fetch(await scriptUrl("index"))).text();
    const mode = await (await fetch(await urlOf("mode/lua/lua"))).text();
    await tab.run(() => {
      delete window.CodeMirror;
      window.define = Object.assign(
        (needs, factory) => (factory ? factory(window.core) : (window.core = needs())),
        { amd: {} },
      );
    });
    for (const content of [source, mode]) await tab.page.addScriptTag({ content });
    assert.deepEqual(await tab.run(() => [typeof CodeMirror, window.core(document.body).getMode().name]), [
      "undefined",
      "lua",
    ]);
  });

  describe("with Quoin's view", () => {
    beforeEach(() => tab.open("index"));

    it("turns a transaction into changes, events and history", async () => {
      const seen = await tab.run(() => {
        H.editor("one\ntwo");
        window.log = [];
        const mark = cm.markText({ line: 1, ch: 0 }, { line: 1, ch: 3 });
        cm.on("change", (_cm, { text, origin }) => log.push(`${text} ${origin}`));
        cm.view.dispatch({
          changes: [
            { from: 0, insert: "a\n" },
            { from: 7, insert: "!" },
          ],
          selection: { anchor: 1 },
          userEvent: "input.type",
        });
        const after = [H.shown(), H.describe(mark.find())];
        cm.undo();
        return [...after, log.slice(0, 2), cm.view.state.doc.toString()];
      });
      assert.deepEqual(seen, ["a|\none\ntwo!", "{from=2:0 to=2:3}", ["! +input", "a, +input"], "one\ntwo"]);
    });

    it("lets beforeChange refuse or rewrite a transaction", async () => {
      const texts = await tab.run(() => {
        H.editor("");
        cm.on("beforeChange", (_cm, change) =>
          change.text[0] === "no"
            ? change.cancel()
            : change.update(null, null, [change.text[0].toUpperCase()]),
        );
        for (const insert of ["no", "yes"])
          cm.view.dispatch({ changes: { from: 0, insert }, selection: { anchor: 2 } });
        return [cm.getValue(), cm.view.state.doc.toString()];
      });
      assert.deepEqual(texts, ["YES", "YES"]);
    });

    it("runs the extensions option: keys first, gutters beside its own, and one update for an operation", async () => {
      await tab.run(() => {
        const { EditorView, keymap, lineNumbers } = CodeMirror.quoin.view;
        window.log = [];
        const extensions = [
          lineNumbers(),
          keymap.of([
            { key: "Enter", run: (view) => (view.dispatch(view.state.replaceSelection("¶")), true) },
          ]),
          EditorView.updateListener.of(
            (update) => update.docChanged && log.push(update.transactions[0].isUserEvent("input.type")),
          ),
        ];
        H.editor("", { extensions, lineNumbers: true });
        cm.operation(() => ["a", "b"].forEach((text) => cm.replaceSelection(text)));
      });
      await tab.press("c", "Enter");
      const [[own], [theirs], [line]] = await tab.run(() =>
        [".CodeMirror-gutters", ".cm-gutters", ".CodeMirror-line"].map(H.boxes),
      );
      assert.ok(own[0] + own[2] <= theirs[0] && theirs[0] + theirs[2] <= line[0] + 1);
      await tab.run(() => cm.setOption("extensions", null));
      await tab.press("Enter");
      assert.deepEqual(await tab.run(() => [H.shown(), log, H.count(".cm-gutters")]), [
        "abc¶\n|",
        [false, true, false],
        0,
      ]);
    });

    it("works in a shadow root", async () => {
      await tab.run(() => {
        const root = document.body.appendChild(H.node("")).attachShadow({ mode: "open" });
        window.cm = CodeMirror(root, { value: "one\ntwo", lineNumbers: true });
      });
      await tab.click(1, 1);
      await tab.type("x");
      assert.deepEqual(await tab.run(() => [H.shown(), cm.hasFocus(), cm.getWrapperElement().offsetHeight]), [
        "one\ntx|wo",
        true,
        300,
      ]);
    });

    it("edits and measures far into a huge text and a huge line", async () => {
      await tab.run(() =>
        H.editor(
          `${H.lines(200_000)}\n${"long ".repeat(200_000)}`,
          { lineNumbers: true },
          [200_000, 500_000],
        ),
      );
      await tab.press("x", "ArrowUp", "y");
      const seen = await tab.run(() => {
        const round = (pos) => cm.coordsChar(cm.charCoords(pos, "local"), "local");
        return [
          cm.getRange({ line: 200_000, ch: 499_999 }, { line: 200_000, ch: 500_002 }),
          cm.getLine(199_999),
          CodeMirror.cmpPos(round({ line: 90_000, ch: 3 }), { line: 90_000, ch: 3 }),
          H.count(".CodeMirror-line") < 200,
        ];
      });
      assert.deepEqual(seen, [" xl", "line 199999y", 0, true]);
    });
  });
});
