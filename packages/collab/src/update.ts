import { type ChangeDesc, type ChangeSet, StateEffect } from "@quoin/state";

/** One step in the history that the authority keeps. */
export interface Update {
  /** What it does to the document. */
  changes: ChangeSet;
  /** What `sharedEffects` chose to send along. Their positions are in the document after the changes. */
  effects?: readonly StateEffect<any>[];
  /** The client that made it. */
  clientID: string;
}

/**
 * Moves `update` behind `accepted`, which starts from the same document and wins ties. `after` is `accepted` as it
 * applies after the update.
 */
export function moveBehind<U extends Update>(update: U, accepted: ChangeDesc, after: ChangeDesc): U {
  const effects = update.effects && StateEffect.mapEffects(update.effects, after);
  return { ...update, changes: update.changes.map(accepted), effects };
}

/**
 * For the authority: makes updates that a client based on an old version apply to the current one. `over` is what
 * was accepted since that version. Updates that are among those, because they were sent twice, are left out.
 */
export function rebaseUpdates(
  updates: readonly Update[],
  over: readonly { changes: ChangeDesc; clientID: string }[],
): readonly Update[] {
  if (updates.length === 0 || over.length === 0) return updates;
  const [{ length }, { length: expected }] = [updates[0].changes, over[0].changes];
  if (length !== expected)
    throw new RangeError(
      `The updates start from a document of length ${length}, but the version they are rebased from has length ${expected}`,
    );
  let missed: ChangeDesc | undefined;
  let repeats = 0;
  for (const { changes, clientID } of over)
    if (clientID !== updates[repeats]?.clientID) missed = missed?.composeDesc(changes) ?? changes;
    else {
      missed = missed?.mapDesc(updates[repeats].changes, true);
      repeats++;
    }
  return updates.slice(repeats).map((update) => {
    if (!missed) return update;
    const before = missed;
    missed = before.mapDesc(update.changes, true);
    return moveBehind(update, before, missed);
  });
}
