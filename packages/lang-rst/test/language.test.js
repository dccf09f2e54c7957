import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import { rst, rstLanguage } from "@quoin/lang-rst";
import { ensureSyntaxTree, foldable, LanguageDescription, syntaxTree } from "@quoin/language";
import { json, jsonLanguage } from "@quoin/languages/json";
import { latex } from "@quoin/languages/latex";
import { python } from "@quoin/languages/python";
import { EditorState, Text } from "@quoin/state";
import { sourceOf } from "../../../scripts/lib/workspace.js";
import { restartPoint } from "../src/restart-point.ts";

/** A state that has its whole tree, however busy the machine is. */
function stateOf(doc, config) {
  const state = EditorState.create({ doc, extensions: rst(config) });
  ensureSyntaxTree(state, state.doc.length, 1e5);
  return state.update({}).state;
}

const byName = tagHighlighter(
  Object.entries(tags).flatMap(([name, tag]) => (typeof tag === "function" ? [] : { tag, class: name })),
);

/** The tags that the first occurrence of `word` starts with. */
function tagsAt(state, word) {
  const pos = state.doc.toString().indexOf(word);
  let found = [];
  highlightTree(syntaxTree(state), byName, (from, to, names) => {
    if (from <= pos && to > pos) found = names.split(" ");
  });
  return found;
}

function assertTag(state, word, tag) {
  assert.ok(tagsAt(state, word).includes(tag), `${word} is [${tagsAt(state, word)}], not ${tag}`);
}

/** A state whose languages have had the time to load. */
async function loadedState(doc, config) {
  for (;;) {
    const state = stateOf(doc, config);
    let waiting = false;
    syntaxTree(state).iterate({
      enter: (node) =>
        void (waiting ||= node.tree?.propValues.some(([, mount]) => mount.tree?.type.name === "")),
    });
    if (!waiting) return state;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

describe("rst()", () => {
  it("gives the same value for equal options, and only for those", () => {
    const description = LanguageDescription.of({ name: "JSON", support: json() });
    const options = () => ({ codeLanguages: [description], directives: { plot: { body: "code" } } });
    assert.equal(rst(), rst({ addKeymap: true }));
    assert.equal(rst(options()), rst(options()));
    assert.notEqual(rst(options()).language, rst({ ...options(), codeLanguages: [] }).language);
    assert.notEqual(rst(options()).language, rst({ ...options(), directives: { plot: {} } }).language);
  });

  it("shares the data of rstLanguage, which says how comments are written", () => {
    const state = stateOf("a");
    assert.ok(rstLanguage.isActiveAt(state, 0));
    assert.deepEqual(state.languageDataAt("commentTokens", 0), [{ line: ".." }]);
  });

  it("leaves Python and LaTeX out of an application's first bundle", async () => {
    const fromSource = {
      name: "from-source",
      setup: (bundler) =>
        bundler.onResolve({ filter: /^@quoin\// }, ({ path }) => ({ path: sourceOf(path) })),
    };
    const { metafile } = await build({
      stdin: {
        contents: 'export { rst } from "@quoin/lang-rst";',
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      ...{ bundle: true, splitting: true, format: "esm", outdir: "out", write: false, metafile: true },
      plugins: [fromSource],
    });
    const inputsOf = ({ inputs, imports }) => [
      ...Object.keys(inputs),
      ...imports
        .filter(({ kind }) => kind === "import-statement")
        .flatMap(({ path }) => inputsOf(metafile.outputs[path])),
    ];
    const outputs = Object.values(metafile.outputs);
    const isLazy = (input) => /python|latex/.test(input);
    assert.deepEqual(inputsOf(outputs.find(({ entryPoint }) => entryPoint === "<stdin>")).filter(isLazy), []);
    assert.ok(outputs.flatMap(inputsOf).some(isLazy));
  });
});

describe("rst highlighting", () => {
  it("tells six levels of title apart", () => {
    const state = stateOf([..."=-~^+#*"].map((mark, index) => `T${index}\n${mark}${mark}\n`).join("\n"));
    for (let index = 0; index < 7; index++) assertTag(state, `T${index}`, `heading${Math.min(6, index + 1)}`);
  });

  it("gives each construct a tag", () => {
    const state = stateOf(
      "*em* **st** ``lit`` :role:`txt` ref_ http://u.rl \\x\n\n----\n\n- item\n\n.. remark\n\n.. image:: arg\n   :opt: val\n\n.. _tgt:\n\nterm : cls\n   def\n\n:fld: a\n\n>>> in\nout\n\nb\n\n   quoted",
    );
    const expected = {
      ...{
        "em*": "emphasis",
        "st*": "strong",
        lit: "monospace",
        role: "keyword",
        txt: "string",
        ref: "link",
      },
      ...{ http: "url", "\\x": "escape", "----": "contentSeparator", item: "list", remark: "comment" },
      ...{ image: "keyword", arg: "string", opt: "attributeName", val: "attributeValue", tgt: "labelName" },
      ...{
        term: "strong",
        cls: "typeName",
        fld: "propertyName",
        ">>>": "meta",
        out: "comment",
        quoted: "quote",
      },
    };
    for (const [word, tag] of Object.entries(expected)) assertTag(state, word, tag);
  });
});

describe("code in rst", () => {
  const PYTHON = {
    "a code directive": ".. code:: python\n\n   if a:\n       return",
    "a code-block in a list": "- .. code-block:: py3\n\n     return",
    "a sourcecode directive": ".. sourcecode:: Python\n\n   return",
    "a literal block after highlight": ".. highlight:: python\n\n::\n\n   return",
    "a doctest block": ">>> def f():\n...     return\n",
    "an IPython session": "In [1]: return\nOut[1]: 2",
    "a table cell": "+------------+\n| >>> return |\n+------------+",
  };
  for (const [name, doc] of Object.entries(PYTHON))
    it(`has Python in ${name}`, async () => assertTag(await loadedState(doc), "return", "controlKeyword"));

  it("leaves output, and literal blocks in no language, as text", async () => {
    assertTag(await loadedState(">>> a\nreturn"), "return", "monospace");
    assertTag(await loadedState("::\n\n   return"), "return", "monospace");
    assertTag(
      await loadedState(".. highlight:: none\n\n::\n\n   return", { defaultCodeLanguage: python() }),
      "return",
      "monospace",
    );
  });

  it("has a default language for literal blocks on request", () => {
    assertTag(stateOf("::\n\n   return", { defaultCodeLanguage: python() }), "return", "controlKeyword");
  });

  it("reads formulas as LaTeX in math mode, also when it is given Quoin's LaTeX", async () => {
    const listed = { codeLanguages: [LanguageDescription.of({ name: "LaTeX", support: latex() })] };
    for (const doc of [":math:`x + 12`", ".. math:: x + 12", ".. math::\n\n   x + 12"])
      for (const config of [{}, listed]) assertTag(await loadedState(doc, config), "12", "number");
  });

  it("loads a language once, and only when the document names it", async () => {
    let loads = 0;
    const config = {
      codeLanguages: [LanguageDescription.of({ name: "JSON", load: async () => (loads++, json()) })],
    };
    await loadedState(".. code:: c\n\n   12", config);
    assert.equal(loads, 0);
    assertTag(await loadedState(".. code:: json\n\n   12\n\n.. code:: json\n\n   3", config), "12", "number");
    assert.equal(loads, 1);
  });

  it("shows code as text if its language fails to load, and does not try again", async () => {
    let loads = 0;
    const load = () => (loads++, Promise.reject(new Error("offline")));
    const state = await loadedState(".. code:: json\n\n   12", {
      codeLanguages: [LanguageDescription.of({ name: "JSON", load })],
    });
    assertTag(state, "12", "monospace");
    assert.equal(loads, 1);
  });

  it("asks a function for the language, and uses that language's data inside", () => {
    const state = stateOf(".. code:: Data\n\n   [12]", {
      codeLanguages: (name) => (name === "data" ? jsonLanguage : null),
    });
    assert.ok(jsonLanguage.isActiveAt(state, state.doc.length - 2));
  });

  it("keeps the trees of code that an edit did not touch, and most of a long listing that it did", () => {
    const listing = (count) => `.. code:: python\n\n${"   def f(a):\n       return a + 1\n\n".repeat(count)}`;
    const config = { codeLanguages: () => python() };
    const before = stateOf(`a\n\n${listing(1)}${listing(400)}`, config);
    const codeAt = (state, pos) => ensureSyntaxTree(state, state.doc.length, 1e4).resolveInner(pos, 1);
    const scriptOf = (node) => (node.type.isTop ? node.tree : scriptOf(node.parent));
    const [short, old] = [25, 100].map((pos) => scriptOf(codeAt(before, pos)));
    const pos = before.doc.length - 6000;
    const after = before.update({ changes: { from: before.doc.lineAt(pos).to, insert: " " } }).state;
    assert.ok(scriptOf(codeAt(after, 25)) === short);
    const now = scriptOf(codeAt(after, 100));
    assert.equal(String(now), String(scriptOf(codeAt(stateOf(after.doc, config), 100))));
    const subtrees = (tree) => [tree, ...(tree.children ?? []).flatMap(subtrees)];
    const kept = new Set(subtrees(old));
    assert.ok(subtrees(now).some((tree) => kept.has(tree)));
  });
});

describe("rst folding", () => {
  /** What folding each line hides. */
  function folds(doc) {
    const state = stateOf(doc);
    return doc.split("\n").flatMap((_, index) => {
      const { from, to, number } = state.doc.line(index + 1);
      const range = foldable(state, from, to);
      return range ? `${number}:${doc.slice(range.from, range.to)}` : [];
    });
  }

  it("folds a section with its subsections, from the text of its title", () => {
    assert.deepEqual(folds("===\n A\n===\n\nB\n=\n\nb\n\nC\n=\n"), [
      "2:\n===\n\nB\n=\n\nb\n\nC\n=",
      "5:\n=\n\nb",
    ]);
  });

  it("folds directives, lists and their items, but no paragraph", () => {
    assert.deepEqual(folds(".. note::\n\n   a\n   b\n\n- c\n- d\n  e\n"), [
      "1:\n\n   a\n   b",
      "6:\n- d\n  e",
      "7:\n  e",
    ]);
  });

  it("does not fold a section whose end has not been parsed", () => {
    const state = EditorState.create({ doc: `A\n=\n\n${"text\n\n".repeat(20000)}`, extensions: rst() });
    assert.equal(foldable(state, 0, 1), null);
    ensureSyntaxTree(state, state.doc.length, 1e4);
    assert.equal(foldable(state.update({}).state, 0, 1).to, state.doc.length - 2);
  });
});

describe("the restart point of rst", () => {
  const pointIn = (text) => text.slice(restartPoint(Text.of(text.split("\n")), text.length));

  it("is the nearest unindented block", () => {
    assert.equal(pointIn("a\n\n.. code::\n\n   b\n\n   c"), ".. code::\n\n   b\n\n   c");
  });

  it("is not a row of a simple table", () => {
    assert.equal(pointIn("a\n\n===  ===\nb    c\n\nd    e\nf"), "===  ===\nb    c\n\nd    e\nf");
  });

  it("is the least indented block in sight, deep inside a directive", () => {
    assert.equal(pointIn(`.. class:: A\n\n${"   a\n\n".repeat(5000)}      b`), "   a\n\n      b");
  });
});
