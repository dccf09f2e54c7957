import type { ChangeDesc, Text } from "@quoin/state";
import type { DecorationSet } from "../decoration/decoration";
import type { BlockInfo } from "./block-info";
import { MAX_LINE_EXTENT, type Metrics } from "./metrics";
import { charStart, ShownText } from "./shown-text";
import { clamp, joinSpans, type Span, subtractSpans } from "./span";

/** A line that shows more characters than this is drawn only in windows. */
export const LONG_LINE = 4000;

/** The characters drawn round a cursor that is out of view, at least. Also the smallest gap. */
const CURSOR_WINDOW = 256;

/** A part of a long line that is not drawn, and how many pixels stand for it along the line. */
export interface LineGap extends Span {
  readonly size: number;
  /** Whether the line wraps, so that `size` is a height. */
  readonly vertical: boolean;
}

/** Pixels along a line, from its start: downwards if it wraps, else in the direction of the text. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** Where the text between two gaps lies. There is one, if only an empty one, at each end of the line. */
export interface Stretch extends Span, Extent {}

export interface WindowContext {
  readonly doc: Text;
  readonly sets: readonly DecorationSet[];
  readonly metrics: Metrics;
  /** Positions that must be drawn wherever they are. */
  readonly cursors: readonly number[];
  /** Where the editor is about to scroll. */
  readonly target: number | null;
  /** The part of `line` that is in view; it may reach past either end. */
  visibleIn(line: BlockInfo): Extent;
  /** How `line` is drawn now, if that is known. */
  stretchesOf(line: BlockInfo): readonly Stretch[] | null;
}

/** Chooses which parts of long lines are drawn. A window stays for as long as it serves, so text holds still. */
export class LineWindows {
  private windows: Span[] = [];
  gaps: readonly LineGap[] = [];
  /** After a window has moved: a position that was in view before, and should keep its place on the screen. */
  steadyPos: number | null = null;

  map(changes: ChangeDesc): void {
    this.windows = this.windows.map(({ from, to }) => ({
      from: changes.mapPos(from, -1),
      to: changes.mapPos(to, 1),
    }));
  }

  /** Works out the gaps of `lines`, the text blocks longer than `LONG_LINE` that are to be drawn. */
  choose(lines: readonly BlockInfo[], context: WindowContext): void {
    const windows: Span[] = [];
    const gaps: LineGap[] = [];
    this.steadyPos = null;
    for (const line of lines) {
      const text = new ShownText(context.sets, line);
      if (text.length <= LONG_LINE) continue;
      const window = this.windowOn(line, text, context);
      windows.push({ from: text.posOf(window.from), to: text.posOf(window.to) });
      gaps.push(...gapsRound(window, line, text, context));
    }
    this.windows = windows;
    this.gaps = gaps;
  }

  /** The window for what is in view, in shown characters. */
  private windowOn(line: BlockInfo, text: ShownText, context: WindowContext): Span {
    const { metrics } = context;
    const wraps = metrics.rowLength !== Infinity;
    const visible = context.visibleIn(line);
    const stretches = context.stretchesOf(line);
    const screenful = Math.ceil((visible.end - visible.start) / pixelsPerChar(metrics));
    const margin = wraps ? Math.max(15 * metrics.rowLength, 500) : 500;
    const { seen, steady } = findSeen(visible, stretches ?? undrawn(line, text, metrics), text, metrics);

    // Text that can break anywhere keeps its rows if the window starts at the start of one.
    const step = wraps ? metrics.rowLength : 1;
    const round = ({ from, to }: Span): Span => ({
      from: Math.max(0, Math.floor((from - margin) / step) * step),
      to: Math.min(text.length, to + margin),
    });

    const largest = 2 * Math.max(screenful, seen.to - seen.from) + 4 * margin;
    const old = this.windows
      .map(({ from, to }) => ({ from: text.offsetOf(from), to: text.offsetOf(to) }))
      .filter(({ from, to }) => to > from && to - from <= largest);

    const { target } = context;
    const aim = target !== null && target >= line.from && target <= line.to ? text.offsetOf(target) : null;
    // What is in view now is about to go, so it is not worth drawing.
    if (aim !== null && (aim < seen.from - margin || aim > seen.to + margin))
      return (
        old.find(({ from, to }) => from <= aim && aim <= to) ??
        round({ from: aim - screenful, to: aim + screenful })
      );

    for (const window of old) {
      const covers =
        window.from <= Math.max(0, seen.from - margin / 3) &&
        window.to >= Math.min(text.length, seen.to + margin / 3);
      // Without a measurement, a window that was right is a better guess than an estimate.
      if (covers || !stretches) return window;
    }
    if (stretches && steady !== null) this.steadyPos ??= text.posOf(steady);
    return round(seen);
  }
}

function pixelsPerChar({ rowLength, lineHeight, charWidth }: Metrics): number {
  return rowLength === Infinity ? charWidth : lineHeight / rowLength;
}

/** The pixels that a character in a gap gets. It changes in steps, or each keystroke would resize the gaps. */
function gapPixelsPerChar(text: ShownText, metrics: Metrics): number {
  let pixels = pixelsPerChar(metrics);
  while (pixels * text.length > MAX_LINE_EXTENT) pixels /= 2;
  return pixels;
}

/** The stretches of a line that is all one gap. */
function undrawn(line: BlockInfo, text: ShownText, metrics: Metrics): Stretch[] {
  const size = metrics.rowLength === Infinity ? text.length * gapPixelsPerChar(text, metrics) : line.height;
  return [
    { from: line.from, to: line.from, start: 0, end: 0 },
    { from: line.to, to: line.to, start: size, end: size },
  ];
}

/** Which shown characters are in view, or would be if they were drawn; and one that is drawn and in view. */
function findSeen(
  visible: Extent,
  stretches: readonly Stretch[],
  text: ShownText,
  metrics: Metrics,
): { seen: Span; steady: number | null } {
  const overlap = ({ start, end }: Extent): number =>
    Math.min(end, visible.end) - Math.max(start, visible.start);
  const best = stretches.reduce((a, b) => (overlap(b) > overlap(a) ? b : a));
  const next = stretches.findIndex(({ start }) => start > visible.end);
  let pixels = pixelsPerChar(metrics);
  let first: number;
  let steady: number | null = null;
  if (overlap(best) < 0 && next > 0) {
    const [before, after] = [stretches[next - 1], stretches[next]];
    const [from, to] = [text.offsetOf(before.to), text.offsetOf(after.from)];
    first = from + ((to - from) * (visible.start - before.end)) / (after.start - before.end);
  } else {
    const [from, to] = [text.offsetOf(best.from), text.offsetOf(best.to)];
    if (to - from > 4 * CURSOR_WINDOW && best.end > best.start)
      pixels = Math.max((best.end - best.start) / (to - from), pixels / 8);
    first = from + (visible.start - best.start) / pixels;
    if (overlap(best) >= 0 && visible.start > 0) steady = clamp(Math.round(first), from, to);
  }
  const last = first + (visible.end - visible.start) / pixels;
  return {
    seen: { from: clamp(Math.floor(first), 0, text.length), to: clamp(Math.ceil(last), 0, text.length) },
    steady,
  };
}

function gapsRound(
  window: Span,
  line: BlockInfo,
  text: ShownText,
  { doc, metrics, cursors }: WindowContext,
): LineGap[] {
  const drawn = [window];
  for (const pos of cursors) {
    if (pos < line.from || pos > line.to) continue;
    const offset = text.offsetOf(pos);
    if (offset > window.from + CURSOR_WINDOW / 4 && offset < window.to - CURSOR_WINDOW / 4) continue;
    const start = offset - (offset % CURSOR_WINDOW);
    drawn.push({ from: Math.max(0, start - CURSOR_WINDOW), to: start + 2 * CURSOR_WINDOW });
  }
  const pixels = gapPixelsPerChar(text, metrics);
  const vertical = metrics.rowLength !== Infinity;
  const edge = (offset: number): number => charStart(doc, text.posOf(offset));
  return subtractSpans({ from: 0, to: text.length }, joinSpans(drawn))
    .filter(({ from, to }) => to - from >= CURSOR_WINDOW)
    .map(({ from, to }) => {
      const size = (to - from) * pixels;
      const rows = Math.max(1, Math.round(size / metrics.lineHeight));
      return { from: edge(from), to: edge(to), size: vertical ? rows * metrics.lineHeight : size, vertical };
    });
}
