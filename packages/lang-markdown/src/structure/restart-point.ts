import type { Text } from "@quoin/state";

const LOOK_BACK = 16_000;
const FENCE = /^[ >]*(?:[-+*] +|\d+[.)] +)?(`{3,}(?=[^`\n]*$)|~{3,})(.*)$/gm;

/** Where the code fence that is probably open at the end of `text` starts, or else `text.length`. */
function openFence(text: string): number {
  let open: RegExpExecArray | null = null;
  let isFirst = true;
  for (const fence of text.matchAll(FENCE)) {
    const [line, mark, info] = fence;
    const isBare = !info.trim();
    if (!open) {
      // Nothing is known of what came before, but a blank line mostly follows a closing fence.
      const closes = isFirst && isBare && text.startsWith("\n\n", fence.index + line.length);
      if (!closes) open = fence;
    } else if (mark.startsWith(open[1])) {
      // A fence with a language shows that the one before it was misjudged.
      open = isBare ? null : fence;
    }
    isFirst = false;
  }
  return open?.index ?? text.length;
}

/** The start of the last line up to `limit` that follows `separator` and is not indented, or -1. */
function lastUnindented(text: string, separator: string, limit: number): number {
  for (let at = limit - separator.length; at > 0 && (at = text.lastIndexOf(separator, at)) >= 0; at--) {
    const start = at + separator.length;
    // A rule at the start of a parse would be taken for front matter.
    if (/^(?!---)\S/.test(text.slice(start, start + 3))) return start;
  }
  return -1;
}

/** A position shortly before `pos` that is probably outside every block. */
export function restartPoint(doc: Text, pos: number): number {
  const from = Math.max(0, pos - LOOK_BACK);
  const text = doc.sliceString(from, pos);
  const limit = openFence(text);
  let start = lastUnindented(text, "\n\n", limit);
  if (start < 0 && from > 0) start = lastUnindented(text, "\n", limit);
  return from + Math.max(0, start);
}
