import { ChangeSet, type EditorState, StateEffect, Transaction } from "@quoin/state";
import { received, syncOf } from "./collab";
import { inSteps, moveBehind, type Update } from "./update";

function checkUpdate({ changes }: Update, length: number, version: number): void {
  if (typeof changes?.apply !== "function")
    throw new TypeError(
      `The changes of update ${version} are not a ChangeSet; read JSON with ChangeSet.fromJSON`,
    );
  if (changes.length !== length)
    throw new RangeError(
      `Update ${version} is for a document of length ${changes.length}, but that version has length ${length}; was an update skipped or repeated?`,
    );
}

function join(first: Update, { changes, effects = [] }: Update): Update {
  return {
    ...first,
    changes: first.changes.compose(changes),
    effects: [...StateEffect.mapEffects(first.effects ?? [], changes), ...effects],
  };
}

/**
 * A transaction that takes in the authority's updates since `getSyncedVersion`. This client's own are thereby
 * confirmed; the others are applied, outside the undo history, and unconfirmed updates are moved behind them.
 */
export function receiveUpdates(state: EditorState, updates: readonly Update[]): Transaction {
  const start = syncOf(state);
  updates.forEach((update, index) =>
    checkUpdate(update, updates[index - 1]?.changes.newLength ?? start.doc.length, start.version + index),
  );
  let { doc, unconfirmed } = start;
  let remote = ChangeSet.empty(state.doc.length);
  let effects: readonly StateEffect<unknown>[] = [];
  let onlyConfirms = true;

  function takeIn(changes: ChangeSet, shared: readonly StateEffect<unknown>[] = []): void {
    [unconfirmed, changes] = moveBehind(unconfirmed, changes);
    for (const update of unconfirmed) shared = StateEffect.mapEffects(shared, update.changes);
    effects = [...StateEffect.mapEffects(effects, changes), ...shared];
    remote = remote.compose(changes);
    onlyConfirms = false;
  }

  for (const update of inSteps(updates, unconfirmed, join)) {
    const next = update.changes.apply(doc);
    const [own] = unconfirmed;
    if (own && own.clientID === update.clientID) {
      unconfirmed = unconfirmed.slice(1);
      // The authority may have settled a tie in another way. Its way counts.
      if (!own.changes.apply(doc).eq(next)) takeIn(own.changes.invert(doc).compose(update.changes));
    } else takeIn(update.changes, update.effects);
    doc = next;
  }

  const version = start.version + updates.length;
  const outcome = received.of({ start, outcome: { version, doc, unconfirmed } });
  // A filter that altered these changes would set this client apart from all others for good.
  if (onlyConfirms) return state.update({ annotations: outcome, filter: false });
  const annotations = [outcome, Transaction.addToHistory.of(false), Transaction.remote.of(true)];
  return state.update({ changes: remote, effects, annotations, filter: false });
}
