import { collab, getSyncedVersion, receiveUpdates, sendableUpdates } from "@quoin/collab";
import { basicSetup, EditorView, lightTheme } from "@quoin/setup";
import { ChangeSet, EditorState, Text } from "@quoin/state";
import { MAX_MESSAGE_BYTES, REFUSED, TOO_LONG } from "./limits.js";

const RETRY_MILLISECONDS = 500;
/** The most JSON characters of updates in one push. A character takes up to three bytes. */
const MAX_PUSH = MAX_MESSAGE_BYTES / 4;

const status = document.querySelector("#status");
const offline = document.querySelector("#offline");
let view, documentID, socket;
/** Whether the server has answered all that we sent. With one push at a time, each edit is sent once. */
let ready = false;

const send = (message) => socket.send(JSON.stringify(message));

function push() {
  if (!ready) return;
  const updates = [];
  let size = 0;
  for (const { clientID, changes } of sendableUpdates(view.state)) {
    size += JSON.stringify({ clientID, changes }).length;
    if (size > MAX_PUSH && updates.length > 0) break;
    updates.push({ clientID, changes });
  }
  ready = updates.length === 0;
  status.textContent = ready ? "Saved" : "Saving…";
  if (!ready) send({ type: "push", version: getSyncedVersion(view.state), updates });
}

/** An edit that can never be sent would hold up all later ones. */
const refuseHugeEdits = EditorState.changeFilter.of(({ changes }) => {
  const fits = JSON.stringify(changes).length <= MAX_PUSH;
  if (!fits) status.textContent = "That is too much to insert at once; paste it in parts";
  return fits;
});

function openEditor({ id, version, doc }) {
  documentID = id;
  const sharing = [
    collab({ startVersion: version }),
    refuseHugeEdits,
    EditorView.updateListener.of(({ docChanged }) => docChanged && push()),
  ];
  const label = EditorView.contentAttributes.of({ "aria-label": "Shared document" });
  const extensions = [basicSetup, lightTheme, EditorView.lineWrapping, label, sharing];
  view = window.view = new EditorView({
    doc: Text.of(doc),
    extensions,
    parent: document.querySelector("#editor"),
  });
}

function connect() {
  if (socket || offline.checked) return;
  let joined = false;
  socket = new WebSocket(`ws://${location.host}`);
  socket.onopen = () =>
    send(view ? { type: "rejoin", id: documentID, version: getSyncedVersion(view.state) } : { type: "join" });
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.type === "document") openEditor(message);
    if (message.type === "updates") {
      const updates = message.updates.map(({ clientID, changes }) => ({
        clientID,
        changes: ChangeSet.fromJSON(changes),
      }));
      view.dispatch(receiveUpdates(view.state, updates));
    }
    ready ||= !joined || message.type === "accepted";
    joined = true;
    push();
  };
  socket.onclose = ({ code, reason }) => {
    [socket, ready] = [null, false];
    const refused = code === REFUSED || code === TOO_LONG;
    status.textContent = refused
      ? `${reason || "A message was too long"}. Copy your text, and reload.`
      : "Offline; your edits will be sent later";
    if (!refused) setTimeout(connect, RETRY_MILLISECONDS);
  };
}

offline.onchange = () => (offline.checked ? socket?.close() : connect());
window.onbeforeunload = (event) =>
  void (view && sendableUpdates(view.state).length > 0 && event.preventDefault());
connect();
