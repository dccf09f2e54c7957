// The languages inside Markdown: code, raw HTML, math and front matter.
import type { Parser } from "@lezer/common";
import { LanguageDescription, LanguageSupport, ParseContext } from "@quoin/language";
import { autoCloseTags, htmlCompletionSource, htmlCoreLanguage } from "@quoin/languages/html-core";
import type { MarkdownOptions } from "./options";
import { type MarkdownExtension, parseCode } from "./parser";
import type { Embedder } from "./parser/config";

/** The parser of a described language; until that has loaded, a stand-in that has its text parsed again. */
function lazyParser(description: LanguageDescription): Parser {
  return description.support?.language.parser ?? ParseContext.getSkippingParser(description.load());
}

let math: LanguageDescription | undefined;

/** LaTeX is loaded when the first formula is met. */
function mathParser(): Parser {
  math ??= LanguageDescription.of({
    name: "LaTeX math",
    load: () => import("@quoin/languages/latex").then(({ latex }) => latex({ math: true })),
  });
  return lazyParser(math);
}

/** Tags are not matched, as each is parsed on its own. `htmlCore()` would bundle the code that nests languages. */
const defaultHTML = new LanguageSupport(htmlCoreLanguage.configure({ dialect: "noMatch" }), [
  htmlCoreLanguage.data.of({ autocomplete: htmlCompletionSource }),
  autoCloseTags,
]);

/** The language of raw HTML. */
export function htmlSupport({ htmlTagLanguage }: MarkdownOptions): LanguageSupport {
  return htmlTagLanguage ?? defaultHTML;
}

function namedParser({ codeLanguages }: MarkdownOptions, name: string): Parser | null {
  if (!name || !codeLanguages) return null;
  const found =
    typeof codeLanguages === "function"
      ? codeLanguages(name)
      : LanguageDescription.matchLanguageName(codeLanguages, name, true);
  return found instanceof LanguageDescription ? lazyParser(found) : (found?.parser ?? null);
}

function codeParser(options: MarkdownOptions): ((info: string) => Parser | null) | undefined {
  const { codeLanguages, defaultCodeLanguage: fallback } = options;
  if (options.fencedCodeBlockHighlighting === false || !(codeLanguages || fallback)) return undefined;
  const language = fallback instanceof LanguageSupport ? fallback.language : fallback;
  return (info) => namedParser(options, /^\S*/.exec(info)![0]) ?? language?.parser ?? null;
}

/** Embeds a language in those children of a node that have the type `textType`. */
function inText(textType: string, choose: () => Parser | null): Embedder {
  return (element, _read, outer) => {
    const parser = choose();
    const overlay = element.children.filter((child) => child.type === outer.getNodeType(textType));
    return parser && { parser, overlay, bracketed: true };
  };
}

/** The parser extension that nests the languages which `options` ask for. */
export function nestedLanguages(options: MarkdownOptions): MarkdownExtension {
  const embed: Record<string, Embedder> = {};
  if (options.frontMatter)
    embed.FrontMatter = inText("FrontMatterContent", () => namedParser(options, "yaml"));
  if (options.math) embed.InlineMath = embed.BlockMath = inText("MathText", mathParser);
  const htmlParser = options.xml === false ? undefined : htmlSupport(options).language.parser;
  return [parseCode({ codeParser: codeParser(options), htmlParser }), { embed }];
}
