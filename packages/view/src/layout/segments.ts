import { RangeSet, type Text } from "@quoin/state";
import { type Decoration, type DecorationSet, PointDecoration } from "../decoration/decoration";
import type { WidgetType } from "../decoration/widget-type";
import { BlockType, blockTypeOf } from "./block-info";
import { estimateHeight, type Metrics } from "./metrics";
import type { Span } from "./span";

/** One block of a line: text, a block widget, or (with neither) the space between two drawn blocks. */
export interface Part {
  type: BlockType;
  length: number;
  height: number;
  widget: WidgetType | null;
  widgetLineBreaks: number;
}

/**
 * Whole lines, with the break after each; the last line of the document counts one too. A segment is either a
 * run of plain lines that share an estimated height, or one line block with the heights of its parts.
 */
export interface Segment {
  readonly length: number;
  readonly height: number;
  /** How many lines a run has. */
  readonly lines: number;
  /** Null in a run. */
  readonly parts: readonly Part[] | null;
  /** Whether decorations shape it. If not, it is one line of the document that has been measured. */
  readonly decorated: boolean;
}

export function runSegment(length: number, lines: number, height: number): Segment {
  return { length, height, lines, parts: null, decorated: false };
}

export function lineSegment(parts: readonly Part[], decorated: boolean): Segment {
  let length = 1;
  let height = 0;
  for (const part of parts) {
    length += part.length;
    height += part.height;
  }
  return { length, height, lines: 1, parts, decorated };
}

/** Adds plain lines to `segments`, joining them to a run before them. */
export function appendRun(segments: Segment[], metrics: Metrics, length: number, lines: number): void {
  if (lines === 0) return;
  if (segments.at(-1)?.parts === null) {
    const last = segments.pop()!;
    length += last.length;
    lines += last.lines;
  }
  segments.push(runSegment(length, lines, estimateHeight(metrics, lines, length - lines)));
}

/** Whether `decoration`, over `from`–`to`, is more to the layout than a piece of its line's text. */
export function shapesLines(
  decoration: Decoration | null,
  doc: Text,
  from: number,
  to: number,
): decoration is PointDecoration {
  if (!(decoration instanceof PointDecoration)) return false;
  const { block, widget } = decoration;
  if (block || (widget && (widget.estimatedHeight > 0 || widget.lineBreaks > 0))) return true;
  return to > from && doc.lineAt(from).to < to;
}

/** Works through a range of whole line blocks. It splits them into blocks by the same rule as the renderer. */
class SegmentBuilder {
  readonly segments: Segment[] = [];
  /** The finished blocks of the current line block. */
  private parts: Part[] = [];
  /** Its open block of text, and how many characters of that are shown. */
  private text: Part | null = null;
  private shown = 0;
  private decorated = false;
  /** Whether a cursor at `pos` has a place already, so that no empty line is needed for it. */
  private covered = false;

  constructor(
    private readonly doc: Text,
    private readonly metrics: Metrics,
    private pos: number,
  ) {}

  span(): void {}

  point(from: number, to: number, decoration: Decoration): void {
    if (!shapesLines(decoration, this.doc, from, to)) return;
    this.advance(from);
    this.decorated = true;
    const { widget } = decoration;
    const height = widget?.estimatedHeight ?? -1;
    if (decoration.block) {
      if (decoration.cursorBefore && !this.covered) this.openText();
      this.closeText();
      this.parts.push({
        type: blockTypeOf(decoration),
        length: to - from,
        height: height >= 0 ? height : widget ? this.metrics.lineHeight : 0,
        widget,
        widgetLineBreaks: 0,
      });
      this.covered = !decoration.cursorAfter;
    } else {
      const text = this.openText();
      text.length += to - from;
      text.height = Math.max(text.height, height);
      text.widgetLineBreaks += widget?.lineBreaks ?? 0;
    }
    this.pos = to;
  }

  /** Takes in the plain text up to `target`. */
  advance(target: number): void {
    const line = this.doc.lineAt(this.pos);
    if (target > line.to) {
      this.addText(line.to);
      this.endLine();
      const last = this.doc.lineAt(target);
      appendRun(this.segments, this.metrics, last.from - line.to - 1, last.number - line.number - 1);
      this.pos = last.from;
    }
    this.addText(target);
  }

  endLine(): void {
    if (!this.covered) this.openText();
    this.closeText();
    if (this.decorated) this.segments.push(lineSegment(this.parts, true));
    else appendRun(this.segments, this.metrics, this.parts[0].length + 1, 1);
    this.parts = [];
    this.decorated = this.covered = false;
  }

  private addText(to: number): void {
    if (to <= this.pos) return;
    this.openText().length += to - this.pos;
    this.shown += to - this.pos;
    this.pos = to;
  }

  private openText(): Part {
    this.covered = true;
    return (this.text ??= { type: BlockType.Text, length: 0, height: 0, widget: null, widgetLineBreaks: 0 });
  }

  private closeText(): void {
    const { text, metrics } = this;
    if (!text) return;
    text.height = Math.max(text.height, estimateHeight(metrics, 1 + text.widgetLineBreaks, this.shown));
    this.parts.push(text);
    this.text = null;
    this.shown = 0;
  }
}

/** Estimates the line blocks of `range`. Decorations that shape lines are looked for only in `suspects`. */
export function buildSegments(
  doc: Text,
  sets: readonly DecorationSet[],
  metrics: Metrics,
  range: Span,
  suspects: readonly Span[],
): Segment[] {
  const builder = new SegmentBuilder(doc, metrics, range.from);
  for (const { from, to } of suspects) RangeSet.spans(sets, from, to, builder, 0);
  builder.advance(range.to);
  builder.endLine();
  return builder.segments;
}
