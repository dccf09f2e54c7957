import { type Extension, Facet } from "@quoin/state";
import { setChildren } from "../../browser/dom";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { Direction } from "../../geometry/bidi-span";
import { createOrnament } from "../elements";
import { Column, sameInViewport } from "./column";
import {
  type GutterConfig,
  gutterConfigs,
  gutterLineClass,
  gutterWidgetClass,
  viewportLineClass,
} from "./config";
import { type MarkerSets, rowsOf } from "./rows";

type Side = "before" | "after";

const gutterTheme = EditorView.baseTheme({
  ".cm-gutters": { display: "flex", flexShrink: 0, boxSizing: "border-box", height: "100%", zIndex: 200 },
  "&light .cm-gutters": { border: "0 solid #ddd", backgroundColor: "#f5f5f5", color: "#6c6c6c" },
  "&dark .cm-gutters": { backgroundColor: "#333338", color: "#ccc" },
  ".cm-gutters-before": { insetInlineStart: 0 },
  ".cm-gutters-after": { insetInlineEnd: 0 },
  "&light .cm-gutters-before": { borderInlineEndWidth: "1px" },
  "&light .cm-gutters-after": { borderInlineStartWidth: "1px" },
  ".cm-gutter": {
    display: "flex !important",
    flexDirection: "column",
    flexShrink: 0,
    boxSizing: "border-box",
    minHeight: "100%",
    overflow: "hidden",
  },
  ".cm-gutterElement": { boxSizing: "border-box" },
});

const fixedGutters = Facet.define<boolean, boolean>({ combine: (values) => !values.includes(false) });

/** Draws all gutters. The element for a side is in the scroller only while it has a gutter. */
class Gutters {
  private readonly sides: Partial<Record<Side, HTMLElement>> = {};
  private columns: Column[] = [];
  private lineClasses: MarkerSets;
  private height = -1;

  constructor(private readonly view: EditorView) {
    this.lineClasses = this.readLineClasses();
    this.configure();
    this.draw(this.columns, false);
  }

  update(update: ViewUpdate): void {
    const changed = (facet: Facet<any, any>): boolean =>
      update.startState.facet(facet) !== update.state.facet(facet);
    const { lineClasses, columns: old } = this;
    this.lineClasses = this.readLineClasses();
    const reconfigured = changed(gutterConfigs) || changed(fixedGutters);
    if (reconfigured) this.configure();
    const all =
      reconfigured ||
      update.geometryChanged ||
      update.viewportChanged ||
      changed(gutterWidgetClass) ||
      !sameInViewport(this.view, lineClasses, this.lineClasses);
    const stale = this.columns.filter((column) => !old.includes(column) || column.update(update, all));
    if (stale.length > 0) this.draw(stale, !update.docChanged);
  }

  destroy(): void {
    for (const column of this.columns) column.destroy();
    for (const side of Object.values(this.sides)) side.remove();
  }

  /** Up to where the gutters hide the content that scrolls under them. */
  covered(): { left?: number; right?: number; elt: Element } | null {
    const { before, after } = this.sides;
    const elt = before ?? after;
    if (!elt || !this.view.state.facet(fixedGutters)) return null;
    const [left, right] = this.view.textDirection === Direction.LTR ? [before, after] : [after, before];
    return { left: left?.getBoundingClientRect().right, right: right?.getBoundingClientRect().left, elt };
  }

  private readLineClasses(): MarkerSets {
    const { view } = this;
    return [
      ...view.state.facet(gutterLineClass),
      ...view.state.facet(viewportLineClass).map((source) => source(view)),
    ];
  }

  private configure(): void {
    const { view, sides } = this;
    const unused = [...this.columns];
    this.columns = view.state.facet(gutterConfigs).map((config) => {
      const index = unused.findIndex((column) => column.config === config);
      return index < 0 ? new Column(view, config) : unused.splice(index, 1)[0];
    });
    for (const column of unused) column.destroy();
    for (const side of ["before", "after"] as const) {
      const members = this.columns.filter(({ config }) => (config.side ?? "before") === side);
      if (members.length === 0) {
        sides[side]?.remove();
        delete sides[side];
        continue;
      }
      const dom = (sides[side] ??= createOrnament(view, `cm-gutters cm-gutters-${side}`));
      dom.style.position = view.state.facet(fixedGutters) ? "sticky" : "";
      setChildren(
        dom,
        members.map((column) => column.dom),
      );
      if (!dom.parentNode) view.contentDOM[side](dom);
    }
    this.height = -1;
  }

  private draw(columns: readonly Column[], samePositions: boolean): void {
    const { view } = this;
    const height = view.contentHeight / view.scaleY;
    if (height !== this.height)
      for (const side of Object.values(this.sides)) side.style.minHeight = `${height}px`;
    this.height = height;
    const rows = rowsOf(view, this.lineClasses);
    for (const column of columns) column.draw(rows, samePositions);
  }
}

const gutterPlugin = ViewPlugin.fromClass(Gutters, {
  provide: (plugin) => [
    gutterTheme,
    EditorView.coveredMargins.of((view) => view.plugin(plugin)?.covered() ?? null),
  ],
});

/** Configures the gutters as a whole. With `fixed: false` they scroll sideways with the content. */
export function gutters(config?: { fixed?: boolean }): Extension {
  return [gutterPlugin, config?.fixed === false ? fixedGutters.of(false) : []];
}

/** Adds a gutter. Gutters stand in the order of their precedence. */
export function gutter(config: GutterConfig): Extension {
  return [gutterPlugin, gutterConfigs.of({ ...config })];
}
