// Motion along the text.
import type { Editor } from "../editor";
import { skipAtoms } from "../model/atoms";
import { Pos, type Position, sameCursor } from "../model/pos";
import { Range } from "../model/selection";
import { continuesCluster, isWordChar, isWordCharIn } from "../model/text-tools";
import { hasMixedDirections, lineSide, visualStep } from "./visual";

/** `"codepoint"`, `"char"`, `"column"` (a character, within the line), `"word"` or `"group"`. */
export type Unit = string;

function moved(line: number, ch: number, direction: number): Position {
  return new Pos(line, ch, direction < 0 ? "after" : "before");
}

function stepInLine(
  cm: Editor,
  pos: Position,
  direction: number,
  unit: Unit,
  visually: boolean,
): Position | null {
  if (visually && unit !== "codepoint" && hasMixedDirections(cm, pos.line))
    return visualStep(cm, pos, direction > 0);
  const text = cm.doc.getLine(pos.line)!;
  let ch = pos.ch + direction;
  if (ch < 0 || ch > text.length) return null;
  if (unit === "codepoint") {
    if (ch > 0 && text.codePointAt(ch - 1)! > 0xffff) ch += direction;
    // Programs see this position in change events, where CodeMirror 5 has a number for its side.
    return Object.assign(new Pos(pos.line, ch), { sticky: -direction as any });
  }
  while (ch > 0 && continuesCluster(text, ch)) ch += direction;
  return moved(pos.line, ch, direction);
}

/** The next place for a cursor, or null at an end of the document; `withinLine`, of the line. */
function step(
  cm: Editor,
  pos: Position,
  direction: number,
  unit: Unit,
  visually: boolean,
  withinLine: boolean,
): Position | null {
  const next = stepInLine(cm, pos, direction, unit, visually);
  if (next || withinLine) return next;
  const { doc } = cm;
  const onward = visually && doc.direction === "rtl" ? -direction : direction;
  const line = pos.line + onward;
  if (!doc.hasLine(line)) return null;
  return visually
    ? lineSide(cm, line, onward < 0)
    : moved(line, onward < 0 ? doc.lengthOf(line) : 0, -onward);
}

/** Passes what comes before a word or group, and then that. */
function pastWord(cm: Editor, start: Position, direction: number, unit: Unit, visually: boolean): Position {
  const wordChars = cm.getHelper(start, "wordChars");
  const byGroup = unit === "group";
  let pos = start;
  let passing: string | null = null;
  for (let isFirst = true; ; isFirst = false) {
    const next = step(cm, pos, direction, unit, visually, !isFirst);
    if (!next) return pos;
    const subject = direction < 0 ? next : pos;
    const char = cm.doc.getLine(subject.line)![subject.ch] ?? "\n";
    let kind = isWordCharIn(char, wordChars) ? "word" : null;
    // One space goes with the group behind it; more are a group of their own.
    if (byGroup)
      kind ??= char === "\n" ? "break" : /\S/.test(char) ? "punctuation" : isFirst ? null : "space";
    if (passing && kind !== passing) return direction < 0 ? new Pos(pos.line, pos.ch, "after") : pos;
    passing = kind;
    pos = next;
  }
}

export function findPosH(
  cm: Editor,
  start: Position,
  direction: number,
  unit: Unit,
  visually: boolean,
): Position {
  let pos = start;
  if (unit === "word" || unit === "group") pos = pastWord(cm, start, direction, unit, visually);
  else if (unit === "char" || unit === "codepoint" || unit === "column")
    pos = step(cm, start, direction, unit, visually, unit === "column") ?? start;
  const end = skipAtoms(cm.doc, pos, start, direction, true);
  return sameCursor(start, end) ? Object.assign(end, { hitSide: true }) : end;
}

/** The run of word characters, of spaces, or of other characters at `pos`. */
export function findWordAt(cm: Editor, pos: Position): Range {
  const text = cm.doc.getLine(pos.line)!;
  let from = pos.ch > 0 && (pos.sticky === "before" || pos.ch === text.length) ? pos.ch - 1 : pos.ch;
  let to = Math.min(from + 1, text.length);
  const wordChars = cm.getHelper(pos, "wordChars");
  const sample = text.charAt(from);
  let alike = (char: string): boolean => /\S/.test(char) && !isWordChar(char);
  if (isWordCharIn(sample, wordChars)) alike = (char) => isWordCharIn(char, wordChars);
  else if (/\s/.test(sample)) alike = (char) => /\s/.test(char);
  while (from > 0 && alike(text[from - 1])) from--;
  while (to < text.length && alike(text[to])) to++;
  return new Range(new Pos(pos.line, from), new Pos(pos.line, to));
}
