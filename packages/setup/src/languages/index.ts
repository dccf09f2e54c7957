import { LanguageDescription, type LanguageSupport } from "@quoin/language";

interface Entry {
  name: string;
  alias: string[];
  extensions: string[];
  mime: string[];
  filename?: RegExp;
  load(): Promise<LanguageSupport>;
}

function describe({ mime, ...entry }: Entry): LanguageDescription {
  return LanguageDescription.of({ ...entry, alias: [...entry.alias, ...mime] });
}

function script(dialect: { jsx?: boolean; typescript?: boolean }): Entry["load"] {
  return async () => (await import("@quoin/languages/javascript")).javascript(dialect);
}

/**
 * Quoin's languages, each fetched when it is first used. Pass the list as `codeLanguages` to highlight code
 * blocks. A language's MIME types are among its aliases.
 */
export const languages: readonly LanguageDescription[] = [
  describe({
    name: "reStructuredText",
    alias: ["rst", "rest"],
    extensions: ["rst", "rest"],
    filename: /\.rst\.txt$/,
    mime: ["text/x-rst", "text/prs.fallenstein.rst"],
    load: async () => (await import("@quoin/lang-rst")).rst({ codeLanguages: languages }),
  }),
  describe({
    name: "Markdown",
    alias: ["md", "gfm", "commonmark"],
    extensions: ["md", "markdown", "mkd", "mdown"],
    mime: ["text/markdown", "text/x-markdown", "text/x-gfm"],
    async load() {
      const { markdown, markdownLanguage } = await import("@quoin/lang-markdown");
      return markdown({ base: markdownLanguage, codeLanguages: languages });
    },
  }),
  describe({
    name: "JavaScript",
    alias: ["js", "mjs", "cjs", "ecmascript", "node"],
    extensions: ["js", "mjs", "cjs"],
    mime: [
      "text/javascript",
      "application/javascript",
      "application/x-javascript",
      "text/ecmascript",
      "application/ecmascript",
    ],
    load: script({}),
  }),
  describe({ name: "JSX", alias: [], extensions: ["jsx"], mime: ["text/jsx"], load: script({ jsx: true }) }),
  describe({
    name: "TypeScript",
    alias: ["ts"],
    extensions: ["ts", "mts", "cts"],
    mime: ["text/typescript", "application/typescript", "text/x-typescript"],
    load: script({ typescript: true }),
  }),
  describe({
    name: "TSX",
    alias: [],
    extensions: ["tsx"],
    mime: ["text/typescript-jsx", "text/tsx"],
    load: script({ jsx: true, typescript: true }),
  }),
  describe({
    name: "JSON",
    alias: [],
    extensions: ["json", "map", "ipynb", "webmanifest", "jsonld"],
    mime: ["application/json", "application/x-json", "text/json"],
    load: async () => (await import("@quoin/languages/json")).json(),
  }),
  describe({
    name: "CSS",
    alias: [],
    extensions: ["css"],
    mime: ["text/css"],
    load: async () => (await import("@quoin/languages/css")).css(),
  }),
  describe({
    name: "HTML",
    alias: ["xhtml", "htm"],
    extensions: ["html", "htm", "xhtml"],
    mime: ["text/html", "application/xhtml+xml"],
    load: async () => (await import("@quoin/languages/html")).html(),
  }),
  describe({
    name: "Python",
    alias: ["py", "python3", "py3"],
    extensions: ["py", "pyi", "pyw"],
    filename: /(^|[\\/])(SConstruct|SConscript)$/,
    mime: ["text/x-python", "application/x-python"],
    load: async () => (await import("@quoin/languages/python")).python(),
  }),
  describe({
    name: "LaTeX",
    alias: ["tex", "stex"],
    extensions: ["tex", "ltx", "sty", "cls"],
    mime: ["text/x-latex", "text/x-stex", "text/x-tex", "application/x-latex", "application/x-tex"],
    load: async () => (await import("@quoin/languages/latex")).latex(),
  }),
];

/**
 * The language with this name, alias or MIME type, or else the one for a file of this name; null if there is
 * none. Case and a MIME type's parameters are ignored.
 */
export function findLanguage(
  query: string,
  among: readonly LanguageDescription[] = languages,
): LanguageDescription | null {
  const name = query.split(";")[0].trim();
  const suffix = /^\w+\/[\w.-]+\+(\w+)$/.exec(name)?.[1];
  return (
    LanguageDescription.matchLanguageName(among, name, false) ??
    LanguageDescription.matchFilename(among, query) ??
    LanguageDescription.matchFilename(among, query.toLowerCase()) ??
    (suffix ? LanguageDescription.matchLanguageName(among, suffix, false) : null)
  );
}
