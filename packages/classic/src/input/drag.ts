// Dragging text out of the editor, and dropping text and files into it.
import { logException } from "@quoin/view";
import type { Editor } from "../editor";
import { makeChange, replaceRange } from "../model/change";
import { claimed } from "../model/events";
import { changeEnd, type Position } from "../model/pos";
import { selectUnrecorded } from "../model/select";
import { Selection } from "../model/selection";
import { inWidget } from "./mouse";

export function dragStart(cm: Editor, event: DragEvent): void {
  if (inWidget(cm, event)) return;
  if (!cm.options.dragDrop) return event.preventDefault();
  if (claimed(cm, event) || !event.dataTransfer) return;
  cm.state.draggingText ||= { copy: false };
  event.dataTransfer.clearData();
  event.dataTransfer.setData("text/plain", cm.getSelection());
  event.dataTransfer.effectAllowed = "copyMove";
}

export function dragEnd(cm: Editor): void {
  cm.state.draggingText = false;
  cm.display.cursors.showDropAt(null);
}

/** Handles `dragenter`, `dragover` and `dragleave`. */
export function dragMove(cm: Editor, event: DragEvent): void {
  if (!cm.options.dragDrop || claimed(cm, event)) return;
  const { cursors, geometry } = cm.display;
  cursors.showDropAt(event.type === "dragleave" ? null : geometry.posAtEvent(event));
  if (event.type === "dragleave") return;
  event.preventDefault();
  event.stopPropagation();
}

async function dropFiles(cm: Editor, files: readonly File[], pos: Position): Promise<void> {
  const allowed = files.filter(({ type }) => cm.options.allowDropFileTypes?.includes(type) ?? true);
  const texts = await Promise.all(allowed.map((file) => file.text()));
  // eslint-disable-next-line no-control-regex -- a run of control characters marks a file as binary
  const readable = texts.filter((text) => !/[\0-\x08\x0e-\x1f]{2}/.test(text));
  if (readable.length === 0) return;
  const { doc } = cm;
  const from = doc.clipPos(pos);
  const change = {
    from,
    to: from,
    text: doc.splitLines(readable.join(doc.lineSeparator())),
    origin: "paste",
  };
  cm.operation(() => {
    makeChange(doc, change);
    doc.setSelection(from, changeEnd(change));
  });
}

export function drop(cm: Editor, event: DragEvent): void {
  const dragged = cm.state.draggingText;
  dragEnd(cm);
  if (inWidget(cm, event) || (cm.options.dragDrop && claimed(cm, event))) return;
  // The browser would drop into the editable content by itself.
  event.preventDefault();
  const { doc } = cm;
  if (!cm.options.dragDrop || cm.isReadOnly() || !event.dataTransfer) return;
  const pos = cm.display.geometry.posAtEvent(event);
  const files = [...event.dataTransfer.files];
  if (files.length > 0)
    return void dropFiles(cm, files, pos).catch((error) =>
      logException(cm.view.state, error, "Reading a dropped file"),
    );
  const text = event.dataTransfer.getData("text/plain");
  if (!text || (dragged && doc.sel.contains(pos) >= 0)) return;
  const moved = dragged && !dragged.copy ? doc.sel.ranges : [];
  selectUnrecorded(doc, Selection.single(pos));
  for (const { anchor, head } of moved.toReversed()) replaceRange(doc, "", anchor, head, "drag");
  cm.replaceSelection(text, "around", "paste");
  cm.display.takeFocus();
}
