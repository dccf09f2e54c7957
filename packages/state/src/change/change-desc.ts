import { isCount, jsonError } from "../errors";
import { compose, rebase } from "./algebra";
import { firstSectionReaching, indexOf, KEPT, type Sections, visitEdits } from "./sections";

/** What `mapPos` does with a position next to, or inside, deleted text. */
export enum MapMode {
  /** Always give a position. */
  Simple,
  /** Give null if one edit removes the characters on both sides. */
  TrackDel,
  /** Give null if the character before the position is removed. */
  TrackBefore,
  /** Give null if the character after the position is removed. */
  TrackAfter,
}

/** The shape of a change without its inserted text: enough to map positions, but not to edit a document. */
export class ChangeDesc {
  /** @internal */
  readonly sections: Sections;

  /** @internal */
  constructor(sections: Sections) {
    this.sections = sections;
  }

  /** The length of the document that the change starts from. */
  get length(): number {
    const { sections } = this;
    const index = indexOf(sections);
    if (index) return index.oldStarts[sections.length >> 1];
    let length = 0;
    for (let at = 0; at < sections.length; at += 2) length += sections[at];
    return length;
  }

  /** The length of the document that the change makes. */
  get newLength(): number {
    const { sections } = this;
    const index = indexOf(sections);
    if (index) return index.newStarts[sections.length >> 1];
    let length = 0;
    for (let at = 0; at < sections.length; at += 2) length += sections[sections[at + 1] < 0 ? at : at + 1];
    return length;
  }

  /** Whether the change leaves the document as it is. */
  get empty(): boolean {
    const { sections } = this;
    return sections.length === 0 || (sections.length === 2 && sections[1] < 0);
  }

  /** Calls `f` for each unchanged stretch, with its start in the old and the new document. */
  iterGaps(f: (posA: number, posB: number, length: number) => void): void {
    const { sections } = this;
    for (let at = 0, oldPos = 0, newPos = 0; at < sections.length; at += 2) {
      const isKept = sections[at + 1] < 0;
      if (isKept) f(oldPos, newPos, sections[at]);
      oldPos += sections[at];
      newPos += sections[isKept ? at : at + 1];
    }
  }

  /**
   * Calls `f` for each changed stretch, with its extent in the old (A) and the new (B) document. Edits that
   * touch are reported as one, unless `individual` is true.
   */
  iterChangedRanges(
    f: (fromA: number, toA: number, fromB: number, toB: number) => void,
    individual: boolean = false,
  ): void {
    visitEdits(this, f, individual);
  }

  /** The description of the change that undoes this one. */
  get invertedDesc(): ChangeDesc {
    const { sections } = this;
    const inverted = sections.slice();
    for (let at = 0; at < sections.length; at += 2) {
      if (sections[at + 1] < 0) continue;
      inverted[at] = sections[at + 1];
      inverted[at + 1] = sections[at];
    }
    return new ChangeDesc(inverted);
  }

  /** The description of this change followed by `other`, which starts from this one's result. */
  composeDesc(other: ChangeDesc): ChangeDesc {
    if (this.empty) return other;
    return other.empty ? this : new ChangeDesc(compose(this, other).sections);
  }

  /**
   * This description, adjusted to apply after `other`, which starts from the same document. Where both insert
   * at one position, `other` comes first, unless `before` is true.
   */
  mapDesc(other: ChangeDesc, before: boolean = false): ChangeDesc {
    return other.empty ? this : new ChangeDesc(rebase(this, other, before).sections);
  }

  /**
   * Where `pos` ends up in the new document. With a negative `assoc` (the default) it stays before text that
   * is inserted at it or replaces its surroundings; otherwise it goes after. `mode` can ask for null when text
   * beside the position was deleted.
   */
  mapPos(pos: number, assoc?: number): number;
  mapPos(pos: number, assoc: number, mode: MapMode): number | null;
  mapPos(pos: number, assoc: number = -1, mode: MapMode = MapMode.Simple): number | null {
    const { sections } = this;
    let at = 0;
    let from = 0;
    let newFrom = 0;
    const index = indexOf(sections);
    if (index) {
      const first = firstSectionReaching(index, pos);
      at = first * 2;
      from = index.oldStarts[first];
      newFrom = index.newStarts[first];
    }
    for (; at < sections.length; at += 2) {
      const to = from + sections[at];
      const insertLength = sections[at + 1];
      if (insertLength < 0) {
        if (pos < to) return newFrom + (pos - from);
        newFrom += to - from;
      } else {
        if (pos <= to) {
          if (mode !== MapMode.Simple && isLost(mode, from < pos, pos < to)) return null;
          if (pos < to) return pos === from || assoc < 0 ? newFrom : newFrom + insertLength;
          if (from === to && assoc < 0) return newFrom;
        }
        newFrom += insertLength;
      }
      from = to;
    }
    if (pos > from)
      throw new RangeError(`Position ${pos} is out of range for a change set of length ${from}`);
    return newFrom;
  }

  /** Whether an edit overlaps or touches `from`–`to`. Gives "cover" if one reaches beyond both its ends. */
  touchesRange(from: number, to: number = from): boolean | "cover" {
    const { sections } = this;
    const index = indexOf(sections);
    const first = index ? firstSectionReaching(index, from) : 0;
    let start = index ? index.oldStarts[first] : 0;
    for (let at = first * 2; at < sections.length && start <= to; at += 2) {
      const end = start + sections[at];
      if (sections[at + 1] >= 0 && end >= from) return start < from && end > to ? "cover" : true;
      start = end;
    }
    return false;
  }

  /** @internal The sections, as in "4 0:2 7": a length, with the new length after a colon if it changes. */
  toString(): string {
    const { sections } = this;
    const parts: string[] = [];
    for (let at = 0; at < sections.length; at += 2)
      parts.push(sections[at + 1] < 0 ? `${sections[at]}` : `${sections[at]}:${sections[at + 1]}`);
    return parts.join(" ");
  }

  /** A form of the description that JSON can hold. */
  toJSON(): readonly number[] {
    return this.sections;
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON(json: any): ChangeDesc {
    if (!Array.isArray(json) || json.length % 2 !== 0)
      throw jsonError("ChangeDesc", "the value", "an array of pairs of numbers", json);
    for (let at = 0; at < json.length; at++)
      if (!isCount(json[at]) && !(at % 2 === 1 && json[at] === KEPT))
        throw jsonError("ChangeDesc", `item ${at}`, at % 2 === 1 ? "a length or -1" : "a length", json[at]);
    return new ChangeDesc(json.slice());
  }

  /** @internal */
  static create(sections: Sections): ChangeDesc {
    return new ChangeDesc(sections);
  }
}

function isLost(mode: MapMode, removedBefore: boolean, removedAfter: boolean): boolean {
  if (mode === MapMode.TrackDel) return removedBefore && removedAfter;
  return mode === MapMode.TrackBefore ? removedBefore : mode === MapMode.TrackAfter && removedAfter;
}
