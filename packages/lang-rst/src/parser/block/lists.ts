// Each `…Item` function reads the start of an item at `from`, where `rest` is the text up to the line's end.
import { Frame, Kind } from "./context";
import { type Enumerator, enumeratorLabel, readEnumerator } from "./enumerators";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";
import { readTextAfter } from "./text";

/** Ends the open list, if there is one. */
export function endList(scanner: Scanner): void {
  if (scanner.frame.kind >= Kind.BulletList) scanner.close();
}

/** Makes sure that the innermost node is a list of this kind. */
function enterList(scanner: Scanner, term: number, kind: Kind, detail = ""): void {
  if (scanner.frame.kind === kind && scanner.frame.detail === detail) return;
  endList(scanner);
  scanner.openFlush(term, kind, detail);
}

function listItem(scanner: Scanner, from: number, markerEnd: number): void {
  scanner.emit(Term.ListMark, markerEnd);
  const textStart = scanner.textAfter(markerEnd);
  if (textStart < 0) return scanner.openHanging(null, markerEnd);
  const indent = scanner.frame.indent + scanner.columnAt(textStart) - scanner.columnAt(from);
  scanner.open(null, new Frame(scanner.frame, Kind.Body, indent, indent));
  scanner.afterMarker = textStart;
}

export function bulletItem(scanner: Scanner, from: number, rest: string): void {
  enterList(scanner, Term.bulletListStart, Kind.BulletList, rest[0]);
  listItem(scanner, from, from + 1);
}

/** Whether the line below bears out that `enumerator` starts an item, and not a sentence. */
function startsItem(scanner: Scanner, enumerator: Enumerator): boolean {
  if (Number.isNaN(enumerator.ordinal)) return false;
  const below = scanner.textWithin(scanner.index + 1);
  if (!below || below.indent > scanner.frame.indent) return true;
  const label = enumeratorLabel(enumerator.sequence, enumerator.ordinal + 1);
  if (label === null) return false;
  // A space after a bare enumerator counts, though not for docutils: it is what a new item starts as.
  const text = scanner.text.slice(below.first, below.end + 1).replace("\t", " ");
  return [label, "#"].some((next) => text.startsWith(`${enumerator.prefix}${next}${enumerator.suffix} `));
}

/** Returns false, having read nothing, if no item starts here. */
export function enumeratedItem(scanner: Scanner, from: number, rest: string): boolean {
  const { kind, detail, count } = scanner.frame;
  if (kind === Kind.EnumeratedList) {
    const next = readEnumerator(rest, detail[0])!;
    const automatic = next.sequence === "#";
    const follows = automatic || (next.sequence === detail[0] && count >= 0 && next.ordinal === count + 1);
    if (follows && next.prefix + next.suffix === detail.slice(1) && startsItem(scanner, next)) {
      scanner.frame = scanner.frame.withCount(automatic ? -1 : next.ordinal);
      listItem(scanner, from, from + next.length);
      return true;
    }
  }
  const first = readEnumerator(rest)!;
  if (!startsItem(scanner, first)) return false;
  endList(scanner);
  const style = first.sequence + first.prefix + first.suffix;
  scanner.openFlush(
    Term.enumeratedListStart,
    Kind.EnumeratedList,
    style,
    first.sequence === "#" ? -1 : first.ordinal,
  );
  listItem(scanner, from, from + first.length);
  return true;
}

export function fieldItem(scanner: Scanner, from: number, markerEnd: number): void {
  enterList(scanner, Term.fieldListStart, Kind.FieldList);
  scanner.emit(Term.FieldMark, from + 1);
  scanner.emitInline("inline", markerEnd - 1);
  scanner.emit(Term.FieldMark, markerEnd);
  const { frame } = scanner;
  scanner.open(null, new Frame(frame, Kind.Wrapper, frame.indent, frame.indent));
  scanner.openHanging(Term.fieldBodyStart, markerEnd);
}

/** Returns false, having read nothing, if the options have no description, and so are text. */
export function optionItem(scanner: Scanner, optionsEnd: number): boolean {
  const alone = scanner.textAfter(optionsEnd) < 0;
  if (alone && scanner.blockIndent(scanner.index + 1, scanner.frame.indent + 1) < 0) return false;
  enterList(scanner, Term.optionListStart, Kind.OptionList);
  scanner.openFlush(Term.optionItemStart, Kind.Wrapper);
  scanner.emitContent({ mode: "options", language: "" }, optionsEnd);
  scanner.openHanging(Term.descriptionStart, optionsEnd);
  return true;
}

export function definitionItem(scanner: Scanner): void {
  enterList(scanner, Term.definitionListStart, Kind.DefinitionList);
  scanner.openFlush(Term.termStart, Kind.Wrapper);
  scanner.emitInline("term", scanner.line.end);
  scanner.openHanging(Term.definitionStart, scanner.line.end);
}

export function lineItem(scanner: Scanner, from: number): void {
  if (scanner.frame.kind === Kind.LineBlock && scanner.afterBlank) scanner.close();
  enterList(scanner, Term.lineBlockStart, Kind.LineBlock);
  scanner.emit(Term.LineMark, from + 1);
  readTextAfter(scanner, null, Kind.UntilBlank, "inline", from + 1);
}
