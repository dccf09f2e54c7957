// y-codemirror.next imports @codemirror/state and @codemirror/view, which the alias map turns into Quoin's.
import { defaultKeymap } from "@quoin/commands";
import { lightTheme } from "@quoin/setup";
import { drawSelection, EditorView, keymap, lineNumbers } from "@quoin/view";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { REFUSED, TOO_LONG } from "../collab/limits.js";

const COLOURS = ["#1552b8", "#b01e28", "#22662a", "#6b38b8", "#8c4600"];
const status = document.querySelector("#status");
const offline = document.querySelector("#offline");

const doc = new Y.Doc();
const text = doc.getText("document");
// Without `disableBc`, the tabs of one browser would talk directly, and "Work offline" would show little.
const provider = new WebsocketProvider(`ws://${location.host}`, "example", doc, { disableBc: true });
const color = COLOURS[doc.clientID % COLOURS.length];
provider.awareness.setLocalStateField("user", {
  name: `Guest ${doc.clientID % 1000}`,
  color,
  colorLight: `${color}33`,
});

provider.on("sync", (synced) => synced && (status.textContent = "Connected"));
provider.on("connection-close", (event) => {
  const refused = event?.code === REFUSED || event?.code === TOO_LONG;
  status.textContent = refused
    ? `${event.reason || "A message was too long"}. Copy your text, and reload.`
    : "Offline; your edits will be sent later";
  if (refused) provider.shouldConnect = false;
});
offline.onchange = () => (offline.checked ? provider.disconnect() : provider.connect());

// Yjs's undo manager takes the place of `history()`, which would undo other people's edits too.
window.view = new EditorView({
  doc: text.toString(),
  extensions: [
    keymap.of([...yUndoManagerKeymap, ...defaultKeymap]),
    lineNumbers(),
    drawSelection(),
    lightTheme,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Shared document" }),
    yCollab(text, provider.awareness),
  ],
  parent: document.querySelector("#editor"),
});
