/* global CodeMirror, cm, merge, panel */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describeCores, urlOf } from "./cores.js";

const JS = "mode/javascript/javascript";
const XML = "mode/xml/xml";
const FOLD = ["addon/fold/foldcode", "addon/fold/foldgutter", "addon/fold/foldgutter.css"];

describeCores("Addons for display, on both cores", (tab) => {
  const start = (...args) => tab.run((...args) => H.editor(...args), ...args);
  const startLong = (options) => tab.run((options) => H.editor(H.lines(100), options), options);

  function marking(title, files, setup, keys, selector, expected) {
    it(title, async () => {
      const texts = await tab.same(files, async () => {
        await start(...setup);
        await tab.press(...keys);
        await tab.until((selector) => H.count(selector), selector);
        return tab.run((selector) => [H.texts(selector), H.boxes(selector)], selector);
      });
      assert.deepEqual(texts[0], expected);
    });
  }

  marking(
    "matchbrackets marks a pair",
    [JS, "addon/edit/matchbrackets"],
    ["f(a[0])", { matchBrackets: true }],
    ["End"],
    ".CodeMirror-matchingbracket",
    ["(", ")"],
  );
  marking(
    "matchtags marks the other tag",
    [XML, "addon/fold/xml-fold", "addon/edit/matchtags"],
    ["<a>x</a>", { matchTags: true }],
    ["ArrowRight"],
    ".CodeMirror-matchingtag",
    ["</", "a", ">"],
  );
  marking(
    "trailingspace marks spaces",
    ["addon/edit/trailingspace"],
    ["a b", { showTrailingSpace: true }],
    ["End", "Space", "Space"],
    ".cm-trailingspace",
    ["  "],
  );
  marking(
    "match-highlighter marks the word",
    ["addon/search/searchcursor", "addon/search/match-highlighter"],
    ["ab cd ab", { highlightSelectionMatches: true }],
    ["Control+Shift+ArrowRight"],
    ".cm-matchhighlight",
    ["ab", "ab"],
  );
  marking(
    "mark-selection marks the selection",
    ["addon/selection/mark-selection"],
    ["ab\ncd", { styleSelectedText: true }],
    ["ArrowRight", "Shift+ArrowDown"],
    ".CodeMirror-selectedtext",
    ["b", "c"],
  );
  marking(
    "active-line follows the cursor",
    ["addon/selection/active-line"],
    ["a\nb", { styleActiveLine: true }],
    ["ArrowDown"],
    ".CodeMirror-activeline .CodeMirror-line, .CodeMirror-activeline-background",
    ["", "b"],
  );
  marking(
    "placeholder comes back when the text goes",
    ["addon/display/placeholder"],
    ["a", { placeholder: "Write" }],
    ["Delete"],
    ".CodeMirror-empty .CodeMirror-placeholder",
    ["Write"],
  );

  const FOLDS = {
    brace: [[JS], "if (a) {\n  b\n}\nc", "if (a) {↔}"],
    comment: [[JS], "/* a\n b\n*/\nc", "/*↔*/"],
    indent: [["mode/python/python"], "if a:\n  b\nc", "if a:↔"],
    xml: [[XML], "<a>\n  <b/>\n</a>\nc", "<a>↔</a>"],
    markdown: [["mode/markdown/markdown"], "# A\nb\n# C", "# A↔"],
  };
  for (const [name, [modes, value, folded]] of Object.entries(FOLDS))
    it(`foldgutter folds by ${name}-fold on a click, and the marker unfolds`, async () => {
      const [lines] = await tab.same([...modes, ...FOLD, `addon/fold/${name}-fold`], async () => {
        await start(value, {
          lineNumbers: true,
          foldGutter: true,
          gutters: ["CodeMirror-linenumbers", "CodeMirror-foldgutter"],
        });
        await (await tab.page.waitForSelector(".CodeMirror-foldgutter-open")).click();
        await tab.page.waitForSelector(".CodeMirror-foldgutter-folded");
        await tab.press("ArrowDown");
        const seen = await tab.run(() => [
          H.texts(".CodeMirror-line"),
          H.texts(".CodeMirror-gutter-wrapper .CodeMirror-linenumber"),
          H.shown(),
        ]);
        await tab.page.click(".CodeMirror-foldmarker");
        return [...seen, await tab.run(() => H.texts(".CodeMirror-line"))];
      });
      assert.equal(lines[0], folded);
    });

  it("lint marks problems, and explains them under the mouse", async () => {
    const seen = await tab.same(["addon/lint/lint", "addon/lint/lint.css"], async () => {
      await start("ok\n", { gutters: ["CodeMirror-lint-markers"] }, [1, 0]);
      await tab.run(() => {
        const problem = { message: "Too bad", from: CodeMirror.Pos(1, 0), to: CodeMirror.Pos(1, 3) };
        cm.setOption("lint", {
          delay: 10,
          highlightLines: true,
          getAnnotations: (text) => (text.includes("bad") ? [problem] : []),
        });
      });
      await tab.type("bad");
      await tab.page.waitForSelector(".CodeMirror-lint-mark-error");
      await tab.page.mouse.move(500, 500);
      await tab.page.mouse.move(...(await tab.pointAt(1, 1)));
      await tab.page.waitForSelector(".CodeMirror-lint-tooltip");
      return tab.run(() => [
        H.texts(".CodeMirror-lint-tooltip"),
        H.boxes(".CodeMirror-lint-marker-error"),
        H.count(".CodeMirror-lint-line-error"),
      ]);
    });
    assert.deepEqual(seen[0], ["Too bad"]);
  });

  it("the linters of languages are found by mode", async () => {
    const LINTERS = {
      javascript: "javascript",
      json: "application/json",
      css: "css",
      html: "text/html",
      coffeescript: "coffeescript",
      yaml: "yaml",
    };
    const files = [
      JS,
      XML,
      ...["css", "coffeescript", "yaml"].map((name) => `mode/${name}/${name}`),
      ...Object.keys(LINTERS).map((name) => `addon/lint/${name}-lint`),
    ];
    const found = await tab.same(files, () =>
      tab.run(
        (linters) =>
          Object.entries(linters).filter(
            ([name, mode]) =>
              CodeMirror(null, { mode }).getHelper({ line: 0, ch: 0 }, "lint") === CodeMirror.lint[name],
          ).length,
        LINTERS,
      ),
    );
    assert.equal(found, 6);
  });

  it("selection-pointer changes the pointer over the selection", async () => {
    for (const core of ["stock", "index"]) {
      await tab.open(core, ["addon/selection/selection-pointer"]);
      await start("one two", { selectionPointer: "pointer" });
      await tab.press("Control+Shift+ArrowRight");
      await tab.page.mouse.move(...(await tab.pointAt(0, 1)));
      await tab.until(
        () => getComputedStyle(document.querySelector(".CodeMirror-line")).cursor === "pointer",
      );
      await tab.page.mouse.move(...(await tab.pointAt(0, 6)));
      await tab.until(
        () => getComputedStyle(document.querySelector(".CodeMirror-line")).cursor !== "pointer",
      );
    }
  });

  it("fullscreen fills the window, and comes back", async () => {
    const sizes = await tab.same(["addon/display/fullscreen", "addon/display/fullscreen.css"], async () => {
      await startLong();
      await tab.run(() =>
        cm.addKeyMap({ F2: () => cm.setOption("fullScreen", !cm.getOption("fullScreen")) }),
      );
      const size = () =>
        tab.run(() => [
          H.boxes(".CodeMirror")[0],
          cm.getScrollInfo().clientHeight,
          H.texts(".CodeMirror-line")[45],
        ]);
      await tab.press("F2");
      const full = await size();
      await tab.press("F2");
      return [full, (await size())[1]];
    });
    assert.deepEqual(sizes, [[[0, 0, 1000, 700], 700, "line 45"], 300]);
  });

  it("autorefresh draws an editor that was made hidden", async () => {
    const boxes = await tab.same(["addon/display/autorefresh"], async () => {
      await tab.run(() => {
        document.body.hidden = true;
        H.editor("a\nb", { autoRefresh: { delay: 20 }, lineNumbers: true });
        document.body.hidden = false;
      });
      await tab.until(
        () => H.count(".CodeMirror-gutter-wrapper") === 2 && H.boxes(".CodeMirror-gutters")[0][2] > 20,
      );
      return tab.run(() =>
        H.boxes(".CodeMirror-line, .CodeMirror-gutter-wrapper .CodeMirror-linenumber").sort(),
      );
    });
    assert.equal(boxes.length, 4);
  });

  it("rulers stand at their columns", async () => {
    const lefts = await tab.same(["addon/display/rulers"], async () => {
      await start("text", { rulers: [10, { column: 20, color: "red" }], lineNumbers: true });
      return tab.run(() => [H.boxes(".CodeMirror-ruler").map(([left]) => left), cm.getScrollInfo().height]);
    });
    assert.equal(lefts[0].length, 2);
  });

  it("panel leaves the editor its focus and its scroll position", async () => {
    const seen = await tab.same(["addon/display/panel"], async () => {
      await startLong();
      await tab.run(() => {
        cm.setCursor(60, 0);
        window.panel = cm.addPanel(H.node("Panel", "height: 40px"), { position: "bottom" });
      });
      await tab.type("x");
      return tab.run(() => [cm.getScrollInfo(), cm.getLine(60), (panel.clear(), cm.getScrollInfo())]);
    });
    assert.deepEqual([seen[0].clientHeight, seen[1], seen[2].clientHeight], [300, "xline 60", 340]);
  });

  for (const style of ["simple", "overlay"])
    it(`simplescrollbars' ${style} bar scrolls when dragged`, async () => {
      const top = await tab.same(
        ["addon/scroll/simplescrollbars", "addon/scroll/simplescrollbars.css"],
        async () => {
          await startLong({ scrollbarStyle: style });
          const [[x, y]] = await tab.run(
            (style) => H.boxes(`.CodeMirror-${style}scroll-vertical div`),
            style,
          );
          const { mouse } = tab.page;
          await mouse.move(x + 3, y + 5);
          await mouse.down();
          await mouse.move(x + 3, y + 105);
          await mouse.up();
          return tab.run(() => Math.round(cm.getScrollInfo().top / 50));
        },
      );
      assert.equal(top, 10);
    });

  it("matchesonscrollbar annotates the bar", async () => {
    const files = [
      "addon/search/searchcursor",
      "addon/scroll/annotatescrollbar",
      "addon/search/matchesonscrollbar",
      "addon/scroll/simplescrollbars",
      "addon/scroll/simplescrollbars.css",
    ];
    const boxes = await tab.same(files, async () => {
      await startLong({ scrollbarStyle: "simple" });
      await tab.run(() => void cm.showMatchesOnScrollbar(/line [258]0/));
      await tab.until(() => H.count(".CodeMirror-search-match"));
      return tab.run(() =>
        H.boxes(".CodeMirror-search-match").map(([left, top]) => [left, Math.round(top / 30)]),
      );
    });
    assert.deepEqual(boxes, [
      [985, 2],
      [985, 5],
      [985, 8],
    ]);
  });

  it("scrollpastend lets the last line come to the top", async () => {
    const lines = await tab.both(["addon/scroll/scrollpastend"], async () => {
      await startLong({ scrollPastEnd: true });
      return tab.run(() => (cm.scrollTo(0, 1e5), cm.lineAtHeight(cm.getScrollInfo().top + 5, "local")));
    });
    for (const line of lines) assert.ok(line >= 96, `line ${line} is at the top`);
  });

  it("loadmode fetches a mode, also where one is built in", async () => {
    const urls = { lua: await urlOf("mode/lua/lua"), markdown: await urlOf("mode/markdown/markdown") };
    for (const core of ["stock", "index"]) {
      await tab.open(core, ["addon/mode/loadmode"]);
      await start("local x", { mode: "lua" });
      await tab.run(
        (urls) =>
          Object.keys(urls).forEach((name) => CodeMirror.autoLoadMode(cm, name, { path: () => urls[name] })),
        urls,
      );
      await tab.until(
        () => H.texts(".cm-keyword")[0] === "local" && Object.hasOwn(CodeMirror.modes, "markdown"),
      );
    }
  });

  it("runmode and colorize highlight without an editor", async () => {
    const html = await tab.same(
      [JS, "addon/runmode/runmode", "addon/runmode/colorize"],
      () =>
        tab.run(() => {
          CodeMirror.colorize();
          return [
            document.querySelector("pre").innerHTML,
            getComputedStyle(document.querySelector(".cm-keyword")).color,
          ];
        }),
      '<pre data-lang="javascript">var\ta = 1\n\n// b</pre>',
    );
    assert.equal(html[1], "rgb(119, 0, 136)");
  });

  it("overlay, multiplex and simple make modes", async () => {
    const tokens = await tab.same(
      [JS, XML, "addon/mode/overlay", "addon/mode/multiplex", "addon/mode/simple"],
      async () => {
        await tab.run(() => {
          CodeMirror.defineSimpleMode("digits", {
            start: [
              { regex: /\d+/, token: "number" },
              { regex: /\[/, mode: { spec: "javascript", end: /\]/ } },
            ],
          });
          CodeMirror.defineMode("mixed", (config) => {
            const mode = CodeMirror.multiplexingMode(CodeMirror.getMode(config, "xml"), {
              open: "{{",
              close: "}}",
              mode: CodeMirror.getMode(config, "digits"),
              delimStyle: "meta",
            });
            return CodeMirror.overlayMode(mode, {
              token: (stream) => (stream.next() === "!" ? "error" : null),
            });
          });
          H.editor("", { mode: "mixed" });
        });
        await tab.type("<a>{{ 12 [var b] }}!</a>");
        return tab.run(() =>
          [...document.querySelectorAll(".CodeMirror-line [class^=cm-]")].map(
            (dom) => `${dom.className} ${dom.textContent}`,
          ),
        );
      },
    );
    assert.ok(
      ["cm-number 12", "cm-keyword var", "cm-error !"].every((token) => tokens.includes(token)),
      tokens.join(),
    );
  });

  for (const connect of [null, "align"])
    it(`merge shows chunks, reverts one and scrolls in step (connect: ${connect})`, async () => {
      const library = createRequire(import.meta.url).resolve("diff-match-patch");
      const seen = await tab.same(["addon/merge/merge", "addon/merge/merge.css"], async () => {
        await tab.page.addScriptTag({ content: "window.module = {}" });
        await tab.page.addScriptTag({ url: await urlOf(library) });
        await tab.run((connect) => {
          const orig = H.lines(80);
          const value = orig.replace("line 2\n", "new\nlines\nhere\n").replace("line 70", "changed");
          window.merge = CodeMirror.MergeView(document.body, {
            value,
            orig,
            connect,
            lineNumbers: true,
            collapseIdentical: connect ? 20 : false,
          });
          window.cm = merge.editor();
        }, connect);
        await tab.page.waitForSelector(".CodeMirror-merge-copy");
        const tops = () =>
          tab.run(() =>
            [
              cm.heightAtLine(10),
              merge.rightOriginal().heightAtLine(8),
              H.count(".CodeMirror-merge-collapsed-widget"),
            ].map(Math.round),
          );
        const before = await tops();
        await tab.page.click(".CodeMirror-merge-copy");
        await tab.until(() => merge.rightChunks().length === 1 && !H.count(".CodeMirror-merge-spacer"));
        await tab.run(() => cm.scrollTo(0, 200));
        await tab.until(() => merge.rightOriginal().getScrollInfo().top > 0);
        return [await tab.run(() => cm.getLine(2)), before, await tops()];
      });
      assert.equal(seen[0], "line 2");
      assert.equal(seen[1][0] - seen[1][1], connect ? 0 : 30);
    });
});
