// The browser's own caret and selection are hidden; these are drawn instead.
import { EditorSelection } from "@quoin/state";
import { RectangleMarker } from "@quoin/view";
import { hasMixedDirections } from "../editing/visual";
import type { Editor } from "../editor";
import type { Position } from "../model/pos";
import type { Range } from "../model/selection";
import { element, place } from "./dom";
import type { Box } from "./geometry";

type Lengths = Parameters<typeof place>[1];

interface Shape {
  className: string;
  lengths: Lengths;
}

const SECOND_CURSOR_HEIGHT = 0.85;

/** Shows a box for each of `boxes`, in the elements that `layer` has already. */
export function showBoxes(layer: HTMLElement, boxes: readonly Shape[]): void {
  while (layer.children.length > boxes.length) layer.lastChild!.remove();
  boxes.forEach(({ className, lengths }, index) => {
    const dom = (layer.children[index] as HTMLElement | undefined) ?? layer.appendChild(element(""));
    dom.className = className;
    if (lengths.width === undefined) dom.style.width = "";
    place(dom, lengths);
  });
}

export class Cursors {
  readonly cursorLayer = element("CodeMirror-cursors");
  readonly selectionLayer = element("CodeMirror-selection-layer");
  private readonly dropLayer = element("CodeMirror-cursors CodeMirror-dragcursors");
  private blink: Animation | null = null;

  constructor(private readonly cm: Editor) {}

  /** Reads the layout, and returns what draws the result. */
  measure(): () => void {
    const { cm } = this;
    const { doc, options, display } = cm;
    const { view } = display;
    const [first, last] = [view.viewport.from, view.viewport.to].map((offset) => doc.posAt(offset).line);
    const ranges = doc.sel.ranges.filter((range) => range.to().line >= first && range.from().line <= last);
    const heads = ranges.flatMap((range) => {
      const head = options.$customCursor
        ? options.$customCursor(cm, range)
        : (range.empty() || options.showCursorWhenSelecting) && range.head;
      return head && head.line >= first && head.line <= last ? doc.clipPos(head) : [];
    });
    const cursors = heads
      .filter((head) => display.geometry.isDrawn(doc.offsetOf(head)))
      .flatMap((head) => [this.cursorAt(head), ...this.secondCursor(head)]);

    const boxes = ranges.flatMap((range) => (range.empty() ? [] : this.selectionBoxes(range)));
    return () => {
      showBoxes(this.cursorLayer, cursors);
      showBoxes(this.selectionLayer, boxes);
    };
  }

  /** Shows the cursor, and lets it blink from now. */
  restartBlink(): void {
    const { options, state } = this.cm;
    const rate = options.cursorBlinkRate;
    this.blink?.cancel();
    this.cursorLayer.style.visibility = rate < 0 ? "hidden" : "";
    this.blink =
      state.focused && rate > 0
        ? this.cursorLayer.animate?.(
            { opacity: [1, 0, 1], easing: "steps(1)" },
            { duration: 2 * rate, iterations: Infinity },
          )
        : null;
  }

  showDropAt(pos: Position | null): void {
    if (!pos) return this.dropLayer.remove();
    showBoxes(this.dropLayer, [this.cursorAt(pos)]);
    this.cursorLayer.after(this.dropLayer);
  }

  /** The view's boxes are as tall as the letters at the two ends; these take in the whole of those rows. */
  private selectionBoxes(range: Range): Shape[] {
    const { doc, display } = this.cm;
    const { view, scroller, geometry } = display;
    const [from, to] = [doc.clipPos(range.from()), doc.clipPos(range.to())];
    const selected = EditorSelection.range(doc.offsetOf(from), doc.offsetOf(to));
    if (selected.empty) return [];
    const [first, last] = [
      { ...from, sticky: "after" },
      { ...to, sticky: "before" },
    ].map((pos) => (geometry.isDrawn(doc.offsetOf(pos)) ? geometry.cursorBox(pos) : null));
    const origin = geometry.offsetIn("window");
    const outer = scroller.getBoundingClientRect();
    const { scaleX, scaleY } = view;
    const x = origin.x - outer.left + (scroller.scrollLeft - scroller.clientLeft) * scaleX;
    const y = origin.y - outer.top + (scroller.scrollTop - scroller.clientTop) * scaleY;
    const boxes = RectangleMarker.forRange(view, "", selected);
    return boxes.flatMap((box) => {
      const [left, width] = [(box.left - x) / scaleX, box.width! / scaleX];
      const [above, below] = [(box.top - y) / scaleY, (box.top + box.height - y) / scaleY];
      const isOn = (row: Box | null, strip: RectangleMarker): boolean =>
        row !== null &&
        box.top === strip.top &&
        above + below > 2 * row.top &&
        above + below < 2 * row.bottom;
      const row = isOn(first, boxes[0]) ? first : isOn(last, boxes.at(-1)!) ? last : null;
      const top = row?.top ?? Math.max(above, first?.bottom ?? above);
      const bottom = row?.bottom ?? Math.min(below, last?.top ?? below);
      return bottom > top
        ? { className: "CodeMirror-selected", lengths: { left, top, width, height: bottom - top } }
        : [];
    });
  }

  /** Between two directions of text, one position is in two places. */
  private secondCursor(pos: Position): Shape[] {
    const { doc } = this.cm;
    if (!hasMixedDirections(this.cm, pos.line) || pos.ch === 0 || pos.ch === doc.lengthOf(pos.line))
      return [];
    const { geometry } = this.cm.display;
    const own = geometry.cursorBox(pos);
    const { left, top, bottom } = geometry.cursorBox({
      ...pos,
      sticky: pos.sticky === "before" ? "after" : "before",
    });
    if (top !== own.top || Math.abs(left - own.left) < 1) return [];
    const lengths = { left, top, height: (bottom - top) * SECOND_CURSOR_HEIGHT };
    return [{ className: "CodeMirror-cursor CodeMirror-secondarycursor", lengths }];
  }

  private cursorAt(pos: Position): Shape {
    const { display, options } = this.cm;
    const { left, top, bottom } = display.geometry.cursorBox(pos);
    const lengths: Lengths = { left, top, height: (bottom - top) * (options.cursorHeight ?? 1) };
    if (display.wrapper.classList.contains("cm-fat-cursor")) {
      const char = display.geometry.charBox(pos);
      lengths.width = char.right - char.left || this.cm.defaultCharWidth();
    }
    return { className: "CodeMirror-cursor", lengths };
  }
}
