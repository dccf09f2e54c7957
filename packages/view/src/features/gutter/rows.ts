import { RangeSet } from "@quoin/state";
import type { EditorView } from "../../editor-view";
import { type BlockInfo, BlockType, partsOf } from "../../layout/block-info";
import { gutterWidgetClass } from "./config";
import type { GutterMarker } from "./gutter-marker";

export type MarkerSets = readonly RangeSet<GutterMarker>[];

/** A block that gutters can put an element beside: the first text of a line, or a block widget. */
export interface Row {
  readonly block: BlockInfo;
  /** The markers that all gutters give it. */
  readonly shared: readonly GutterMarker[];
}

export const NO_MARKERS: readonly GutterMarker[] = [];

/** Returns a function that gives the markers at a position, to be called with rising positions. */
export function markerReader(sets: MarkerSets, start: number): (pos: number) => readonly GutterMarker[] {
  if (sets.length === 0) return () => NO_MARKERS;
  let cursor = RangeSet.iter(sets, start);
  return (pos) => {
    // A fold may hide any number of markers, so seek rather than step.
    if (cursor.value && cursor.from < pos) cursor = RangeSet.iter(sets, pos);
    let found = NO_MARKERS;
    for (; cursor.value && cursor.from <= pos; cursor.next())
      if (cursor.from === pos) found = [...found, cursor.value];
    return found;
  };
}

/** The rows of the viewport. */
export function rowsOf(view: EditorView, lineClasses: MarkerSets): Row[] {
  const rows: Row[] = [];
  const classesAt = markerReader(lineClasses, view.viewport.from);
  const widgetClasses = view.state.facet(gutterWidgetClass);
  for (const line of view.viewportLineBlocks) {
    let hasText = false;
    for (const block of partsOf(line)) {
      const { widget } = block;
      if (block.type === BlockType.Text) {
        if (!hasText) rows.push({ block, shared: classesAt(block.from) });
        hasText = true;
      } else if (widget) {
        rows.push({ block, shared: widgetClasses.flatMap((source) => source(view, widget, block) ?? []) });
      }
    }
  }
  return rows;
}
