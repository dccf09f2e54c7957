import type { ChangeDesc } from "../change/change-desc";
import { describe, hasMember, isCount, jsonError, secondCopyError } from "../errors";
import { directedRange, rangeFromJSON, SelectionRange, UNDIRECTIONAL } from "./selection-range";

/** One or more selection ranges, one of which is the main one. */
export class EditorSelection {
  private constructor(
    /** The ranges, in order. They never overlap, though non-empty ones may touch. */
    readonly ranges: readonly SelectionRange[],
    /** The index of the main range, usually the one added last. */
    readonly mainIndex: number,
  ) {}

  /** The selection after `change`. Cursors follow `assoc`, as in `mapPos`. */
  map(change: ChangeDesc, assoc: number = -1): EditorSelection {
    if (change.empty) return this;
    const ranges = this.ranges.map((range) => range.map(change, assoc));
    return ranges.length === 1
      ? new EditorSelection(ranges, 0)
      : EditorSelection.create(ranges, this.mainIndex);
  }

  /** Whether `other` has equal ranges and the same main one. With `includeAssoc`, cursors' sides count too. */
  eq(other: EditorSelection, includeAssoc: boolean = false): boolean {
    return (
      this.mainIndex === other.mainIndex &&
      this.ranges.length === other.ranges.length &&
      this.ranges.every((range, index) => range.eq(other.ranges[index], includeAssoc))
    );
  }

  /** The main range. To act on all of them, see `EditorState.changeByRange`. */
  get main(): SelectionRange {
    return this.ranges[this.mainIndex];
  }

  /** A selection of the main range alone. */
  asSingle(): EditorSelection {
    return this.ranges.length === 1 ? this : new EditorSelection([this.main], 0);
  }

  /** This selection with one more range, which becomes the main one unless `main` is false. */
  addRange(range: SelectionRange, main: boolean = true): EditorSelection {
    const ranges = [range, ...this.ranges];
    return EditorSelection.create(ranges, main ? 0 : ranges.indexOf(this.main, 1));
  }

  /** This selection with `range` in place of the one at index `which`, by default the main one. */
  replaceRange(range: SelectionRange, which: number = this.mainIndex): EditorSelection {
    const { ranges, mainIndex } = this;
    return EditorSelection.create(ranges.toSpliced(which, 1, range), mainIndex);
  }

  /** A form of the selection that JSON can hold. */
  toJSON(): any {
    return { ranges: this.ranges.map((range) => range.toJSON()), main: this.mainIndex };
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON(json: any): EditorSelection {
    return selectionFromJSON(json, "EditorSelection", "");
  }

  /** A selection of one range. */
  static single(anchor: number, head: number = anchor): EditorSelection {
    return new EditorSelection([directedRange(anchor, head)], 0);
  }

  /** A selection of `ranges`, which are sorted, and merged where they overlap. */
  static create(ranges: readonly SelectionRange[], mainIndex: number = 0): EditorSelection {
    if (ranges.length === 0) throw new RangeError("A selection needs at least one range");
    // After a cursor at the start, CodeMirror sorts in any case, which shows in ranges that are inside-out.
    const alwaysSorts = ranges[0].to === 0 && ranges[0].empty;
    for (let index = 1; index < ranges.length; index++)
      if (
        collides(ranges[index - 1], ranges[index]) ||
        (alwaysSorts && ranges[index].from < ranges[index - 1].from)
      )
        return EditorSelection.normalized(ranges, mainIndex);
    return new EditorSelection(ranges, mainIndex);
  }

  /** @internal Neither sorts nor merges, so that a selection is stored again just as it was read. */
  static asGiven(ranges: readonly SelectionRange[], mainIndex: number): EditorSelection {
    return new EditorSelection(ranges, mainIndex);
  }

  /** @internal */
  static normalized(ranges: readonly SelectionRange[], mainIndex: number = 0): EditorSelection {
    const sorted = ranges.slice().sort((a, b) => a.from - b.from);
    const sortedMain = sorted.indexOf(ranges[mainIndex]);
    const merged: SelectionRange[] = [];
    sorted.forEach((range, index) => {
      if (index > 0 && collides(merged[merged.length - 1], range)) {
        const previous = merged.pop()!;
        const to = Math.max(previous.to, range.to);
        range =
          range.anchor > range.head ? directedRange(to, previous.from) : directedRange(previous.from, to);
      }
      if (index === sortedMain) mainIndex = merged.length;
      merged.push(range);
    });
    return new EditorSelection(merged, mainIndex);
  }

  /** A cursor at `pos`. The other arguments set the range's members of the same names. */
  static cursor(pos: number, assoc: number = 0, bidiLevel?: number, goalColumn?: number): SelectionRange {
    return directedRange(pos, pos, assoc, bidiLevel, goalColumn);
  }

  /** A range from `anchor` to `head`. The other arguments set the range's members of the same names. */
  static range(
    anchor: number,
    head: number,
    goalColumn?: number,
    bidiLevel?: number,
    assoc?: number,
  ): SelectionRange {
    return directedRange(anchor, head, assoc, bidiLevel, goalColumn);
  }

  /** A range that is `undirectional`. */
  static undirectionalRange(from: number, to: number): SelectionRange {
    return SelectionRange.create(from, to, UNDIRECTIONAL);
  }
}

function collides(previous: SelectionRange, range: SelectionRange): boolean {
  return range.from < previous.to || (range.empty && range.from === previous.to);
}

/** Reads a selection that stands at `path` in the stored form of a `type`. */
export function selectionFromJSON(json: any, type: string, path: string): EditorSelection {
  const ranges = json?.ranges;
  if (!Array.isArray(ranges) || ranges.length === 0)
    throw jsonError(type, `${path}ranges`, "an array of one or more ranges", ranges);
  if (!isCount(json.main) || json.main >= ranges.length)
    throw jsonError(type, `${path}main`, `an index below ${ranges.length}`, json.main);
  return EditorSelection.asGiven(
    ranges.map((range, index) => rangeFromJSON(range, type, `${path}ranges[${index}].`)),
    json.main,
  );
}

/** The selection that a spec's `selection` stands for. */
export function toSelection(spec: EditorSelection | { anchor: number; head?: number }): EditorSelection {
  if (spec instanceof EditorSelection) return spec;
  if (typeof spec.anchor === "number") return EditorSelection.single(spec.anchor, spec.head ?? spec.anchor);
  if (hasMember(spec, "asSingle")) throw secondCopyError("This selection");
  throw new RangeError(`Invalid selection ${describe(spec)}: it needs a position \`anchor\``);
}

/** Throws unless `selection` can be that of a document of length `length`. */
export function checkSelection({ ranges, mainIndex }: EditorSelection, length: number): void {
  for (const { from, to } of ranges)
    if (!(from >= 0 && to <= length))
      throw new RangeError(`Selection points outside of document: ${from}–${to}, in a length of ${length}`);
  if (!ranges[mainIndex])
    throw new RangeError(`Main range ${mainIndex} is not one of a selection's ${ranges.length} ranges`);
}
