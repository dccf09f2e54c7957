import { invertedEffects, isolateHistory } from "@quoin/commands";
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  type StateCommand,
  StateEffect,
  StateField,
  Text,
} from "@quoin/state";
import type { EditorView } from "@quoin/view";
import { goToNeighbour } from "../editor/navigation";
import type { Conflict } from "./merge-texts";

/** What a conflict's lines become: one version's, ours followed by theirs, or what they are now. */
export type Resolution = "ours" | "theirs" | "both" | "current";

/** Text typed at the start of a conflict joins it. Text typed after it does not, unless it has no line break to end it. */
function mapConflict(conflict: Conflict, changes: ChangeDesc): Conflict {
  const takesEnd =
    conflict.to === changes.length && [conflict.base, conflict.ours, conflict.theirs].some(isUnended);
  const from = changes.mapPos(conflict.from, -1);
  return { ...conflict, from, to: Math.max(from, changes.mapPos(conflict.to, takesEnd ? 1 : -1)) };
}

function isUnended(text: Text): boolean {
  return text.line(text.lines).length > 0;
}

/** Mapping copies a conflict but not its texts, and no two conflicts share all three. */
function same(first: Conflict, second: Conflict): boolean {
  return first.base === second.base && first.ours === second.ours && first.theirs === second.theirs;
}

const closeConflict = StateEffect.define<Conflict>({ map: mapConflict });
const openConflict = StateEffect.define<Conflict>({ map: mapConflict });

export const conflictsField = StateField.define<readonly Conflict[]>({
  create: () => [],
  update(conflicts, { changes, effects }) {
    if (!changes.empty) conflicts = conflicts.map((conflict) => mapConflict(conflict, changes));
    for (const effect of effects) {
      if (!effect.is(closeConflict) && !effect.is(openConflict)) continue;
      conflicts = conflicts.filter((conflict) => !same(conflict, effect.value));
      if (effect.is(openConflict))
        conflicts = [...conflicts, effect.value].sort((first, second) => first.from - second.from);
    }
    return conflicts;
  },
});

/** Undo opens a resolved conflict again, and puts back the ends of one that an edit reached over. */
const undoable = invertedEffects.of(({ startState, effects, changes }) => {
  const open = getConflicts(startState);
  const has = (type: typeof closeConflict, conflict: Conflict): boolean =>
    effects.some((effect) => effect.is(type) && same(effect.value, conflict));
  const restored = open.filter(
    (conflict) => has(closeConflict, conflict) || changes.touchesRange(conflict.from, conflict.to),
  );
  const reopened = effects.filter(
    (effect) => effect.is(openConflict) && !open.some((conflict) => same(conflict, effect.value)),
  );
  return [
    ...restored.map((conflict) => openConflict.of(conflict)),
    ...reopened.map(({ value }) => closeConflict.of(value)),
  ];
});

export function trackConflicts(conflicts: readonly Conflict[]): Extension {
  return [conflictsField.init(() => conflicts), undoable];
}

/** The conflicts that are still open in the result of a three-way view, in order. */
export function getConflicts(state: EditorState): readonly Conflict[] {
  return state.field(conflictsField, false) ?? [];
}

function linesFor({ ours, theirs }: Conflict, resolution: Resolution): Text | null {
  if (resolution === "current") return null;
  if (resolution === "ours" || resolution === "theirs") return resolution === "ours" ? ours : theirs;
  if (resolution === "both")
    return (isUnended(ours) && theirs.length > 0 ? ours.append(Text.of(["", ""])) : ours).append(theirs);
  throw new RangeError(
    `A resolution is "ours", "theirs", "both" or "current", not ${JSON.stringify(resolution)}`,
  );
}

/** Settles the open conflict that has the same texts as `which`. */
export function settle(view: EditorView, which: Conflict | undefined, resolution: Resolution): boolean {
  const conflict = which && getConflicts(view.state).find((each) => same(each, which));
  if (!conflict || view.state.readOnly) return false;
  const insert = linesFor(conflict, resolution);
  const changes = insert ? { from: conflict.from, to: conflict.to, insert } : [];
  const closed = { ...conflict, to: insert ? conflict.from + insert.length : conflict.to };
  view.dispatch({
    changes,
    effects: closeConflict.of(closed),
    annotations: isolateHistory.of("full"),
    userEvent: "resolve",
  });
  return true;
}

/** Settles the conflict at `pos`, or at the cursor, in the result of a three-way view. Undo opens it again. */
export function resolveConflict(
  view: EditorView,
  resolution: Resolution,
  pos: number = view.state.selection.main.head,
): boolean {
  return settle(
    view,
    getConflicts(view.state).findLast(({ from, to }) => from <= pos && pos <= to),
    resolution,
  );
}

function goToConflict(target: Parameters<StateCommand>[0], forward: boolean): boolean {
  return goToNeighbour(
    target,
    getConflicts(target.state),
    ({ from, to }) => ({ from, end: Math.max(from, to - 1) }),
    forward,
  );
}

/** Moves the cursor to the next open conflict; from the last, to the first. */
export const goToNextConflict: StateCommand = (target) => goToConflict(target, true);

/** Moves the cursor to the previous open conflict; from the first, to the last. */
export const goToPreviousConflict: StateCommand = (target) => goToConflict(target, false);
