import { EditorSelection, type StateCommand } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { firstWhere } from "../chunk/search";
import { fromOn, toOn } from "../chunk/side";
import { comparison } from "./comparison";

/** Moves the cursor to the start of the next or previous of `items`, going round at the ends of the document. */
export function goToNeighbour<T>(
  { state, dispatch }: Parameters<StateCommand>[0],
  items: readonly T[],
  rangeOf: (item: T) => { from: number; end: number },
  forward: boolean,
): boolean {
  const { head } = state.selection.main;
  const index = forward
    ? firstWhere(items, (item) => rangeOf(item).from > head)
    : firstWhere(items, (item) => rangeOf(item).end >= head) - 1;
  if (items.length === 0) return false;
  const { from, end } = rangeOf(items.at(index % items.length)!);
  if (from <= head && head <= end) return false;
  const effects = EditorView.scrollIntoView(EditorSelection.range(end, from));
  dispatch(state.update({ selection: { anchor: from }, effects, userEvent: "select.byChunk" }));
  return true;
}

function goToChunk(target: Parameters<StateCommand>[0], forward: boolean): boolean {
  const { chunks = [], side = "b" } = target.state.facet(comparison) ?? {};
  return goToNeighbour(
    target,
    chunks,
    (chunk) => ({ from: fromOn(side, chunk), end: Math.max(fromOn(side, chunk), toOn(side, chunk) - 1) }),
    forward,
  );
}

/** Moves the cursor to the next chunk; from the last, to the first. */
export const goToNextChunk: StateCommand = (target) => goToChunk(target, true);

/** Moves the cursor to the previous chunk; from the first, to the last. */
export const goToPreviousChunk: StateCommand = (target) => goToChunk(target, false);
