// The insides of references, interpreted text and the like, once their extent is known.
import { isEscaped, isSimpleName, isWhitespace, skipSpace, skipSpaceBack } from "../characters";
import type { Dialect } from "../dialect";
import { Node } from "../nodes";
import type { NodeList } from "../tree/node-list";
import { startsWithLink } from "./standalone";

/** Where the `<` is in text that has the form `title <target>` or `<target>`; -1 in any other. */
function findEmbedded(text: string, from: number, to: number): number {
  if (text[to - 1] !== ">" || isEscaped(text, to - 1, from) || isWhitespace(text.charCodeAt(to - 2)))
    return -1;
  for (let pos = to - 2; pos >= from; pos--) {
    if ((text[pos] !== "<" && text[pos] !== ">") || isEscaped(text, pos, from)) continue;
    const opens = text[pos] === "<" && pos < to - 2 && !isWhitespace(text.charCodeAt(pos + 1));
    return opens && (pos === from || isWhitespace(text.charCodeAt(pos - 1))) ? pos : -1;
  }
  return -1;
}

/** Adds the parts of a phrase reference whose text is between `from` and `to`, and which ends at `end`. */
export function addPhraseParts(out: NodeList, text: string, from: number, to: number, end: number): void {
  const named = end - to === 2;
  const angle = findEmbedded(text, from, to);
  out.add(Node.ReferenceMark, from - 1, from);
  if (angle < 0) out.add(named ? Node.ReferenceName : Node.ReferenceText, from, to);
  else {
    if (angle > from)
      out.add(named ? Node.TargetName : Node.ReferenceText, from, skipSpaceBack(text, angle, from));
    out.add(Node.ReferenceMark, angle, angle + 1);
    const alias =
      text[to - 2] === "_" &&
      to - angle > 3 &&
      !isEscaped(text, to - 2, from) &&
      !startsWithLink(text.slice(angle + 1, to - 1));
    to -= alias ? 2 : 1;
    out.add(alias ? Node.ReferenceName : Node.URL, angle + 1, to);
  }
  out.add(Node.ReferenceMark, to, end);
}

/** Adds the parts of `title <target>`, or returns false if the text does not have that form. */
export function addTitleAndTarget(out: NodeList, text: string, from: number, to: number): boolean {
  const angle = findEmbedded(text, from, to);
  if (angle <= from) return false;
  out.add(Node.ReferenceText, from, skipSpaceBack(text, angle, from));
  out.add(Node.ReferenceMark, angle, angle + 1);
  out.add(Node.RoleTarget, angle + 1, to - 1);
  out.add(Node.ReferenceMark, to - 1, to);
  return true;
}

/** Adds the parts of `:name:`. */
export function addRole(out: NodeList, from: number, to: number): void {
  out.add(Node.RoleMark, from, from + 1);
  out.add(Node.RoleName, from + 1, to - 1);
  out.add(Node.RoleMark, to - 1, to);
}

/** Adds the text between the backquotes of interpreted text. */
export function addRoleContent(
  out: NodeList,
  text: string,
  from: number,
  to: number,
  role: string,
  dialect: Dialect,
): void {
  const spec = dialect.role(role.toLowerCase());
  const node = out.add(Node.RoleContent, from, to);
  if (spec?.content === "code") {
    const code = out.add(Node.CodeText, from, to);
    if (spec.language) out.embed(code, dialect.codeParser(spec.language), [{ from, to }]);
  } else if (spec ? spec.content === "reference" : role !== "") {
    if (!addTitleAndTarget(out, text, from, to) && spec) out.add(Node.RoleTarget, from, to);
  }
  out.close(node);
}

/** Adds what a target points to: a URI, or a reference to another target. */
export function addLinkBlock(out: NodeList, text: string, from: number, to: number): void {
  from = skipSpace(text, from, to);
  const link = text.slice(from, to);
  const quotes = /^`\S(?:[^]*[^\s\\])?`_$/.test(link) ? 1 : 0;
  if (!quotes && !(link.endsWith("_") && isSimpleName(link.slice(0, -1))))
    return void out.add(Node.URL, from, to);
  const node = out.add(Node.Reference, from, to);
  if (quotes) out.add(Node.ReferenceMark, from, from + 1);
  out.add(Node.ReferenceName, from + quotes, to - 1 - quotes);
  out.add(Node.ReferenceMark, to - 1 - quotes, to);
  out.close(node);
}
