import assert from "node:assert/strict";
import fs from "node:fs";
import * as CMState from "@codemirror/state";
import * as CMView from "@codemirror/view";
import { ensureSyntaxTree } from "@quoin/language";
import * as setup from "@quoin/setup";
import { alias } from "@quoin/setup/alias";
import { findLanguage, languages } from "@quoin/setup/languages";
import { EditorState } from "@quoin/state";
import { keymap } from "@quoin/view";
import * as codemirror from "codemirror";
import { sourceOf } from "../../../scripts/lib/workspace.js";

async function nodesOf(language, doc) {
  const state = EditorState.create({ doc, extensions: await findLanguage(language).load() });
  const names = [];
  ensureSyntaxTree(state, doc.length, 60_000).iterate({ enter: ({ name }) => void names.push(name) });
  return names;
}

describe("the set-ups", () => {
  for (const name of ["basicSetup", "minimalSetup"])
    it(`${name} binds every key that CodeMirror's does`, () => {
      const keys = (state, facet) =>
        state.facet(facet).flatMap((bindings) => bindings.map(({ key, mac }) => key ?? mac));
      const ours = EditorState.create({ extensions: setup[name] });
      const theirs = CMState.EditorState.create({ extensions: codemirror[name] });
      assert.deepEqual(
        keys(theirs, CMView.keymap).filter((key) => !keys(ours, keymap).includes(key)),
        [],
      );
      assert.equal(
        ours.facet(EditorState.allowMultipleSelections),
        theirs.facet(CMState.EditorState.allowMultipleSelections),
      );
    });
});

describe("the alias map", () => {
  it("imports nothing, so that it loads in a bundler's configuration", () => {
    assert.doesNotMatch(fs.readFileSync(sourceOf("@quoin/setup/alias"), "utf8"), /\bimport\b/);
  });

  // That package is deprecated, and only third parties' types name it.
  for (const [theirs, ours] of Object.entries(alias).filter(([name]) => !name.endsWith("streamparser")))
    it(`points ${theirs} at a package with all its exports`, async () => {
      const exports = await import(ours);
      assert.deepEqual(
        Object.keys(await import(theirs)).filter((name) => !(name in exports) && !name.startsWith("__")),
        [],
      );
    });
});

describe("the language registry", () => {
  it("finds languages by name, alias, file name and MIME type", () => {
    const expected = {
      reStructuredText: ["RST", "text/x-rst", "docs/index.rst", "README.RST", "index.rst.txt"],
      Markdown: ["md", "text/x-markdown", "text/markdown; charset=utf-8", "a.b.markdown"],
      TypeScript: ["ts", "index.d.ts"],
      TSX: ["App.tsx"],
      JSON: ["application/ld+json", "package.json"],
      Python: ["python3", "text/x-python", "C:\\code\\SConstruct"],
      none: ["", "java", "notes.txt", "jsonnet", "text/plain"],
    };
    for (const [name, queries] of Object.entries(expected))
      for (const query of queries) assert.equal(findLanguage(query)?.name ?? "none", name, query);
  });

  it("loads each language", async () => {
    for (const description of languages)
      assert.ok((await description.load()).language.parser, description.name);
    assert.ok((await nodesOf("tsx", "let a: B = <c/>")).includes("JSXElement"));
    assert.ok((await nodesOf("md", "~~a~~")).includes("Strikethrough"));
  });

  it("sees the first title behind a byte-order mark", async () => {
    assert.ok((await nodesOf("md", "\ufeff# Title\n")).includes("ATXHeading1"));
    assert.ok((await nodesOf("rst", "\ufeffTitle\n=====\n")).includes("Title"));
    assert.ok((await nodesOf("rst", "\ufeff=====\nTitle\n=====\n")).includes("Title"));
  });
});
