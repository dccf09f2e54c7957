import * as lezerCommon from "@lezer/common";
import * as lezerHighlight from "@lezer/highlight";
import * as lezerLr from "@lezer/lr";
import * as autocomplete from "@quoin/autocomplete";
import * as collab from "@quoin/collab";
import * as commands from "@quoin/commands";
import * as langMarkdown from "@quoin/lang-markdown";
import * as langMarkdownParser from "@quoin/lang-markdown/parser";
import * as langRst from "@quoin/lang-rst";
import * as language from "@quoin/language";
import * as languages from "@quoin/languages";
import * as languagesCss from "@quoin/languages/css";
import * as languagesHtml from "@quoin/languages/html";
import * as languagesHtmlCore from "@quoin/languages/html-core";
import * as languagesJavascript from "@quoin/languages/javascript";
import * as languagesJson from "@quoin/languages/json";
import * as languagesLatex from "@quoin/languages/latex";
import * as languagesPython from "@quoin/languages/python";
import * as lint from "@quoin/lint";
import * as merge from "@quoin/merge";
import * as prose from "@quoin/prose";
import * as search from "@quoin/search";
import * as setup from "@quoin/setup";
import * as setupElement from "@quoin/setup/element";
import * as setupLanguages from "@quoin/setup/languages";
import * as state from "@quoin/state";
import * as staticHtml from "@quoin/static";
import * as view from "@quoin/view";

/** Every bundled module, by the name that a program with a bundler imports. */
export const modules = {
  "@lezer/common": lezerCommon,
  "@lezer/highlight": lezerHighlight,
  "@lezer/lr": lezerLr,
  "quoin/autocomplete": autocomplete,
  "quoin/collab": collab,
  "quoin/commands": commands,
  "quoin/lang-markdown": langMarkdown,
  "quoin/lang-markdown/parser": langMarkdownParser,
  "quoin/lang-rst": langRst,
  "quoin/language": language,
  "quoin/languages": languages,
  "quoin/languages/css": languagesCss,
  "quoin/languages/html": languagesHtml,
  "quoin/languages/html-core": languagesHtmlCore,
  "quoin/languages/javascript": languagesJavascript,
  "quoin/languages/json": languagesJson,
  "quoin/languages/latex": languagesLatex,
  "quoin/languages/python": languagesPython,
  "quoin/lint": lint,
  "quoin/merge": merge,
  "quoin/prose": prose,
  "quoin/search": search,
  "quoin/setup": setup,
  "quoin/setup/element": setupElement,
  "quoin/setup/languages": setupLanguages,
  "quoin/state": state,
  "quoin/static": staticHtml,
  "quoin/view": view,
};
