/** How the text of a role is read. */
export interface RoleSpec {
  /**
   * `"text"` (the default) is left as it is; `"reference"` is a target, or `title <target>`; `"code"` is code
   * in `language`.
   */
  readonly content?: "text" | "reference" | "code";
  /** The language of its code. */
  readonly language?: string;
}

function prefixed(domain: string, names: string): string {
  return names.replace(/\S+/g, `${domain}:$&`);
}

const PYTHON = "mod func data const class meth attr exc obj type deco";

const GROUPS: readonly (readonly [string, RoleSpec])[] = [
  [
    `emphasis strong subscript sub superscript sup title-reference title t abbreviation ab acronym ac abbr command
    dfn guilabel mailheader makevar menuselection mimetype newsgroup program`,
    {},
  ],
  ["literal code raw file kbd regexp samp c:expr c:texpr cpp:expr cpp:texpr", { content: "code" }],
  ["math", { content: "code", language: "math" }],
  [
    `pep pep-reference rfc rfc-reference any ref doc download numref envvar token keyword option term eq
    math:numref index manpage confval ${PYTHON} ${prefixed("py", PYTHON)}
    ${prefixed("c", "member data var func macro struct union enum enumerator type")}
    ${prefixed("cpp", "any class struct func member var type concept enum enumerator union")}
    ${prefixed("js", "mod func meth class data attr")} rst:dir rst:role`,
    { content: "reference" },
  ],
];

/** The roles of docutils and Sphinx. */
export const knownRoles: ReadonlyMap<string, RoleSpec> = new Map(
  GROUPS.flatMap(([names, spec]) => names.split(/\s+/).map((name) => [name, spec] as const)),
);

export function findRole(name: string): RoleSpec | undefined {
  return knownRoles.get(name.includes(":") ? name.replace(/^(?:external(?:\+[^:]+)?:)?(?:std:)?/, "") : name);
}
