import {
  defineLanguageFacet,
  foldNodeProp,
  indentNodeProp,
  Language,
  languageDataProp,
} from "@quoin/language";
import { foldRules } from "./fold";
import { parser, type RstParser } from "./parser/parser";
import { restartPoint } from "./restart-point";

const data = defineLanguageFacet({ commentTokens: { line: ".." }, restartPoint });

/** The parser with the props that an editor needs. */
export const editorParser: RstParser = parser.configure({
  props: [
    languageDataProp.add({ Document: data }),
    foldNodeProp.add(foldRules),
    // Indentation carries meaning, so the tree cannot say what a line's ought to be.
    indentNodeProp.add({ Document: () => null }),
  ],
});

/** A variant of `rstLanguage`, which shares its data. */
export function defineRstLanguage(variant: RstParser): Language {
  return new Language(data, variant, [], "rst");
}

/** reStructuredText with docutils' and Sphinx's directives and roles. It parses no embedded code; `rst()` does. */
export const rstLanguage: Language = defineRstLanguage(editorParser);
