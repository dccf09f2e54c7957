// Requests to scroll wait in the operation, and are carried out when the display is up to date.
import type { Editor } from "../editor";
import { claimed } from "../model/events";
import type { Operation } from "../model/operation";
import type { Span } from "../model/pos";
import { element, place } from "./dom";
import { type Box, boxRound } from "./geometry";

/** Kept free beside a position that is scrolled to. */
const SIDE_MARGIN = 10;
/** A cursor this near the right edge counts as out of view. */
const RIGHT_EDGE = 3;
/** Heights that were estimated change once they are drawn, and the scrolling has to be repeated. */
const MAX_ROUNDS = 5;
const MAX_PASSED = 8;

export class Scrolling {
  constructor(private readonly cm: Editor) {}

  revealCursor(): void {
    const head = this.cm.getCursor();
    this.reveal({ from: head, to: head }, this.cm.options.cursorScrollMargin);
  }

  reveal({ from, to }: Span, margin: number): void {
    const operation = this.cm.curOp!;
    const last = operation.scrollToPos?.to.line ?? to.line;
    if (last !== to.line) operation.passedLines = [...operation.passedLines.slice(-MAX_PASSED), last];
    operation.scrollToPos = { from, to, margin };
  }

  /** `box` is in local coordinates. */
  revealBox(box: Box): void {
    const { left, top } = this.positionFor(box);
    this.scrollTo(left, top);
  }

  scrollTo(left: number | null | undefined, top: number | null | undefined): void {
    const operation = this.cm.curOp!;
    if (left == null && top == null) return;
    const pending = operation.scrollToPos;
    operation.scrollToPos = null;
    operation.passedLines = [];
    if (pending && (left == null || top == null)) this.revealBox(this.boxOf(pending));
    operation.scrollLeft = left ?? operation.scrollLeft;
    operation.scrollTop = top ?? operation.scrollTop;
  }

  scrollBy(distance: number): void {
    this.scrollTo(null, (this.cm.curOp!.scrollTop ?? this.cm.display.scroller.scrollTop) + distance);
  }

  /** Scrolls towards a pointer that is outside the text. Returns whether anything moved. */
  chase({ clientX, clientY }: MouseEvent): boolean {
    const { scroller } = this.cm.display;
    const { left, top } = scroller.getBoundingClientRect();
    const beyond = (at: number, size: number): number =>
      at < 0 ? at - SIDE_MARGIN : at > size ? at - size + SIDE_MARGIN : 0;
    return this.move(
      scroller.scrollLeft + beyond(clientX - left, scroller.clientWidth),
      scroller.scrollTop + beyond(clientY - top, scroller.clientHeight),
    );
  }

  /** Turns the lines that `operation` has passed into a scroll position to start from. */
  settlePassed(operation: Operation): void {
    const { doc, display } = this.cm;
    for (const passed of operation.passedLines.splice(0)) {
      const top = display.geometry.topOf(doc.clipLine(passed));
      const box = display.geometry.inSystem(
        { left: 0, right: 0, top, bottom: top + this.cm.defaultTextHeight() },
        "local",
      );
      operation.scrollTop = this.positionFor(box, operation).top ?? operation.scrollTop;
    }
  }

  carryOut({ scrollLeft, scrollTop, scrollToPos }: Operation): void {
    for (let round = 0; round < 2 && this.move(scrollLeft, scrollTop);) round++;
    if (!scrollToPos) return;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { left, top } = this.positionFor(this.boxOf(scrollToPos));
      if (!this.move(left, top)) break;
    }
    this.scrollPage(this.boxOf(scrollToPos));
  }

  /** Returns whether the scroller has moved. */
  move(left: number | null, top: number | null): boolean {
    const { doc, display } = this.cm;
    const { scroller } = display;
    if (left === null && top === null) return false;
    const before = [scroller.scrollLeft, scroller.scrollTop];
    scroller.scrollTo({ left: left ?? undefined, top: top ?? undefined, behavior: "instant" });
    const moved = scroller.scrollLeft !== before[0] || scroller.scrollTop !== before[1];
    if (moved) {
      display.view.layout.clearAnchor();
      display.view.measure();
    }
    [doc.scrollLeft, doc.scrollTop] = [scroller.scrollLeft, scroller.scrollTop];
    return moved;
  }

  private boxOf({ from, to, margin }: Span & { margin: number }): Box {
    const { doc, display } = this.cm;
    const [a, b] = [from, to].map((pos) => display.geometry.cursorBox(doc.clipPos(pos)));
    return display.geometry.inSystem(boxRound(a, b, margin), "local");
  }

  /** The least scrolling that shows `box`; near an end of the document, all the way to that. */
  private positionFor(box: Box, curOp = this.cm.curOp): { left: number | null; top: number | null } {
    const { display, options } = this.cm;
    const { scroller, gutters, geometry } = display;
    const { clientHeight, clientWidth } = display.scrollbars.scrollInfo();
    const row = this.cm.defaultTextHeight();
    const end =
      geometry.height + display.lineSpace.parentElement!.offsetHeight - display.lineSpace.offsetHeight;
    const shownTop = curOp?.scrollTop ?? scroller.scrollTop;
    const boxTop = Math.max(0, box.top);
    const boxBottom = Math.min(box.bottom, boxTop + clientHeight);
    let top = null;
    if (boxTop < shownTop) top = boxTop < row ? 0 : boxTop;
    else if (boxBottom > shownTop + clientHeight)
      top = Math.min(boxTop, (boxBottom > end - row ? end : boxBottom) - clientHeight);

    const moving = options.fixedGutter ? 0 : gutters.offsetWidth;
    const shownLeft = (curOp?.scrollLeft ?? scroller.scrollLeft) - moving;
    const width = clientWidth - gutters.offsetWidth + moving;
    const tooWide = box.right - box.left > width;
    const margin = tooWide ? 0 : SIDE_MARGIN;
    const right = tooWide ? box.left + width : box.right;
    let left = null;
    if (box.left < SIDE_MARGIN) left = 0;
    else if (box.left < shownLeft) left = box.left + moving - margin;
    else if (right > shownLeft + width - RIGHT_EDGE) left = right + moving + margin - width;
    return { left, top };
  }

  private scrollPage(box: Box): void {
    const { sizer } = this.cm.display;
    if (claimed(this.cm, new Event("scrollCursorIntoView", { cancelable: true }))) return;
    const { top } = sizer.getBoundingClientRect();
    if (top + box.top >= 0 && top + box.bottom <= (sizer.ownerDocument.defaultView?.innerHeight ?? Infinity))
      return;
    const target = place(element(""), {
      left: box.left,
      top: box.top,
      width: 1,
      height: box.bottom - box.top,
    });
    target.style.position = "absolute";
    sizer.append(target);
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
    target.remove();
  }
}
