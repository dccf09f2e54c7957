import type { Action, Diagnostic } from "@quoin/lint";
import type { ChangeSpec, EditorState } from "@quoin/state";

/**
 * Words for the user: a phrase, with the values for its `$1`, `$2`…, of which those in a list are phrases too.
 * Findings outlive states, so they are translated only when they are reported.
 */
export type Words = string | readonly [string, ...(Words | number)[]];

/** An action whose name is not translated yet. */
export type Fix = Omit<Action, "name"> & { name: Words };

/** What a check reports. */
export type Problem = Pick<Diagnostic, "from" | "to" | "severity"> & {
  message: Words;
  actions?: readonly Fix[];
};

function translate(state: EditorState, words: Words): string {
  if (typeof words === "string") return state.phrase(words);
  const [phrase, ...values] = words;
  return state.phrase(
    phrase,
    ...values.map((value) => (typeof value === "object" ? translate(state, value) : value)),
  );
}

export function toDiagnostic(state: EditorState, { message, actions, ...place }: Problem): Diagnostic {
  const named = actions && {
    actions: actions.map((action) => ({ ...action, name: translate(state, action.name) })),
  };
  return { ...place, message: translate(state, message), ...named, source: "rst" };
}

/** A fix whose changes are worked out when it is chosen, from where the problem has moved by then. */
export function fix(
  name: Words,
  changes: (state: EditorState, from: number, to: number) => ChangeSpec | null,
): Fix {
  return {
    name,
    apply(view, from, to) {
      const spec = view.state.readOnly ? null : changes(view.state, from, to);
      if (spec) view.dispatch({ changes: spec, userEvent: "input.fix" });
    },
  };
}

/** A fix that puts `insert` in the place of the problem's text. */
export function replacement(name: Words, insert: string): Fix {
  return fix(name, (_, from, to) => ({ from, to, insert }));
}
