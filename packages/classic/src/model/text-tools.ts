// Small questions about strings.

/** Splits at LF, CRLF and CR. */
export function splitLines(text: string): string[] {
  return text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
}

/** The column of index `end` in `text`; without `end`, of its first character that is not a space. */
export function countColumn(
  text: string,
  end: number | null | undefined,
  tabSize: number,
  startIndex = 0,
  startColumn = 0,
): number {
  const stop = end ?? text.search(/\S|$/);
  let column = startColumn ?? 0;
  for (let index = startIndex ?? 0; index < stop; index++) {
    if (index >= text.length) return column + stop - index;
    column += text[index] === "\t" ? tabSize - (column % tabSize) : 1;
  }
  return column;
}

/** The index in `text` that is at `goal`, or just past the tab that covers it. */
export function findColumn(text: string, goal: number, tabSize: number): number {
  let index = 0;
  for (let column = 0; column < goal && index < text.length; index++)
    column += text[index] === "\t" ? tabSize - (column % tabSize) : 1;
  return index;
}

/** Armenian's one ligature, Hebrew, Arabic, kana, Han and Hangul: letters that have no second case. */
const CASELESS = [
  [0x587, 0x587],
  [0x590, 0x5f4],
  [0x600, 0x6ff],
  [0x3040, 0x30ff],
  [0x3400, 0x4db5],
  [0x4e00, 0x9fcc],
  [0xac00, 0xd7af],
];

/** Whether `char` can be part of a word, in any mode. */
export function isWordChar(char: string): boolean {
  if (/\w/.test(char)) return true;
  if (!(char > "\x80")) return false;
  const code = char.charCodeAt(0);
  return (
    char.toLowerCase() !== char.toUpperCase() || CASELESS.some(([low, high]) => code >= low && code <= high)
  );
}

/** As `isWordChar`, with a mode's `wordChars`. One that has `\w` in it takes in the letters of all scripts. */
export function isWordCharIn(char: string, wordChars?: RegExp): boolean {
  if (!wordChars) return isWordChar(char);
  return (wordChars.source.includes("\\w") && isWordChar(char)) || wordChars.test(char);
}

/** Whether no cursor can stand before the code unit at `index`. */
export function continuesCluster(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (!(code >= 0x300)) return false;
  return (code >= 0xdc00 && code <= 0xdfff) || code === 0x200d || /\p{Grapheme_Extend}/u.test(text[index]);
}

/** Whether `text` has letters that are written from right to left. */
export function hasRightToLeft(text: string): boolean {
  return /[\u0590-\u08ac\ufb1d-\ufdff\ufe70-\ufefc]/.test(text);
}

/** The words of a class attribute. */
export function classList(classes: string | null | undefined): string[] {
  return classes?.match(/\S+/g) ?? [];
}
