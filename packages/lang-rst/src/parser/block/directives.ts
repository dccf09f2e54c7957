import type { DirectiveSpec } from "../../vocabulary/directives";
import { SIMPLE_NAME } from "../characters";
import { LOOK_AHEAD } from "../limits";
import { continueCode, openCode } from "./code";
import type { TextMode } from "./content";
import { Frame, Kind } from "./context";
import { fieldMarkerLength } from "./markers";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";
import { isOptionLine, readText, readTextAfter } from "./text";

/** Matches `name::`. Group 1 is the name. */
export const DIRECTIVE_HEAD = new RegExp(`^(${SIMPLE_NAME}) ?::(?![^ \t])`, "u");

const ARGUMENT_MODES: Record<string, TextMode> = { text: "inline", language: "language", code: "code" };

/** Reads a directive from its name, at `from`. The tokens before the name have been queued. */
export function directive(scanner: Scanner, from: number, head: RegExpExecArray): void {
  const name = head[1].toLowerCase();
  const headEnd = from + head[0].length;
  scanner.emit(Term.DirectiveName, from + head[1].length);
  scanner.emit(Term.DirectiveMark, headEnd);

  const spec = scanner.dialect.directive(name);
  const least = scanner.frame.indent + 1;
  const indent = Math.max(least, scanner.blockIndent(scanner.index + 1, least));
  const start = scanner.textAfter(headEnd);
  const rest = start < 0 ? "" : scanner.text.slice(start, scanner.line.end);
  const startsOption = fieldMarkerLength(rest) > 0;

  // Text right below a directive that is not known is more likely its body than its argument.
  const below = start < 0 && spec ? scanner.textWithin(scanner.index + 1, least) : null;
  const argumentBelow = below && !isOptionLine(scanner, below, indent) ? below : null;
  const hasArgument = spec?.argument !== "none" && (start < 0 ? argumentBelow !== null : !startsOption);
  const argument = !hasArgument
    ? ""
    : argumentBelow
      ? scanner.text.slice(argumentBelow.first, argumentBelow.end)
      : rest;
  const word = /^\S*/.exec(argument)![0].toLowerCase();

  if (name === "highlight" || name === "highlightlang")
    scanner.settings = { ...scanner.settings, highlight: word };
  else if (name === "default-role") scanner.settings = { ...scanner.settings, defaultRole: word };
  const language = (spec?.argument === "language" && word) || (spec?.language ?? scanner.settings.highlight);
  scanner.open(null, new Frame(scanner.frame, Kind.Directive, least, indent, name, 0, language));

  if (hasArgument) {
    const mode = ARGUMENT_MODES[spec?.argument ?? "plain"] ?? "plain";
    if (argumentBelow) scanner.moveTo(scanner.index + 1);
    readText(scanner, Term.argumentStart, Kind.Argument, mode, argumentBelow?.first ?? start, language);
  } else if (start < 0) scanner.moveTo(scanner.index + 1);
  else continueDirective(scanner, start, false);
}

function option(scanner: Scanner, from: number, markerEnd: number): void {
  scanner.mark(Term.directiveOptionStart);
  scanner.emit(Term.FieldMark, from + 1);
  scanner.emit(Term.DirectiveOptionName, markerEnd - 1);
  scanner.emit(Term.FieldMark, markerEnd);
  const { frame } = scanner;
  const mode = scanner.text.startsWith(":caption:", from) ? "inline" : "plain";
  scanner.open(null, new Frame(frame, Kind.Wrapper, frame.least, frame.indent));
  if (scanner.textAfter(markerEnd) >= 0 || scanner.textWithin(scanner.index + 1, frame.indent + 1)) {
    return readTextAfter(scanner, Term.optionValueStart, Kind.UntilBlank, mode, markerEnd);
  }
  scanner.close();
  scanner.moveTo(scanner.index + 1);
}

/** A body that starts before the first blank line is interrupted by any options that come before that line. */
function fenceOffOptions(scanner: Scanner): void {
  const horizon = scanner.line.start + LOOK_AHEAD;
  for (
    let index = scanner.index + 1, line;
    (line = scanner.textWithin(index)) && line.next < horizon;
    index++
  ) {
    if (isOptionLine(scanner, line, scanner.frame.indent)) {
      scanner.fence = { index, directive: scanner.frame };
      return;
    }
  }
}

function openBody(scanner: Scanner, from: number, body: DirectiveSpec["body"]): void {
  const { frame } = scanner;
  const term = Term.directiveBodyStart;
  const inLine = from > scanner.line.first;
  if (body === "inline") return readText(scanner, term, Kind.Indented, "inline", from);
  if (body === "text") {
    scanner.open(term, new Frame(frame, Kind.Wrapper, frame.least, frame.indent));
    return readText(scanner, Term.codeTextStart, Kind.Indented, "plain", from);
  }
  if (body === "code" && !inLine) return openCode(scanner, term, frame.least, frame.language);
  const kind = body === "code" ? Kind.Code : body === "entries" ? Kind.Entries : Kind.Body;
  scanner.open(term, new Frame(frame, kind, frame.least, frame.indent, "", 0, frame.language));
  if (kind === Kind.Code) continueCode(scanner, from);
  else if (inLine) scanner.afterMarker = from;
}

/** Reads an option, or starts the body, at `from` in the current line. */
export function continueDirective(scanner: Scanner, from: number, afterBlank: boolean): void {
  const { line, frame } = scanner;
  const spec = scanner.dialect.directive(frame.detail);
  if (!afterBlank && frame.count === 0 && spec?.options?.length !== 0) {
    const flush = from > line.first || line.indent <= frame.indent;
    const length = flush ? fieldMarkerLength(scanner.text.slice(from, line.end)) : 0;
    if (length > 0) return option(scanner, from, from + length);
    if (spec) fenceOffOptions(scanner);
  } else scanner.frame = frame.withCount(1);
  openBody(scanner, from, spec?.body);
}
