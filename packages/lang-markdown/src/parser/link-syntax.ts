// The parts that links and link reference definitions have in common. Each scanner takes the index of the
// part's first character and returns the index after it; or if it fails, `~index` of the place where it did.
import {
  APOSTROPHE,
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  GREATER_THAN,
  isAsciiPunctuation,
  LESS_THAN,
  LINE_FEED,
  OPEN_BRACKET,
  OPEN_PAREN,
  SPACE,
} from "./characters";

export const MAX_LABEL_LENGTH = 999;
/** CommonMark allows a limit. Without one, many unclosed `[a](` would take quadratic time. */
const MAX_PAREN_DEPTH = 32;
const DELETE = 127;

/** Whether a scan failed only because `text` ended; more lines might complete the part. */
export function isUnfinished(result: number, text: string): boolean {
  return ~result >= text.length;
}

/** The form in which two link labels, given without their brackets, are compared. */
export function normalizeLabel(label: string): string {
  // Going through both cases comes closest to Unicode's case folding: it equates ß, ẞ and SS.
  return label
    .replace(/[ \t\r\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase();
}

export function scanLabel(text: string, from: number): number {
  for (let pos = from + 1; pos - from <= MAX_LABEL_LENGTH + 1; pos++) {
    if (pos >= text.length) return ~text.length;
    const code = text.charCodeAt(pos);
    if (code === CLOSE_BRACKET) return pos + 1;
    if (code === OPEN_BRACKET) break;
    if (code === BACKSLASH) pos++;
  }
  return ~from;
}

export function scanDestination(text: string, from: number): number {
  const angled = text.charCodeAt(from) === LESS_THAN;
  let depth = 0;
  let pos = angled ? from + 1 : from;
  for (; pos < text.length; pos++) {
    const code = text.charCodeAt(pos);
    if (code === BACKSLASH) {
      if (isAsciiPunctuation(text.charCodeAt(pos + 1))) pos++;
    } else if (angled) {
      if (code === GREATER_THAN) return pos + 1;
      if (code === LESS_THAN || code === LINE_FEED || code === CARRIAGE_RETURN) break;
    } else if (code === OPEN_PAREN) {
      if (++depth > MAX_PAREN_DEPTH) break;
    } else if (code === CLOSE_PAREN) {
      if (depth === 0) break;
      depth--;
    } else if ((code <= SPACE && code > 0) || code === DELETE) {
      break;
    }
  }
  return angled || depth > 0 || pos === from ? ~pos : pos;
}

export function opensTitle(code: number): boolean {
  return code === DOUBLE_QUOTE || code === APOSTROPHE || code === OPEN_PAREN;
}

/** With `opener` given, scans the rest of a title that was opened before `from`. */
export function scanTitle(text: string, from: number, opener = text.charCodeAt(from++)): number {
  if (!opensTitle(opener)) return ~(from - 1);
  const closer = opener === OPEN_PAREN ? CLOSE_PAREN : opener;
  for (let pos = from; pos < text.length; pos++) {
    const code = text.charCodeAt(pos);
    if (code === closer) return pos + 1;
    if (code === opener) return ~pos;
    if (code === BACKSLASH) pos++;
  }
  return ~text.length;
}
