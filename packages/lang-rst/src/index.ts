export type { CodeLanguage, CodeLanguages } from "./code-languages";
export { jumpToTarget } from "./jump";
export { rstLanguage } from "./language";
export { type RstLintConfig, rstLinter } from "./lint";
export { RstParser, type RstParserConfig, parser } from "./parser/parser";
export { sectionLevel } from "./parser/sections";
export { rst, type RstConfig } from "./rst";
export type { DirectiveSpec } from "./vocabulary/directives";
export type { RoleSpec } from "./vocabulary/roles";
