// Where a document defines a name, and where it uses one.
import type { SyntaxNode, SyntaxNodeRef } from "@lezer/common";
import type { Text } from "@quoin/state";
import { columnWidth } from "../parser/characters";
import { Node } from "../parser/nodes";
import type { Range } from "../parser/source";
import type { Visit } from "../survey/survey";
import { childrenOf, closest, directiveName, shownText, textOf } from "../survey/syntax";

/**
 * A `label` is an explicit target without a link; `link` is any other explicit target; a `title` is an implicit
 * one, and so is an `alias`, the text of a reference to another name. An `object` is described by one of Sphinx's
 * directives. An `include` stands for names that cannot be seen.
 */
export type DefinitionKind =
  | "label"
  | "link"
  | "alias"
  | "title"
  | "anonymous"
  | "footnote"
  | "citation"
  | "substitution"
  | "term"
  | "object"
  | "equation"
  | "role"
  | "include";

export type UseKind = "reference" | "anonymous" | "footnote" | "citation" | "substitution";

/** The range is that of the name, or of the construct if it has none. */
export interface Definition extends Range {
  readonly defines: DefinitionKind;
  readonly name: string;
  /** Where a link leads, without white space. */
  readonly uri?: string;
}

export interface Use extends Range {
  readonly uses: UseKind;
  readonly name: string;
  /** Whether it stands where markup may not be markup at all, so that it is no fault if it leads nowhere. */
  readonly doubtful: boolean;
}

export type Mention = Definition | Use;

/** A name as it is meant: without escapes, and with single spaces. */
export function cleanName(text: string): string {
  return text
    .replace(/\\(?:\s|(.))/gs, "$1")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * Whether `node` lies in text that is read as rst for want of better knowledge: in an unknown directive, which may
 * hold anything, in comma-separated values, or in a broken row of a table.
 */
export function isDoubtful(node: SyntaxNode, { doc, dialect }: Omit<Visit<unknown>, "found">): boolean {
  for (let scan = node.parent; scan; scan = scan.parent) {
    if (scan.name === "MalformedRow") return true;
    if (scan.name !== "Directive") continue;
    const name = directiveName(doc, scan);
    if (name === "csv-table" || !dialect.directive(name)) return true;
  }
  return false;
}

/** The part of the same cell that lies on the next line. */
function cellBelow(doc: Text, cell: SyntaxNode): SyntaxNode | null {
  const line = doc.lineAt(cell.from);
  const columnOf = ({ from }: Range) => columnWidth(doc.sliceString(doc.lineAt(from).from, from));
  const column = columnOf(cell);
  for (let next = cell.nextSibling; next; next = next.nextSibling) {
    if (next.from <= line.to || next.name !== "TableCell") continue;
    if (doc.lineAt(next.from).number > line.number + 1) break;
    if (columnOf(next) === column) return next;
  }
  return null;
}

/** The children of a phrase between backquotes. In a table cell, it may go on over further lines. */
function phraseParts(doc: Text, phrase: SyntaxNode): SyntaxNode[] {
  const parts = childrenOf(phrase);
  const isClosed = () =>
    parts.length > 1 && /Mark$/.test(parts.at(-1)!.name) && textOf(doc, parts.at(-1)!).includes("`");
  for (let cell = closest(phrase, "TableCell"); cell && !isClosed() && (cell = cellBelow(doc, cell));) {
    let piece = cell.firstChild;
    while (piece && piece.type !== phrase.type) piece = piece.firstChild;
    if (!piece) break;
    parts.push(...childrenOf(piece));
  }
  return parts;
}

/** The text and the range of the parts called `name`. The range keeps to the first line of a table cell. */
function partNamed(doc: Text, parts: readonly SyntaxNode[], name: string) {
  const pieces = parts.filter((part) => part.name === name);
  if (pieces.length === 0) return null;
  const text = cleanName(pieces.map((piece) => textOf(doc, piece)).join(" "));
  return { from: pieces[0].from, to: pieces[0].to, name: text };
}

function visitReference(node: SyntaxNode, visit: Visit<Mention>): void {
  const { doc, found } = visit;
  const first = node.firstChild;
  if (!first || first.name === "URL") return;
  const isPhrase = first.name === "ReferenceMark" && textOf(doc, first) === "`";
  const parts = isPhrase ? phraseParts(doc, node) : childrenOf(node);
  const ending = parts.at(-1)!.name === "ReferenceMark" ? textOf(doc, parts.at(-1)!) : "";
  // The rest of a phrase that began on an earlier line of a table cell.
  if (!isPhrase && !/^_+$/.test(ending)) return;

  const linked = first.getChild("SubstitutionName");
  const used = linked ? partNamed(doc, [linked], linked.name) : partNamed(doc, parts, "ReferenceName");
  const uri = partNamed(doc, parts, "URL");
  const defined = partNamed(doc, parts, "TargetName");
  const anonymous = ending.endsWith("__");
  const doubtful = isDoubtful(node, visit);
  if (defined && uri) found.push({ ...defined, defines: "link", uri: uri.name.replaceAll(" ", "") });
  else if (defined && defined.name.toLowerCase() !== used?.name.toLowerCase())
    found.push({ ...defined, defines: "alias" });
  if (used && !(linked && anonymous)) found.push({ ...used, uses: "reference", doubtful });
  else if (anonymous && !uri)
    found.push({ from: node.from, to: node.to, name: "", uses: "anonymous", doubtful });
}

function visitTarget(node: SyntaxNode, { doc, found }: Visit<Mention>): void {
  const parts = childrenOf(node);
  if (parts[0]?.name !== "ExplicitMark" && parts[0]?.name !== "TargetMark") return;
  const name = partNamed(doc, parts, "TargetName");
  const uri = partNamed(doc, parts, "URL")?.name.replaceAll(" ", "");
  if (!name) found.push({ from: node.from, to: node.to, name: "", defines: "anonymous" });
  else found.push({ ...name, defines: parts.at(-1)!.name === "TargetMark" ? "label" : "link", uri });
}

/** The name in a signature: what comes before the parameters or the value. */
const SIGNATURE_NAME = /^(?:[^(=\n]*[\s*&])?([^\s(=*&,:]+(?:::[^\s(=,:]+)*)/;

function visitArgument(node: SyntaxNode, { doc, dialect, found }: Visit<Mention>): void {
  const directive = directiveName(doc, node.parent!);
  const { from, to } = node;
  if (directive === "include") found.push({ from, to, name: "", defines: "include" });
  else if (directive === "contents")
    found.push({ from, to, name: cleanName(textOf(doc, node)), defines: "title" });
  else if (directive === "role") {
    const name = /^[^\s(]*/.exec(textOf(doc, node))![0];
    found.push({ from, to: from + name.length, name, defines: "role" });
  } else if (dialect.directive(directive)?.options?.includes("no-index")) {
    for (const { 0: line, index } of textOf(doc, node).matchAll(/\S.*/g)) {
      // In C the type comes first; elsewhere, what follows a space is not part of the name.
      const match = SIGNATURE_NAME.exec(/^c(?:pp)?:/.test(directive) ? line : line.split(" ")[0]);
      const end = from + index + (match?.[0].length ?? 0);
      if (match) found.push({ from: end - match[1].length, to: end, name: match[1], defines: "object" });
    }
  }
}

function visitOptionValue(node: SyntaxNode, { doc, found }: Visit<Mention>): void {
  const name = node.parent!.getChild("DirectiveOptionName");
  const option = name && textOf(doc, name);
  if (option !== "name" && option !== "label") return;
  const isMath = directiveName(doc, node.parent!.parent!) === "math";
  const place = { from: node.from, to: node.to, name: cleanName(textOf(doc, node)) };
  if (isMath) found.push({ ...place, defines: "equation" });
  if (option === "name") found.push({ ...place, defines: "label" });
}

function visitTerm(node: SyntaxNode, { doc, found }: Visit<Mention>): void {
  const directive = node.parent?.parent?.parent?.parent;
  if (directive?.name !== "Directive" || directiveName(doc, directive) !== "glossary") return;
  found.push({ from: node.from, to: node.to, name: cleanName(shownText(doc, node)), defines: "term" });
}

/** Visits the label of a footnote or citation, or the name of a substitution. */
function visitName(node: SyntaxNode, visit: Visit<Mention>): void {
  const owner = node.parent!.name;
  const kind = owner.startsWith("Footnote")
    ? "footnote"
    : owner.startsWith("Citation")
      ? "citation"
      : "substitution";
  const place = { from: node.from, to: node.to, name: cleanName(textOf(visit.doc, node)) };
  if (!owner.endsWith("Reference")) return void visit.found.push({ ...place, defines: kind });
  // A name that is cut by the end of a line in a table cell lacks one of its marks.
  const doubtful = isDoubtful(node, visit) || !node.prevSibling || !node.nextSibling;
  visit.found.push({ ...place, uses: kind, doubtful });
}

/** Adds what the node at `ref` defines or uses. */
export function visitMentions(ref: SyntaxNodeRef, visit: Visit<Mention>): void {
  const { doc, found } = visit;
  switch (ref.type.id) {
    case Node.Reference:
      return visitReference(ref.node, visit);
    case Node.Target:
      return visitTarget(ref.node, visit);
    case Node.InlineTarget: {
      const opens = textOf(doc, ref).startsWith("_`");
      const name = opens && partNamed(doc, phraseParts(doc, ref.node), "TargetName");
      if (name) found.push({ ...name, defines: "link" });
      return;
    }
    case Node.TitleText:
      found.push({ from: ref.from, to: ref.to, name: cleanName(shownText(doc, ref.node)), defines: "title" });
      return;
    case Node.DirectiveName:
      if (textOf(doc, ref) === "contents" && !ref.node.parent!.getChild("DirectiveArgument"))
        found.push({ from: ref.from, to: ref.to, name: "Contents", defines: "title" });
      return;
    case Node.DirectiveArgument:
      return visitArgument(ref.node, visit);
    case Node.DirectiveOptionValue:
      return visitOptionValue(ref.node, visit);
    case Node.Term:
      return visitTerm(ref.node, visit);
    case Node.Label:
    case Node.SubstitutionName:
      return visitName(ref.node, visit);
  }
}
