import { type EditorState, type Extension, Facet } from "@quoin/state";
import type { Rect } from "../../browser/dom";
import { platform } from "../../browser/platform";
import type { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createElement, windowOf } from "../elements";
import { Floating, type Frame, WINDOW_FRAME } from "./floating";
import { fitsIn, place, type Wish } from "./placement";
import { innerBox, intersection, surroundingsOf, uncoveredArea, windowArea } from "./surroundings";
import { tooltipTheme } from "./theme";
import type { Tooltip, TooltipView } from "./tooltip";
import { callTooltip, TooltipList } from "./tooltip-list";

interface TooltipConfig {
  /**
   * How tooltips are positioned. `"fixed"`, the default, gets them out of scrolling ancestors; where that cannot
   * work (in a transformed or contained element, and on iOS) they are `"absolute"` anyway.
   */
  position?: "fixed" | "absolute";
  /** Holds the tooltips, instead of the editor's own element. */
  parent?: HTMLElement;
  /** The part of the screen that tooltips may use. By default, all of the window in which they can be seen. */
  tooltipSpace?: (view: EditorView) => Rect;
}

const tooltipConfigs = Facet.define<TooltipConfig>();

function option<Name extends keyof TooltipConfig>(state: EditorState, name: Name): TooltipConfig[Name] {
  return state.facet(tooltipConfigs).find((config) => config[name])?.[name];
}

interface Reading {
  readonly entry: Floating;
  readonly wish: Wish | null;
  readonly frame: Frame;
  readonly space: Rect;
  /** Whether its ancestors leave it too little room, where the window has more. */
  readonly needsLift: boolean;
}

/** Shows the tooltips of a view. It observes nothing while there are none. */
class Tooltips {
  readonly list: TooltipList<Floating>;
  private container: HTMLElement;
  private watching: { sizes: ResizeObserver; listeners: AbortController } | null = null;
  private readonly request = {
    key: this,
    read: () => this.read(),
    write: (readings: Reading[]) => this.write(readings),
  };

  constructor(private readonly view: EditorView) {
    this.container = this.createContainer();
    this.list = new TooltipList(
      view,
      (shown, previous) => {
        const entry = new Floating(view, shown, this.configuredPosition());
        // Of two that overlap, the one of higher precedence is painted last.
        this.container.insertBefore(
          shown.view.dom,
          previous?.view.dom.parentNode === this.container ? previous.view.dom : null,
        );
        this.watch().observe(shown.view.dom);
        return entry;
      },
      (entry) => {
        entry.lower();
        this.watching?.sizes.unobserve(entry.view.dom);
      },
    );
    this.list.mount(this.list.sync(view.state.facet(showTooltip)));
    this.reposition();
  }

  update(update: ViewUpdate): void {
    const { list, view } = this;
    if (option(update.state, "parent") !== option(update.startState, "parent")) {
      this.removeContainer();
      this.container = this.createContainer();
      for (const entry of list.entries) entry.lower();
      this.container.append(...list.entries.map((entry) => entry.view.dom).reverse());
    } else if (this.container !== view.dom && this.container.className !== view.themeClasses)
      this.container.className = view.themeClasses;
    list.mount(list.sync(update.state.facet(showTooltip), update));
    for (const entry of list.entries) {
      entry.syncArrow();
      if (update.docChanged) entry.release();
    }
    if (list.entries.length === 0) this.unwatch();
    this.reposition();
  }

  reposition(): void {
    if (this.list.entries.length > 0) this.view.requestMeasure(this.request);
  }

  destroy(): void {
    this.list.destroy();
    this.unwatch();
    this.removeContainer();
  }

  private createContainer(): HTMLElement {
    const parent = option(this.view.state, "parent");
    if (!parent) return this.view.dom;
    const container = createElement(this.view, "div", this.view.themeClasses);
    container.style.position = "relative";
    return parent.appendChild(container);
  }

  private removeContainer(): void {
    if (this.container !== this.view.dom) this.container.remove();
  }

  private watch(): ResizeObserver {
    if (this.watching) return this.watching.sizes;
    const window = windowOf(this.view);
    const reposition = (): void => this.reposition();
    this.watching = { sizes: new window.ResizeObserver(reposition), listeners: new window.AbortController() };
    const options = { capture: true, passive: true, signal: this.watching.listeners.signal };
    window.addEventListener("resize", reposition, options);
    // Scroll events do not leave a shadow root.
    for (const root of [window, this.view.dom.getRootNode()])
      root.addEventListener("scroll", reposition, options);
    return this.watching.sizes;
  }

  private unwatch(): void {
    this.watching?.sizes.disconnect();
    this.watching?.listeners.abort();
    this.watching = null;
  }

  private configuredPosition(): Frame["position"] {
    // iOS moves fixed elements about when its keyboard is open.
    return platform().ios ? "absolute" : (option(this.view.state, "position") ?? "fixed");
  }

  private read(): Reading[] {
    const { view, container } = this;
    if (this.list.entries.length === 0) return [];
    const aroundEditor = surroundingsOf(view.dom);
    const around = container === view.dom ? aroundEditor : surroundingsOf(container);
    const wantsFixed = this.configuredPosition() === "fixed";
    const frame: Frame =
      wantsFixed && !around.captured ? WINDOW_FRAME : { ...innerBox(container), position: "absolute" };
    const given = option(view.state, "tooltipSpace")?.(view);
    const whole = given ?? windowArea(view.dom.ownerDocument);
    const space = given || frame === WINDOW_FRAME ? whole : intersection(whole, around.clip);
    const visible = intersection(intersection(uncoveredArea(view), aroundEditor.clip), whole);
    const clipped =
      space.top > whole.top ||
      space.bottom < whole.bottom ||
      space.left > whole.left ||
      space.right < whole.right;
    const mayLift = wantsFixed && clipped && "showPopover" in container;
    return this.list.entries.map((entry) => {
      const own = entry.lifted ? { frame: WINDOW_FRAME, space: whole } : { frame, space };
      const wish = entry.measure(visible, own.frame);
      return {
        entry,
        wish,
        ...own,
        needsLift: mayLift && !entry.lifted && wish !== null && !fitsIn(wish, space),
      };
    });
  }

  private write(readings: readonly Reading[]): void {
    const taken: Rect[] = [];
    for (const { entry, wish, frame, space, needsLift } of readings) {
      if (!this.list.entries.includes(entry)) continue;
      const { dom, overlap } = entry.view;
      if (needsLift || dom.style.position !== frame.position) {
        // Either may change its size, so it is measured again.
        if (needsLift) entry.lift();
        dom.style.position = needsLift ? "fixed" : frame.position;
        this.reposition();
        continue;
      }
      const placement = wish && place(wish, space, overlap ? [] : taken);
      if (!placement) {
        entry.hide();
        continue;
      }
      entry.moveTo(placement, wish, frame);
      if (!overlap) taken.push(placement);
      callTooltip(this.view, () => entry.view.positioned?.(space));
    }
  }
}

const tooltipPlugin: ViewPlugin<Tooltips> = ViewPlugin.fromClass(Tooltips, {
  eventObservers: {
    scroll() {
      this.reposition();
    },
  },
});

/** A tooltip shows for as long as it is among this facet's values. Null is skipped. */
export const showTooltip: Facet<Tooltip | null, readonly (Tooltip | null)[]> = Facet.define({
  enables: [tooltipPlugin, tooltipTheme],
});

/** Says how and where tooltips are placed. They work without it. */
export function tooltips(config: TooltipConfig = {}): Extension {
  return tooltipConfigs.of(config);
}

/** The view of `tooltip`, if that is one of the values of `showTooltip`. */
export function getTooltip(view: EditorView, tooltip: Tooltip): TooltipView | null {
  return view.plugin(tooltipPlugin)?.list.entries.find((entry) => entry.tooltip === tooltip)?.view ?? null;
}

/** Places the tooltips anew, for when the editor has moved in a way that it cannot notice. */
export function repositionTooltips(view: EditorView): void {
  view.plugin(tooltipPlugin)?.reposition();
}
