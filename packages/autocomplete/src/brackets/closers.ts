import { type ChangeDesc, type EditorState, MapMode, StateEffect, StateField } from "@quoin/state";

function mapClosers(positions: readonly number[], changes: ChangeDesc): readonly number[] {
  if (changes.empty) return positions;
  return positions.flatMap((pos) => changes.mapPos(pos, 1, MapMode.TrackAfter) ?? []);
}

/** Records the positions of closing brackets that the editor has just inserted. */
export const addClosers = StateEffect.define<readonly number[]>({ map: mapClosers });

/** The closing brackets that may be typed over. They are forgotten when the main cursor is on another line. */
export const closersField = StateField.define<readonly number[]>({
  create: () => [],
  update(positions, tr) {
    if (positions.length) positions = mapClosers(positions, tr.changes);
    if (positions.length && tr.selection) {
      const { from, to } = tr.newDoc.lineAt(tr.selection.main.head);
      positions = positions.filter((pos) => pos >= from && pos <= to);
    }
    for (const effect of tr.effects) if (effect.is(addClosers)) positions = positions.concat(effect.value);
    return positions;
  },
});

export function closersIn(state: EditorState): ReadonlySet<number> {
  return new Set(state.field(closersField, false));
}
