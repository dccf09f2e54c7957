// Blocks that start with `..`: footnotes, citations, targets, substitutions, directives and comments.
import { SIMPLE_NAME, skipSpace } from "../characters";
import { Frame, Kind } from "./context";
import { directive, DIRECTIVE_HEAD } from "./directives";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";
import { readTextAfter } from "./text";

const LABEL = new RegExp(String.raw`^\[(?:([0-9]+|#(?:${SIMPLE_NAME})?|\*)|${SIMPLE_NAME})\](?![^ \t])`, "u");
const QUOTED_TARGET = /^_`(?![\s`])((?:\\[^]|[^\\])+?)(?<!\s)` ?:(?!\S)/;
const PLAIN_TARGET = /^_(?![\s`_])((?:\\[^]|[^\\])*?(?:\\\S|[^\\\s:])) ?:(?!\S)/;
const ANONYMOUS_TARGET = /^__ ?:(?!\S)/;
const SUBSTITUTION = /^\|(?!\s)((?:\\[^]|[^\\])+?)(?<!\s)\|(?!\S)/;

/** A name is not looked for further than this. */
const NAME_LENGTH = 1000;

/** The text from `from` on, with the indented lines right below it, over which a name may run. */
function nameText(scanner: Scanner, from: number): string {
  let { end } = scanner.line;
  const least = scanner.frame.indent + 1;
  for (let index = scanner.index + 1, line; end < from + NAME_LENGTH; index++) {
    if (!(line = scanner.textWithin(index, least))) break;
    end = line.end;
  }
  return scanner.text.slice(from, Math.min(end, from + NAME_LENGTH));
}

/** Makes the line that `pos` is in, or ends, the current one. */
function moveOnTo(scanner: Scanner, pos: number): void {
  while (scanner.line.end < pos) scanner.index++;
}

function begin(scanner: Scanner, term: number, from: number): void {
  scanner.mark(term);
  scanner.emit(Term.ExplicitMark, from + 2);
}

function note(scanner: Scanner, from: number, start: number, rest: string): boolean {
  const label = LABEL.exec(rest);
  if (!label) return false;
  const end = start + label[0].length;
  begin(scanner, label[1] ? Term.footnoteStart : Term.citationStart, from);
  scanner.emit(Term.LabelMark, start + 1);
  scanner.emit(Term.Label, end - 1);
  scanner.emit(Term.LabelMark, end);
  scanner.openHanging(null, end);
  return true;
}

function target(scanner: Scanner, from: number, start: number): boolean {
  const text = nameText(scanner, start);
  const match = ANONYMOUS_TARGET.exec(text) ?? QUOTED_TARGET.exec(text) ?? PLAIN_TARGET.exec(text);
  if (!match) return false;
  begin(scanner, Term.targetStart, from);
  if (match[1]) {
    const nameStart = start + (text[1] === "`" ? 2 : 1);
    scanner.emit(Term.TargetMark, nameStart);
    scanner.emit(Term.TargetName, nameStart + match[1].length);
  }
  const end = start + match[0].length;
  scanner.emit(Term.TargetMark, end);
  moveOnTo(scanner, end);
  readTextAfter(scanner, null, Kind.UntilBlank, "link", end);
  return true;
}

function substitution(scanner: Scanner, from: number, start: number): boolean {
  const match = SUBSTITUTION.exec(nameText(scanner, start));
  if (!match) return false;
  const end = start + match[0].length;
  begin(scanner, Term.substitutionStart, from);
  scanner.emit(Term.SubstitutionMark, start + 1);
  scanner.emit(Term.SubstitutionName, end - 1);
  scanner.emit(Term.SubstitutionMark, end);
  moveOnTo(scanner, end);

  const { frame } = scanner;
  const after = scanner.textAfter(end);
  const line = after < 0 ? scanner.textWithin(scanner.index + 1, frame.indent + 1) : scanner.line;
  const nameStart = after < 0 && line ? line.first : after;
  const head = line && DIRECTIVE_HEAD.exec(scanner.text.slice(nameStart, line.end));
  if (head) {
    if (after < 0) scanner.index++;
    scanner.open(null, new Frame(frame, Kind.Wrapper, frame.least, frame.indent));
    scanner.mark(Term.directiveStart);
    directive(scanner, nameStart, head);
  } else readTextAfter(scanner, null, Kind.Indented, "plain", end);
  return true;
}

/** Reads the block whose `..` is at `from`. */
export function explicitBlock(scanner: Scanner, from: number): void {
  const { text, line } = scanner;
  const start = skipSpace(text, from + 2, line.end);
  const rest = text.slice(start, line.end);
  if (rest[0] === "[" && note(scanner, from, start, rest)) return;
  if (rest[0] === "_" && rest.length > 1 && target(scanner, from, start)) return;
  if (rest[0] === "|" && substitution(scanner, from, start)) return;
  const head = DIRECTIVE_HEAD.exec(rest);
  begin(scanner, head ? Term.directiveStart : Term.commentStart, from);
  if (head) return directive(scanner, start, head);
  const empty = rest === "" && !scanner.textWithin(scanner.index + 1);
  readTextAfter(scanner, null, empty ? Kind.SingleLine : Kind.Indented, "plain", from + 2);
}

/** Reads the short form of an anonymous target, whose `__` is at `from`. */
export function anonymousTarget(scanner: Scanner, from: number): void {
  scanner.mark(Term.targetStart);
  scanner.emit(Term.TargetMark, from + 2);
  readTextAfter(scanner, null, Kind.UntilBlank, "link", from + 2);
}
