// Runs of text: paragraphs, comments, arguments, plain literal blocks and their like.
import { isEscaped, skipSpace, skipSpaceBack } from "../characters";
import { parseInlinePart } from "../inline/inline";
import { HUGE_TEXT, INLINE_SPAN } from "../limits";
import type { TextMode } from "./content";
import { Frame, Kind } from "./context";
import type { Line } from "./lines";
import { fieldMarkerLength } from "./markers";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";

/** How much text after a cut can bear on the markup before it. */
const MARGIN = INLINE_SPAN * 3;

/** Whether `line` starts an option of the directive whose block is flush left at `indent`. */
export function isOptionLine(scanner: Scanner, line: Line, indent: number): boolean {
  return line.indent <= indent && fieldMarkerLength(scanner.text.slice(line.first, line.end)) > 0;
}

function continues(scanner: Scanner, line: Line): boolean {
  const { kind, indent, language } = scanner.frame;
  if (kind === Kind.Indented) return true;
  if (line.blank || kind === Kind.SingleLine) return false;
  if (kind === Kind.UntilBlank) return true;
  if (kind === Kind.Argument) return !isOptionLine(scanner, line, indent);
  return line.indent <= indent && (kind === Kind.Paragraph || scanner.text[line.first] === language);
}

function hasMarkup(frame: Frame): boolean {
  return frame.detail === "inline" || frame.detail === "prose";
}

/** Queues the text from `from` as far as `stop`, or just past the markup there. Returns where that is. */
function emitPart(scanner: Scanner, from: number, stop: number, end: number): number {
  const { text, frame } = scanner;
  if (hasMarkup(frame)) {
    const options = { dialect: scanner.dialect, defaultRole: scanner.settings.defaultRole };
    const part = parseInlinePart(text, { from, to: end }, stop, frame.count > 0, options);
    const last = skipSpaceBack(text, part.stop, from);
    if (last > from) scanner.emitContent({ mode: "parsed", nodes: part.nodes }, last);
    return part.stop;
  }
  const last = skipSpaceBack(text, stop, from);
  if (last > from) scanner.emit(Term.plainText, last);
  return stop;
}

function emitRest(scanner: Scanner, from: number, to: number): void {
  const { text, frame } = scanner;
  const mode = frame.detail as TextMode;
  const literal = mode === "prose" && to - from >= 2 && text.startsWith("::", to - 2);
  scanner.expectsLiteral = literal && !isEscaped(text, to - 2, from);
  const end = scanner.expectsLiteral ? skipSpaceBack(text, to - 2, from) : to;
  if (frame.count > 0) emitPart(scanner, from, end, end);
  else if (skipSpace(text, from, end) < end) {
    if (mode === "plain") scanner.emit(Term.plainText, end);
    else if (hasMarkup(frame)) scanner.emitInline(mode, end);
    else scanner.emitContent({ mode, language: frame.language }, end);
  }
  if (scanner.expectsLiteral) scanner.emit(Term.LiteralMark, to);
}

/**
 * Reads the innermost node, a run of text, from `from` in the current line. A huge one ends the segment. The
 * place where it does so never shows in the tree, as it depends on the edits that came before.
 */
export function continueText(scanner: Scanner, from: number): void {
  const wanted = Math.max(scanner.cutFrom, from + 1);
  const horizon = scanner.frame.count > 0 ? wanted + MARGIN : from + HUGE_TEXT;
  let line = scanner.line;
  let last = scanner.index;
  for (let index = last + 1; !line.long && line.next <= horizon; index++) {
    const next = scanner.lineWithin(index);
    if (!next || !continues(scanner, next)) {
      emitRest(scanner, from, Math.max(from, scanner.lines.get(last)!.end));
      scanner.close();
      return scanner.moveTo(last + 1);
    }
    line = next;
    if (!line.blank) last = index;
  }

  const known = Math.min(horizon, line.next);
  const stop = emitPart(scanner, from, Math.min(wanted, known - MARGIN), known);
  while (scanner.line.next <= stop) scanner.index++;
  scanner.index++;
  scanner.frame = scanner.frame.withCount(1);
  scanner.finish(stop, scanner.afterBlank, false);
}

/** Reads a run of text whose lines are flush with the block that it is in. `term` opens its node. */
export function readText(
  scanner: Scanner,
  term: number | null,
  kind: Kind,
  mode: TextMode,
  from: number,
  language = "",
): void {
  const { frame } = scanner;
  scanner.open(term, new Frame(frame, kind, frame.least, frame.indent, mode, 0, language));
  continueText(scanner, from);
}

/** Reads a run of text that follows a marker, and whose further lines are indented. */
export function readTextAfter(
  scanner: Scanner,
  term: number | null,
  kind: Kind,
  mode: TextMode,
  from: number,
): void {
  const least = scanner.frame.indent + 1;
  scanner.open(term, new Frame(scanner.frame, kind, least, least, mode));
  continueText(scanner, from);
}
