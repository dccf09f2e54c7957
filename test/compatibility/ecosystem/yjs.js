// The page's part in the test of `y-codemirror.next`.
import { basicSetup, EditorView } from "codemirror";
import { keymap } from "@codemirror/view";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";

/** An editor for each name, whose documents and cursors are passed on to the others. */
export function sharedEditors(...names) {
  const peers = names.map(() => new Awareness(new Y.Doc()));
  return peers.map((peer, index) => {
    const others = peers.filter((other) => other !== peer);
    const later = (send) => others.forEach((other) => queueMicrotask(() => send(other)));
    peer.doc.on("update", (update) => later((other) => Y.applyUpdate(other.doc, update, "remote")));
    peer.on("update", (_, origin) => {
      if (origin === "local")
        later((other) => applyAwarenessUpdate(other, encodeAwarenessUpdate(peer, [peer.clientID])));
    });
    peer.setLocalStateField("user", { name: names[index] });
    const extensions = [keymap.of(yUndoManagerKeymap), basicSetup, yCollab(peer.doc.getText(), peer)];
    const view = T.track(new EditorView({ parent: document.body, extensions }));
    T.track(peer);
    return view;
  });
}
