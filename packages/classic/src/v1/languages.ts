// Quoin's code languages as modes, for pages that load no mode files.
import type { SyntaxNode } from "@lezer/common";
import { getStyleTags, tagHighlighter, tags } from "@lezer/highlight";
import { getIndentation, IndentContext, indentUnit, type Language } from "@quoin/language";
import { cssLanguage } from "@quoin/languages/css";
import { html } from "@quoin/languages/html";
import { javascriptLanguage } from "@quoin/languages/javascript";
import { jsonLanguage } from "@quoin/languages/json";
import { pythonLanguage } from "@quoin/languages/python";
import { EditorState } from "@quoin/state";
import { type Mode, Pass } from "../modes/mode";
import { builtInModes } from "../modes/registry";
import { type TreeModeState, treeMode } from "../modes/tree-mode";

export const LANGUAGE_MODES: Record<string, Language> = {
  javascript: javascriptLanguage,
  json: jsonLanguage,
  css: cssLanguage,
  htmlmixed: html().language,
  python: pythonLanguage,
};

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.atom, tags.bool, tags.null, tags.color, tags.character], class: "atom" },
  { tag: [tags.number, tags.unit], class: "number" },
  { tag: tags.definition(tags.variableName), class: "def" },
  { tag: tags.variableName, class: "variable" },
  { tag: tags.propertyName, class: "property" },
  { tag: tags.operator, class: "operator" },
  { tag: tags.comment, class: "comment" },
  { tag: [tags.string, tags.attributeValue], class: "string" },
  { tag: tags.regexp, class: "string-2" },
  { tag: tags.meta, class: "meta" },
  { tag: tags.className, class: "qualifier" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.tagName, tags.angleBracket], class: "tag" },
  { tag: tags.attributeName, class: "attribute" },
  { tag: tags.invalid, class: "error" },
]);

function styleOf(path: readonly SyntaxNode[]): string | null {
  const found = path.length > 0 && getStyleTags(path.at(-1)!);
  return found ? highlighter.style(found.tags) : null;
}

function languageMode(language: Language, config: { indentUnit?: number; tabSize?: number }): Mode {
  const settings = [
    indentUnit.of(" ".repeat(config.indentUnit || 2)),
    EditorState.tabSize.of(config.tabSize || 4),
  ];
  return treeMode(
    { language, settings, styleOf, describe: () => ({}), codeAt: () => null },
    {
      electricInput: /^\s*([}\])]|<\/\w+>|(case .*|default|else|elif .*|except.*|finally):)$/,
      indent({ place }: TreeModeState) {
        if (!place) return 0;
        const state = place.doc?.highlighter.trees.stateAt(place.doc.first + place.number);
        return (
          (state && getIndentation(new IndentContext(state), state.doc.line(place.number + 1).from)) ?? Pass
        );
      },
    },
  );
}

for (const [name, language] of Object.entries(LANGUAGE_MODES))
  builtInModes[`quoin-${name}`] = (config) => languageMode(language, config);
