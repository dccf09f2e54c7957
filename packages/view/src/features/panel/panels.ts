import { type Extension, Facet } from "@quoin/state";
import { setChildren } from "../../browser/dom";
import { EditorView } from "../../editor-view";
import { guarded } from "../../extension/exceptions";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createElement } from "../elements";

/** A bar above or below the editor. */
export interface Panel {
  /** Its element, which is given the class `cm-panel`. */
  dom: HTMLElement;
  /** Called once the element is in place. */
  mount?(): void;
  /** Called on each update of the view. */
  update?(update: ViewUpdate): void;
  /** Called when the panel is closed, or the editor destroyed. */
  destroy?(): void;
  /** Puts it above the editor instead of below. */
  top?: boolean;
}

/** Makes a panel. The function's identity is the panel's. */
export type PanelConstructor = (view: EditorView) => Panel;

type PanelConfig = {
  /** Holds the top panels, instead of the editor's own element. */
  topContainer?: HTMLElement;
  /** Holds the bottom panels, instead of the editor's own element. */
  bottomContainer?: HTMLElement;
};

const panelConfigs = Facet.define<PanelConfig>();

/** The panels of one side. Its element exists only while there are some. */
class Bar {
  private dom: HTMLElement | null = null;
  private container: HTMLElement | undefined;
  /** The theme's classes that were lent to the container, so that the editor's styles reach into it. */
  private lent: readonly string[] = [];
  private themeClasses = "";

  constructor(
    private readonly view: EditorView,
    private readonly side: "top" | "bottom",
  ) {}

  show(panels: readonly Panel[]): void {
    const { view, side } = this;
    const container = view.state.facet(panelConfigs).flatMap((config) => config[`${side}Container`] ?? [])[0];
    if (container !== this.container) this.destroy();
    this.container = container;
    this.followTheme();
    if (panels.length === 0) return this.removeElement();
    const dom = (this.dom ??= createElement(view, "div", `cm-panels cm-panels-${side}`));
    setChildren(
      dom,
      panels.map((panel) => panel.dom),
    );
    if (!dom.parentNode) (container ?? view.dom)[side === "top" ? "prepend" : "append"](dom);
  }

  followTheme(): void {
    const { container } = this;
    if (!container || this.themeClasses === this.view.themeClasses) return;
    container.classList.remove(...this.lent);
    this.themeClasses = this.view.themeClasses;
    this.lent = this.themeClasses.split(" ").filter(Boolean);
    container.classList.add(...this.lent);
  }

  /** The bar sticks to the edge of what scrolls around the editor, and then hides content. */
  covered(): { top?: number; bottom?: number; elt: Element } | null {
    const elt = this.dom;
    if (!elt || this.container) return null;
    const { top, bottom } = elt.getBoundingClientRect();
    return this.side === "top" ? { top: bottom, elt } : { bottom: top, elt };
  }

  destroy(): void {
    this.removeElement();
    // Another editor's panels may still need the same classes.
    if (!this.container?.querySelector(".cm-panels")) this.container?.classList.remove(...this.lent);
    this.lent = [];
    this.themeClasses = "";
  }

  private removeElement(): void {
    this.dom?.remove();
    this.dom = null;
  }
}

class Panels {
  open: readonly { create: PanelConstructor; panel: Panel }[] = [];
  readonly top: Bar;
  readonly bottom: Bar;

  constructor(private readonly view: EditorView) {
    this.top = new Bar(view, "top");
    this.bottom = new Bar(view, "bottom");
    this.arrange();
  }

  update(update: ViewUpdate): void {
    const { state, startState } = update;
    const wanted = state.facet(showPanel);
    for (const create of new Set(wanted))
      for (const entry of this.open)
        if (entry.create === create) this.call(() => entry.panel.update?.(update));
    if (
      wanted !== startState.facet(showPanel) ||
      state.facet(panelConfigs) !== startState.facet(panelConfigs)
    )
      this.arrange();
    this.top.followTheme();
    this.bottom.followTheme();
  }

  destroy(): void {
    for (const { panel } of this.open) this.call(() => panel.destroy?.());
    this.top.destroy();
    this.bottom.destroy();
  }

  /** One faulty panel does not take the others with it. */
  private call<T>(run: () => T): T | undefined {
    return guarded(this.view.state, "A panel", run);
  }

  private arrange(): void {
    const unused = [...this.open];
    const added: Panel[] = [];
    this.open = this.view.state.facet(showPanel).flatMap((create) => {
      const index = unused.findIndex((entry) => entry.create === create);
      if (index >= 0) return unused.splice(index, 1);
      const panel = create && this.call(() => create(this.view));
      if (!create || !panel) return [];
      panel.dom.classList.add("cm-panel");
      added.push(panel);
      return [{ create, panel }];
    });
    for (const { panel } of unused) this.call(() => panel.destroy?.());
    const all = this.open.map(({ panel }) => panel);
    this.top.show(all.filter((panel) => panel.top));
    this.bottom.show(all.filter((panel) => !panel.top));
    for (const panel of added) this.call(() => panel.mount?.());
  }
}

const panelTheme = EditorView.baseTheme({
  ".cm-panels": { position: "sticky", left: 0, right: 0, zIndex: 300, boxSizing: "border-box" },
  ".cm-panels-top": { top: 0 },
  ".cm-panels-bottom": { bottom: 0 },
  "&light .cm-panels": { backgroundColor: "#f5f5f5", color: "black" },
  "&light .cm-panels-top": { borderBottom: "1px solid #ddd" },
  "&light .cm-panels-bottom": { borderTop: "1px solid #ddd" },
  "&dark .cm-panels": { backgroundColor: "#333338", color: "white" },
  "@media (forced-colors: active)": { ".cm-panels": { outline: "1px solid" } },
});

const panelPlugin: ViewPlugin<Panels> = ViewPlugin.fromClass(Panels, {
  provide: (plugin) => [
    panelTheme,
    EditorView.coveredMargins.of((view) => view.plugin(plugin)?.top.covered() ?? null),
    EditorView.coveredMargins.of((view) => view.plugin(plugin)?.bottom.covered() ?? null),
  ],
});

/** A panel is open for as long as its constructor is among this facet's values. Null is skipped. */
export const showPanel: Facet<PanelConstructor | null, readonly (PanelConstructor | null)[]> = Facet.define({
  enables: panelPlugin,
});

/** Says where panels go. They work without it. */
export function panels(config?: PanelConfig): Extension {
  return config ? panelConfigs.of(config) : [];
}

/** The open panel that the constructor `panel` made, if there is one. */
export function getPanel(view: EditorView, panel: PanelConstructor): Panel | null {
  return view.plugin(panelPlugin)?.open.find(({ create }) => create === panel)?.panel ?? null;
}
