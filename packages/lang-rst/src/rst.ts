import { LanguageSupport } from "@quoin/language";
import { type CodeLanguage, type CodeLanguages, codeParserFor } from "./code-languages";
import { completionFor } from "./complete";
import { rstEditing } from "./editing";
import { jumpBindings } from "./jump";
import { defineRstLanguage, editorParser } from "./language";
import type { DirectiveSpec } from "./vocabulary/directives";
import type { RoleSpec } from "./vocabulary/roles";

/** The options of `rst`. */
export interface RstConfig {
  /** The languages of embedded code. Python and LaTeX are known unless this has its own. */
  codeLanguages?: CodeLanguages;
  /** The language of literal blocks before any `.. highlight::`, and of code directives that name none. */
  defaultCodeLanguage?: CodeLanguage;
  /** Further directives, by name. They take the place of known ones with the same name. */
  directives?: Readonly<Record<string, DirectiveSpec>>;
  /** Further roles, by name. They take the place of known ones with the same name. */
  roles?: Readonly<Record<string, RoleSpec>>;
  /** Whether to bind the keys of the writing tools. True by default. */
  addKeymap?: boolean;
}

/** How many results `rst` remembers. The bound matters where each call brings a new function. */
const REMEMBERED = 32;

/** The least recently asked for comes first. */
const made = new Map<readonly unknown[], LanguageSupport>();

function keyOf(config: RstConfig): unknown[] {
  const { codeLanguages = [], directives = {}, roles = {}, addKeymap = true } = config;
  return [JSON.stringify([directives, roles, addKeymap]), config.defaultCodeLanguage, codeLanguages].flat();
}

function create(config: RstConfig): LanguageSupport {
  const { codeLanguages = [], defaultCodeLanguage, directives, roles, addKeymap = true } = config;
  const codeParser = codeParserFor(codeLanguages, defaultCodeLanguage);
  const language = defineRstLanguage(editorParser.configure({ directives, roles, codeParser }));
  return new LanguageSupport(language, [
    language.data.of({ autocomplete: completionFor(codeLanguages) }),
    addKeymap ? jumpBindings : [],
    rstEditing({ addKeymap }),
  ]);
}

/** Support for reStructuredText. Equal options give the same value, so reconfiguring with it costs nothing. */
export function rst(config: RstConfig = {}): LanguageSupport {
  const key = keyOf(config);
  const isSame = (other: readonly unknown[]) =>
    other.length === key.length && other.every((part, index) => part === key[index]);
  const known = [...made.keys()].find(isSame) ?? key;
  const support = made.get(known) ?? create(config);
  made.delete(known);
  made.set(known, support);
  if (made.size > REMEMBERED) made.delete(made.keys().next().value!);
  return support;
}
