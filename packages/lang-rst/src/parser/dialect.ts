import type { Parser } from "@lezer/common";
import type { DirectiveSpec } from "../vocabulary/directives";
import type { RoleSpec } from "../vocabulary/roles";

/** What a configured parser knows beyond the syntax. */
export interface Dialect {
  directive(name: string): DirectiveSpec | undefined;
  role(name: string): RoleSpec | undefined;
  /** The parser for code in a language. The name is empty where the document gives none. */
  codeParser(language: string): Parser | null;
}
