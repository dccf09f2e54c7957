import {
  type ChangeDesc,
  EditorSelection,
  type EditorState,
  MapMode,
  type StateCommand,
  StateEffect,
  StateField,
  type TransactionSpec,
} from "@quoin/state";
import type { Place } from "./template";

/** A snippet that is being filled in. */
export interface Filling {
  readonly places: readonly Place[];
  /** The stop that the selection is at. */
  readonly stop: number;
}

/** Emmet holds back while one of the state's values is of a class with this name. */
class ActiveSnippet implements Filling {
  constructor(
    readonly places: readonly Place[],
    readonly stop: number,
  ) {}
}

/** Null once a change has reached across the edge of a place. */
function mapFilling(filling: Filling | null, changes: ChangeDesc): Filling | null {
  if (!filling || changes.empty) return filling;
  const places: Place[] = [];
  for (const place of filling.places) {
    const from = changes.mapPos(place.from, -1, MapMode.TrackDel);
    const to = changes.mapPos(place.to, 1, MapMode.TrackDel);
    if (from === null || to === null) return null;
    places.push({ stop: place.stop, from, to });
  }
  return new ActiveSnippet(places, filling.stop);
}

export const setFilling = StateEffect.define<Filling | null>({ map: mapFilling });

const placesAt = (places: readonly Place[], stop: number) => places.filter((place) => place.stop === stop);

export const fillingField = StateField.define<Filling | null>({
  create: () => null,
  update(before, tr) {
    for (const effect of tr.effects)
      if (effect.is(setFilling))
        return effect.value && new ActiveSnippet(effect.value.places, effect.value.stop);
    const filling = mapFilling(before, tr.changes);
    if (!filling || !tr.selection) return filling;
    const current = placesAt(filling.places, filling.stop);
    const inside = tr.selection.ranges.every((range) =>
      current.some(({ from, to }) => from <= range.from && range.to <= to),
    );
    return inside ? filling : null;
  },
});

export function selectionAt(places: readonly Place[], stop: number): EditorSelection {
  return EditorSelection.create(
    placesAt(places, stop).map(({ from, to }) => EditorSelection.range(from, to)),
  );
}

function hasStop(state: EditorState, offset: number): boolean {
  const filling = state.field(fillingField, false);
  return !!filling && filling.places.some(({ stop }) => stop === filling.stop + offset);
}

/** Selects the places of `stop`. Reaching the last stop ends the snippet. */
export function goToStop(places: readonly Place[], stop: number): TransactionSpec {
  const isLast = !places.some((place) => place.stop > stop);
  return {
    selection: selectionAt(places, stop),
    effects: setFilling.of(isLast ? null : { places, stop }),
    scrollIntoView: true,
  };
}

function step({ state, dispatch }: Parameters<StateCommand>[0], offset: number): boolean {
  if (!hasStop(state, offset)) return false;
  const { places, stop } = state.field(fillingField)!;
  dispatch(state.update(goToStop(places, stop + offset)));
  return true;
}

/** Selects the next field of the snippet being filled in. */
export const nextSnippetField: StateCommand = (target) => step(target, 1);

/** Selects the previous field of the snippet being filled in. */
export const prevSnippetField: StateCommand = (target) => step(target, -1);

/** Whether `nextSnippetField` has anywhere to go. */
export function hasNextSnippetField(state: EditorState): boolean {
  return hasStop(state, 1);
}

/** Whether `prevSnippetField` has anywhere to go. */
export function hasPrevSnippetField(state: EditorState): boolean {
  return hasStop(state, -1);
}

/** Stops filling in a snippet, and leaves its text as it is. */
export const clearSnippet: StateCommand = ({ state, dispatch }) => {
  if (!state.field(fillingField, false)) return false;
  dispatch(state.update({ effects: setFilling.of(null) }));
  return true;
};
