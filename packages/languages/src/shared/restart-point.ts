import type { Text } from "@quoin/state";

const WINDOW = 6000;

/**
 * Makes a `restartPoint` datum. It gives the end of the last match, shortly before the position, of the first
 * pattern that has one. The patterns need the `g` flag.
 */
export function restartAfter(...patterns: RegExp[]): (doc: Text, pos: number) => number {
  return (doc, pos) => {
    const from = pos - WINDOW;
    if (from <= 0) return 0;
    // The text after `pos` is there for the patterns' lookahead.
    const text = doc.sliceString(from, Math.min(doc.length, pos + 40));
    for (const pattern of patterns) {
      const ends = Array.from(text.matchAll(pattern), (match) => from + match.index + match[0].length);
      const last = ends.findLast((end) => end <= pos);
      if (last !== undefined) return last;
    }
    return Math.max(from, doc.lineAt(pos).from);
  };
}
