export { bracketMatching } from "./brackets/bracket-matching";
export {
  bracketMatchingHandle,
  type Config,
  matchBrackets,
  type MatchResult,
} from "./brackets/match-brackets";
export { foldAll, foldCode, foldKeymap, toggleFold, unfoldAll, unfoldCode } from "./fold/fold-commands";
export { foldGutter } from "./fold/fold-gutter";
export { codeFolding, foldedRanges, foldEffect, foldState, unfoldEffect } from "./fold/fold-state";
export { foldable, foldInside, foldNodeProp, foldService } from "./fold/foldable";
export { bidiIsolates } from "./highlight/bidi-isolates";
export { defaultHighlightStyle } from "./highlight/default-style";
export { HighlightStyle, type TagStyle } from "./highlight/highlight-style";
export { activeHighlighters, highlightingFor } from "./highlight/highlighters";
export { syntaxHighlighting } from "./highlight/syntax-highlighting";
export { IndentContext } from "./indent/indent-context";
export { getIndentUnit, indentString, indentUnit } from "./indent/indent-unit";
export { getIndentation, indentOnInput, indentRange, indentService } from "./indent/indentation";
export {
  continuedIndent,
  delimitedIndent,
  flatIndent,
  indentNodeProp,
  TreeIndentContext,
} from "./indent/tree-indent";
export { Language, language, LanguageSupport, LRLanguage } from "./language";
export { defineLanguageFacet, languageDataProp, type Sublanguage, sublanguageProp } from "./language-data";
export { LanguageDescription } from "./language-description";
export { forceParsing, syntaxParserRunning } from "./parse/background";
export { DocInput } from "./parse/doc-input";
export { ParseContext } from "./parse/parse-context";
export { ensureSyntaxTree, syntaxTree, syntaxTreeAvailable } from "./parse/syntax-field";
export { StreamLanguage } from "./stream/stream-language";
export type { StreamParser } from "./stream/stream-parser";
export { StringStream } from "./stream/string-stream";
export { completeSyntaxTree } from "./parse/complete-tree";
