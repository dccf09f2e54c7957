import type { LanguageSupport, LRLanguage } from "@quoin/language";
import { css, cssLanguage } from "../css/language";
import { EVENTS } from "../html-core/schema";
import { type HTMLConfig, htmlSupport, htmlVariant } from "../html-core/support";
import { javascriptLanguage, jsxLanguage, tsxLanguage, typescriptLanguage } from "../javascript/language";
import { javascript } from "../javascript/support";
import { jsonLanguage } from "../json/language";
import { words } from "../shared/nodes";

function standardNesting(): Required<Pick<HTMLConfig, "nestedLanguages" | "nestedAttributes">> {
  const scripts: [LRLanguage, RegExp, string?][] = [
    [typescriptLanguage, /^text\/typescript$/i, "ts"],
    [tsxLanguage, /^text\/typescript-jsx$/i, "tsx"],
    [jsxLanguage, /^text\/(babel|jsx)$/i, "jsx"],
    [jsonLanguage, /^(importmap|speculationrules|application\/(\S+\+)?json)$/i],
    [javascriptLanguage, /^(|module|(application|text)\/(x-)?(ecma|java)script)$/i],
  ];
  const isCSS = ({ lang = "css", type }: Record<string, string>): boolean =>
    lang === "css" && (!type || /^text\/css$/i.test(type));
  return {
    nestedLanguages: [
      ...scripts.map(([{ parser }, types, short]) => ({
        tag: "script",
        attrs: ({ type = "", lang }: Record<string, string>) =>
          types.test(type) || (!!lang && lang === short),
        parser,
      })),
      { tag: "style", attrs: isCSS, parser: cssLanguage.parser },
    ],
    nestedAttributes: [
      { name: "style", parser: cssLanguage.parser.configure({ top: "Styles" }) },
      ...words(EVENTS).map((event) => ({ name: `on${event}`, parser: javascriptLanguage.parser })),
    ],
  };
}

const standard = standardNesting();

/** The caller's parsers come first, so they win. */
function withStandardNesting(config: HTMLConfig): HTMLConfig {
  return {
    ...config,
    nestedLanguages: [...(config.nestedLanguages ?? []), ...standard.nestedLanguages],
    nestedAttributes: [...(config.nestedAttributes ?? []), ...standard.nestedAttributes],
  };
}

/** HTML, with the scripts and styles in its elements and attributes parsed in their own languages. */
export const htmlLanguage: LRLanguage = htmlVariant(withStandardNesting({}));

/** HTML that completes, closes and matches tags, with support for the JavaScript and CSS in it. */
export function html(config: HTMLConfig = {}): LanguageSupport {
  return htmlSupport(withStandardNesting(config), [javascript().support, css().support]);
}
