import {
  defineLanguageFacet,
  foldNodeProp,
  foldService,
  indentNodeProp,
  Language,
  languageDataProp,
} from "@quoin/language";
import { Emoji, GFM, type MarkdownParser, parser, Subscript, Superscript } from "./parser";
import { foldBlock, foldSection } from "./structure/folding";
import { restartPoint } from "./structure/restart-point";

const data = defineLanguageFacet({ commentTokens: { block: { open: "<!--", close: "-->" } }, restartPoint });
const sectionFolding = foldService.of(foldSection);

/** Every variant of Markdown shares its language data, so `markdownLanguage.isActiveAt` holds in them all. */
export function defineMarkdown(markdownParser: MarkdownParser): Language {
  // Props are added last, so that the blocks of extensions fold too.
  const props = [
    foldNodeProp.add((type) => type.prop(foldNodeProp) ?? foldBlock(type)),
    indentNodeProp.add((type) => (type.isTop ? (type.prop(indentNodeProp) ?? (() => null)) : undefined)),
    languageDataProp.add((type) => (type.isTop ? (type.prop(languageDataProp) ?? data) : undefined)),
  ];
  return new Language(data, markdownParser.configure({ props }), [sectionFolding], "markdown");
}

/** Strict CommonMark. */
export const commonmarkLanguage: Language = defineMarkdown(parser);

/** GitHub Flavored Markdown, with subscripts, superscripts and emoji. */
export const markdownLanguage: Language = defineMarkdown(
  parser.configure([GFM, Subscript, Superscript, Emoji]),
);
