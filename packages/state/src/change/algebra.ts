// Composing, rebasing and splitting changes. Each function serves descriptions too: they have no `inserted`.
import { Text } from "../text/text";
import { EditCursor, type Sections, SectionWriter } from "./sections";

interface Change {
  readonly sections: Sections;
  readonly length: number;
  readonly newLength: number;
}

/**
 * The one change that does `first` and then `second`. It sweeps the document that lies between them, where an
 * edit of `first` occupies what it inserted and an edit of `second` what it removes. Edits that overlap there
 * become one section.
 */
export function compose(
  first: Change,
  second: Change,
  firstTexts?: readonly Text[],
  secondTexts?: readonly Text[],
): SectionWriter {
  const end = first.newLength;
  if (end !== second.length)
    throw new RangeError(
      `Mismatched change set lengths: the first makes a document of length ${end}, ` +
        `but the second starts from one of length ${second.length}`,
    );
  const writer = new SectionWriter();
  const early = new EditCursor(first.sections, firstTexts);
  const late = new EditCursor(second.sections, secondTexts);
  let pos = 0;
  let weld = false;
  while (!early.done || !late.done) {
    const inEarly = early.newFrom <= pos;
    const inLate = late.from <= pos;
    if (inEarly && early.insertLength === 0) {
      writer.edit(early.to - early.from, 0, Text.empty, weld);
      early.next();
      continue;
    }
    if (inLate && late.from === late.to) {
      writer.edit(0, late.insertLength, late.text, weld);
      late.next();
      continue;
    }
    const stop = Math.min(inEarly ? early.newTo : early.newFrom, inLate ? late.to : late.from);
    // An edit's old length, or its new text, goes with the first piece of it.
    const removed = !inEarly ? stop - pos : pos === early.newFrom ? early.to - early.from : 0;
    let began = false;
    if (inLate) {
      began =
        pos === late.from
          ? writer.edit(removed, late.insertLength, late.text, weld)
          : writer.edit(removed, 0, Text.empty, weld);
    } else if (inEarly) {
      const text = early.text.slice(pos - early.newFrom, stop - early.newFrom);
      began = writer.edit(removed, stop - pos, text, weld);
    } else {
      writer.keep(stop - pos);
    }
    pos = stop;
    weld = (weld || began) && ((inEarly && pos < early.newTo) || (inLate && pos < late.to));
    if (inEarly && pos === early.newTo) early.next();
    if (inLate && pos === late.to) late.next();
  }
  writer.keep(end - pos);
  return writer;
}

/**
 * `change`, made to apply after `other`, which starts from the same document. No inserted text is lost, and
 * what `other` inserted is never deleted. Of two edits at one position the shorter comes first; `before` gives
 * a tie to `change`.
 */
export function rebase(
  change: Change,
  other: Change,
  before: boolean,
  texts?: readonly Text[],
): SectionWriter {
  const end = change.length;
  if (end !== other.length)
    throw new RangeError(
      `Mismatched change set lengths: a change to a document of length ${end} ` +
        `cannot be mapped over a change to one of length ${other.length}`,
    );
  const writer = new SectionWriter();
  const ours = new EditCursor(change.sections, texts);
  const theirs = new EditCursor(other.sections);
  let pos = 0;
  /** Whether the text of our current edit has been written. */
  let placed = false;

  while (!ours.done || !theirs.done) {
    const start = Math.max(pos, Math.min(ours.from, theirs.from));
    writer.keep(start - pos);
    pos = start;
    const theirsIsShorter = theirs.to < ours.to || (theirs.to === ours.to && !before);
    if (theirs.from === pos && (ours.from > pos || placed || (ours.from === pos && theirsIsShorter))) {
      writer.keep(theirs.insertLength);
      pos = theirs.to;
      theirs.next();
      for (; ours.from < pos && ours.to <= pos; ours.next()) {
        if (!placed) writer.edit(0, ours.insertLength, ours.text);
        placed = false;
      }
      continue;
    }
    // Our edit runs on over their plain deletions, and pauses at anything else of theirs.
    let removed = 0;
    for (;;) {
      const stop = Math.min(ours.to, theirs.from);
      removed += stop - pos;
      pos = stop;
      if (theirs.to >= ours.to || theirs.insertLength > 0) break;
      pos = theirs.to;
      theirs.next();
    }
    writer.edit(removed, placed ? 0 : ours.insertLength, placed ? Text.empty : ours.text);
    placed = pos < ours.to;
    if (!placed) ours.next();
  }
  writer.keep(end - pos);
  return writer;
}

/**
 * Divides a change into what lies outside `ranges` (sorted pairs of positions) and what lies inside. An edit's
 * text goes with its start, and an insertion at the edge of a range is outside.
 */
export function partition(
  change: Change,
  texts: readonly Text[],
  ranges: readonly number[],
): { outside: SectionWriter; inside: SectionWriter } {
  const outside = new SectionWriter();
  const inside = new SectionWriter();
  let pos = 0;
  let passed = 0;
  for (const edit = new EditCursor(change.sections, texts); !edit.done; edit.next()) {
    outside.keep(edit.from - pos);
    inside.keep(edit.from - pos);
    pos = edit.from;
    do {
      while (passed < ranges.length && ranges[passed] <= pos) passed++;
      const isInside = passed % 2 === 1 && (edit.to > pos || ranges[passed - 1] < pos);
      const length = Math.min(edit.to, ranges[passed] ?? Infinity) - pos;
      const [taker, keeper] = isInside ? [inside, outside] : [outside, inside];
      if (pos === edit.from) taker.edit(length, edit.insertLength, edit.text);
      else taker.edit(length, 0, Text.empty);
      keeper.keep(length);
      pos += length;
    } while (pos < edit.to);
  }
  outside.keep(change.length - pos);
  inside.keep(change.length - pos);
  return { outside, inside };
}
