export { type MarkdownLintConfig, markdownLinter } from "./assist/lint";
export type { TokenType, TokenTypeOverrides } from "./display/token-types";
export * from "./editing";
export { commonmarkLanguage, markdownLanguage } from "./language";
export { markdown } from "./markdown";
export type { MarkdownOptions } from "./options";
