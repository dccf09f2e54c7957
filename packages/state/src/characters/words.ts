import type { Text } from "../text/text";
import { findClusterBreak } from "./clusters";

/** The kinds of character that motion and selection by word tell apart. */
export enum CharCategory {
  /** A letter, a digit, an underscore, or one of the language's `wordChars`. */
  Word,
  /** White space. */
  Space,
  /** Any other character. */
  Other,
}

export type Categorizer = (char: string) => CharCategory;

const visible = /\S/;
const alphanumeric = /[\p{Alphabetic}\p{Number}_]/u;

/** A categorizer that counts the characters of `wordChars` as part of words too. */
export function categorizerFor(wordChars: string): Categorizer {
  const extra = Array.from(wordChars);
  return (char) => {
    if (!visible.test(char)) return CharCategory.Space;
    const isWord = alphanumeric.test(char) || extra.some((wordChar) => char.includes(wordChar));
    return isWord ? CharCategory.Word : CharCategory.Other;
  };
}

/** A boundary this near to the cut edge of a window might be in the middle of a cluster. */
const WINDOW_MARGIN = 32;

/** Where the run of word characters that leads from `pos` toward `limit` ends. Reads little more than the run. */
export function wordEdge(doc: Text, pos: number, limit: number, categorize: Categorizer): number {
  const forward = limit > pos;
  for (let reach = WINDOW_MARGIN * 4; pos !== limit; reach *= 2) {
    const from = Math.max(pos - reach, forward ? pos - 1 : limit, 0);
    const to = Math.min(pos + reach, forward ? limit : pos + 1);
    const text = doc.sliceString(from, to);
    const edge = forward ? to : from;
    while (pos !== limit) {
      const next = from + findClusterBreak(text, pos - from, forward);
      if (edge !== limit && Math.abs(edge - next) < WINDOW_MARGIN) break;
      const cluster = text.slice(Math.min(pos, next) - from, Math.max(pos, next) - from);
      if (categorize(cluster) !== CharCategory.Word) return pos;
      pos = next;
    }
  }
  return pos;
}
