import { eastAsianWidth } from "get-east-asian-width";

/** Character codes that the parser names. */
export enum Char {
  Tab = 9,
  Newline = 10,
  Space = 32,
  Star = 42,
  Plus = 43,
  Hyphen = 45,
  Period = 46,
  Slash = 47,
  Colon = 58,
  Equals = 61,
  Greater = 62,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  Underscore = 95,
  Backquote = 96,
  Bar = 124,
  ByteOrderMark = 0xfeff,
}

/** The source of a pattern, for the `u` flag, that matches a simple reference name. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*`;

const WHOLE_NAME = new RegExp(`^${SIMPLE_NAME}$`, "u");
const UNICODE_SPACE = /[\x85\p{Z}]/u;
const ALPHANUMERIC = /[\p{L}\p{N}]/u;
const COMBINING = /\p{Mn}/u;

/** Whether a reference to `name` needs no backquotes. */
export function isSimpleName(name: string): boolean {
  return WHOLE_NAME.test(name);
}

export function isWhitespace(code: number): boolean {
  if (code <= Char.Space) return code === Char.Space || (code >= Char.Tab && code <= 13);
  return code >= 0x85 && code <= 0x3000 && UNICODE_SPACE.test(String.fromCharCode(code));
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
}

export function isAlphanumeric(code: number): boolean {
  if (code < 128) return isAsciiLetter(code) || (code >= 48 && code <= 57);
  return code >= 128 && ALPHANUMERIC.test(String.fromCodePoint(code));
}

/** Whether `code` can adorn a title or quote a literal block. */
export function isAsciiPunctuation(code: number): boolean {
  return code > Char.Space && code < 127 && !isAlphanumeric(code);
}

/** The code point that ends at `pos`. */
export function codePointBefore(text: string, pos: number): number {
  const code = text.charCodeAt(pos - 1);
  if (code < 0xdc00 || code > 0xdfff || pos < 2) return code;
  const pair = text.codePointAt(pos - 2)!;
  return pair > 0xffff ? pair : code;
}

/** Whether an odd number of backslashes, none before `floor`, comes right before `pos`. */
export function isEscaped(text: string, pos: number, floor: number): boolean {
  let start = pos;
  while (start > floor && text.charCodeAt(start - 1) === Char.Backslash) start--;
  return (pos - start) % 2 === 1;
}

/** The first position from `pos` that is not white space, or `limit`. */
export function skipSpace(text: string, pos: number, limit: number): number {
  for (; pos < limit; pos++) {
    const code = text.charCodeAt(pos);
    if (code > Char.Space || !isWhitespace(code)) break;
  }
  return pos;
}

/** The position after the last character before `pos` that is not white space, or `floor`. */
export function skipSpaceBack(text: string, pos: number, floor: number): number {
  while (pos > floor && isWhitespace(text.charCodeAt(pos - 1))) pos--;
  return pos;
}

export function nextTabStop(column: number): number {
  return column + 8 - (column % 8);
}

/** The columns that a character fills: two if it is East Asian and wide, none if it combines. */
export function characterWidth(code: number): number {
  if (code < 0x300) return 1;
  return COMBINING.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}

/** The columns that `text` fills when it starts at `column`. */
export function columnWidth(text: string, column = 0): number {
  let end = column;
  for (let pos = 0; pos < text.length; pos++) {
    const code = text.codePointAt(pos)!;
    if (code > 0xffff) pos++;
    end = code === Char.Tab ? nextTabStop(end) : end + characterWidth(code);
  }
  return end - column;
}
