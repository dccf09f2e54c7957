// The browser's own caret and selection are hidden; these are drawn instead.
import { EditorSelection } from "@quoin/state";
import { RectangleMarker } from "@quoin/view";
import type { Editor } from "../editor";
import type { Position } from "../model/pos";
import { element, place } from "./dom";

type Lengths = Parameters<typeof place>[1];

/** Shows a box for each of `boxes`, in the elements that `layer` has already. */
export function showBoxes(
  layer: HTMLElement,
  boxes: readonly { className: string; lengths: Lengths }[],
): void {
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
    const { view, scroller } = display;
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
      .map((head) => this.cursorAt(head));

    const origin = display.geometry.offsetIn("window");
    const outer = scroller.getBoundingClientRect();
    const { scaleX, scaleY } = view;
    const x = origin.x - outer.left + (scroller.scrollLeft - scroller.clientLeft) * scaleX;
    const y = origin.y - outer.top + (scroller.scrollTop - scroller.clientTop) * scaleY;
    const boxes = ranges
      .filter((range) => !range.empty())
      .map((range) =>
        EditorSelection.range(doc.offsetOf(doc.clipPos(range.from())), doc.offsetOf(doc.clipPos(range.to()))),
      )
      .flatMap((range) => (range.empty ? [] : RectangleMarker.forRange(view, "", range)))
      .map(({ left, top, width, height }) => ({
        className: "CodeMirror-selected",
        lengths: {
          left: (left - x) / scaleX,
          top: (top - y) / scaleY,
          width: width! / scaleX,
          height: height / scaleY,
        },
      }));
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

  private cursorAt(pos: Position): { className: string; lengths: Lengths } {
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
