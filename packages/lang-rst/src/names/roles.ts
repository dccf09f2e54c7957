// Sphinx's roles that can refer to something in the same document.
import type { Definition, DefinitionKind } from "./mentions";
import type { Names } from "./names";

const OBJECT_ROLE =
  /^(?:(?:py|c|cpp|js|rst):.+|mod|func|data|const|class|meth|attr|exc|obj|type|deco|envvar|option|confval)$/;

/** The kinds of definition that `role` refers to. */
export function kindsFor(role: string): readonly DefinitionKind[] {
  const name = role.toLowerCase().replace(/^std:/, "");
  if (name === "ref" || name === "numref") return ["label"];
  if (name === "term") return ["term"];
  if (name === "eq" || name === "math:numref") return ["equation"];
  if (name === "any") return ["label", "term", "object"];
  return OBJECT_ROLE.test(name) ? ["object"] : [];
}

function findObject(objects: readonly Definition[], target: string): Definition | undefined {
  const wanted = target.replace(/^[~.]+|\(\)$/g, "");
  // Either side may leave out the module or class that it is in.
  return (
    objects.find(({ name }) => name === wanted) ??
    objects.find(({ name }) => wanted.endsWith(`.${name}`) || name.endsWith(`.${wanted}`))
  );
}

/** What the text `target` of a role refers to, if that is in this document. */
export function resolveRole(names: Names, role: string, target: string): Definition | null {
  const key = target.toLowerCase();
  for (const kind of kindsFor(role)) {
    const all = names.ofKind(kind);
    const found =
      kind === "object" ? findObject(all, target) : all.find(({ name }) => name.toLowerCase() === key);
    if (found) return found;
  }
  return null;
}
