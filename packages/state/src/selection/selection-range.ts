import type { ChangeDesc } from "../change/change-desc";
import { isCount, jsonError } from "../errors";

// The bits of `SelectionRange.flags`, laid out as extensions written for CodeMirror expect.
const BIDI_LEVEL = 7;
const NO_BIDI_LEVEL = 7;
const ASSOC_BEFORE = 8;
const ASSOC_AFTER = 16;
const HEAD_FIRST = 32;
export const UNDIRECTIONAL = 64;

/** One cursor or selected stretch of an `EditorSelection`. */
export class SelectionRange {
  private constructor(
    /** The lower end. */
    readonly from: number,
    /** The upper end. */
    readonly to: number,
    private readonly flags: number,
    /** The horizontal offset that vertical motion tries to return to, if there is one. */
    readonly goalColumn: number | undefined,
  ) {}

  /** The end that stays put when the range is extended. */
  get anchor(): number {
    return this.flags & HEAD_FIRST ? this.to : this.from;
  }

  /** The end that moves when the range is extended. */
  get head(): number {
    return this.flags & HEAD_FIRST ? this.from : this.to;
  }

  /** Whether the range is a cursor. */
  get empty(): boolean {
    return this.from === this.to;
  }

  /** The character that the head belongs with: -1 for the one before, 1 for the one after, 0 for neither. */
  get assoc(): -1 | 0 | 1 {
    return this.flags & ASSOC_BEFORE ? -1 : this.flags & ASSOC_AFTER ? 1 : 0;
  }

  /** Whether commands that extend the range may take either end as its anchor, as macOS does. */
  get undirectional(): boolean {
    return (this.flags & UNDIRECTIONAL) !== 0;
  }

  /** The level of the bidirectional text that the head is in, if known. */
  get bidiLevel(): number | null {
    const level = this.flags & BIDI_LEVEL;
    return level === NO_BIDI_LEVEL ? null : level;
  }

  /**
   * The range after `change`. A cursor follows `assoc`, as in `mapPos`; any other range leaves out text that is
   * inserted at its ends.
   */
  map(change: ChangeDesc, assoc: number = -1): SelectionRange {
    const from = change.mapPos(this.from, this.empty ? assoc : 1);
    const to = this.empty ? from : change.mapPos(this.to, -1);
    if (from === this.from && to === this.to) return this;
    return new SelectionRange(from, to, this.flags, this.goalColumn);
  }

  /** @internal */
  movedBy(distance: number): SelectionRange {
    if (distance === 0) return this;
    return new SelectionRange(this.from + distance, this.to + distance, this.flags, this.goalColumn);
  }

  /** A range from this one's anchor that covers `from`–`to`; if that surrounds the anchor, exactly that. */
  extend(from: number, to: number = from, assoc: number = 0): SelectionRange {
    const { anchor } = this;
    if (from <= anchor && anchor <= to) return directedRange(from, to, assoc);
    return directedRange(anchor, Math.abs(from - anchor) > Math.abs(to - anchor) ? from : to, assoc);
  }

  /** Whether `other` has the same ends and goal column, and with `includeAssoc`, a cursor's `assoc` too. */
  eq(other: SelectionRange, includeAssoc: boolean = false): boolean {
    if (this.anchor !== other.anchor || this.head !== other.head) return false;
    if ((this.goalColumn ?? null) !== (other.goalColumn ?? null)) return false;
    return !(includeAssoc && this.empty) || this.assoc === other.assoc;
  }

  /** A form of the range that JSON can hold. */
  toJSON(): any {
    return { anchor: this.anchor, head: this.head };
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON(json: any): SelectionRange {
    return rangeFromJSON(json, "SelectionRange", "");
  }

  /** @internal */
  static create(from: number, to: number, flags: number, goalColumn?: number): SelectionRange {
    return new SelectionRange(from, to, flags, goalColumn);
  }
}

/** Without an `assoc`, the head of a non-empty range belongs with the text inside the range. */
export function directedRange(
  anchor: number,
  head: number,
  assoc?: number,
  bidiLevel?: number,
  goalColumn?: number,
): SelectionRange {
  const side = assoc || anchor - head;
  const flags =
    (side < 0 ? ASSOC_BEFORE : side > 0 ? ASSOC_AFTER : 0) |
    (bidiLevel == null ? NO_BIDI_LEVEL : Math.min(bidiLevel, NO_BIDI_LEVEL - 1));
  return head < anchor
    ? SelectionRange.create(head, anchor, flags | HEAD_FIRST, goalColumn)
    : SelectionRange.create(anchor, head, flags, goalColumn);
}

/** Reads a range that stands at `path` in the stored form of a `type`. */
export function rangeFromJSON(json: any, type: string, path: string): SelectionRange {
  for (const end of ["anchor", "head"])
    if (!isCount(json?.[end])) throw jsonError(type, path + end, "a position", json?.[end]);
  return directedRange(json.anchor, json.head);
}
