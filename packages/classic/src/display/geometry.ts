// Between positions and pixels. Unless a system is named, pixels count from the top left of the first line.
import { type BlockInfo, BlockType, Direction, type EditorView } from "@quoin/view";
import type { Editor } from "../editor";
import { acrossBareFold, isHidden, visualEnd } from "../model/folds";
import { Pos, type Position, type Span } from "../model/pos";
import { spansOn } from "../model/spans";
import { continuesCluster } from "../model/text-tools";
import { rowAt } from "./rows";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** `"page"`, `"window"`, `"local"` (from the corner of the scrolled text, padding included), or `"div"` (without). */
export type CoordSystem = string | null | undefined;

/** Pixels that differ by less than this are the same. */
const ROUNDING = 0.1;
/** How many letters are measured for the width of one. */
const LETTERS = 100;

/** The box that holds `a` and `b`, with a margin above and below. */
export function boxRound(a: Box, b: Box, margin: number): Box {
  return {
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    top: Math.min(a.top, b.top) - margin,
    bottom: Math.max(a.bottom, b.bottom) + margin,
  };
}

/** The part of a line block that holds text; none if its lines are hidden. */
export function textPart(block: BlockInfo): BlockInfo | undefined {
  return (Array.isArray(block.type) ? (block.type as BlockInfo[]) : [block]).find(
    ({ type }) => type === BlockType.Text,
  );
}

export class Geometry {
  private letter = { average: 0, width: 0 };

  constructor(private readonly cm: Editor) {}

  /** The height of all lines. */
  get height(): number {
    const view = this.settled();
    return view.contentHeight / view.scaleY;
  }

  /** The height of a row of ordinary text. */
  textHeight(): number {
    const view = this.withFont();
    return view.defaultLineHeight / view.scaleY;
  }

  /** The width of an `x`. The view knows only an average, which tells when the font has changed. */
  charWidth(): number {
    const view = this.withFont();
    const average = view.defaultCharacterWidth / view.scaleX;
    if (this.letter.average !== average)
      this.letter = { average, width: this.widthOf("x".repeat(LETTERS)).text / LETTERS || average };
    return this.letter.width;
  }

  /** How wide `text` would be as a line, and the padding at the sides of a line. */
  widthOf(text: string): { text: number; padding: number } {
    const { measure, view, lineDiv } = this.cm.display;
    const line = document.createElement("pre");
    const span = line.appendChild(document.createElement("span"));
    span.textContent = text;
    line.className = "CodeMirror-line-like";
    line.style.cssText = `position: absolute; white-space: pre; tab-size: ${lineDiv.style.tabSize}`;
    measure.append(line);
    const [outer, inner] = [line, span].map((dom) => dom.getBoundingClientRect().width / view.scaleX);
    line.remove();
    return { text: inner, padding: outer - inner };
  }

  /** What has to be added to a point to have it in `system`. */
  offsetIn(system: CoordSystem): { x: number; y: number } {
    if (system === "div") return { x: 0, y: 0 };
    const { lineSpace, sizer } = this.cm.display;
    const { left, top } = lineSpace.getBoundingClientRect();
    if (system === "window") return { x: left, y: top };
    if (system === "local") {
      const outer = sizer.getBoundingClientRect();
      return { x: left - outer.left, y: top - outer.top };
    }
    const win = lineSpace.ownerDocument.defaultView;
    return { x: left + (win?.scrollX ?? 0), y: top + (win?.scrollY ?? 0) };
  }

  inSystem(box: Box, system: CoordSystem): Box {
    const { x, y } = this.offsetIn(system);
    return { left: box.left + x, right: box.right + x, top: box.top + y, bottom: box.bottom + y };
  }

  fromWindow(x: number, y: number): { x: number; y: number } {
    const { scaleX, scaleY } = this.settled();
    const origin = this.offsetIn("window");
    return { x: (x - origin.x) / scaleX, y: (y - origin.y) / scaleY };
  }

  heightOf(line: number): number {
    const { doc } = this.cm;
    return isHidden(doc, line) ? 0 : this.blockOf(line).height / this.cm.display.view.scaleY;
  }

  /** The top of a line; of the bottom of the last, for one beyond it. */
  topOf(line: number, withWidgets = false): number {
    const { doc } = this.cm;
    if (line > doc.lastLine()) return this.height;
    const block = this.blockOf(doc.clipLine(line));
    return (withWidgets ? block : (textPart(block) ?? block)).top / this.cm.display.view.scaleY;
  }

  /** The line at a height; one more than the last, below the document. */
  lineAt(y: number): number {
    const { doc } = this.cm;
    if (y >= this.height) return doc.lastLine() + 1;
    return doc.posAt(this.blockAt(y).from).line;
  }

  /** Where a cursor at `pos` is drawn. */
  cursorBox(pos: Position): Box {
    const offset = this.cm.doc.offsetOf(pos);
    const view = this.drawing(offset);
    const rect = this.edgeOfChar(pos) ?? view.coordsAtPos(offset, pos.sticky === "before" ? -1 : 1);
    return this.rowBox(
      offset,
      rect && { left: rect.left, right: rect.left, top: rect.top, bottom: rect.bottom },
    );
  }

  /** The box of the character after `pos`, or at the end of a line, of no width. */
  charBox(pos: Position): Box {
    const { doc } = this.cm;
    let { ch } = pos;
    for (const text = doc.getLine(pos.line)!; ch > 0 && continuesCluster(text, ch);) ch--;
    const offset = doc.offsetOf(new Pos(pos.line, ch));
    const view = this.drawing(offset);
    const rect = view.coordsForChar(offset);
    if (rect) return this.rowBox(offset, rect);
    const box = this.cursorBox(new Pos(pos.line, ch));
    if (ch === doc.lengthOf(pos.line)) return box;
    // It is part of a widget.
    return { ...box, right: Math.max(box.left, this.cursorBox(new Pos(pos.line, ch + 1, "before")).left) };
  }

  posAt(x: number, y: number): Position {
    const { doc } = this.cm;
    if (y < 0) return Object.assign(new Pos(doc.first, 0), { xRel: -1, outside: -1 });
    if (y >= this.height) return Object.assign(doc.posAt(doc.content.length), { xRel: 1, outside: 1 });
    const { from } = this.blockAt(y);
    const view = this.drawing(from);
    const block = view.lineBlockAt(from);
    const text = textPart(block) ?? block;
    const [top, bottom] = [text.top / view.scaleY, text.bottom / view.scaleY];
    const origin = this.offsetIn("window");
    const point = {
      x: origin.x + Math.max(x, 0) * view.scaleX,
      y: Math.min(Math.max(y, top + 1), bottom - 1) * view.scaleY,
    };
    const probe = (): { pos: number; assoc: number } => {
      const row = view.lineWrapping && rowAt(view, text, text.from, point.y, origin.y);
      // The very middle of a character, as of a tab under a column, goes with its end.
      return view.posAndSideAtCoords(
        { x: point.x + ROUNDING, y: origin.y + (row ? row.aim : point.y) },
        false,
      );
    };
    let hit = probe();
    // In a long line the first answer is an estimate, which says what has to be drawn.
    if (this.pin(hit.pos)) hit = probe();
    let pos = doc.posAt(hit.pos);
    // A fold without a widget has no width, so a point is either before all of it or behind.
    const side = x < this.cursorBox(pos).left - ROUNDING ? "from" : "to";
    for (let other; (other = acrossBareFold(doc, pos, side));) pos = other;
    pos.sticky = this.sideAt(pos, hit.assoc, point.x);
    pos.xRel = Math.max(x, 0) - this.cursorBox(pos).left;
    if (y < top || y >= bottom) pos.outside = y < top ? -1 : 1;
    return pos;
  }

  posAtEvent(event: MouseEvent): Position {
    const { x, y } = this.fromWindow(event.clientX, event.clientY);
    return this.posAt(x, y);
  }

  /** The lines that can be seen at `scrollTop`, `to` being the first that cannot; or once `target` is scrolled to. */
  visibleLines(scrollTop: number, target?: Span | null): { from: number; to: number } {
    const { doc, display } = this.cm;
    const height = display.wrapper.clientHeight;
    const top = Math.floor(Math.max(0, scrollTop) - this.offsetIn("local").y);
    let [from, to] = [this.lineAt(Math.max(0, top)), this.lineAt(top + height)];
    const [first, last] = target
      ? [target.from, target.to].map(({ line }) => doc.clipLine(line))
      : [from, -Infinity];
    if (first < from) [from, to] = [first, this.lineAt(this.topOf(first, true) + height)];
    else if (last >= to) [from, to] = [this.lineAt(Math.max(0, this.topOf(last, true) - height)), last];
    return { from, to: Math.max(from + 1, to) };
  }

  /** The first line after the visual line of `line`. */
  lineAfter(line: number): number {
    return visualEnd(this.cm.doc, line) + 1;
  }

  isDrawn(offset: number): boolean {
    const { drawn, gaps } = this.cm.display.view.layout;
    const holds = ({ from, to }: { from: number; to: number }): boolean => from <= offset && offset <= to;
    return drawn.some(holds) && !gaps.some(holds);
  }

  /**
   * A cursor stands at the character that it keeps to. The view would put it beyond a bookmark's widget, and at an
   * end of a line, on the side that the editor's direction gives. Null where there is no such difference.
   */
  private edgeOfChar({ line, ch, sticky }: Position): Box | null {
    const { doc, display } = this.cm;
    const { view } = display;
    const length = doc.lengthOf(line);
    const behind = ch > 0 && (sticky === "before" || ch >= length);
    const atWidget = spansOn(doc, line).some(
      ({ marker, from, to }) => marker.widgetNode && from === ch && to === ch,
    );
    if (!(behind && atWidget) && ch > 0 && ch < length) return null;
    const shown = view.state.doc.lineAt(doc.offsetOf(new Pos(line, 0)));
    let char = behind ? Math.min(ch, length) - 1 : ch;
    const run = view.bidiSpans(shown).find(({ from, to }) => from <= char && char < to);
    if (!run || (run.dir === view.textDirection && !(behind && atWidget))) return null;
    while (char > 0 && continuesCluster(shown.text, char)) char--;
    const rect = view.coordsForChar(shown.from + char);
    return rect && { ...rect, left: behind === (run.dir === Direction.LTR) ? rect.right : rect.left };
  }

  /** A point right on the boundary between two characters is in the second. */
  private sideAt(pos: Position, assoc: number, x: number): string {
    const { doc, display } = this.cm;
    if (pos.ch === 0) return "after";
    if (pos.ch === doc.lengthOf(pos.line)) return "before";
    const [before, after] = ([-1, 1] as const).map((side) =>
      display.view.coordsAtPos(doc.offsetOf(pos), side),
    );
    const meet = before && after && Math.abs(before.left - after.left) < 1 && before.bottom > after.top + 1;
    const onBoundary = meet && Math.abs(before.left - x) < 0.5;
    return (onBoundary ? before.left > x : assoc < 0) ? "before" : "after";
  }

  private blockAt(y: number): BlockInfo {
    const view = this.settled();
    // The boundary between two lines belongs to the lower one.
    return view.layout.lineAtHeight(y * view.scaleY + 0.01);
  }

  private blockOf(line: number): BlockInfo {
    return this.settled().lineBlockAt(this.cm.doc.offsetOf(new Pos(line, 0)));
  }

  /** Takes a box of the view's to our system, and makes it as tall as its row. */
  private rowBox(offset: number, rect: Box | null): Box {
    const { view } = this.cm.display;
    const { scaleX, scaleY } = view;
    const block = view.lineBlockAt(offset);
    const text = textPart(block) ?? block;
    if (!rect || !view.geometry.laidOut) return { left: 0, right: 0, top: text.top, bottom: text.bottom };
    const origin = this.offsetIn("window");
    let { top, bottom } = text;
    const [glyphTop, glyphBottom] = [rect.top - origin.y, rect.bottom - origin.y];
    if (!this.cm.options.singleCursorHeightPerLine) [top, bottom] = [glyphTop, glyphBottom];
    else if (view.lineWrapping)
      ({ top, bottom } = rowAt(view, text, offset, (glyphTop + glyphBottom) / 2, origin.y));
    return {
      left: (rect.left - origin.x) / scaleX,
      right: (rect.right - origin.x) / scaleX,
      top: top / scaleY,
      bottom: bottom / scaleY,
    };
  }

  /** Handlers of `renderLine` ask for sizes, and must not set off a redraw. */
  private withFont(): EditorView {
    const { view } = this.cm.display;
    return view.geometry.font === null ? this.settled() : view;
  }

  private settled(): EditorView {
    const { display } = this.cm;
    display.bridge.sync();
    if (display.idle) display.view.measures.settle();
    return display.view;
  }

  /** The view, with `offset` drawn. */
  private drawing(offset: number): EditorView {
    const view = this.settled();
    this.pin(offset);
    return view;
  }

  /** Returns whether `offset` had to be drawn. */
  private pin(offset: number): boolean {
    const { view, idle } = this.cm.display;
    if (this.isDrawn(offset) || !idle) return false;
    view.layout.pinned = offset;
    view.update([]);
    view.measure();
    return true;
  }
}
