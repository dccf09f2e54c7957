import { ChangeSet, type EditorState, StateEffect, type Text, Transaction } from "@quoin/state";
import { received, syncOf } from "./collab";
import { moveBehind, type Update } from "./update";

function checkUpdate({ changes }: Update, doc: Text, version: number): void {
  if (typeof changes?.apply !== "function")
    throw new TypeError(
      `The changes of update ${version} are not a ChangeSet; read JSON with ChangeSet.fromJSON`,
    );
  if (changes.length !== doc.length)
    throw new RangeError(
      `Update ${version} is for a document of length ${changes.length}, but that version has length ${doc.length}; was an update skipped or repeated?`,
    );
}

/**
 * A transaction that takes in the authority's updates since `getSyncedVersion`. This client's own are thereby
 * confirmed; the others are applied, outside the undo history, and unconfirmed updates are moved behind them.
 */
export function receiveUpdates(state: EditorState, updates: readonly Update[]): Transaction {
  const start = syncOf(state);
  let { doc, version } = start;
  let confirmed = 0;
  // Leads from the document that the first unconfirmed update starts from to the authority's.
  let remote = ChangeSet.empty(doc.length);
  let effects: readonly StateEffect<unknown>[] = [];

  for (const update of updates) {
    checkUpdate(update, doc, version++);
    const next = update.changes.apply(doc);
    const own = start.unconfirmed[confirmed];
    effects = StateEffect.mapEffects(effects, update.changes);
    if (own && own.clientID === update.clientID) {
      confirmed++;
      const expected = own.changes.map(remote);
      remote = remote.map(own.changes, true);
      // Mapping over updates one by one and all at once can settle a tie differently. The authority's way counts.
      if (!expected.apply(doc).eq(next))
        remote = remote.compose(expected.invert(doc).compose(update.changes));
    } else {
      remote = remote.compose(update.changes);
      if (update.effects?.length) effects = [...effects, ...update.effects];
    }
    doc = next;
  }

  const unconfirmed = start.unconfirmed.slice(confirmed).map((update) => {
    if (remote.empty && effects.length === 0) return update;
    const before = remote;
    remote = before.map(update.changes, true);
    const moved = moveBehind(update, before, remote);
    effects = StateEffect.mapEffects(effects, moved.changes);
    return moved;
  });

  const outcome = received.of({ version, doc, unconfirmed });
  // A filter that altered these changes would set this client apart from all others for good.
  if (remote.empty && effects.length === 0) return state.update({ annotations: outcome, filter: false });
  const annotations = [outcome, Transaction.addToHistory.of(false), Transaction.remote.of(true)];
  return state.update({ changes: remote, effects, annotations, filter: false });
}
