import type { Action, Diagnostic } from "@quoin/lint";
import type { ChangeSpec, EditorState } from "@quoin/state";

/** What a check reports. */
export type Problem = Pick<Diagnostic, "from" | "to" | "severity" | "message" | "actions">;

/** A fix whose changes are worked out when it is chosen, from where the problem has moved by then. */
export function fix(
  name: string,
  changes: (state: EditorState, from: number, to: number) => ChangeSpec | null,
): Action {
  return {
    name,
    apply(view, from, to) {
      const spec = view.state.readOnly ? null : changes(view.state, from, to);
      if (spec) view.dispatch({ changes: spec, userEvent: "input.fix" });
    },
  };
}

/** A fix that puts `insert` in the place of the problem's text. */
export function replacement(name: string, insert: string): Action {
  return fix(name, (_, from, to) => ({ from, to, insert }));
}
