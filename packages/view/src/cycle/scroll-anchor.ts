import { type Port, scrollPort, verticalPort } from "../browser/scrolling";
import type { EditorView } from "../editor-view";

function isAtEnd({ element }: Port): boolean {
  return element.scrollTop > 0 && element.scrollTop + element.clientHeight >= element.scrollHeight - 2;
}

/** Scrolls along when what is in view moves within the document, so that it holds still on the screen. */
export class ScrollAnchor {
  private last: { element: Element; scrollTop: number } | null = null;
  private minWidth = "";

  constructor(private readonly view: EditorView) {}

  /** Picks what shall hold still, unless something does already. */
  set(): void {
    const port = this.port();
    this.view.layout.setAnchor(port !== undefined && isAtEnd(port));
  }

  /** Makes up for how far the anchor has moved. Returns whether it had. */
  restore(): boolean {
    const { view, last } = this;
    let shift = view.layout.anchorShift;
    view.layout.clearAnchor();
    const port = Math.abs(shift) >= 0.5 ? this.port() : undefined;
    if (!port) return false;
    // When the content shrinks, the browser has scrolled a part of the way already.
    const { element } = port;
    if (shift < 0 && last?.element === element && isAtEnd(port))
      shift += Math.max(0, last.scrollTop - element.scrollTop) * port.scale.y;
    scrollPort(port, 0, shift);
    return true;
  }

  /** Notes the scroll position, before anything is changed. */
  remember(): void {
    const element = this.port()?.element;
    this.last = element ? { element, scrollTop: element.scrollTop } : null;
  }

  /** While scrolled sideways, the content stays as wide as it is, even if its widest line is no longer drawn. */
  holdWidth(): void {
    const { scrollDOM, contentDOM, lineWrapping } = this.view;
    this.setMinWidth(scrollDOM.scrollLeft !== 0 && !lineWrapping ? `${contentDOM.offsetWidth}px` : "");
  }

  releaseWidth(): void {
    this.setMinWidth("");
  }

  private setMinWidth(width: string): void {
    if (width !== this.minWidth) this.view.contentDOM.style.minWidth = this.minWidth = width;
  }

  /** Out of view, the page's scrolling is not the editor's business. */
  private port(): Port | undefined {
    const { geometry, scrollDOM } = this.view;
    const port = verticalPort(geometry.ports);
    return geometry.inView || port?.element === scrollDOM ? port : undefined;
  }
}
