import assert from "node:assert/strict";
import { markdown, markdownLinter } from "@quoin/lang-markdown";
import { rst, rstLinter } from "@quoin/lang-rst";
import { EditorState } from "@quoin/state";

describe("the linters' messages", () => {
  const phrases = EditorState.phrases.of({
    "Unknown $1 “$2”": "$1 „$2“ ist unbekannt",
    target: "Ziel",
    "Change to “$1”": "In „$1“ ändern",
    "Define it": "Definieren",
    "The footnote [^$1] is not defined": "Fußnote $1 fehlt",
  });
  const lint = (source, language, doc) =>
    source({ state: EditorState.create({ doc, extensions: [language, phrases] }) });

  it("are translated in rst, with their fixes, and the document's words are not", async () => {
    const [{ message, actions }] = await lint(
      rstLinter(),
      rst(),
      "target_\n\n.. _targets: https://example.org\n",
    );
    assert.deepEqual(
      [message, ...actions.map(({ name }) => name)],
      ["Ziel „target“ ist unbekannt", "In „targets“ ändern", "Definieren"],
    );
  });

  it("are translated in Markdown", async () => {
    const [{ message }] = await lint(markdownLinter(), markdown({ footnotes: true }), "a[^$1]");
    assert.equal(message, "Fußnote $1 fehlt");
  });
});
