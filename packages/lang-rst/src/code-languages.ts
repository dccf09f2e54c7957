// Finds the parser for embedded code, loading it if need be.
import type { Parser } from "@lezer/common";
import { type Language, LanguageDescription, LanguageSupport, ParseContext } from "@quoin/language";

/** A language for embedded code. A description is loaded when a document first needs it. */
export type CodeLanguage = Language | LanguageSupport | LanguageDescription;

/** The languages for embedded code: a list, or a function from a name in lower case to a language. */
export type CodeLanguages = readonly LanguageDescription[] | ((name: string) => CodeLanguage | null);

/** Imported on demand, so that they stay out of an application's first bundle. */
export const builtInLanguages: readonly LanguageDescription[] = [
  LanguageDescription.of({
    name: "Python",
    load: () => import("@quoin/languages/python").then(({ python }) => python()),
  }),
  LanguageDescription.of({
    name: "LaTeX",
    load: () => import("@quoin/languages/latex").then(({ latex }) => latex()),
  }),
];

/** The parser of the built-in LaTeX, which starts outside any formula. Set once `mathMode` has loaded. */
let textModeParser: Parser | null = null;

const mathMode = LanguageDescription.of({
  name: "math",
  load: () =>
    import("@quoin/languages/latex").then(({ latex, latexLanguage }) => {
      textModeParser = latexLanguage.parser;
      return latex({ math: true });
    }),
});

/** Names that Pygments and Sphinx use, by the usual name of the language. */
const OTHER_NAMES: Record<string, RegExp> = {
  python: /^(?:default|py[23]?|i?python[23]?|pycon3?|sage)$/,
  latex: /^tex$/,
};

/** Names that ask for no highlighting. */
const PLAIN = /^(?:none|text)$/;

/** What stands in for each language while it loads; null once it has failed to. */
const standIns = new WeakMap<LanguageDescription, Parser | null>();

function standInFor(description: LanguageDescription): Parser | null {
  if (!standIns.has(description)) {
    const loading = description.load();
    standIns.set(description, ParseContext.getSkippingParser(loading));
    // The editor reports the error. Trying again would do so on every keystroke.
    loading.catch(() => standIns.set(description, null));
  }
  return standIns.get(description)!;
}

function lookUp(languages: CodeLanguages, name: string) {
  if (typeof languages === "function") return languages(name);
  return (
    LanguageDescription.matchLanguageName(languages, name, false) ??
    languages.find(({ extensions }) => extensions.includes(name))
  );
}

function languageOf(found: CodeLanguage): Language | undefined {
  if (found instanceof LanguageDescription) return found.support?.language;
  return found instanceof LanguageSupport ? found.language : found;
}

function parserOf(found: CodeLanguage): Parser | null {
  return languageOf(found)?.parser ?? standInFor(found as LanguageDescription);
}

/** Formulas are read as LaTeX. Where that is Quoin's own, as in its registry, it has to start in math mode. */
function mathParser(languages: CodeLanguages): Parser | null {
  const own = lookUp(languages, "math") ?? lookUp(languages, "latex");
  if (own && languageOf(own)?.name !== "latex") return parserOf(own);
  return own && textModeParser && parserOf(own) !== textModeParser ? parserOf(own) : parserOf(mathMode);
}

/** The `codeParser` of a parser that knows `languages`, then the built-in ones. */
export function codeParserFor(
  languages: CodeLanguages,
  fallback: CodeLanguage | undefined,
): (name: string) => Parser | null {
  return (name) => {
    if (name === "") return fallback ? parserOf(fallback) : null;
    if (PLAIN.test(name)) return null;
    if (name === "math") return mathParser(languages);
    const usual = Object.keys(OTHER_NAMES).find((key) => OTHER_NAMES[key].test(name)) ?? name;
    const found =
      lookUp(languages, name) ??
      (usual === name ? null : lookUp(languages, usual)) ??
      lookUp(builtInLanguages, usual);
    return found ? parserOf(found) : null;
  };
}
