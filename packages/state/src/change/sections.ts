import { limits } from "../limits";
import { Text } from "../text/text";

/**
 * A change as pairs of numbers, one pair for each section of the old document: the section's length, then the
 * length of what replaces it, or `KEPT`.
 */
export type Sections = readonly number[];

export const KEPT = -1;

/** Past the end of any document. `Infinity` would make engines store all positions as boxed floating-point numbers. */
export const BEYOND = 0x3fffffff;

/** Where each section starts in the old and the new document. One more entry gives the ends. */
interface SectionIndex {
  oldStarts: number[];
  newStarts: number[];
}

const indexes = new WeakMap<Sections, SectionIndex>();

/** The index of a long list of sections, built on first use. Short lists have none. */
export function indexOf(sections: Sections): SectionIndex | null {
  if (sections.length <= limits.unindexedSections * 2) return null;
  let index = indexes.get(sections);
  if (!index) {
    index = { oldStarts: [0], newStarts: [0] };
    for (let at = 0, oldPos = 0, newPos = 0; at < sections.length; at += 2) {
      index.oldStarts.push((oldPos += sections[at]));
      index.newStarts.push((newPos += sections[at + 1] < 0 ? sections[at] : sections[at + 1]));
    }
    indexes.set(sections, index);
  }
  return index;
}

/** The number of the first section that ends at or after `pos`, or the count of sections if none does. */
export function firstSectionReaching({ oldStarts }: SectionIndex, pos: number): number {
  let low = 0;
  for (let high = oldStarts.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (oldStarts[middle + 1] < pos) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the kept section that holds a stretch. Asking again about the same section is cheap. */
export class Gap {
  /** How far the section that was found last moves. */
  shift = 0;
  private from = 0;
  private to = 0;

  constructor(private readonly sections: Sections) {}

  /** Whether `from`–`to` lies strictly inside one kept section, which is then the one found. */
  seek(from: number, to: number): boolean {
    if (!(from > this.from && from < this.to)) this.find(from);
    return from > this.from && to < this.to;
  }

  private find(pos: number): void {
    const { sections } = this;
    const index = indexOf(sections);
    let at = index ? firstSectionReaching(index, pos) * 2 : 0;
    let start = index ? index.oldStarts[at >> 1] : 0;
    let shift = index ? index.newStarts[at >> 1] - start : 0;
    for (; at < sections.length && start + sections[at] < pos; at += 2) {
      start += sections[at];
      if (sections[at + 1] >= 0) shift += sections[at + 1] - sections[at];
    }
    this.from = start;
    this.to = at < sections.length && sections[at + 1] < 0 ? start + sections[at] : start;
    this.shift = shift;
  }
}

/** Steps through the edits (the sections that are not kept). After the last, every position is `BEYOND`. */
export class EditCursor {
  from = 0;
  to = 0;
  newFrom = 0;
  newTo = 0;
  done = false;
  private at = -2;

  constructor(
    private readonly sections: Sections,
    private readonly inserted: readonly Text[] = [],
  ) {
    this.next();
  }

  next(): void {
    const { sections } = this;
    let kept = 0;
    while ((this.at += 2) < sections.length && sections[this.at + 1] < 0) kept += sections[this.at];
    if (this.at >= sections.length) {
      this.done = true;
      this.from = this.to = this.newFrom = this.newTo = BEYOND;
      return;
    }
    this.from = this.to + kept;
    this.to = this.from + sections[this.at];
    this.newFrom = this.newTo + kept;
    this.newTo = this.newFrom + sections[this.at + 1];
  }

  get insertLength(): number {
    return this.sections[this.at + 1];
  }

  /** The inserted text; empty if the cursor was given none. */
  get text(): Text {
    const index = this.at >> 1;
    return index < this.inserted.length ? this.inserted[index] : Text.empty;
  }
}

/** Calls `f` for each edit of `change`, or, unless `individual`, for each run of edits that touch. */
export function visitEdits(
  change: { readonly sections: Sections; readonly inserted?: readonly Text[] },
  f: (from: number, to: number, newFrom: number, newTo: number, text: Text) => void,
  individual: boolean,
): void {
  for (const edit = new EditCursor(change.sections, change.inserted); !edit.done;) {
    const { from, newFrom } = edit;
    let { to, newTo, text } = edit;
    for (edit.next(); !individual && edit.from === to; edit.next()) {
      ({ to, newTo } = edit);
      if (edit.text.length > 0) text = text.append(edit.text);
    }
    f(from, to, newFrom, newTo, text);
  }
}

/**
 * Gathers sections from left to right. Neighbours of one kind (kept, purely deleted, purely inserted) become
 * one; other neighbouring edits stay apart, so that a position between them maps to a position between them.
 */
export class SectionWriter {
  readonly sections: number[] = [];
  /** The inserted text of each section, up to the last that has any. */
  readonly inserted: Text[] = [];

  keep(length: number): void {
    if (length === 0) return;
    const { sections } = this;
    const last = sections.length - 2;
    if (last >= 0 && sections[last + 1] === KEPT) sections[last] += length;
    else sections.push(length, KEPT);
  }

  /**
   * Adds an edit; with `weld`, as part of the one before it. `text` is empty when only lengths are gathered.
   * Returns whether that began a new section.
   */
  edit(length: number, insertLength: number, text: Text, weld = false): boolean {
    if (length === 0 && insertLength === 0) return false;
    const { sections, inserted } = this;
    const last = sections.length - 2;
    const joins =
      last >= 0 &&
      (weld || (insertLength === 0 && sections[last + 1] === 0) || (length === 0 && sections[last] === 0));
    if (joins) {
      sections[last] += length;
      sections[last + 1] += insertLength;
    } else {
      sections.push(length, insertLength);
    }
    if (text.length > 0) {
      const index = (sections.length >> 1) - 1;
      while (inserted.length < index) inserted.push(Text.empty);
      inserted[index] = index < inserted.length ? inserted[index].append(text) : text;
    }
    return !joins;
  }
}
