/**
 * The Quoin package that stands for each package of CodeMirror 6, for a bundler's `alias` option. Language
 * packages, themes and other extensions are not listed: they run unchanged on top of these.
 */
export const alias: Readonly<Record<string, string>> = {
  "@codemirror/autocomplete": "@quoin/autocomplete",
  "@codemirror/collab": "@quoin/collab",
  "@codemirror/commands": "@quoin/commands",
  "@codemirror/lang-markdown": "@quoin/lang-markdown",
  "@codemirror/language": "@quoin/language",
  "@codemirror/lint": "@quoin/lint",
  "@codemirror/merge": "@quoin/merge",
  "@codemirror/search": "@quoin/search",
  "@codemirror/state": "@quoin/state",
  "@codemirror/streamparser": "@quoin/language",
  "@codemirror/view": "@quoin/view",
  "@lezer/markdown": "@quoin/lang-markdown/parser",
  codemirror: "@quoin/setup",
};
