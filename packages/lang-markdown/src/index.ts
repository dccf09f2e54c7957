export type { TokenType, TokenTypeOverrides } from "./display/token-types";
export { commonmarkLanguage, markdownLanguage } from "./language";
export { markdown } from "./markdown";
export type { MarkdownOptions } from "./options";
