// Blocks that need a blank line between them and have none.
import type { SyntaxNode } from "@lezer/common";
import type { Text } from "@quoin/state";
import type { Visit } from "../survey/survey";
import { closest, directiveName, textOf } from "../survey/syntax";
import { fix, type Problem, replacement } from "./problem";

const EXPLICIT: Record<string, string | undefined> = {
  Footnote: "footnote",
  Citation: "citation",
  Target: "target",
  SubstitutionDefinition: "substitution definition",
  Directive: "directive",
  Comment: "comment",
};

/** The blocks that must end with a blank line, and what a message calls them. */
const NEEDS_BLANK: Record<string, string | undefined> = {
  ...EXPLICIT,
  BulletList: "list",
  EnumeratedList: "list",
  DefinitionList: "definition list",
  FieldList: "field list",
  OptionList: "option list",
  BlockQuote: "block quote",
  LiteralBlock: "literal block",
  LineBlock: "line block",
  Table: "table",
};

/** More white space than this between two blocks is taken to hold a blank line. */
const LONGEST_GAP = 500;

const actions = [
  fix("Insert a blank line", ({ doc, lineBreak }, from) => ({
    from: doc.lineAt(from).from,
    insert: lineBreak,
  })),
];

function areOnAdjacentLines(doc: Text, end: number, start: number): boolean {
  if (start - end > LONGEST_GAP) return false;
  const gap = doc.sliceString(end, start);
  return gap.includes("\n") && gap.indexOf("\n") === gap.lastIndexOf("\n");
}

function report(
  { doc, found }: Visit<Problem>,
  from: number,
  message: Problem["message"],
  severity: Problem["severity"],
): void {
  const to = from + /^.*/.exec(doc.sliceString(from, from + 200))![0].trimEnd().length;
  found.push({ from, to, severity, message, actions });
}

/** A glossary has several terms to a definition, which look like a paragraph. */
function isInGlossary(doc: Text, node: SyntaxNode): boolean {
  return node.parent?.name === "DirectiveBody" && directiveName(doc, node.parent.parent!) === "glossary";
}

/** Checks the gap before a body element or a section. */
export function checkGapBefore(node: SyntaxNode, visit: Visit<Problem>): void {
  let before = node.prevSibling;
  if (!before || !areOnAdjacentLines(visit.doc, before.to, node.from) || isInGlossary(visit.doc, node))
    return;
  // The text below an overline that has no underline is reported as such.
  const earlier = before.name === "BlockQuote" ? before.prevSibling : null;
  if (
    earlier?.name === "Transition" &&
    node.from - earlier.to < LONGEST_GAP &&
    areOnAdjacentLines(visit.doc, earlier.to, before.from)
  )
    return;
  while (before.name === "Section") before = before.lastChild!;
  const ended = NEEDS_BLANK[before.name];
  if (ended) {
    if (!EXPLICIT[before.name] || !EXPLICIT[node.name])
      report(visit, node.from, ["A blank line is missing after the $1", [ended]], "warning");
  } else if (before.name === "Paragraph" && (node.name === "BlockQuote" || node.name === "LiteralBlock")) {
    report(visit, node.from, "A blank line is missing before this indented text", "error");
  }
}

/** A single line that ends in `::`, with indented text right below, is a term and not what its writer meant. */
export function checkDefinition(node: SyntaxNode, visit: Visit<Problem>): void {
  const end = node.prevSibling?.to;
  if (end !== undefined && visit.doc.sliceString(end - 2, end) === "::" && !closest(node, "TableCell"))
    report(
      visit,
      node.from,
      "A blank line is missing after the “::”, so this is a definition and not a literal block",
      "info",
    );
}

/** Checks that a literal block follows the `::` that announces one. */
export function checkLiteralMark(mark: SyntaxNode, { doc, found }: Visit<Problem>): void {
  const { from, to } = mark;
  const next = (mark.parent!.name === "Paragraph" ? mark.parent! : mark).nextSibling;
  const isInSight = to + LONGEST_GAP >= doc.length || /\S/.test(doc.sliceString(to, to + LONGEST_GAP));
  if (!isInSight || next?.name === "LiteralBlock" || closest(mark, "TableCell")) return;
  const message = "A literal block is expected after “::”, but no indented text follows";
  found.push({ from, to, severity: "warning", message, actions: [replacement("Use a single colon", ":")] });
}

/** Checks that a directive's body is set off from its options. */
export function checkBody(body: SyntaxNode, visit: Visit<Problem>): void {
  const before = body.prevSibling;
  if (before?.name === "DirectiveOption" && areOnAdjacentLines(visit.doc, before.to, body.from))
    report(visit, body.from, "A blank line is missing between the directive's options and its body", "error");
}

/** Code that follows `.. code:: name` without a blank line is taken for more arguments. */
export function checkArgument(argument: SyntaxNode, visit: Visit<Problem>): void {
  const spec = visit.dialect.directive(directiveName(visit.doc, argument.parent!));
  const firstLine =
    spec?.argument === "language" && spec.body && /^.*\n\s*/.exec(textOf(visit.doc, argument));
  if (firstLine)
    report(
      visit,
      argument.from + firstLine[0].length,
      "A blank line is missing before the directive's body",
      "error",
    );
}
