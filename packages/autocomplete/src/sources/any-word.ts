import type { Completion, CompletionSource } from "../completion";
import { escapeInClass } from "./patterns";

/** How many characters on each side of the cursor are searched for words. */
const REACH = 100_000;

/** A source that offers the words within 100,000 characters of the cursor. It heeds the language's "wordChars". */
export const completeAnyWord: CompletionSource = (context) => {
  const { state, pos } = context;
  const extra = escapeInClass(state.languageDataAt<string>("wordChars", pos)[0] ?? "");
  const word = new RegExp(`[\\p{Alphabetic}\\p{Number}_${extra}]+`, "gu");
  const typed = context.matchBefore(word);
  if (!typed && !context.explicit) return null;
  const from = typed ? typed.from : pos;

  const start = Math.max(0, pos - REACH);
  const end = Math.min(state.doc.length, pos + REACH);
  const text = state.doc.sliceString(start, end);
  const labels = new Set<string>();
  for (let match; (match = word.exec(text));) {
    const maybeCut =
      (start > 0 && match.index <= 1) || (end < state.doc.length && word.lastIndex >= text.length - 1);
    if (!maybeCut && start + match.index !== from) labels.add(match[0]);
  }
  const options = Array.from(labels, (label): Completion => ({ type: "text", label }));
  return { from, options, validFor: new RegExp(`^${word.source}`, "u") };
};
