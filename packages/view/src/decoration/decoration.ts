import { MapMode, type Range, RangeSet, RangeValue } from "@quoin/state";
import { type Attrs, mergeAttributes, NO_ATTRIBUTES, sameAttributes } from "./attributes";
import type {
  LineDecorationSpec,
  MarkDecorationSpec,
  ReplaceDecorationSpec,
  WidgetDecorationSpec,
} from "./specs";
import { sameWidget, type WidgetType } from "./widget-type";

/** Decorations with their ranges. */
export type DecorationSet = RangeSet<Decoration>;

/**
 * The order of what meets at one position; the cursor is at zero. Extensions sort by these values, so they are
 * CodeMirror's.
 */
const Side = {
  exclusiveEnd: -6e8,
  blockBefore: -4e8,
  blockStart: -3e8,
  line: -2e8,
  inlineBefore: -1e8,
  inclusiveStart: -1,
  inclusiveEnd: 1,
  inlineAfter: 1e8,
  blockEnd: 2e8,
  blockAfter: 3e8,
  exclusiveStart: 5e8,
};

const MAX_WIDGET_SIDE = 10_000;

/** Says how to draw a part of the document. Give it a place with `range`. */
export abstract class Decoration extends RangeValue {
  /** @internal */
  readonly widget: WidgetType | null;
  /** The object that this decoration was made from, with any properties of your own. */
  readonly spec: any;

  protected constructor(startSide: number, endSide: number, widget: WidgetType | null, spec: any) {
    super();
    this.startSide = startSide;
    this.endSide = endSide;
    this.widget = widget;
    this.spec = spec;
  }

  /** Whether `other` draws the same. */
  abstract eq(other: Decoration): boolean;

  /** Wraps text in an element. Where marks overlap, the one of higher precedence is inside. */
  static mark(spec: MarkDecorationSpec): Decoration {
    return new MarkDecoration(spec);
  }

  /** Shows a widget at a position. */
  static widget(spec: WidgetDecorationSpec): Decoration {
    const offset = Math.min(Math.max(spec.side || 0, -MAX_WIDGET_SIDE), MAX_WIDGET_SIDE);
    const [before, after] =
      spec.block && !spec.inlineOrder
        ? [Side.blockBefore, Side.blockAfter]
        : [Side.inlineBefore, Side.inlineAfter];
    const side = (offset > 0 ? after : before) + offset;
    return new PointDecoration(side, side, spec, false);
  }

  /** Hides a range, or shows a widget in its place. */
  static replace(spec: ReplaceDecorationSpec): Decoration {
    const inclusive = spec.inclusive ?? spec.block;
    const [start, end] = spec.block
      ? [Side.blockStart, Side.blockEnd]
      : [Side.inclusiveStart, Side.inclusiveEnd];
    // One further out than a mark's, so that a replacement swallows a mark of the same extent.
    const startSide = ((spec.inclusiveStart ?? inclusive) ? start : Side.exclusiveStart) - 1;
    const endSide = ((spec.inclusiveEnd ?? inclusive) ? end : Side.exclusiveEnd) + 1;
    return new PointDecoration(startSide, endSide, spec, true);
  }

  /** Adds attributes to the line that starts at a position. */
  static line(spec: LineDecorationSpec): Decoration {
    return new LineDecoration(spec);
  }

  /** Makes a set of ranges, which must be in order unless `sort` is true. */
  static set(of: Range<Decoration> | readonly Range<Decoration>[], sort = false): DecorationSet {
    return RangeSet.of<Decoration>(of, sort);
  }

  /** The set with nothing in it. */
  static none: DecorationSet = RangeSet.empty;
}

function attributesOf({ class: className, attributes }: LineDecorationSpec): Attrs {
  if (!className) return attributes ?? NO_ATTRIBUTES;
  return attributes ? mergeAttributes({ class: className }, attributes) : { class: className };
}

export class MarkDecoration extends Decoration {
  readonly tagName: string;
  readonly attrs: Attrs;

  constructor(spec: MarkDecorationSpec) {
    super(
      (spec.inclusiveStart ?? spec.inclusive) ? Side.inclusiveStart : Side.exclusiveStart,
      (spec.inclusiveEnd ?? spec.inclusive) ? Side.inclusiveEnd : Side.exclusiveEnd,
      null,
      spec,
    );
    this.tagName = spec.tagName || "span";
    this.attrs = attributesOf(spec);
  }

  eq(other: Decoration): boolean {
    if (other === this) return true;
    return (
      other instanceof MarkDecoration &&
      other.tagName === this.tagName &&
      sameAttributes(other.attrs, this.attrs)
    );
  }

  range(from: number, to = from): Range<this> {
    if (to <= from) throw new RangeError(`Mark decorations may not be empty, and ${from}–${to} is`);
    return super.range(from, to);
  }
}

export class LineDecoration extends Decoration {
  readonly attrs: Attrs;

  constructor(spec: LineDecorationSpec) {
    super(Side.line, Side.line, null, spec);
    this.point = true;
    this.mapMode = MapMode.TrackBefore;
    this.attrs = attributesOf(spec);
  }

  eq(other: Decoration): boolean {
    return other instanceof LineDecoration && sameAttributes(other.attrs, this.attrs);
  }

  range(from: number, to = from): Range<this> {
    if (to !== from) throw new RangeError(`Line decoration ranges must be zero-length, not ${from}–${to}`);
    return super.range(from, to);
  }
}

/** A widget or a replacement. */
export class PointDecoration extends Decoration {
  readonly block: boolean;

  constructor(
    startSide: number,
    endSide: number,
    spec: ReplaceDecorationSpec,
    readonly isReplace: boolean,
  ) {
    super(startSide, endSide, spec.widget ?? null, spec);
    this.point = true;
    this.block = Boolean(spec.block);
    if (this.block) this.mapMode = startSide > 0 ? MapMode.TrackAfter : MapMode.TrackBefore;
  }

  /** Whether a cursor at its start is drawn before it. */
  get cursorBefore(): boolean {
    return this.startSide > 0;
  }

  /** Whether a cursor at its end is drawn after it. */
  get cursorAfter(): boolean {
    return this.endSide <= 0;
  }

  eq(other: Decoration): boolean {
    if (!(other instanceof PointDecoration) || other.block !== this.block) return false;
    return (
      other.startSide === this.startSide &&
      other.endSide === this.endSide &&
      sameWidget(this.widget, other.widget)
    );
  }

  range(from: number, to = from): Range<this> {
    if (!this.isReplace && to !== from)
      throw new RangeError(`Widget decorations can only have zero-length ranges, not ${from}–${to}`);
    if (this.isReplace && (to < from || (to === from && this.cursorBefore && this.cursorAfter)))
      throw new RangeError(`Invalid range for replacement decoration: ${from}–${to} covers nothing`);
    return super.range(from, to);
  }
}
