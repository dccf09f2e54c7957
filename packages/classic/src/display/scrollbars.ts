import type { Editor } from "../editor";
import { addClass, element, place, rmClass } from "./dom";

/** A way of showing scrollbars. */
export interface ScrollbarModel {
  /** A class for the editor's wrapper. */
  addClass?: string;
  /** Returns the room that the bars take. */
  update(sizes: Record<string, number>): { right: number; bottom: number };
  setScrollTop(top: number): void;
  setScrollLeft(left: number): void;
  clear(): void;
}

export type ScrollInfo = Record<"left" | "top" | "width" | "height" | "clientWidth" | "clientHeight", number>;

class NoScrollbars implements ScrollbarModel {
  update(): { right: number; bottom: number } {
    return { right: 0, bottom: 0 };
  }

  setScrollTop(): void {}

  setScrollLeft(): void {}

  clear(): void {}
}

/** The scroller's own bars need no element and no care. */
class NativeScrollbars extends NoScrollbars {}

/** Constructors by the name that `scrollbarStyle` takes; each gets `(place, scroll, cm)`. */
export const scrollbarModel: Record<string, any> = { native: NativeScrollbars, null: NoScrollbars };

export class Scrollbars {
  private model: ScrollbarModel = new NativeScrollbars();
  private readonly corner = element("CodeMirror-scrollbar-filler");
  private readonly gutterCorner = element("CodeMirror-gutter-filler");

  constructor(private readonly cm: Editor) {}

  private get native(): boolean {
    return this.model instanceof NativeScrollbars;
  }

  /** Follows the `scrollbarStyle` option. */
  choose(): void {
    const { cm } = this;
    const { wrapper, scroller, view, sizer, scrolling } = cm.display;
    const Model = scrollbarModel[cm.options.scrollbarStyle];
    if (!Model)
      throw new RangeError(
        `There is no scrollbar style "${cm.options.scrollbarStyle}"; load its addon first`,
      );
    this.model.clear();
    rmClass(wrapper, this.model.addClass ?? "");
    function add(bar: HTMLElement): void {
      wrapper.insertBefore(bar, view.dom);
      bar.addEventListener("mousedown", () => cm.state.focused && setTimeout(() => cm.focus()));
    }
    const scroll = (to: number, axis: string): unknown =>
      axis === "horizontal" ? scrolling.move(to, null) : scrolling.move(null, to);
    this.model = new Model(add, scroll, cm);
    addClass(wrapper, this.model.addClass ?? "");
    scroller.style.scrollbarWidth = this.native ? "" : "none";
    sizer.style.padding = "";
    for (const corner of [this.corner, this.gutterCorner]) corner.remove();
  }

  /** Whether the event is on one of the browser's bars. */
  isAt(event: MouseEvent): boolean {
    const { scroller } = this.cm.display;
    return (
      event.target === scroller &&
      (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight)
    );
  }

  /** No size includes the bars. */
  scrollInfo(): ScrollInfo {
    const { scroller, barWidth, barHeight } = this.cm.display;
    const [right, bottom] = this.native ? [0, 0] : [barWidth, barHeight];
    return {
      left: scroller.scrollLeft,
      top: scroller.scrollTop,
      height: scroller.scrollHeight - bottom,
      width: scroller.scrollWidth - right,
      clientHeight: scroller.clientHeight - bottom,
      clientWidth: scroller.clientWidth - right,
    };
  }

  update(): void {
    const { display, options } = this.cm;
    const { scroller, wrapper, gutters, sizer } = display;
    const { clientHeight, clientWidth, scrollHeight, scrollWidth } = scroller;
    if (this.native) {
      display.barWidth = scroller.offsetWidth - clientWidth;
      display.barHeight = scroller.offsetHeight - clientHeight;
      return;
    }
    const gutterWidth = gutters.offsetWidth;
    const { right, bottom } = this.model.update({
      clientHeight,
      clientWidth,
      scrollHeight,
      scrollWidth,
      viewHeight: wrapper.clientHeight,
      viewWidth: wrapper.clientWidth,
      barLeft: options.fixedGutter ? gutterWidth : 0,
      docHeight: Math.round(sizer.firstElementChild!.clientHeight),
      nativeBarWidth: 0,
      gutterWidth,
    });
    [display.barWidth, display.barHeight] = [right, bottom];
    sizer.style.padding = `0 ${right}px ${bottom}px 0`;
    this.showCorner(this.corner, right, bottom);
    this.showCorner(
      this.gutterCorner,
      options.coverGutterNextToScrollbar && options.fixedGutter ? gutterWidth : 0,
      bottom,
    );
    this.model.setScrollTop(scroller.scrollTop);
    this.model.setScrollLeft(scroller.scrollLeft);
  }

  private showCorner(corner: HTMLElement, width: number, height: number): void {
    if (width === 0 || height === 0) return corner.remove();
    place(corner, { width, height }).style.display = "block";
    if (!corner.parentNode) this.cm.display.wrapper.append(corner);
  }
}

let nativeWidth: number | undefined;

/** The width of the browser's scrollbars. */
export function nativeBarWidth(): number {
  if (nativeWidth !== undefined) return nativeWidth;
  const probe = document.documentElement.appendChild(element(""));
  probe.style.cssText = "position: fixed; visibility: hidden; overflow: scroll; width: 100px";
  nativeWidth = probe.offsetWidth - probe.clientWidth;
  probe.remove();
  return nativeWidth;
}
