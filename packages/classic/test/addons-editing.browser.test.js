/* global CodeMirror, cm */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describeCores } from "./cores.js";

const JS = "mode/javascript/javascript";
const XML = "mode/xml/xml";
const DIALOG = ["addon/dialog/dialog", "addon/dialog/dialog.css"];
const SEARCH = [...DIALOG, "addon/search/searchcursor", "addon/search/search"];
const KEY_MAP_NEEDS = [JS, ...SEARCH, "addon/edit/matchbrackets", "addon/comment/comment"];

describeCores("Addons for editing, on both cores", (tab) => {
  const start = (...args) => tab.run((...args) => H.editor(...args), ...args);
  const shown = () => tab.run(() => H.shown());

  /** Presses keys, and types the strings that start with an apostrophe. */
  function editing(title, files, [value, options, cursor], keys, expected) {
    it(title, async () => {
      const text = await tab.same(files, async () => {
        await start(value, options, cursor);
        for (const key of keys) await (key.startsWith("'") ? tab.type(key.slice(1)) : tab.press(key));
        return shown();
      });
      assert.equal(text, expected);
    });
  }

  editing(
    "closebrackets pairs, skips and explodes",
    [JS, "addon/edit/closebrackets"],
    ["", { autoCloseBrackets: true }],
    ['\'f("a") {', "Enter", "'[", "Backspace"],
    'f("a") {\n  |\n}',
  );
  editing(
    "closetag closes and indents",
    [XML, "addon/fold/xml-fold", "addon/edit/closetag"],
    ["", { mode: "text/html", autoCloseTags: true }],
    ["'<div><b>x"],
    "<div>\n  <b>x|</b>\n</div>",
  );
  editing(
    "comment toggles lines",
    [JS, "addon/comment/comment"],
    ["a\nb\n// c", { extraKeys: { "Ctrl-/": "toggleComment" } }],
    ["Shift+ArrowDown", "Shift+End", "Control+/", "Control+End", "Control+/"],
    "// a\n// b\nc|",
  );
  editing(
    "continuecomment goes on with a block comment",
    [JS, "addon/comment/continuecomment"],
    ["", { continueComments: true }],
    ["'/* a", "Enter", "'b"],
    "/* a\n * b|",
  );
  for (const [mode, files] of Object.entries({ markdown: [], gfm: ["addon/mode/overlay", "mode/gfm/gfm"] }))
    editing(
      `continuelist numbers and ends a list in ${mode}`,
      [XML, "mode/markdown/markdown", ...files, "addon/edit/continuelist"],
      ["", { mode, extraKeys: { Enter: "newlineAndIndentContinueMarkdownList" } }],
      ["'1. a", "Enter", "'b", "Enter", "Enter", "'> q", "Enter"],
      "1. a\n2. b\n\n> q\n> |",
    );
  editing(
    "search finds, and finds again",
    SEARCH,
    ["one two\none two", {}],
    ["Control+f", "'two", "Enter", "Control+g"],
    "one two\none ^two|",
  );
  editing(
    "search replaces all",
    SEARCH,
    ["one two\none two", {}],
    ["Control+Shift+r", "'/o(n)/", "Enter", "'$1", "Enter"],
    "n|e two\nne two",
  );
  editing(
    "jump-to-line jumps",
    [...DIALOG, "addon/search/jump-to-line"],
    ["a\nb\ncde", {}],
    ["Alt+g", "'3:1", "Enter", "'!"],
    "a\nb\nc!|de",
  );
  editing(
    "matchtags goes to the other tag",
    [XML, "addon/fold/xml-fold", "addon/edit/matchtags"],
    ["<a><b/></a>", { matchTags: true, extraKeys: { "Ctrl-J": "toMatchingTag" } }, [0, 1]],
    ["Control+j"],
    "<a><b/>^</a>|",
  );
  editing(
    "vim edits by blocks, repeats and substitutes",
    [...KEY_MAP_NEEDS, "keymap/vim"],
    ["one two\nsix ten\nend", { keyMap: "vim" }],
    [
      "Control+v",
      "'jI# ",
      "Escape",
      "'wcwX",
      "Escape",
      "'j0w.:%s/t/T/g",
      "Enter",
      "'/end",
      "Enter",
      "'qaA!",
      "Escape",
      "'q@a",
    ],
    "# X Two\n# X Ten\nend!|!",
  );
  editing(
    "emacs kills and yanks",
    [...KEY_MAP_NEEDS, "keymap/emacs"],
    ["one two\nend", { keyMap: "emacs" }],
    ["Control+Space", "Alt+f", "Alt+w", "Control+e", "Control+y", "Control+a", "Alt+d"],
    "| twoone\nend",
  );
  editing(
    "sublime selects occurrences and moves lines",
    [...KEY_MAP_NEEDS, "keymap/sublime"],
    ["a b a\nend", { keyMap: "sublime" }],
    ["Control+d", "Control+d", "'xy", "Control+Shift+ArrowDown"],
    "end\nxy| b xy|",
  );

  it("vim draws a block cursor, and follows the mouse into visual mode", async () => {
    const seen = await tab.same([...KEY_MAP_NEEDS, "keymap/vim"], async () => {
      await start("one two", { keyMap: "vim" });
      await tab.type("vl");
      const cursor = await tab.run(() => H.boxes(".CodeMirror-cursor"));
      await tab.press("Escape");
      await tab.click(0, 5, { count: 2 });
      await tab.type("U");
      return [cursor[0][2] > 5, await shown()];
    });
    assert.deepEqual(seen, [true, "one |TWO"]);
  });

  it("search highlights all matches while its dialog stays", async () => {
    const matches = await tab.same(SEARCH, async () => {
      await start("one two\ntwo", { extraKeys: { "Ctrl-F": "findPersistent" } });
      await tab.press("Control+f");
      await tab.type("two\n");
      return tab.run(() => [H.texts(".cm-searching"), H.count(".CodeMirror-dialog")]);
    });
    assert.deepEqual(matches, [["two", "two"], 1]);
  });

  it("dialog confirms and notifies", async () => {
    const result = await tab.same(DIALOG, async () => {
      await start("");
      await tab.run(
        () =>
          cm.openConfirm("<button>Yes</button>", [() => cm.openNotification("Done", { duration: 0 })]) &&
          null,
      );
      await tab.page.click("button");
      return tab.run(() => [H.texts(".CodeMirror-dialog"), cm.hasFocus()]);
    });
    assert.deepEqual(result, [["Done"], true]);
  });

  it("hardwrap wraps a paragraph", async () => {
    const text = await tab.same(["addon/wrap/hardwrap"], async () => {
      await start("one two three four\nfive\n\nsix");
      return tab.run(() => (cm.wrapParagraph(cm.getCursor(), { column: 10 }), cm.getValue()));
    });
    assert.equal(text, "one two\nthree four\nfive\n\nsix");
  });

  const HINTS = {
    anyword: [["addon/hint/anyword-hint"], "alpha alps al", {}, "alpha alps alps|"],
    javascript: [[JS, "addon/hint/javascript-hint"], "Math.cos", {}, "Math.cosh|"],
    css: [["mode/css/css", "addon/hint/css-hint"], "a { text-align", {}, "a { text-align-last|"],
    sql: [
      ["mode/sql/sql", "addon/hint/sql-hint"],
      "select users.",
      { mode: "text/x-sql", hintOptions: { tables: { users: ["id", "name"] } } },
      "select users.name|",
    ],
    xml: [[XML, "addon/hint/xml-hint"], "<", { hintOptions: { schemaInfo: { "!top": ["a", "b"] } } }, "<b|"],
    html: [[XML, "addon/hint/xml-hint", "addon/hint/html-hint"], "<tab", { mode: "text/html" }, "<table|"],
  };
  for (const [name, [files, value, options, expected]] of Object.entries(HINTS))
    it(`show-hint completes with ${name}-hint, under the word`, async () => {
      const [text] = await tab.same(
        ["addon/hint/show-hint", "addon/hint/show-hint.css", ...files],
        async () => {
          await start(value, { ...options, extraKeys: { "Ctrl-Space": "autocomplete" } }, [0, value.length]);
          await tab.press("Control+Space");
          const list = await tab.run(() => [H.texts(".CodeMirror-hint"), H.boxes(".CodeMirror-hints")]);
          if (list[0].length > 0) await tab.press("ArrowDown", "Enter");
          return [await shown(), list];
        },
      );
      assert.equal(text, expected);
    });

  it("show-hint narrows while typing, and takes a click", async () => {
    const text = await tab.same(
      ["addon/hint/show-hint", "addon/hint/show-hint.css", "addon/hint/anyword-hint"],
      async () => {
        await start("ant alpha alps a", { extraKeys: { "Ctrl-Space": "autocomplete" } }, [0, 16]);
        await tab.press("Control+Space");
        await tab.type("l");
        await tab.until(() => H.count(".CodeMirror-hint") === 2);
        await tab.page.click(".CodeMirror-hint");
        await tab.until(() => cm.hasFocus());
        return shown();
      },
    );
    assert.equal(text, "ant alpha alps alpha|");
  });

  it("tern completes, shows types and jumps to definitions", async () => {
    const own = createRequire(import.meta.url);
    const terns = createRequire(own.resolve("tern"));
    const acorn = ["acorn/dist/acorn.js", "acorn-loose/dist/acorn-loose.js", "acorn-walk/dist/walk.js"].map(
      (file) => terns.resolve(file),
    );
    const tern = ["signal", "tern", "def", "comment", "infer"].map((file) =>
      own.resolve(`tern/lib/${file}.js`),
    );
    const result = await tab.same(
      [JS, ...DIALOG, "addon/hint/show-hint", ...acorn, ...tern, "addon/tern/tern", "addon/tern/tern.css"],
      async () => {
        await start("var box = {width: 1};\nbox.w", {}, [1, 5]);
        await tab.run(() => {
          const server = new CodeMirror.TernServer({ defs: [] });
          cm.addKeyMap({
            "Ctrl-Space": (cm) => server.complete(cm),
            "Ctrl-I": (cm) => server.showType(cm),
            "Alt-.": (cm) => server.jumpToDef(cm),
          });
        });
        await tab.press("Control+Space");
        await tab.until(() => cm.getLine(1) === "box.width");
        await tab.press("Control+i");
        await tab.until(() => H.count(".CodeMirror-Tern-tooltip"));
        const type = await tab.run(() => H.texts(".CodeMirror-Tern-tooltip"));
        await tab.press("Alt+.");
        await tab.until(() => cm.somethingSelected());
        return [type, await shown()];
      },
    );
    assert.deepEqual(result, [["number"], "var box = {^width|: 1};\nbox.width"]);
  });
});
