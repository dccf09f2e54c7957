// A command plans an edit for each range, all against the same document. This makes one transaction of them.
import { EditorSelection, Text } from "@quoin/state";
import type { EditorState, SelectionRange, StateCommand, Transaction } from "@quoin/state";
import type { Span } from "./text";

/** A replacement. Lines in `insert` end in `\n`, whatever the state's line separator is. */
export interface Change extends Span {
  /** The new text. */
  readonly insert: string;
}

/** A position in the changed document, given by one in the old document. */
export interface Place {
  /** The old position. */
  readonly pos: number;
  /** Whether it stays before text that is inserted there, or moves after it. */
  readonly side: -1 | 1;
  /** What to add once it is mapped. */
  readonly offset: number;
}

/** What a command does for one range of the selection. */
export interface Edit {
  /** They must not overlap. Insertions at one position keep their order. */
  readonly changes: readonly Change[];
  /** Where the range goes. By default it stays with its text. */
  readonly anchor?: Place;
  /** Its other end, if it is not to be a cursor. */
  readonly head?: Place;
}

/** Plans the edit for one range; null if the command does not apply there. */
export type Planner = (state: EditorState, range: SelectionRange) => Edit | null;

/** The place `offset` characters on from the start of whatever is inserted at `pos`. */
export function before(pos: number, offset = 0): Place {
  return { pos, side: -1, offset };
}

/** The place `offset` characters on from the end of whatever is inserted at `pos`. */
export function after(pos: number, offset = 0): Place {
  return { pos, side: 1, offset };
}

/** The change that inserts text. */
export function insertion(pos: number, insert: string): Change {
  return { from: pos, to: pos, insert };
}

/** The change that replaces a span or a node, by default with nothing. */
export function replacement({ from, to }: Span, insert = ""): Change {
  return { from, to, insert };
}

/** The smallest change, if any, that turns `old`, which starts at `from`, into `text`. */
export function difference(from: number, old: string, text: string): Change[] {
  if (old === text) return [];
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) start++;
  if (/[\ud800-\udbff]/.test(old[start - 1] ?? "")) start--;
  let end = 0;
  while (end < most - start && old.at(-1 - end) === text.at(-1 - end)) end++;
  if (/[\udc00-\udfff]/.test(old[old.length - end] ?? "")) end--;
  return [{ from: from + start, to: from + old.length - end, insert: text.slice(start, text.length - end) }];
}

function areSame(a: readonly Change[], b: readonly Change[]): boolean {
  if (a === b) return true;
  const matches = ({ from, to, insert }: Change, index: number) =>
    from === b[index].from && to === b[index].to && insert === b[index].insert;
  return a.length === b.length && a.every(matches);
}

/** The changes of all groups in order, without those groups that overlap an earlier one. */
function reconcile(groups: readonly (readonly Change[])[]): { changes: Change[]; dropped: Set<number> } {
  const all = groups.flatMap((changes, group) => changes.map((change) => ({ change, group })));
  all.sort((a, b) => a.change.from - b.change.from || a.change.to - b.change.to);
  const dropped = new Set<number>();
  let last: (typeof all)[number] | undefined;
  for (const next of all) {
    if (dropped.has(next.group)) continue;
    if (last && next.change.from < last.change.to && !dropped.has(last.group)) {
      dropped.add(Math.max(last.group, next.group));
    }
    if (!dropped.has(next.group)) last = next;
  }
  return { changes: all.filter(({ group }) => !dropped.has(group)).map(({ change }) => change), dropped };
}

/** Maps places by binary search, so that ten thousand cursors cost no more each than one does. */
function placeMapper(changes: readonly Change[]): (place: Place) => number {
  const growth = [0];
  for (const { from, to, insert } of changes) growth.push(growth.at(-1)! + insert.length - (to - from));
  return ({ pos, side, offset }) => {
    let passed = 0;
    for (let high = changes.length; passed < high;) {
      const middle = (passed + high) >> 1;
      const { from, to } = changes[middle];
      if (to < pos || (to === pos && (from < pos || side > 0))) passed = middle + 1;
      else high = middle;
    }
    const around = changes[passed];
    if (!around || around.from >= pos) return pos + growth[passed] + offset;
    return around.from + growth[passed] + (side > 0 ? around.insert.length : 0) + offset;
  };
}

/**
 * One transaction for `edits`, which go with the ranges of the selection by index. Neighbours that ask for the
 * same changes get them once, and an edit that collides with an earlier one is left out. So is each group of
 * `followUps`, such as the renumbering of one item.
 */
export function combineEdits(
  state: EditorState,
  edits: readonly (Edit | null)[],
  userEvent: string,
  followUps: readonly (readonly Change[])[] = [],
): Transaction {
  const groups: (readonly Change[])[] = [];
  const groupOf = edits.map((edit) => {
    if (!edit?.changes.length) return -1;
    if (groups.length === 0 || !areSame(groups.at(-1)!, edit.changes)) groups.push(edit.changes);
    return groups.length - 1;
  });
  const { changes, dropped } = reconcile(groups.concat(followUps));
  const map = placeMapper(changes);
  const ranges = state.selection.ranges.map((range, index) => {
    const edit = dropped.has(groupOf[index]) ? null : edits[index];
    if (edit?.anchor) return EditorSelection.range(map(edit.anchor), map(edit.head ?? edit.anchor));
    const from = map(after(range.from));
    const to = range.empty ? from : Math.max(from, map(before(range.to)));
    return range.anchor > range.head ? EditorSelection.range(to, from) : EditorSelection.range(from, to);
  });
  return state.update({
    changes: changes.map(({ from, to, insert }) => ({ from, to, insert: Text.of(insert.split("\n")) })),
    selection: EditorSelection.create(ranges, state.selection.mainIndex),
    scrollIntoView: true,
    userEvent: changes.length > 0 ? userEvent : "select",
  });
}

/** A command that dispatches what `plan` returns. It does not apply in a read-only state. */
export function command(plan: (state: EditorState) => Transaction | null): StateCommand {
  return ({ state, dispatch }) => {
    const transaction = state.readOnly ? null : plan(state);
    if (transaction) dispatch(transaction);
    return transaction !== null;
  };
}

/** A command that edits each range for which `plan` has something, and applies if there is one. */
export function rangeCommand(plan: Planner, userEvent = "input.format"): StateCommand {
  return command((state) => {
    const edits = state.selection.ranges.map((range) => plan(state, range));
    return edits.some(Boolean) ? combineEdits(state, edits, userEvent) : null;
  });
}

/** A command that plans its changes for the selection as a whole. It applies if there are any. */
export function selectionCommand(plan: (state: EditorState) => readonly Change[]): StateCommand {
  return command((state) => {
    const changes = plan(state);
    return changes.length > 0 ? combineEdits(state, [{ changes }], "input.format") : null;
  });
}
