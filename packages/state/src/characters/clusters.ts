import { codePointAt, codePointSize } from "./code-points";

const JOINER = 0x200d;
/** No character below this one attaches to its neighbour. */
const FIRST_COMBINING = 0x300;

// Unicode Standard Annex 29's classes Extend and SpacingMark. The second is the category Mc, plus the Thai and
// Lao vowel AM, less the vowels and tones (of Myanmar, Tai Tham and Ahom) that stand on their own.
const extending = /[\p{Grapheme_Extend}\p{Emoji_Modifier}\p{Mc}\u0e33\u0eb3]/u;
const standalone = [
  [0x102b, 0x102c],
  [0x1038, 0x1038],
  [0x1062, 0x1064],
  [0x1067, 0x106d],
  [0x1083, 0x1083],
  [0x1087, 0x108c],
  [0x108f, 0x108f],
  [0x109a, 0x109c],
  [0x1a61, 0x1a61],
  [0x1a63, 0x1a64],
  [0xaa7b, 0xaa7b],
  [0xaa7d, 0xaa7d],
  [0x11720, 0x11721],
];

function isExtending(code: number): boolean {
  return (
    code >= FIRST_COMBINING &&
    extending.test(String.fromCodePoint(code)) &&
    !standalone.some(([first, last]) => code >= first && code <= last)
  );
}

function isFlagLetter(code: number): boolean {
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

function splitsPair(text: string, pos: number): boolean {
  return codePointAt(text, pos - 1) > 0xffff;
}

/** Whether a cluster ends at `pos`, which is inside `text`. */
function isBoundary(text: string, pos: number, includeExtending: boolean): boolean {
  if (text.charCodeAt(pos - 1) === JOINER) return false;
  const code = codePointAt(text, pos);
  if (code < FIRST_COMBINING) return true;
  if (code === JOINER || splitsPair(text, pos)) return false;
  if (!isFlagLetter(code)) return !(includeExtending && isExtending(code));
  // Flag letters pair up from the start of their run.
  let start = pos;
  while (isFlagLetter(codePointAt(text, start - 2))) start -= 2;
  return (pos - start) % (2 * codePointSize(code)) === 0;
}

/**
 * The nearest boundary between grapheme clusters after `pos`, or before it if `forward` is false; `pos` itself
 * at the end of the string. Surrogate pairs, flags and sequences with zero-width joiners stay whole, and so do
 * letters with their combining marks, unless `includeExtending` is false.
 */
export function findClusterBreak(
  str: string,
  pos: number,
  forward: boolean = true,
  includeExtending: boolean = true,
): number {
  if (forward ? pos >= str.length : pos <= 0) return pos;
  const step = forward ? 1 : -1;
  do pos += step;
  while (pos > 0 && pos < str.length && !isBoundary(str, pos, includeExtending));
  return pos;
}
