// What the start of a line looks like. Each function gets the line without the white space round it.
import { Char, isAsciiPunctuation } from "../characters";

export const BULLET = /^[-+*•‣⁃](?![^ \t])/;
export const DOCTEST = /^>>>(?![^ \t])/;
export const LINE_MARK = /^\|(?![^ \t])/;
export const EXPLICIT = /^\.\.(?![^ \t])/;
export const ANONYMOUS_TARGET = /^__(?![^ \t])/;
export const GRID_TOP = /^\+-[-+]+-\+$/;
export const SIMPLE_TOP = /^=+(?:[ \t]+=+)+$/;
export const ATTRIBUTION = /^(?:---?(?!-)|—)(?=[ \t]*[^ \t])/;

const ARGUMENT = String.raw`(?:[a-zA-Z][\w-]*|<[^<>]+>)`;
/** The source of a pattern for one command-line option. Groups 1 and 3 are names, 2 and 4 arguments. */
export const OPTION = String.raw`(?:([-+][a-zA-Z\d])(?: ?(${ARGUMENT}))?|((?:--|/)[a-zA-Z\d][\w-]*)(?:[ =](${ARGUMENT}))?)`;
const OPTIONS = new RegExp(`^${OPTION}(?:, ${OPTION})*(?=[ \t]{2}|\t|$)`);

/** The length of the options that start an item of an option list; 0 if there are none. */
export function optionsLength(line: string): number {
  return OPTIONS.exec(line)?.[0].length ?? 0;
}

/** The length of the `:name:` that starts a field; 0 if there is none. */
export function fieldMarkerLength(line: string): number {
  const isSpace = (pos: number) => line[pos] === " " || line[pos] === "\t";
  if (line[0] !== ":" || line[1] === ":" || isSpace(1)) return 0;
  for (let pos = 1; pos < line.length; pos++) {
    const code = line.charCodeAt(pos);
    if (code === Char.Backslash) pos++;
    else if (code === Char.Colon) {
      if (pos + 1 === line.length || isSpace(pos + 1)) return isSpace(pos - 1) ? 0 : pos + 1;
      // A colon before a backquote ends the name of a role.
      if (line[pos + 1] === "`") return 0;
    }
  }
  return 0;
}

/** Whether the text between two offsets is one punctuation character, repeated. */
export function isAdornment(text: string, from: number, to: number): boolean {
  const code = text.charCodeAt(from);
  if (!isAsciiPunctuation(code)) return false;
  for (let pos = from + 1; pos < to; pos++) if (text.charCodeAt(pos) !== code) return false;
  return true;
}
