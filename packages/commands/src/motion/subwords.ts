import { CharCategory, EditorSelection } from "@quoin/state";
import type { Text } from "@quoin/state";
import type { Command } from "@quoin/view";
import { extend, move } from "./motion";
import type { Motion } from "./motion";

type Kind = "space" | "punctuation" | "connector" | "capital" | "small";

/** Among word characters: the underscore, and signs such as `$` that a language adds. */
const CONNECTOR = /^[^a-zA-Z0-9\u0080-\uffff]$/;

/** Scripts that put no spaces between words, which only a dictionary can tell apart. */
const UNSPACED = /[\u4e00-\uffff]/;
/** No dictionary word is as long as this, so there is no need to cross more of an unspaced run. */
const LONGEST_UNSPACED = 256;

let wordSegmenter: Intl.Segmenter | undefined;

/** The far end of the first dictionary word from `start` towards `end`. */
function firstWordEnd(doc: Text, start: number, end: number): number {
  const from = Math.min(start, end);
  const text = doc.sliceString(from, Math.max(start, end));
  if (!UNSPACED.test(text) || typeof Intl.Segmenter !== "function") return end;
  wordSegmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const word = wordSegmenter.segment(text).containing(start < end ? 0 : text.length - 1)!;
  return from + word.index + (start < end ? word.segment.length : 0);
}

const bySubword: Motion = (view, range, forward) => {
  const { doc } = view.state;
  const categorize = view.state.charCategorizer(range.head);
  const kindOf = (cluster: string): Kind => {
    const category = categorize(cluster);
    if (category !== CharCategory.Word) return category === CharCategory.Space ? "space" : "punctuation";
    return CONNECTOR.test(cluster) ? "connector" : cluster === cluster.toLowerCase() ? "small" : "capital";
  };

  let last: Kind = "space";
  /** The clusters crossed since the leading white space. */
  let count = 0;
  /** The code units crossed, white space included. */
  let distance = 0;
  let unspaced = 0;
  let afterSmall = false;

  const continues = (kind: Kind, cluster: string): boolean => {
    if (last === "space") return true;
    const lettersOnly = [last, kind].every((each) => each === "capital" || each === "small");
    if (!lettersOnly) return last === kind;
    // Backward, a capital is the last thing to take from `Word`; forward, it is the first.
    if (!forward) return last === "small" || (kind === "capital" && !afterSmall);
    if (kind === "small") return last === "small" || count === 1;
    // In `HTMLParser`, the last capital belongs to the word after it.
    const after = range.head + distance + cluster.length;
    return last === "capital" && kindOf(doc.sliceString(after, after + 1) || " ") !== "small";
  };

  const cross = (cluster: string): boolean => {
    const kind = kindOf(cluster);
    if (!continues(kind, cluster) || unspaced > LONGEST_UNSPACED) return false;
    afterSmall ||= kind === "small";
    last = kind;
    if (kind !== "space") count++;
    if (UNSPACED.test(cluster) && kind === "small") unspaced++;
    distance += cluster.length;
    return true;
  };

  const end = view.moveByChar(range, forward, (first) => (cross(first), cross));
  if (unspaced === 0 || Math.abs(end.head - range.head) < 2) return end;
  const wordEnd = firstWordEnd(doc, range.head, end.head);
  return wordEnd === end.head ? end : EditorSelection.cursor(wordEnd, forward ? -1 : 1);
};

/** Moves each cursor forward by a group, or by one part of a `camelCase` or `snake_case` word. */
export const cursorSubwordForward: Command = (view) => move(view, bySubword, true);

/** Moves each cursor backward by a group, or by one part of a `camelCase` or `snake_case` word. */
export const cursorSubwordBackward: Command = (view) => move(view, bySubword, false);

/** Extends each range forward by a group, or by one part of a `camelCase` or `snake_case` word. */
export const selectSubwordForward: Command = (view) => extend(view, bySubword, true);

/** Extends each range backward by a group, or by one part of a `camelCase` or `snake_case` word. */
export const selectSubwordBackward: Command = (view) => extend(view, bySubword, false);
