import { Annotation, combineConfig, Facet } from "@quoin/state";
import type { StateEffect, Transaction } from "@quoin/state";

/** The options of `history`. */
export interface HistoryConfig {
  /** How many events are kept at least. The default is 100. */
  minDepth?: number;
  /** A pause of this many milliseconds ends an event. The default is 500. */
  newGroupDelay?: number;
  /**
   * Decides whether a transaction that comes soon enough joins the last event. `isAdjacent` tells whether it
   * touches that event's changes, which is the default answer.
   */
  joinToEvent?: (tr: Transaction, isAdjacent: boolean) => boolean;
}

/** The options in force. Of several, the deepest history, the shortest delay and any vote to join win. */
export const historyConfig = Facet.define<HistoryConfig, Required<HistoryConfig>>({
  combine: (configs) =>
    combineConfig<Required<HistoryConfig>>(
      configs,
      { minDepth: 100, newGroupDelay: 500, joinToEvent: (_, isAdjacent) => isAdjacent },
      {
        minDepth: Math.max,
        newGroupDelay: Math.min,
        joinToEvent: (first, second) => (tr, isAdjacent) => first(tr, isAdjacent) || second(tr, isAdjacent),
      },
    ),
});

/** Keeps a transaction out of the undo event `"before"` it, the one `"after"` it, or both (`"full"`). */
export const isolateHistory = Annotation.define<"before" | "after" | "full">();

/** Makes effects undoable. Each function gives the effects that would take back those of a transaction. */
export const invertedEffects = Facet.define<(tr: Transaction) => readonly StateEffect<any>[]>();
