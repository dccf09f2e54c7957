import { mergeAll } from "../change/merge";
import type { ChangeSet } from "../change/change-set";
import type { SelectionRange } from "../selection/selection-range";
import { StateEffect } from "./state-effect";

/** What was done for some of a selection's ranges. The ranges and effects refer to the changed document. */
export interface RangeEdits {
  changes: ChangeSet;
  ranges: SelectionRange[];
  effects: readonly StateEffect<any>[];
}

function mergeTwo(earlier: RangeEdits, later: RangeEdits): RangeEdits {
  const afterEarlier = later.changes.map(earlier.changes);
  const afterLater = earlier.changes.map(later.changes, true);
  const ranges = earlier.ranges.map((range) => range.map(afterEarlier));
  for (const range of later.ranges) ranges.push(range.map(afterLater));
  return {
    changes: earlier.changes.compose(afterEarlier),
    ranges,
    effects: StateEffect.mapEffects(earlier.effects, afterEarlier).concat(
      StateEffect.mapEffects(later.effects, afterLater),
    ),
  };
}

/** Merges edits that all start from one document, mapping each one's ranges and effects over the others. */
export function mergeRangeEdits(edits: readonly RangeEdits[]): RangeEdits {
  return mergeAll(edits, mergeTwo);
}
