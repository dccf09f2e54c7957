import type { Language, LanguageDescription, LanguageSupport } from "@quoin/language";
import type { TokenTypeOverrides } from "./display/token-types";
import type { MarkdownExtension } from "./parser";

/** The options of `markdown`. */
export interface MarkdownOptions {
  /** The dialect to build on: `commonmarkLanguage`, which is the default, or `markdownLanguage`. */
  base?: Language;
  /** Further syntax, written as for `@lezer/markdown`. */
  extensions?: MarkdownExtension;
  /** Whether to parse `[^label]` and `[^label]: note`. Off by default. */
  footnotes?: boolean;
  /**
   * Whether to parse YAML between `---` lines at the very start. Off by default. It is highlighted as the
   * language that `codeLanguages` has for "yaml", if it has one.
   */
  frontMatter?: boolean;
  /** Whether to parse GitHub's `> [!NOTE]` and its kin. Off by default. */
  alerts?: boolean;
  /** Whether to parse `$…$` and `$$…$$` as LaTeX math. Off by default. */
  math?: boolean;
  /** With false, `[text]` is a `Link` even if no definition has that label, as in CodeMirror. */
  validateReferences?: boolean;
  /** Whether `#Title`, with no space, is a heading. Off by default. */
  allowAtxHeaderWithoutSpace?: boolean;
  /** How deep block quotes nest; a further `>` is text. 0, the default, sets no limit of its own. */
  maxBlockquoteDepth?: number;

  /**
   * The languages of fenced code, chosen by the first word after the fence: descriptions to match it
   * against, which are loaded when first needed, or a function of it.
   */
  codeLanguages?: readonly LanguageDescription[] | ((info: string) => Language | LanguageDescription | null);
  /** The language of code blocks for which `codeLanguages` has none. */
  defaultCodeLanguage?: Language | LanguageSupport;
  /** With false, code blocks are not parsed in their languages. */
  fencedCodeBlockHighlighting?: boolean;
  /** The language of raw HTML. The default does not parse the insides of `<script>` and `<style>`. */
  htmlTagLanguage?: LanguageSupport;
  /** With false, raw HTML is not parsed as HTML, so it is not highlighted. */
  xml?: boolean;

  /**
   * How marks such as `*` and `#` look. By default they have a highlighting tag of their own. With true they
   * also get the classes `cm-formatting` and `cm-formatting-KIND`; with false they look like their text.
   */
  highlightFormatting?: boolean;
  /** For kinds of token, what to style them with instead: highlighting tags, or a name for a `cm-NAME` class. */
  tokenTypeOverrides?: TokenTypeOverrides;
  /** Whether to show the trailing spaces that make a hard line break. Off by default. */
  showHardBreaks?: boolean;

  /** With false, no keys are bound. */
  addKeymap?: boolean;
  /** With false, a URL pasted over selected text replaces it rather than making it a link. */
  pasteURLAsLink?: boolean;
  /** With false, tag names are not completed after `<`. */
  completeHTMLTags?: boolean;
  /** With false, reference labels, footnotes, anchors and the languages of fences are not completed. */
  completeNames?: boolean;
}
