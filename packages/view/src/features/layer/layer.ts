import { type Extension, Facet } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createOrnament } from "../elements";
import { type LayerMarker, MarkerList } from "./marker-list";

interface LayerConfig {
  /** Whether the layer is over the text or under it. */
  above: boolean;
  /** A class for the layer's element. */
  class?: string;
  /** Called on each update. Returns whether the markers must be made again. */
  update(update: ViewUpdate, layer: HTMLElement): boolean;
  /** Whether they are also made again whenever the content is redrawn. True by default. */
  updateOnDocViewUpdate?: boolean;
  /** Makes the markers. May read the layout. */
  markers(view: EditorView): readonly LayerMarker[];
  /** Called when the layer has been added. */
  mount?(layer: HTMLElement, view: EditorView): void;
  /** Called when the layer leaves the editor. */
  destroy?(layer: HTMLElement, view: EditorView): void;
}

const layerOrder = Facet.define<LayerConfig>();

/** The `z-index` of the first layer on each side of the text. Later ones go under it; gutters are at 200. */
const TOP_ABOVE = 150;
const TOP_BELOW = -1;

const layerTheme = EditorView.baseTheme({
  ".cm-layer": { position: "absolute", left: 0, top: 0, contain: "size style", userSelect: "none" },
  ".cm-layer > *": { position: "absolute" },
});

class Layer {
  private readonly dom: HTMLElement;
  private readonly list: MarkerList;
  private transform = "";
  private destroyed = false;
  private readonly request = {
    key: this,
    read: (view: EditorView) => (this.destroyed ? [] : this.config.markers(view)),
    write: (markers: readonly LayerMarker[]) => this.draw(markers),
  };

  constructor(
    private readonly view: EditorView,
    private readonly config: LayerConfig,
  ) {
    const classes = ["cm-layer", config.above && "cm-layer-above", config.class];
    this.dom = createOrnament(view, classes.filter(Boolean).join(" "));
    this.list = new MarkerList(this.dom);
    this.stack();
    view.scrollDOM.append(this.dom);
    view.requestMeasure(this.request);
    config.mount?.(this.dom, view);
  }

  update(update: ViewUpdate): void {
    if (update.state.facet(layerOrder) !== update.startState.facet(layerOrder)) this.stack();
    if (this.config.update(update, this.dom) || update.geometryChanged)
      this.view.requestMeasure(this.request);
  }

  docViewUpdate(view: EditorView): void {
    if (this.config.updateOnDocViewUpdate !== false) view.requestMeasure(this.request);
  }

  destroy(): void {
    this.destroyed = true;
    this.config.destroy?.(this.dom, this.view);
    this.dom.remove();
  }

  private stack(): void {
    const rank = this.view.state.facet(layerOrder).indexOf(this.config);
    this.dom.style.zIndex = String((this.config.above ? TOP_ABOVE : TOP_BELOW) - rank);
  }

  private draw(markers: readonly LayerMarker[]): void {
    // Markers are measured in screen pixels, so the layer undoes the editor's scale.
    const { scaleX, scaleY } = this.view;
    const transform = scaleX === 1 && scaleY === 1 ? "" : `scale(${1 / scaleX}, ${1 / scaleY})`;
    if (transform !== this.transform) this.dom.style.transform = this.transform = transform;
    this.list.show(markers);
  }
}

/** Adds a layer of markers over or under the text, which scrolls with it. */
export function layer(config: LayerConfig): Extension {
  return [ViewPlugin.define((view) => new Layer(view, config)), layerOrder.of(config), layerTheme];
}
