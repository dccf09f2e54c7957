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
 * Updates are mapped over each other one by one, which gives the same result however they were split into messages.
 * Mapping over several composed into one can settle a tie differently, so it is kept for backlogs with more pairs than this.
 */
const MAX_PAIRS = 250_000;

/** `accepted`, with each run of other clients' updates joined into one if `pending` makes too many pairs with them. */
export function inSteps<U extends { clientID: string }>(
  accepted: readonly U[],
  pending: readonly Update[],
  join: (first: U, second: U) => U,
): readonly U[] {
  if (accepted.length * pending.length <= MAX_PAIRS) return accepted;
  const own = new Set(pending.map(({ clientID }) => clientID));
  const steps: U[] = [];
  for (const update of accepted) {
    const joins = steps.length > 0 && !own.has(update.clientID) && !own.has(steps.at(-1)!.clientID);
    steps.push(joins ? join(steps.pop()!, update) : update);
  }
  return steps;
}

/**
 * Moves `pending` behind `accepted`, which starts from the same document and wins ties. Also returns `accepted` as it
 * applies after `pending`. A `ChangeSet` maps to a `ChangeSet`.
 */
export function moveBehind<U extends Update, C extends ChangeDesc>(
  pending: readonly U[],
  accepted: C,
): [U[], C] {
  const moved = pending.map((update) => {
    const changes = update.changes.map(accepted);
    accepted = accepted.mapDesc(update.changes, true) as C;
    return {
      ...update,
      changes,
      effects: update.effects && StateEffect.mapEffects(update.effects, accepted),
    };
  });
  return [moved, accepted];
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
  for (const { changes, clientID } of inSteps(over, updates, (first, second) => ({
    ...first,
    changes: first.changes.composeDesc(second.changes),
  })))
    updates = clientID === updates[0]?.clientID ? updates.slice(1) : moveBehind(updates, changes)[0];
  return updates;
}
