import { type ChangeDesc, RangeSet, type Text } from "@quoin/state";
import type { DecorationSet } from "../decoration/decoration";
import { BlockInfo, BlockType } from "./block-info";
import type { Metrics } from "./metrics";
import { type Placed, SegmentTree } from "./segment-tree";
import {
  appendRun,
  buildSegments,
  lineSegment,
  type Part,
  runSegment,
  type Segment,
  shapesLines,
} from "./segments";
import { clamp, joinSpans, type Span } from "./span";

/** A drawn line block, as the browser laid it out. */
export interface MeasuredLine {
  readonly from: number;
  readonly parts: readonly Part[];
}

/** Differences of height below this many pixels are rounding. */
const EPSILON = 0.01;

function sameParts(a: readonly Part[], b: readonly Part[], same: (a: Part, b: Part) => boolean): boolean {
  return (
    a.length === b.length && a.every((part, index) => part.type === b[index].type && same(part, b[index]))
  );
}

/**
 * The height of every line block: measured where it has been drawn, estimated elsewhere. Plain lines that were
 * never drawn, or came out as estimated, share a segment, so the work follows what was drawn.
 */
export class HeightMap {
  private readonly tree = new SegmentTree<Segment>();

  constructor(
    private doc: Text,
    private sets: readonly DecorationSet[],
    private metrics: Metrics,
  ) {
    const all = { from: 0, to: doc.length };
    this.tree.replace(0, 0, buildSegments(doc, sets, metrics, all, [all]));
  }

  get height(): number {
    return this.tree.height;
  }

  lineAt(pos: number): BlockInfo {
    const inside = clamp(pos, 0, this.doc.length);
    const placed = this.tree.find("length", inside);
    return placed.segment.parts
      ? lineBlock(placed)
      : this.runReader(placed).line(this.doc.lineAt(inside).number);
  }

  lineAtHeight(height: number): BlockInfo {
    const placed = this.tree.find("height", height);
    if (placed.segment.parts) return lineBlock(placed);
    const { first, line } = this.runReader(placed);
    let low = first;
    for (let high = first + placed.segment.lines - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (line(middle).top <= height) low = middle;
      else high = middle - 1;
    }
    return line(low);
  }

  linesIn({ from, to }: Span): BlockInfo[] {
    const lines: BlockInfo[] = [];
    for (const placed of this.tree.between(from, to)) {
      if (placed.segment.parts) {
        lines.push(lineBlock(placed));
        continue;
      }
      const { first, line } = this.runReader(placed);
      const last = Math.min(first + placed.segment.lines - 1, this.doc.lineAt(to).number);
      for (let number = Math.max(first, this.doc.lineAt(from).number); number <= last; number++)
        lines.push(line(number));
    }
    return lines;
  }

  /** Follows a change of the text or the decorations. Returns whether heights or blocks changed. */
  update(doc: Text, sets: readonly DecorationSet[], changes: ChangeDesc): boolean {
    const touched = this.touchedBy(doc, sets, changes);
    const height = this.height;
    let reshaped = false;
    this.doc = doc;
    this.sets = sets;
    const forward = ({ from, to }: Span): Span => ({
      from: changes.mapPos(from, -1),
      to: changes.mapPos(to, 1),
    });
    // From the end, so that the old positions of what is still to do stay valid.
    for (const { range, spans } of this.groupBySegment(touched).reverse()) {
      const old = this.tree.between(range.from, range.to);
      const decorated = old.filter(({ segment }) => segment.decorated).map(extentOf);
      const suspects = joinSpans([...spans, ...decorated].map(forward));
      let fresh = buildSegments(doc, sets, this.metrics, forward(range), suspects);
      if (old.length === 1 && fresh.length === 1) fresh = [keepHeights(old[0].segment, fresh[0])];
      reshaped ||=
        fresh.length !== old.length ||
        fresh.some((segment, index) => !sameShape(segment, old[index].segment));
      this.tree.replace(range.from, range.to + 1, fresh);
    }
    return reshaped || Math.abs(this.height - height) > EPSILON;
  }

  /** Takes new metrics, which make the measurements of plain lines worthless. */
  reestimate(metrics: Metrics): void {
    const ratio = metrics.lineHeight / this.metrics.lineHeight;
    const rescale = (part: Part): Part =>
      part.type === BlockType.Text ? { ...part, height: part.height * ratio } : part;
    const segments: Segment[] = [];
    for (const { segment } of this.tree.between(0, this.doc.length))
      if (segment.decorated) segments.push(lineSegment(segment.parts!.map(rescale), true));
      else appendRun(segments, metrics, segment.length, segment.lines);
    this.metrics = metrics;
    this.tree.replace(0, this.tree.length, segments);
  }

  /** Takes in a measurement. Returns whether it differed by more than `tolerance` from what was known. */
  record({ from, parts }: MeasuredLine, tolerance = EPSILON): boolean {
    const placed = this.tree.find("length", from);
    const { segment } = placed;
    const measured = lineSegment(parts, segment.decorated);
    const end = placed.from + segment.length;
    if (segment.parts) {
      if (placed.from !== from || segment.length !== measured.length) return false;
      if (sameParts(segment.parts, parts, (a, b) => Math.abs(a.height - b.height) <= tolerance)) return false;
      this.tree.replace(from, end, [measured]);
      return true;
    }
    const plain = parts.length === 1 && Math.abs(measured.height - this.metrics.lineHeight) <= tolerance;
    if (plain && this.metrics.rowLength === Infinity) return false;
    const { number, length } = this.doc.lineAt(from);
    if (length + 1 !== measured.length) return false;
    const run = this.runReader(placed);
    const estimate = run.line(number);
    const before = runSegment(from - placed.from, number - run.first, estimate.top - placed.top);
    const after = runSegment(
      end - estimate.to - 1,
      segment.lines - before.lines - 1,
      placed.top + segment.height - estimate.bottom,
    );
    this.tree.replace(
      placed.from,
      end,
      [before, measured, after].filter(({ lines }) => lines > 0),
    );
    return parts.length > 1 || Math.abs(estimate.height - measured.height) > tolerance;
  }

  /** In a run each line has one row, and the height of the further rows is shared out by length. */
  private runReader({ segment, from, top }: Placed<Segment>): {
    first: number;
    line: (number: number) => BlockInfo;
  } {
    const { lineHeight } = this.metrics;
    const first = this.doc.lineAt(from).number;
    const perChar = (segment.height - segment.lines * lineHeight) / segment.length;
    const line = (number: number): BlockInfo => {
      const { from: start, length } = this.doc.line(number);
      const above = (number - first) * lineHeight + (start - from) * perChar;
      return new BlockInfo(start, length, top + above, lineHeight + (length + 1) * perChar);
    };
    return { first, line };
  }

  /** The ranges of the old document in which text, or a decoration that shapes lines, changes. */
  private touchedBy(doc: Text, sets: readonly DecorationSet[], changes: ChangeDesc): Span[] {
    const touched: Span[] = [];
    changes.iterChangedRanges((from, to) => touched.push({ from, to }));
    if (
      changes.empty &&
      sets.length === this.sets.length &&
      sets.every((set, index) => set === this.sets[index])
    )
      return touched;
    let back: ChangeDesc | undefined;
    RangeSet.compare(
      this.sets,
      sets,
      changes,
      {
        compareRange() {},
        comparePoint(from, to, before, after) {
          if (from > doc.length) return;
          const end = Math.min(to, doc.length);
          if (!shapesLines(before, doc, from, end) && !shapesLines(after, doc, from, end)) return;
          back ??= changes.invertedDesc;
          touched.push({ from: back.mapPos(from, -1), to: back.mapPos(end, 1) });
        },
      },
      0,
    );
    return joinSpans(touched);
  }

  /** Widens `spans` to whole segments, and groups those that then overlap. */
  private groupBySegment(spans: readonly Span[]): { range: Span; spans: Span[] }[] {
    const groups: { range: Span; spans: Span[] }[] = [];
    for (const span of spans) {
      let group = groups.at(-1);
      if (!group || span.from > group.range.to)
        groups.push((group = { range: extentOf(this.tree.find("length", span.from)), spans: [] }));
      if (span.to > group.range.to)
        group.range = { from: group.range.from, to: extentOf(this.tree.find("length", span.to)).to };
      group.spans.push(span);
    }
    return groups;
  }
}

function extentOf({ segment, from }: Placed<Segment>): Span {
  return { from, to: from + segment.length - 1 };
}

function sameShape(a: Segment, b: Segment): boolean {
  if (!a.parts || !b.parts) return a.parts === b.parts && a.lines === b.lines;
  return sameParts(a.parts, b.parts, (x, y) => x.height === y.height && x.widget === y.widget);
}

/** After an edit within one line block, its old heights are a better guess than a new estimate. */
function keepHeights(old: Segment, fresh: Segment): Segment {
  if (!old.parts || fresh.lines > 1) return fresh;
  if (!fresh.parts)
    return old.decorated || old.parts.length > 1
      ? fresh
      : lineSegment([{ ...old.parts[0], length: fresh.length - 1 }], false);
  const alike = (a: Part, b: Part): boolean =>
    a.widgetLineBreaks === b.widgetLineBreaks &&
    (a.widget && b.widget ? a.widget.compare(b.widget) : a.widget === b.widget);
  if (!old.decorated || !sameParts(old.parts, fresh.parts, alike)) return fresh;
  return lineSegment(
    fresh.parts.map((part, index) => ({ ...part, height: old.parts![index].height })),
    true,
  );
}

function lineBlock({ segment, from, top }: Placed<Segment>): BlockInfo {
  const blocks: BlockInfo[] = [];
  for (const part of segment.parts!) {
    const last = blocks.at(-1);
    blocks.push(new BlockInfo(last?.to ?? from, part.length, last?.bottom ?? top, part.height, part));
  }
  if (blocks.length === 1) return blocks[0];
  return new BlockInfo(from, segment.length - 1, top, segment.height, {
    type: blocks,
    widget: null,
    widgetLineBreaks: 0,
  });
}
