import { randomUUID } from "node:crypto";
import { rebaseUpdates } from "@quoin/collab";
import { ChangeSet, Text } from "@quoin/state";

function readUpdate(json) {
  if (typeof json?.clientID !== "string" || json.clientID.length > 100)
    throw new TypeError("An update needs a short clientID");
  return { clientID: json.clientID, changes: ChangeSet.fromJSON(json.changes) };
}

/** The one true document, and the updates that made it. A version is a number of updates. */
export class Authority {
  /** Tells this history from that of an earlier run, whose version numbers meant other documents. */
  id = randomUUID();
  doc = Text.empty;
  updates = [];

  since(version) {
    if (!Number.isInteger(version) || version < 0 || version > this.updates.length)
      throw new RangeError(`Version ${JSON.stringify(version)} is not one of 0 to ${this.updates.length}`);
    return this.updates.slice(version);
  }

  /** Takes a client's updates to `version`: all of them, or none if one is bad. Returns those that were new. */
  accept(version, json) {
    if (!Array.isArray(json)) throw new TypeError("A push needs an array of updates");
    const updates = rebaseUpdates(json.map(readUpdate), this.since(version));
    this.doc = updates.reduce((doc, { changes }) => changes.apply(doc), this.doc);
    for (const { clientID, changes } of updates) this.updates.push({ clientID, changes });
    return updates;
  }
}
