import {
  type EditorState,
  StateEffect,
  type StateEffectType,
  StateField,
  type Transaction,
} from "@quoin/state";
import { lintSettings } from "./config";
import type { Diagnostic, DiagnosticFilter } from "./diagnostic";
import { DiagnosticSet, type Located } from "./diagnostic-set";

/** The effect that replaces all diagnostics. Its positions are in the document after the transaction. */
export const setDiagnosticsEffect: StateEffectType<readonly Diagnostic[]> = StateEffect.define();

export const togglePanel = StateEffect.define<boolean>();

/** Chooses the panel's current item. */
export const choose = StateEffect.define<Located>({
  map: (chosen, changes) => ({
    ...chosen,
    from: changes.mapPos(chosen.from, 1),
    to: changes.mapPos(chosen.to, -1),
  }),
});

export interface LintState {
  readonly diagnostics: DiagnosticSet;
  readonly panelOpen: boolean;
  /** The panel's current item. Null while the panel is closed or empty. */
  readonly chosen: Located | null;
}

/** The text and the gutter mostly want the same set, which is then made once. */
const unfiltered = new WeakMap<Transaction, DiagnosticSet>();

/** The set that `tr` brings, if it brings one. */
export function diagnosticsFrom(tr: Transaction, filter: DiagnosticFilter | null): DiagnosticSet | null {
  const given = tr.effects.filter((effect) => effect.is(setDiagnosticsEffect)).at(-1)?.value;
  if (!given) return null;
  if (filter) return DiagnosticSet.of(filter(given, tr.state), tr.newDoc.length);
  if (!unfiltered.has(tr)) unfiltered.set(tr, DiagnosticSet.of(given, tr.newDoc.length));
  return unfiltered.get(tr)!;
}

/** The same diagnostic if it is still there; else one that says the same there; else the next, or the first. */
function successor(old: Located | null, diagnostics: DiagnosticSet, tr: Transaction): Located | null {
  if (!old) return diagnostics.first(0);
  const pos = tr.changes.mapPos(old.from, old.from < old.to ? 1 : -1);
  const near = diagnostics.touching(pos, pos);
  return (
    near.find(({ diagnostic }) => diagnostic === old.diagnostic) ??
    near.find(({ diagnostic }) => diagnostic.message === old.diagnostic.message) ??
    diagnostics.first(pos) ??
    diagnostics.first(0)
  );
}

export const lintState = StateField.define<LintState>({
  create: () => ({ diagnostics: DiagnosticSet.of([], 0), panelOpen: false, chosen: null }),
  update(value, tr) {
    if (!tr.docChanged && tr.effects.length === 0) return value;
    const { markerFilter, autoPanel } = tr.state.facet(lintSettings);
    const fresh = diagnosticsFrom(tr, markerFilter);
    const diagnostics = fresh ?? value.diagnostics.map(tr.changes);
    const changed = diagnostics !== value.diagnostics;
    let { panelOpen, chosen } = value;
    if (autoPanel && (fresh || (changed && diagnostics.size === 0))) panelOpen = diagnostics.size > 0;
    for (const effect of tr.effects) if (effect.is(togglePanel)) panelOpen = effect.value;
    if (!panelOpen) chosen = null;
    else {
      if (changed || !chosen) chosen = successor(chosen, diagnostics, tr);
      for (const effect of tr.effects) if (effect.is(choose)) chosen = effect.value;
    }
    const same = !changed && panelOpen === value.panelOpen && chosen === value.chosen;
    return same ? value : { diagnostics, panelOpen, chosen };
  },
});

/** How many diagnostics `state` has. */
export function diagnosticCount(state: EditorState): number {
  return state.field(lintState, false)?.diagnostics.size ?? 0;
}

/**
 * Calls `f` for each diagnostic, in document order. `from` and `to` are where its text is now; its own fields
 * keep the positions that it was made with.
 */
export function forEachDiagnostic(
  state: EditorState,
  f: (d: Diagnostic, from: number, to: number) => void,
): void {
  for (const { diagnostic, from, to } of state.field(lintState, false)?.diagnostics.all ?? [])
    f(diagnostic, from, to);
}
