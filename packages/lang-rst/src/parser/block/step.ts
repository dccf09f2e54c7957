// One step of the tokenizer: decides which open nodes the next line ends, and which construct it starts.
import { isAsciiPunctuation } from "../characters";
import { LOOK_AHEAD, MAX_DEPTH } from "../limits";
import { continueCode, doctestBlock, literalBlock } from "./code";
import { Frame, Kind } from "./context";
import { continueDirective } from "./directives";
import { readEnumerator } from "./enumerators";
import { anonymousTarget, explicitBlock } from "./explicit";
import type { Line } from "./lines";
import {
  bulletItem,
  definitionItem,
  endList,
  enumeratedItem,
  fieldItem,
  lineItem,
  optionItem,
} from "./lists";
import * as Marker from "./markers";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";
import { continueGridTable, continueSimpleTable, gridTable, simpleTable } from "./tables";
import { continueText, readText } from "./text";
import { overlineOrTransition, underlinedTitle } from "./titles";

export function step(scanner: Scanner): void {
  if (scanner.frame.kind >= Kind.Paragraph) return continueText(scanner, scanner.lines.start);
  if (scanner.afterMarker >= 0) return startBlock(scanner, scanner.afterMarker);
  const line = nextTextLine(scanner);
  if (!line) return;

  if (scanner.fence && scanner.index >= scanner.fence.index) {
    const { depth } = scanner.fence.directive;
    while (scanner.frame.kind !== Kind.Directive || scanner.frame.depth > depth) scanner.close();
    scanner.fence = null;
    scanner.expectsLiteral = false;
  }
  while (line.indent < scanner.frame.least) {
    scanner.close();
    scanner.expectsLiteral = false;
  }
  // The least indented line of a huge block may lie further on than its start could look.
  if (line.indent < scanner.frame.indent) scanner.frame = scanner.frame.withIndent(line.indent);

  if (continueNode(scanner, line) || attribution(scanner, line)) return;
  if (scanner.expectsLiteral) {
    scanner.expectsLiteral = false;
    if (literalBlock(scanner)) return;
  }
  if (line.indent > scanner.frame.indent && scanner.frame.depth < MAX_DEPTH) blockQuote(scanner);
  else startBlock(scanner, line.first);
}

/** Moves past blank lines. Returns null if the segment ends first. */
function nextTextLine(scanner: Scanner): Line | null {
  for (const { lines } = scanner; ; scanner.index++) {
    const start = lines.startOf(scanner.index);
    if (start >= scanner.cutFrom && !scanner.justOpened && !scanner.fence) {
      scanner.finish(start, scanner.afterBlank, false);
      return null;
    }
    const line = lines.get(scanner.index);
    if (!line) scanner.finish(start, true, true);
    if (!line?.blank) return line;
  }
}

/** Reads `line` if the innermost node holds something other than body elements, and goes on. */
function continueNode(scanner: Scanner, line: Line): boolean {
  switch (scanner.frame.kind) {
    case Kind.Directive:
      continueDirective(scanner, line.first, scanner.afterBlank);
      return true;
    case Kind.Entries:
      startBlock(scanner, line.first);
      return true;
    case Kind.Code:
      continueCode(scanner, line.first);
      return true;
    case Kind.Doctest:
      if (scanner.afterBlank) break;
      continueCode(scanner, line.first);
      return true;
    case Kind.GridTable:
      if (continueGridTable(scanner)) return true;
      break;
    case Kind.SimpleTable:
      if (continueSimpleTable(scanner)) return true;
      break;
    default:
      return false;
  }
  scanner.close();
  return false;
}

function blockQuote(scanner: Scanner): void {
  endList(scanner);
  if (scanner.frame.kind === Kind.Quote) scanner.frame = scanner.frame.withCount(1);
  const least = scanner.frame.indent + 1;
  const indent = scanner.blockIndent(scanner.index, least);
  scanner.open(Term.blockQuoteStart, new Frame(scanner.frame, Kind.Quote, least, indent));
}

/** Whether the lines below the current one, up to a blank line, are all indented alike. */
function hangsEvenly(scanner: Scanner): boolean {
  const horizon = scanner.line.start + LOOK_AHEAD;
  const second = scanner.textWithin(scanner.index + 1);
  for (
    let index = scanner.index + 1, line;
    (line = scanner.textWithin(index)) && line.start < horizon;
    index++
  ) {
    if (line.indent !== second!.indent) return false;
  }
  return true;
}

/** Reads an attribution, if `line` starts one. What follows it in the same indented block is a new quote. */
function attribution(scanner: Scanner, line: Line): boolean {
  const quote = scanner.frame.kind >= Kind.BulletList ? scanner.frame.parent! : scanner.frame;
  if (quote.kind !== Kind.Quote) return false;
  if (quote.detail) {
    scanner.close();
    scanner.open(Term.blockQuoteStart, new Frame(quote.parent, Kind.Quote, quote.least, quote.indent));
    return true;
  }
  if (quote.count === 0 || line.indent > quote.indent || !scanner.afterBlank) return false;
  const mark = Marker.ATTRIBUTION.exec(scanner.text.slice(line.first, line.end));
  if (!mark || !hangsEvenly(scanner)) return false;
  endList(scanner);
  scanner.frame = new Frame(quote.parent, Kind.Quote, quote.least, quote.indent, "attributed");
  scanner.emit(Term.AttributionMark, line.first + mark[0].length);
  readText(scanner, null, Kind.UntilBlank, "inline", line.first + mark[0].length);
  return true;
}

/** Reads the start of a body element, or of a further item of the open list, at `from` in the current line. */
function startBlock(scanner: Scanner, from: number): void {
  const { frame, line } = scanner;
  scanner.afterMarker = -1;
  if (frame.kind === Kind.Entries)
    return readText(scanner, Term.tocEntryStart, Kind.SingleLine, "entry", from);
  if (frame.kind === Kind.Quote) scanner.frame = frame.withCount(1);
  if (frame.depth >= MAX_DEPTH) return readText(scanner, Term.paragraphStart, Kind.Indented, "plain", from);

  const rest = scanner.text.slice(from, line.end);
  if (markedBlock(scanner, from, rest)) return;
  const below = scanner.textWithin(scanner.index + 1);
  if (below && below.indent > frame.indent) return definitionItem(scanner);
  if (below && underlinedTitle(scanner, rest)) return;
  endList(scanner);
  if (rest === "::" && !below && !line.long) {
    scanner.emit(Term.LiteralMark, line.end);
    scanner.expectsLiteral = true;
    scanner.moveTo(scanner.index + 1);
  } else readText(scanner, Term.paragraphStart, Kind.Paragraph, "prose", from);
}

/** Whether two columns or more lie between `pos` and any further text in the line. A tab may be just one. */
function isSetOff(scanner: Scanner, pos: number): boolean {
  const next = scanner.textAfter(pos);
  return next < 0 || scanner.columnAt(next) - scanner.columnAt(pos) >= 2;
}

/** Reads a block that its first characters give away. Returns false if the line is text. */
function markedBlock(scanner: Scanner, from: number, rest: string): boolean {
  const code = rest.charCodeAt(0);
  if (readEnumerator(rest)) {
    if (enumeratedItem(scanner, from, rest)) return true;
    endList(scanner);
    return false;
  }
  if (code < 128 && !isAsciiPunctuation(code)) return false;

  let length;
  if (Marker.BULLET.test(rest)) bulletItem(scanner, from, rest);
  else if ((length = Marker.fieldMarkerLength(rest))) fieldItem(scanner, from, from + length);
  else if ((length = Marker.optionsLength(rest)) && isSetOff(scanner, from + length)) {
    if (optionItem(scanner, from + length)) return true;
    endList(scanner);
    return false;
  } else if (Marker.LINE_MARK.test(rest)) lineItem(scanner, from);
  else return unlistedBlock(scanner, from, rest);
  return true;
}

/** As `markedBlock`, for the blocks that are not items of a list. */
function unlistedBlock(scanner: Scanner, from: number, rest: string): boolean {
  const whole = !scanner.line.long;
  let read: () => boolean | void;
  if (Marker.EXPLICIT.test(rest)) read = () => explicitBlock(scanner, from);
  else if (Marker.DOCTEST.test(rest)) read = () => doctestBlock(scanner, from);
  else if (Marker.ANONYMOUS_TARGET.test(rest)) read = () => anonymousTarget(scanner, from);
  else if (whole && Marker.GRID_TOP.test(rest)) read = () => gridTable(scanner, rest);
  else if (whole && Marker.SIMPLE_TOP.test(rest)) read = () => simpleTable(scanner, from);
  else if (whole && Marker.isAdornment(rest, 0, rest.length))
    read = () => overlineOrTransition(scanner, rest);
  else return false;
  endList(scanner);
  return read() !== false;
}
