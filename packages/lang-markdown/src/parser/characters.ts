export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const EXCLAMATION_MARK = 33;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const AMPERSAND = 38;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const ASTERISK = 42;
export const PLUS = 43;
export const HYPHEN = 45;
export const PERIOD = 46;
export const COLON = 58;
export const LESS_THAN = 60;
export const EQUALS = 61;
export const GREATER_THAN = 62;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
export const UNDERSCORE = 95;
export const BACKTICK = 96;
export const PIPE = 124;
export const TILDE = 126;

/** A space, a tab or part of a line break. */
export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiPunctuation(code: number): boolean {
  const letter = code | 32;
  return code > SPACE && code <= TILDE && !isDigit(code) && !(letter >= 97 && letter <= 122);
}

export function skipSpace(text: string, from: number): number {
  while (from < text.length && isSpace(text.charCodeAt(from))) from++;
  return from;
}

/** Where the white space before `to` starts, but not before `limit`. */
export function skipSpaceBack(text: string, to: number, limit: number): number {
  while (to > limit && isSpace(text.charCodeAt(to - 1))) to--;
  return to;
}

/** The end of the run of `code` that starts at `from`. */
export function skipRun(text: string, from: number, code: number): number {
  while (from < text.length && text.charCodeAt(from) === code) from++;
  return from;
}

/** The end of a sticky pattern's match at `from`, or -1. */
export function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
