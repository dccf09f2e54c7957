import {
  Annotation,
  type EditorState,
  type Extension,
  Facet,
  type StateEffect,
  StateField,
  type Text,
  type Transaction,
} from "@quoin/state";
import type { Update } from "./update";

interface CollabConfig {
  /** The authority's version of the document that the editor starts with. Defaults to 0. */
  startVersion?: number;
  /** Tells this client's updates from all others', so no two editors may share it. Random by default. */
  clientID?: string;
  /** Picks effects of a transaction to send to the other clients. They are mapped as its changes are. */
  sharedEffects?: (tr: Transaction) => readonly StateEffect<any>[];
}

export type LocalUpdate = Update & { origin: Transaction };

/** Where a client stands. Applying `unconfirmed` to `doc` gives the editor's document. */
export interface Sync {
  readonly version: number;
  /** The authority's document at that version. */
  readonly doc: Text;
  readonly unconfirmed: readonly LocalUpdate[];
}

const configs = Facet.define<Required<CollabConfig>>();

/** Marks a transaction of `receiveUpdates`, and holds where it starts from and its outcome. */
export const received = Annotation.define<{ start: Sync; outcome: Sync }>();

const syncField = StateField.define<Sync>({
  create: (state) => ({ version: state.facet(configs)[0].startVersion, doc: state.doc, unconfirmed: [] }),
  update(sync, origin) {
    const receipt = origin.annotation(received);
    if (receipt && receipt.start !== sync)
      throw new Error(
        "Another edit overtook the transaction of receiveUpdates; receive them again, outside the view's update",
      );
    if (receipt) return receipt.outcome;
    const { clientID, sharedEffects } = origin.startState.facet(configs)[0] ?? {};
    // The transaction that adds the extension is already in the document that the field was created with.
    if (!sharedEffects) return sync;
    const effects = sharedEffects(origin);
    if (origin.changes.empty && effects.length === 0) return sync;
    return {
      ...sync,
      unconfirmed: [...sync.unconfirmed, { origin, changes: origin.changes, effects, clientID }],
    };
  },
});

export function syncOf(state: EditorState): Sync {
  const sync = state.field(syncField, false);
  if (!sync) throw new RangeError("This state has no collab() extension");
  return sync;
}

function randomID(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/**
 * Makes an editor a client of a central authority, which puts all clients' updates in one order. Carrying them is
 * up to you: send `sendableUpdates`, and dispatch `receiveUpdates` with what the authority accepted.
 */
export function collab(config: CollabConfig = {}): Extension {
  const { startVersion = 0, sharedEffects = () => [] } = config;
  if (!Number.isSafeInteger(startVersion))
    throw new RangeError(`startVersion should be a whole number, but is ${JSON.stringify(startVersion)}`);
  return [syncField, configs.of({ startVersion, clientID: config.clientID || randomID(), sharedEffects })];
}

/**
 * The local updates that the authority has not confirmed, as they apply to the synced version. `origin` is the
 * transaction that made one, which is not mapped along with it.
 */
export function sendableUpdates(state: EditorState): readonly (Update & { origin: Transaction })[] {
  return syncOf(state).unconfirmed;
}

/** How far the editor has followed the authority: the start version, plus the updates received. */
export function getSyncedVersion(state: EditorState): number {
  return syncOf(state).version;
}

/** The ID that this editor's updates carry. */
export function getClientID(state: EditorState): string {
  const [config] = state.facet(configs);
  if (!config) throw new RangeError("This state has no collab() extension");
  return config.clientID;
}
