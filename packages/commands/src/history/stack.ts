import type { ChangeDesc, EditorSelection } from "@quoin/state";
import { mapEvent } from "./event";
import type { HistoryEvent, Reversal } from "./event";

/** A linked list of events, newest first, so that a keystroke costs the same at any depth. Null is empty. */
export type Stack = {
  readonly top: HistoryEvent;
  readonly below: Stack;
  readonly size: number;
  /** How many of the events have a reversal. */
  readonly depth: number;
} | null;

/** A stack may outgrow its limit by this much, so that the cost of cutting it is spread out. */
const SLACK = 20;
/** How many older selections an event keeps when it gets a new one. */
const KEPT_SELECTIONS = 200;

function push(below: Stack, top: HistoryEvent): Stack {
  return { top, below, size: (below?.size ?? 0) + 1, depth: (below?.depth ?? 0) + (top.reversal ? 1 : 0) };
}

/** The stack of `events`, given oldest first. */
export function stackOf(events: readonly HistoryEvent[]): Stack {
  return events.reduce(push, null);
}

/** The newest `count` events, oldest first. */
export function eventsOf(stack: Stack, count = Infinity): HistoryEvent[] {
  const events = [];
  for (let rest = stack; rest && events.length < count; rest = rest.below) events.push(rest.top);
  return events.reverse();
}

/** Adds a step, and forgets the oldest ones once there are well over `minDepth`. */
export function pushStep(stack: Stack, reversal: Reversal, minDepth: number): Stack {
  const kept = stack && stack.size >= minDepth + SLACK ? stackOf(eventsOf(stack, minDepth + 1)) : stack;
  return push(kept, { reversal, selectionsAfter: [] });
}

/** Removes the newest step, and brings the events under it up to date. */
export function popStep({ top, below }: NonNullable<Stack>): Stack {
  return top.reversal?.mapped ? mapStack(below, top.reversal.mapped) : below;
}

/** Notes a selection that the user has left. */
export function pushSelection(stack: Stack, selection: EditorSelection): Stack {
  if (!stack) return push(null, { reversal: null, selectionsAfter: [selection] });
  const { top, below } = stack;
  if (top.selectionsAfter.at(-1)?.eq(selection)) return stack;
  return push(below, {
    ...top,
    selectionsAfter: [...top.selectionsAfter.slice(-KEPT_SELECTIONS), selection],
  });
}

/** Forgets the selection that was noted last. */
export function popSelection({ top, below }: NonNullable<Stack>): Stack {
  return push(below, { ...top, selectionsAfter: top.selectionsAfter.slice(0, -1) });
}

/** Adjusts the stack to a change that is not to be undone. Steps that it leaves with nothing to do are dropped. */
export function mapStack(stack: Stack, change: ChangeDesc): Stack {
  let mapping = change;
  let orphans: readonly EditorSelection[] = [];
  for (let rest = stack; rest; rest = rest.below) {
    const { reversal, selectionsAfter: own } = mapEvent(rest.top, mapping);
    const selectionsAfter = [...own, ...orphans];
    if (reversal && (!reversal.changes.empty || reversal.effects.length > 0))
      return push(rest.below, { reversal, selectionsAfter });
    orphans = selectionsAfter;
    mapping = reversal?.mapped ?? mapping;
  }
  return orphans.length > 0 ? push(null, { reversal: null, selectionsAfter: orphans }) : null;
}
