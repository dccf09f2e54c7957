import {
  CharCategory,
  EditorSelection,
  findClusterBreak,
  type Line,
  type SelectionRange,
} from "@quoin/state";
import type { EditorView } from "../editor-view";
import { type BlockInfo, BlockType, partsOf } from "../layout/block-info";
import type { Span } from "../layout/span";
import { skipAtoms } from "./atoms";
import { type BidiSpan, Direction } from "./bidi-span";
import { drawnLine, hitLine } from "./hit-test";
import { bidiSpans, exitOf, outerSpan } from "./line-direction";

/** Is given the first character passed, and returns a test for each further one. */
export type MotionTest = (initial: string) => (next: string) => boolean;

/** How much of a line is read at a time, and how near the end of that a cluster may be looked for. */
const SLICE = 1024;
const LONGEST_CLUSTER = 128;

/** Steps through one line in visual order, reading no more of it than it passes. */
class LineWalk {
  private readonly spans: readonly BidiSpan[];
  private readonly direction: Direction;
  private slice = "";
  private sliceStart = 0;
  /** The characters that the last step passed. */
  passed = "";

  constructor(
    private readonly view: EditorView,
    readonly line: Line,
  ) {
    this.spans = bidiSpans(view, line);
    this.direction = view.textDirectionAt(line.from);
  }

  /** The cursor one cluster further, or null at the end of the line. */
  step(cursor: SelectionRange, forward: boolean): SelectionRange | null {
    const { line, spans, direction } = this;
    const onward = forward ? 1 : -1;
    let index = outerSpan(spans, line, cursor.head, cursor.assoc);
    let offset = index < 0 ? cursor.head - line.from : exitOf(spans[index], direction, cursor.assoc > 0);
    if (index < 0) index = this.spanOf(offset, cursor);
    if (offset === exitOf(spans[index], direction, forward)) {
      index += onward;
      if (!spans[index]) return null;
      offset = exitOf(spans[index], direction, !forward);
    }
    const span = spans[index];
    const ascending = (span.dir === direction) === forward;
    const reached = this.passCluster(offset, ascending, span);
    if (reached === exitOf(span, direction, forward)) {
      const next = spans[index + onward];
      if (!next) return lineSide(line, forward);
      // Between two spans the cursor has two positions. That of the enclosing text is the one to type at.
      if (span.level - next.level > (forward ? 0 : 1)) {
        const entry = exitOf(next, direction, !forward);
        return EditorSelection.cursor(line.from + entry, entry === next.from ? 1 : -1, next.level);
      }
    }
    return EditorSelection.cursor(line.from + reached, ascending ? -1 : 1, span.level);
  }

  private spanOf(offset: number, { bidiLevel, assoc }: SelectionRange): number {
    const touching = this.spans.filter(({ from, to }) => from <= offset && offset <= to);
    const span =
      touching.find(({ level }) => level === bidiLevel) ??
      touching.find(({ from, to }) => (assoc < 0 && from < offset) || (assoc > 0 && to > offset)) ??
      touching.reduce((a, b) => (b.level < a.level ? b : a));
    return this.spans.indexOf(span);
  }

  private passCluster(offset: number, ascending: boolean, span: BidiSpan): number {
    const { from, length } = this.line;
    const needed = {
      from: Math.max(0, offset - LONGEST_CLUSTER),
      to: Math.min(length, offset + LONGEST_CLUSTER),
    };
    if (needed.from < this.sliceStart || needed.to > this.sliceStart + this.slice.length) {
      this.sliceStart = Math.max(0, offset - SLICE);
      this.slice = this.view.state.doc.sliceString(
        from + this.sliceStart,
        from + Math.min(length, offset + SLICE),
      );
    }
    const start = offset - this.sliceStart;
    const end = findClusterBreak(this.slice, start, ascending);
    this.passed = this.slice.slice(Math.min(start, end), Math.max(start, end));
    return Math.min(Math.max(end + this.sliceStart, span.from), span.to);
  }
}

/** The cursor at the visual start or end of `line`. */
export function lineSide(line: Span, end: boolean): SelectionRange {
  return end ? EditorSelection.cursor(line.to, 1) : EditorSelection.cursor(line.from, -1);
}

export function moveByChar(
  view: EditorView,
  start: SelectionRange,
  forward: boolean,
  by?: MotionTest,
): SelectionRange {
  const { doc } = view.state;
  let walk = new LineWalk(view, doc.lineAt(start.head));
  let goesOn: ((next: string) => boolean) | undefined;
  for (let cursor = start; ;) {
    let next = walk.step(cursor, forward);
    let { passed } = walk;
    if (!next) {
      const number = walk.line.number + (forward ? 1 : -1);
      if (number < 1 || number > doc.lines) return cursor;
      walk = new LineWalk(view, doc.line(number));
      next = lineSide(walk.line, !forward);
      passed = "\n";
    }
    if (!by) return skipAtoms(view, start, next);
    if (goesOn && !goesOn(passed)) return skipAtoms(view, start, cursor);
    goesOn ??= by(passed);
    cursor = next;
  }
}

export function moveByGroup(view: EditorView, start: SelectionRange, forward: boolean): SelectionRange {
  const categorize = view.state.charCategorizer(start.head);
  return moveByChar(view, start, forward, (initial) => {
    let group = categorize(initial);
    return (next) => {
      const category = categorize(next);
      // Spaces before the group are passed with it.
      if (group === CharCategory.Space) group = category;
      return category === group;
    };
  });
}

/** The block that shows a cursor at `pos`: text if there is any. */
export function textBlockAt(view: EditorView, pos: number, side: number): BlockInfo {
  const line = view.lineBlockAt(pos);
  const touching = partsOf(line).filter(({ from, to }) => from <= pos && pos <= to);
  const texts = touching.filter(({ type }) => type === BlockType.Text);
  return (side < 0 ? texts[0] : texts.at(-1)) ?? touching.find(({ length }) => length > 0) ?? line;
}

export function moveToLineBoundary(
  view: EditorView,
  start: SelectionRange,
  forward: boolean,
  includeWrap: boolean,
): SelectionRange {
  const side = start.assoc || (start.head > start.from ? -1 : 1);
  const block = textBlockAt(view, start.head, start.assoc || -1);
  const rect =
    includeWrap && (view.lineWrapping || block.widgetLineBreaks > 0) && block.type === BlockType.Text
      ? view.coordsAtPos(start.head, side)
      : null;
  const line = rect && drawnLine(view, block);
  if (line) {
    const { left, right } = view.contentDOM.getBoundingClientRect();
    const x = forward === (view.textDirectionAt(block.from) === Direction.LTR) ? right + 1 : left - 1;
    const hit = hitLine(view, line, { x, y: (rect.top + rect.bottom) / 2 });
    if (hit) return EditorSelection.cursor(hit.pos, hit.assoc);
  }
  return lineSide(block, forward);
}
