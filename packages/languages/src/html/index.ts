export { autoCloseTags, htmlCompletionSource, htmlCompletionSourceWith } from "../html-core/index";
export type { HTMLConfig, TagSpec } from "../html-core/index";
export { html, htmlLanguage } from "./support";
