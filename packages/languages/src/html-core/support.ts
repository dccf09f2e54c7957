import type { Parser } from "@lezer/common";
import { configureNesting } from "@lezer/html";
import { LanguageSupport, type LRLanguage } from "@quoin/language";
import type { Extension } from "@quoin/state";
import { Memo } from "../shared/memo";
import { autoCloseTags } from "./close-tags";
import { htmlCompletionSourceWith } from "./completion";
import { htmlCoreLanguage } from "./language";
import type { TagSpec } from "./schema";

/** The options of `html` and `htmlCore`. */
export interface HTMLConfig {
  /** Whether a closing tag without an opening one is marked as wrong. True by default; turn it off for fragments. */
  matchClosingTags?: boolean;
  /** Whether `/>` ends any element. False by default. */
  selfClosingTags?: boolean;
  /** Whether typing `>` or `</` closes the element. True by default. */
  autoCloseTags?: boolean;
  /** Further elements to complete. */
  extraTags?: Record<string, TagSpec>;
  /** Further attributes to complete on all elements, each with the values to suggest, or null for none. */
  extraGlobalAttributes?: Record<string, null | readonly string[]>;
  /** Parsers for the content of elements. With `attrs`, only of those whose attributes pass that test. */
  nestedLanguages?: { tag: string; attrs?: (attrs: { [attr: string]: string }) => boolean; parser: Parser }[];
  /** Parsers for the values of attributes. With `tagName`, only on that element. */
  nestedAttributes?: { name: string; tagName?: string; parser: Parser }[];
}

const languages = new Memo<LRLanguage>();
const completions = new Memo<Extension>();
const supports = new Memo<LanguageSupport>();

/** The variant of HTML that these options parse. */
export function htmlVariant(config: HTMLConfig): LRLanguage {
  const { nestedLanguages = [], nestedAttributes = [] } = config;
  const dialects = [config.matchClosingTags === false && "noMatch", config.selfClosingTags && "selfClosing"];
  const dialect = dialects.filter(Boolean).join(" ");
  const nesting = [
    ...nestedLanguages.flatMap(({ tag, attrs, parser }) => [parser, tag, attrs]),
    ...nestedAttributes.flatMap(({ name, tagName, parser }) => [parser, name, tagName]),
  ];
  if (!dialect && nesting.length === 0) return htmlCoreLanguage;
  return languages.get([...nesting, nestedLanguages.length, dialect], () => {
    const wrap = nesting.length > 0 ? configureNesting(nestedLanguages, nestedAttributes) : undefined;
    return htmlCoreLanguage.configure({ dialect, wrap });
  });
}

/** HTML with these options, and `nested` for the languages in it. */
export function htmlSupport(config: HTMLConfig, nested: readonly Extension[]): LanguageSupport {
  const language = htmlVariant(config);
  const vocabulary = JSON.stringify([config.extraTags ?? {}, config.extraGlobalAttributes ?? {}]);
  const completion = completions.get([vocabulary], () =>
    htmlCoreLanguage.data.of({ autocomplete: htmlCompletionSourceWith(config) }),
  );
  const support = [completion, ...(config.autoCloseTags === false ? [] : [autoCloseTags]), ...nested];
  return supports.get([language, ...support], () => new LanguageSupport(language, support));
}

/** Like `html`, but scripts and styles stay plain text, so that their parsers stay out of the bundle. */
export function htmlCore(config: HTMLConfig = {}): LanguageSupport {
  return htmlSupport(config, []);
}
