// Literal blocks, doctest blocks and the bodies of directives that take code.
import { isAsciiPunctuation } from "../characters";
import { LOOK_AHEAD } from "../limits";
import { SESSION, startsSession } from "../listing";
import { Frame, Kind } from "./context";
import type { Line } from "./lines";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";
import { readText } from "./text";

/** The most lines in a part of a huge listing. */
const PART_LINES = 256;

/** Opens a node that holds code, starting at the current line. */
export function openCode(scanner: Scanner, term: number, least: number, language: string): void {
  const { first, end, indent } = scanner.line;
  const session = startsSession(scanner.text.slice(first, end), language);
  scanner.open(term, new Frame(scanner.frame, Kind.Code, least, indent, "", 0, session ? SESSION : language));
  continueCode(scanner, first);
}

/** Reads the literal block that a `::` announced, if the current line starts one. */
export function literalBlock(scanner: Scanner): boolean {
  const { line, frame, text } = scanner;
  if (line.indent > frame.indent) {
    openCode(scanner, Term.literalBlockStart, frame.indent + 1, scanner.settings.highlight);
    return true;
  }
  if (!isAsciiPunctuation(text.charCodeAt(line.first))) return false;
  scanner.openFlush(Term.literalBlockStart, Kind.Wrapper);
  readText(scanner, Term.codeTextStart, Kind.Quoted, "plain", line.first, text[line.first]);
  return true;
}

export function doctestBlock(scanner: Scanner, from: number): void {
  const { frame } = scanner;
  scanner.open(
    Term.doctestBlockStart,
    new Frame(frame, Kind.Doctest, frame.least, frame.indent, "", 0, SESSION),
  );
  continueCode(scanner, from);
}

/** Whether a part of a huge listing should start here. Only the text decides, so edits leave other parts be. */
function startsPart(scanner: Scanner, line: Line, before: Line): boolean {
  if (line.blank) return false;
  if (scanner.frame.language === SESSION) return startsSession(scanner.text.slice(line.first, line.end), "");
  return before.blank && line.indent <= scanner.frame.indent;
}

/** Reads on in the innermost node, which holds code, from `from` in the current line. */
export function continueCode(scanner: Scanner, from: number): void {
  const { frame, line: first } = scanner;
  const { language } = frame;
  if (language !== SESSION && !scanner.dialect.codeParser(language)) {
    return readText(scanner, Term.codeTextStart, Kind.Indented, "plain", from);
  }
  if (first.long) return readText(scanner, Term.codeTextStart, Kind.SingleLine, "plain", from);

  const lines = [from === first.first ? first : { ...first, start: from, first: from, indent: frame.indent }];
  let kept = 1;
  for (let line; (line = scanner.lineWithin(scanner.index + lines.length)) && !line.long;) {
    if (line.blank && frame.kind === Kind.Doctest) break;
    if (frame.count > 0 && lines.length >= PART_LINES) break;
    // The statements of a session are parsed one by one anyway.
    if ((frame.count > 0 || language === SESSION) && startsPart(scanner, line, lines.at(-1)!)) break;
    if (line.start - first.start > LOOK_AHEAD) {
      scanner.frame = frame.withCount(1);
      let start = kept - 1;
      while (start > 0 && !startsPart(scanner, lines[start], lines[start - 1])) start--;
      if (start > 0) for (kept = start; lines[kept - 1].blank;) kept--;
      break;
    }
    lines.push(line);
    if (!line.blank) kept = lines.length;
  }
  lines.length = kept;
  scanner.emitContent({ mode: "listing", language, lines }, lines[kept - 1].end);
  scanner.moveTo(scanner.index + kept);
}
