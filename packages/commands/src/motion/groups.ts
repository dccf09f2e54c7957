import { CharCategory } from "@quoin/state";
import type { Command } from "@quoin/view";
import { extend, leftIsForward, move, rightIsForward } from "./motion";
import type { Motion } from "./motion";

const byGroup: Motion = (view, range, forward) => view.moveByGroup(range, forward);

/** Crosses the rest of the group at the cursor, and the white space after it. */
export const toNextGroup: Motion = (view, range, forward) => {
  const categorize = view.state.charCategorizer(range.head);
  return view.moveByChar(range, forward, (first) => {
    let current = categorize(first);
    return (cluster) => {
      const previous = current;
      current = categorize(cluster);
      return current === previous || current === CharCategory.Space;
    };
  });
};

/** Moves each cursor to the left over a run of word characters or of punctuation. */
export const cursorGroupLeft: Command = (view) => move(view, byGroup, leftIsForward(view));

/** Moves each cursor to the right over a run of word characters or of punctuation. */
export const cursorGroupRight: Command = (view) => move(view, byGroup, rightIsForward(view));

/** Moves each cursor forward over a run of word characters or of punctuation. */
export const cursorGroupForward: Command = (view) => move(view, byGroup, true);

/** Moves each cursor backward over a run of word characters or of punctuation. */
export const cursorGroupBackward: Command = (view) => move(view, byGroup, false);

/** Extends each range to the left over a run of word characters or of punctuation. */
export const selectGroupLeft: Command = (view) => extend(view, byGroup, leftIsForward(view));

/** Extends each range to the right over a run of word characters or of punctuation. */
export const selectGroupRight: Command = (view) => extend(view, byGroup, rightIsForward(view));

/** Extends each range forward over a run of word characters or of punctuation. */
export const selectGroupForward: Command = (view) => extend(view, byGroup, true);

/** Extends each range backward over a run of word characters or of punctuation. */
export const selectGroupBackward: Command = (view) => extend(view, byGroup, false);

/** Moves each cursor to the start of the next group, as Windows does. */
export const cursorGroupForwardWin: Command = (view) => move(view, toNextGroup, true);

/** Extends each range to the start of the next group, as Windows does. */
export const selectGroupForwardWin: Command = (view) => extend(view, toNextGroup, true);
