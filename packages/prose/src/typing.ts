// Changes that ride on what the user types, in the same transaction.
import { EditorState, type Extension, type Line, type Transaction } from "@quoin/state";
import { type Change, difference } from "./edit/edit";
import { LINE_HEAD, type Span, textOf } from "./edit/text";

/** What one transaction of the user's did within one line. */
export interface LineEdit {
  /** The line as it was. */
  readonly line: Line;
  /** The stretch of it that was replaced. */
  readonly span: Span;
  /** Its new text. */
  readonly text: string;
}

function lineEdits({ changes, startState: { doc }, newDoc }: Transaction): LineEdit[] {
  const edits: LineEdit[] = [];
  let staysInLines = true;
  changes.iterChanges((from, to, newFrom, _, inserted) => {
    const line = doc.lineAt(from);
    if (to > line.to || inserted.lines > 1) staysInLines = false;
    const now = newDoc.lineAt(newFrom);
    if (!staysInLines || Math.max(line.length, now.length) > LINE_HEAD) return;
    const start = edits.at(-1)?.line.from === line.from ? edits.pop()!.span.from : from;
    edits.push({ line, span: { from: start, to }, text: now.text });
  });
  return staysInLines ? edits : [];
}

function isTyping(transaction: Transaction): boolean {
  if (transaction.isUserEvent("input.table") || transaction.isUserEvent("input.heading")) return false;
  return transaction.docChanged && (transaction.isUserEvent("input") || transaction.isUserEvent("delete"));
}

/**
 * Adds what `follow` returns to each edit by the user that adds and removes no line. It gets the state before
 * the edit, and returns changes to the document after it. Undo and the changes of collaborators pass as they are.
 */
export function followTyping(
  follow: (state: EditorState, edits: readonly LineEdit[], transaction: Transaction) => readonly Change[],
): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    const edits = isTyping(transaction) ? lineEdits(transaction) : [];
    const changes = edits.length > 0 ? follow(transaction.startState, edits, transaction) : [];
    return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
  });
}

/** The lines of punctuation that go with a title. */
export interface Underlining {
  /** The underline, and the overline if there is one. */
  readonly rules: readonly Span[];
  /** The length that they should have when the title's line reads `text`. */
  lengthFor(text: string): number;
}

/**
 * Makes underlines follow their titles as those are typed. One that was longer than its title only ever grows.
 * `find` is asked about a line only if the next one ends in punctuation, and gets the state before the edit.
 */
export function followTitles(find: (state: EditorState, line: Line) => Underlining | null): Extension {
  return followTyping((state, edits, { changes }) =>
    edits.flatMap(({ line, text }) => {
      const { doc } = state;
      if (line.number === doc.lines || text.trim() === "") return [];
      const below = doc.line(line.number + 1);
      if (below.length > LINE_HEAD || !/^[ \t>]*([!-/:-@[-`{-~])\1*[ \t]*$/.test(below.text)) return [];
      const title = find(state, line);
      if (!title || title.rules.some(({ from, to }) => changes.touchesRange(from, to))) return [];
      const wanted = title.lengthFor(text);
      return title.rules.flatMap((rule) => {
        const old = textOf(doc, rule);
        if (old.length > title.lengthFor(line.text) && old.length >= wanted) return [];
        return difference(changes.mapPos(rule.from), old, old[0].repeat(wanted));
      });
    }),
  );
}
