import { layoutParent } from "../browser/dom";
import { Listeners } from "../browser/listeners";
import type { EditorView } from "../editor-view";

/** Notices what happens round the editor: scrolling, resizing, fonts, printing, and the page's selection. */
export class Watchers {
  private readonly listeners = new Listeners();
  private resizes: ResizeObserver | undefined;
  private intersections: IntersectionObserver | undefined;
  private spacers: readonly Element[] = [];
  private onScreen = true;

  constructor(private readonly view: EditorView) {
    this.connect();
  }

  connect(): void {
    this.disconnect();
    const { view, listeners } = this;
    const root = view.root as Document | ShadowRoot;
    const document = root.ownerDocument ?? (root as Document);
    const win = document.defaultView ?? view.win;
    // Scroll events do not bubble, but can be caught on their way down; they do not leave a shadow root.
    for (const target of new Set([root, document]))
      listeners.add(target, "scroll", (event) => this.scrolled(event), { capture: true, passive: true });
    listeners.add(document, "selectionchange", (event) => view.observer.selectionChanged(event));
    listeners.add(win, "resize", () => view.requestMeasure());
    listeners.add(win, "beforeprint", () => this.setPrinting(true));
    listeners.add(win, "afterprint", () => this.setPrinting(false));
    if (document.fonts) listeners.add(document.fonts, "loadingdone", () => view.measures.restyled());

    // Applications test their pages in simulated DOMs, which lack these two.
    if (!win.ResizeObserver || !win.IntersectionObserver) return;
    this.resizes = new win.ResizeObserver(() => {
      if (!view.geometry.isUnmoved()) view.requestMeasure();
    });
    this.resizes.observe(view.scrollDOM);
    this.resizes.observe(view.contentDOM);
    this.intersections = new win.IntersectionObserver((entries) => this.intersected(entries));
    this.intersections.observe(view.dom);
  }

  disconnect(): void {
    this.listeners.clear();
    this.resizes?.disconnect();
    this.intersections?.disconnect();
    this.spacers = [];
  }

  /** A spacer can come into view with no event at all, when something else on the page moves. */
  watchSpacers(): void {
    if (this.view.destroyed) return;
    const spacers = this.view.content.spacers.map(({ dom }) => dom!);
    for (const dom of this.spacers)
      if (!spacers.includes(dom as HTMLElement)) this.intersections?.unobserve(dom);
    for (const dom of spacers) if (!this.spacers.includes(dom)) this.intersections?.observe(dom);
    this.spacers = spacers;
  }

  private intersected(entries: readonly IntersectionObserverEntry[]): void {
    const { view } = this;
    for (const { target, isIntersecting } of entries) {
      if (target === view.dom) this.onScreen = isIntersecting;
      if (target === view.dom ? isIntersecting !== view.inView : isIntersecting) view.requestMeasure();
    }
  }

  private scrolled(event: Event): void {
    const { view } = this;
    if (!this.onScreen && event.target !== view.scrollDOM) return;
    let element: Element | null = view.scrollDOM;
    while (element && element !== event.target) element = layoutParent(element);
    if (!element && event.target !== view.dom.ownerDocument) return;
    // The editor's own scrolling has been measured by the time that its event arrives.
    if (event.target !== view.scrollDOM || !view.geometry.isUnmoved()) view.requestMeasure();
    view.inputState.events.deliver(event);
  }

  private setPrinting(printing: boolean): void {
    this.view.layout.printing = printing;
    this.view.measure();
  }
}
