import { isAsciiPunctuation, isSpace } from "../characters";
import { CLOSES, OPENS } from "./delimiters";

/** Ordered so that a delimiter leans towards the neighbour with the higher class. */
enum Neighbour {
  Space,
  Punctuation,
  Word,
}

const FORM_FEED = 12;

function classify(text: string, index: number): Neighbour {
  if (index < 0 || index >= text.length) return Neighbour.Space;
  const code = text.charCodeAt(index);
  if (isSpace(code) || code === FORM_FEED) return Neighbour.Space;
  // A null character counts as U+FFFD, which is a symbol.
  if (code < 128) return isAsciiPunctuation(code) || code === 0 ? Neighbour.Punctuation : Neighbour.Word;
  const isTrailing = code >= 0xdc00 && code < 0xe000 && index > 0;
  const character = String.fromCodePoint(text.codePointAt(isTrailing ? index - 1 : index)!);
  if (/[\p{P}\p{S}]/u.test(character)) return Neighbour.Punctuation;
  return /\p{Zs}/u.test(character) ? Neighbour.Space : Neighbour.Word;
}

/** Whether the run of delimiter characters `from`–`to` can open (`OPENS`) and close (`CLOSES`) a span. */
export function flanking(text: string, from: number, to: number, worksInWords: boolean): number {
  const before = classify(text, from - 1);
  const after = classify(text, to);
  if (before !== after) return before < after ? OPENS : CLOSES;
  return before === Neighbour.Punctuation || (before === Neighbour.Word && worksInWords) ? OPENS | CLOSES : 0;
}
