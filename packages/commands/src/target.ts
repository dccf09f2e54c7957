import type { EditorState, StateCommand, TransactionSpec } from "@quoin/state";

/** What a state command runs on: a view, or any object with a state and a way to dispatch. */
export type Target = Parameters<StateCommand>[0];

/** Dispatches `spec`, and returns whether there was one. */
export function apply(target: Target, spec: TransactionSpec | null): boolean {
  if (spec) target.dispatch(target.state.update(spec));
  return spec !== null;
}

/** Dispatches the edit that `plan` describes. Returns false if there is none, or the state is read-only. */
export function edit(target: Target, plan: (state: EditorState) => TransactionSpec | null): boolean {
  return !target.state.readOnly && apply(target, plan(target.state));
}
