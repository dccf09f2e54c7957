// `npm run example:yjs`. A server for one document, in the protocol of y-websocket.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from "y-protocols/awareness";
import * as sync from "y-protocols/sync";
import * as Y from "yjs";
import { serve } from "../collab/serve.js";

const SYNC = 0;
const AWARENESS = 1;

const doc = new Y.Doc();
const awareness = new Awareness(doc);
awareness.setLocalState(null);
/** The open sockets, each with the awareness IDs that it has announced. */
const members = new Map();

function message(type, write) {
  const encoder = encoding.createEncoder();
  encoding.writeVarUint(encoder, type);
  write(encoder);
  return encoding.toUint8Array(encoder);
}

const presenceOf = (ids) =>
  message(AWARENESS, (encoder) =>
    encoding.writeVarUint8Array(encoder, encodeAwarenessUpdate(awareness, ids)),
  );

function broadcast(bytes) {
  for (const socket of members.keys()) socket.send(bytes);
}

doc.on("update", (update) => broadcast(message(SYNC, (encoder) => sync.writeUpdate(encoder, update))));
awareness.on("update", ({ added, updated, removed }, socket) => {
  for (const id of [...added, ...updated]) members.get(socket)?.add(id);
  broadcast(presenceOf([...added, ...updated, ...removed]));
});

function handleSync(socket, decoder) {
  const step = decoding.readVarUint(decoder);
  const payload = decoding.readVarUint8Array(decoder);
  if (step === sync.messageYjsSyncStep1)
    return socket.send(message(SYNC, (encoder) => sync.writeSyncStep2(encoder, doc, payload)));
  if (step !== sync.messageYjsSyncStep2 && step !== sync.messageYjsUpdate)
    throw new TypeError(`Unknown sync step ${step}`);
  // Yjs applies an update as it reads it, so read it through first: a damaged one must leave no trace.
  Y.decodeUpdate(payload);
  Y.applyUpdate(doc, payload, socket);
}

function connect(socket) {
  members.set(socket, new Set());
  socket.on("close", () => {
    const ids = [...members.get(socket)];
    members.delete(socket);
    removeAwarenessStates(awareness, ids, null);
  });
  socket.send(message(SYNC, (encoder) => sync.writeSyncStep1(encoder, doc)));
  socket.send(presenceOf([...awareness.getStates().keys()]));

  return (data) => {
    // A copy, since a Buffer can be a window on a larger pool, which the decoder would read on into.
    const decoder = decoding.createDecoder(new Uint8Array(data));
    const type = decoding.readVarUint(decoder);
    if (type === SYNC) handleSync(socket, decoder);
    else if (type === AWARENESS) applyAwarenessUpdate(awareness, decoding.readVarUint8Array(decoder), socket);
    else throw new TypeError(`Unexpected message of type ${type}`);
  };
}

await serve({ client: new URL("client.js", import.meta.url), defaultPort: 8082, connect });
