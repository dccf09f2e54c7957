// React hands over states, but a view wants the transactions between them.
import { type EditorState, type Extension, StateField, type Transaction } from "@quoin/state";

/** A link keeps all earlier states alive, so a chain that no view follows is cut at this length. */
const MAX_UNSHOWN = 5000;

const origins = new WeakMap<EditorState, { readonly transaction: Transaction; unshown: number }>();

export function remember(transaction: Transaction): void {
  const unshown = (origins.get(transaction.startState)?.unshown ?? 0) + 1;
  if (unshown <= MAX_UNSHOWN) origins.set(transaction.state, { transaction, unshown });
}

/** The transactions that lead from one state to the other, or null if none are known to. What led to `from` is forgotten. */
export function takePath(from: EditorState, to: EditorState): Transaction[] | null {
  const path: Transaction[] = [];
  for (let state = to; state !== from; state = path.at(-1)!.startState) {
    const origin = origins.get(state);
    if (!origin) return null;
    origin.unshown = 0;
    path.push(origin.transaction);
  }
  origins.delete(from);
  return path.reverse();
}

/**
 * Lets the view follow a state that its owner has made with `state.update`, as it follows its own transactions.
 * Without this extension such a state is shown as a new one, and all view plugins start again.
 */
export const react: Extension = StateField.define<null>({
  create: () => null,
  update(_, transaction) {
    remember(transaction);
    return null;
  },
});
