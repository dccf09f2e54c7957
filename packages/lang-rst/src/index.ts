export { RstParser, type RstParserConfig, parser } from "./parser/parser";
export { sectionLevel } from "./parser/sections";
export type { DirectiveSpec } from "./vocabulary/directives";
export type { RoleSpec } from "./vocabulary/roles";
