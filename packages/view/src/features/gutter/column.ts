import { RangeSet } from "@quoin/state";
import type { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";
import { type BlockInfo, BlockType } from "../../layout/block-info";
import { sameItems } from "../drawn-ranges";
import { createElement } from "../elements";
import { Cell } from "./cell";
import type { GutterConfig } from "./config";
import type { GutterMarker } from "./gutter-marker";
import { markerReader, type MarkerSets, NO_MARKERS, type Row } from "./rows";

interface Entry {
  readonly block: BlockInfo;
  readonly markers: readonly GutterMarker[];
}

/** Whether two lists of marker sets show the same in the viewport. */
export function sameInViewport(view: EditorView, a: MarkerSets, b: MarkerSets): boolean {
  return sameItems(a, b) || RangeSet.eq(a, b, view.viewport.from, view.viewport.to);
}

/** One gutter. Its children are the spacer, if it has one, and then `cells`. */
export class Column {
  readonly dom: HTMLElement;
  private cells: Cell[] = [];
  private readonly spacer: Cell | null = null;
  private sets: MarkerSets;

  constructor(
    private readonly view: EditorView,
    readonly config: GutterConfig,
  ) {
    this.dom = createElement(view, "div", config.class ? `cm-gutter ${config.class}` : "cm-gutter");
    for (const [type, handler] of Object.entries(config.domEventHandlers ?? {}))
      this.dom.addEventListener(type, (event) => {
        if (handler(view, this.lineBeside(event), event)) event.preventDefault();
      });
    this.sets = this.readSets();
    if (config.initialSpacer) {
      this.spacer = new Cell(view);
      this.spacer.place(0, 0);
      this.spacer.show([config.initialSpacer(view)]);
      Object.assign(this.spacer.dom.style, { visibility: "hidden", pointerEvents: "none" });
      this.dom.append(this.spacer.dom);
    }
  }

  /** Follows an update, and returns whether the gutter's own markers changed. */
  update(update: ViewUpdate, redrawsAnyway: boolean): boolean {
    const { config, spacer, sets } = this;
    this.sets = this.readSets();
    if (spacer && config.updateSpacer) spacer.show([config.updateSpacer(spacer.markers[0], update)]);
    const asked = config.lineMarkerChange?.(update);
    return redrawsAnyway || asked || !sameInViewport(this.view, sets, this.sets);
  }

  /** `samePositions` says that the document is the one that was drawn last. */
  draw(rows: readonly Row[], samePositions: boolean): void {
    const entries = this.entriesFor(rows);
    if (samePositions && entries.length > 0) this.followScroll(entries);
    const { cells, view } = this;
    const { scaleY } = view;
    let bottom = -view.documentPadding.top;
    entries.forEach(({ block, markers }, index) => {
      const isNew = index === cells.length;
      const cell = (cells[index] ??= new Cell(view));
      cell.from = block.from;
      cell.place(block.height / scaleY, (block.top - bottom) / scaleY);
      cell.show(markers);
      if (isNew) this.dom.append(cell.dom);
      bottom = block.bottom;
    });
    for (const cell of cells.splice(entries.length)) cell.destroy();
  }

  destroy(): void {
    this.dom.remove();
    this.spacer?.destroy();
    for (const cell of this.cells) cell.destroy();
  }

  private readSets(): MarkerSets {
    return [this.config.markers?.(this.view) ?? []].flat();
  }

  private entriesFor(rows: readonly Row[]): Entry[] {
    const { view, config } = this;
    const markersAt = markerReader(this.sets, view.viewport.from);
    const entries: Entry[] = [];
    for (const { block, shared } of rows) {
      const isText = block.type === BlockType.Text;
      let markers = isText ? markersAt(block.from) : NO_MARKERS;
      if (shared.length > 0) markers = [...markers, ...shared];
      const own = isText
        ? config.lineMarker?.(view, block, markers)
        : config.widgetMarker?.(view, block.widget!, block);
      if (own) markers = [own, ...markers];
      if (markers.length > 0 || (isText && config.renderEmptyElements)) entries.push({ block, markers });
    }
    return entries;
  }

  /** Moves the cells that scrolled out to the other end, so that those in between stay beside their lines. */
  private followScroll(entries: readonly Entry[]): void {
    const { cells } = this;
    if (cells.length === 0) return;
    const left = cells.findIndex(({ from }) => from >= entries[0].block.from);
    const entered = entries.findIndex(({ block }) => block.from >= cells[0].from);
    if (left > 0) {
      const moved = cells.splice(0, left);
      for (const cell of moved) {
        if (cells.length >= entries.length) cell.destroy();
        else {
          cells.push(cell);
          this.dom.append(cell.dom);
        }
      }
    } else if (entered > 0) {
      const first = cells[0].dom;
      const moved = cells.splice(Math.max(entries.length - entered, cells.length - entered));
      while (moved.length < entered) moved.push(new Cell(this.view));
      first.before(...moved.map(({ dom }) => dom));
      this.cells = [...moved, ...cells];
    }
  }

  private lineBeside(event: Event): BlockInfo {
    const box = this.cells.find(({ dom }) => dom.contains(event.target as Node))?.dom.getBoundingClientRect();
    const y = box ? (box.top + box.bottom) / 2 : ((event as MouseEvent).clientY ?? 0);
    return this.view.lineBlockAtHeight(y - this.view.documentTop);
  }
}
