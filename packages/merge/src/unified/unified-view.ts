import type { Extension, StateField } from "@quoin/state";
import type { DecorationSet } from "@quoin/view";
import { collapseUnchanged } from "../editor/collapse";
import { ClassMarker, markChunks } from "../editor/highlight";
import type { UnifiedMergeConfig } from "./config";
import { DeletedChunk, deletedChunks } from "./deleted-chunks";
import { inlineDeletions } from "./inline";
import { compareWith, originalField, toText } from "./original";

const deletedMarker = new ClassMarker("cm-deletedLineGutter");

/** Shows in one editor how its document differs from `original`, whose lines appear above those that replace them. */
export function unifiedMergeView(config: UnifiedMergeConfig): (Extension | StateField<DecorationSet>)[] {
  return [
    compareWith(toText(config.original, "original"), config.diffConfig),
    deletedChunks(config),
    markChunks({
      side: "b",
      highlightChanges: config.highlightChanges,
      gutter: config.gutter,
      inlineDeletions: config.allowInlineDiffs ? inlineDeletions : undefined,
      widgetMarker: (widget) => (widget instanceof DeletedChunk ? deletedMarker : null),
    }),
    collapseUnchanged(config.collapseUnchanged, (state) =>
      state.field(originalField).chunks.map(({ fromB, toB }) => ({ from: fromB, to: toB })),
    ),
  ];
}
