import { type Language, LanguageSupport } from "@quoin/language";
import { markdownCompletion } from "./assist/completion";
import { styling } from "./display/styling";
import { markdownEditing } from "./editing";
import { commonmarkLanguage, defineMarkdown } from "./language";
import { Memo } from "./memo";
import { htmlSupport, nestedLanguages } from "./nesting";
import type { MarkdownOptions } from "./options";
import { Alerts, DollarMath, Footnotes, FrontMatter, type MarkdownExtension, MarkdownParser } from "./parser";

const languages = new Memo<Language>();
const supports = new Memo<LanguageSupport>();

/** The options that do not affect the tree. Changing them keeps the language, and so the parse. */
const EDITING_OPTIONS = [
  "addKeymap",
  "pasteURLAsLink",
  "completeHTMLTags",
  "completeNames",
  "showHardBreaks",
];

function entriesOf(options: object = {}): [string, unknown][] {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function createLanguage(options: MarkdownOptions, styles: MarkdownExtension): Language {
  const { parser } = options.base ?? commonmarkLanguage;
  if (!(parser instanceof MarkdownParser)) {
    throw new RangeError(`The base of markdown() must be a Markdown language, not "${options.base!.name}"`);
  }
  const { validateReferences, allowAtxHeaderWithoutSpace, maxBlockquoteDepth } = options;
  const syntax = [
    options.footnotes ? Footnotes : [],
    options.frontMatter ? FrontMatter : [],
    options.alerts ? Alerts : [],
    options.math ? DollarMath : [],
    { validateReferences, allowAtxHeaderWithoutSpace, maxBlockquoteDepth },
  ];
  return defineMarkdown(
    parser.configure(syntax).configure([options.extensions ?? [], nestedLanguages(options), styles]),
  );
}

/** Markdown support for an editor. Equal options give the same value, so reconfiguring with them costs nothing. */
export function markdown(options: MarkdownOptions = {}): LanguageSupport {
  const keys = entriesOf({ ...options, tokenTypeOverrides: entriesOf(options.tokenTypeOverrides) });
  return supports.get(keys, () => {
    const { syntax, extension } = styling(options);
    const syntaxKeys = keys.filter(([name]) => !EDITING_OPTIONS.includes(name));
    const { defaultCodeLanguage } = options;
    return new LanguageSupport(
      languages.get(syntaxKeys, () => createLanguage(options, syntax)),
      [
        markdownEditing(options),
        markdownCompletion(options),
        htmlSupport(options).support,
        defaultCodeLanguage instanceof LanguageSupport ? defaultCodeLanguage.support : [],
        extension,
      ],
    );
  });
}
