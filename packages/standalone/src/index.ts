import { defineEditorElement } from "@quoin/setup/element";

// These share no name. The languages' commands do, so they are only in `modules`.
export * from "@quoin/autocomplete";
export * from "@quoin/collab";
export * from "@quoin/commands";
export * from "@quoin/language";
export * from "@quoin/languages";
export * from "@quoin/lint";
export * from "@quoin/merge";
export * from "@quoin/search";
export * from "@quoin/setup";
export * from "@quoin/setup/element";
export * from "@quoin/setup/languages";
export * from "@quoin/state";
export * from "@quoin/view";
export { tags } from "@lezer/highlight";
export { markdown, markdownLanguage } from "@quoin/lang-markdown";
export { rst, rstLanguage } from "@quoin/lang-rst";
export { modules } from "./modules";

if (typeof customElements !== "undefined") defineEditorElement();
