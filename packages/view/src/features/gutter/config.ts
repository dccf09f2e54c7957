import { Facet, type RangeSet } from "@quoin/state";
import type { WidgetType } from "../../decoration/widget-type";
import type { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";
import type { BlockInfo } from "../../layout/block-info";
import type { GutterMarker } from "./gutter-marker";

/** Handlers by event name. Each gets the line beside the event, and returns true to prevent the default. */
export type GutterHandlers = {
  [event: string]: (view: EditorView, line: BlockInfo, event: Event) => boolean;
};

/** Gives the marker to show beside a block widget. */
export type WidgetMarkerSource = (
  view: EditorView,
  widget: WidgetType,
  block: BlockInfo,
) => GutterMarker | null;

/** What a gutter shows. */
export interface GutterConfig {
  /** A class for its `cm-gutter` element. */
  class?: string;
  /** Gives lines without a marker an element too. */
  renderEmptyElements?: boolean;
  /** Its markers. Asked on every update. */
  markers?: (view: EditorView) => RangeSet<GutterMarker> | readonly RangeSet<GutterMarker>[];
  /** A further marker for each drawn line, given those that the line has from `markers`. */
  lineMarker?: (
    view: EditorView,
    line: BlockInfo,
    otherMarkers: readonly GutterMarker[],
  ) => GutterMarker | null;
  /** A marker for each drawn block widget. */
  widgetMarker?: WidgetMarkerSource;
  /** Whether `lineMarker` and `widgetMarker` must be asked again, though document and layout are the same. */
  lineMarkerChange?: null | ((update: ViewUpdate) => boolean);
  /** An invisible marker that holds the gutter open to its width. */
  initialSpacer?: null | ((view: EditorView) => GutterMarker);
  /** The spacer after an update. */
  updateSpacer?: null | ((spacer: GutterMarker, update: ViewUpdate) => GutterMarker);
  /** Handlers for events on the gutter. */
  domEventHandlers?: GutterHandlers;
  /** The side of the content that it is on, in reading order. `"before"` by default. */
  side?: "before" | "after";
}

export const gutterConfigs = Facet.define<GutterConfig>();

/** Markers whose `elementClass` goes on a line's element in every gutter. They should have no `toDOM`. */
export const gutterLineClass = Facet.define<RangeSet<GutterMarker>>();

/** As `gutterLineClass`, for the elements beside block widgets. */
export const gutterWidgetClass = Facet.define<WidgetMarkerSource>();

/** As `gutterLineClass`, for markers that are made for the viewport alone. */
export const viewportLineClass = Facet.define<(view: EditorView) => RangeSet<GutterMarker>>();
