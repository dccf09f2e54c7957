// Connects an editor to the events of its view.
import { type Extension, Prec } from "@quoin/state";
import { EditorView } from "@quoin/view";
import type { Editor } from "../editor";
import { claimed, signal } from "../model/events";
import { copy, paste } from "./clipboard";
import { dragEnd, dragMove, dragStart, drop } from "./drag";
import { keyDown, keyPress, keyUp } from "./keys";
import { contextMenu, mouseDown } from "./mouse";
import { typed } from "./typing";

const handled = new WeakSet<Event>();

/** An event on the text arrives twice: from the view, and when it bubbles to the scroller. */
function handleOnce<E extends Event>(cm: Editor, event: E, handle: (cm: Editor, event: E) => void): void {
  if (handled.has(event)) return;
  handled.add(event);
  cm.operation(() => handle(cm, event));
}

/** Comes after the handlers of the `extensions` option, but for the `keydown` event, which is fired before them. */
export function inputExtension(cm: Editor): Extension {
  const inOperation =
    <E extends Event>(handle: (cm: Editor, event: E) => void) =>
    (event: E): void =>
      cm.operation(() => handle(cm, event));
  const onClipboard = (handle: typeof copy) => (event: ClipboardEvent) => {
    if (claimed(cm, event)) return false;
    handle(cm, event);
    return true;
  };
  const ignored = new WeakSet<Event>();
  return [
    Prec.highest(
      EditorView.domEventHandlers({
        keydown(event) {
          // A window that is not active gives its elements no focus events.
          if (event.isTrusted) setFocused(cm, true, event);
          if (cm.operation(() => claimed(cm, event))) ignored.add(event);
        },
      }),
    ),
    Prec.lowest([
      EditorView.domEventHandlers({
        keydown: inOperation((cm, event: KeyboardEvent) => !ignored.has(event) && keyDown(cm, event)),
        keypress: inOperation(keyPress),
        keyup: inOperation(keyUp),
        mousedown: (event) => handleOnce(cm, event, mouseDown),
        drop: (event) => handleOnce(cm, event, drop),
        copy: onClipboard(copy),
        cut: onClipboard(copy),
        paste: onClipboard(paste),
      }),
      // A press that the editor leaves to the browser must not set off the view's own way of selecting.
      EditorView.mouseSelectionStyle.of((view, event) =>
        event.button === 0 ? { get: () => view.state.selection, update() {} } : null,
      ),
      EditorView.inputHandler.of((_view, from, to, text, plain) => {
        typed(cm, from, to, text, plain);
        return true;
      }),
    ]),
  ];
}

export function setFocused(cm: Editor, focused: boolean, event?: Event): void {
  const { state, display } = cm;
  if (state.focused === focused || (focused && cm.options.readOnly === "nocursor")) return;
  signal(cm, focused ? "focus" : "blur", cm, event);
  state.focused = focused;
  display.wrapper.classList.toggle("CodeMirror-focused", focused);
  display.cursors.restartBlink();
  if (!focused) display.shift = false;
}

/** Listens for what the view does not pass on: events beside the text, in widgets, and of the focus. */
export function listen(cm: Editor): void {
  const { display } = cm;
  const { scroller, lineDiv } = display;
  scroller.addEventListener("mousedown", (event) => handleOnce(cm, event, mouseDown));
  scroller.addEventListener("dragstart", (event) => handleOnce(cm, event, dragStart));
  scroller.addEventListener("drop", (event) => handleOnce(cm, event, drop));
  scroller.addEventListener("dblclick", (event) => claimed(cm, event));
  scroller.addEventListener("contextmenu", (event) => contextMenu(cm, event));
  scroller.addEventListener("dragend", () => dragEnd(cm));
  for (const type of ["dragenter", "dragover", "dragleave"] as const)
    scroller.addEventListener(type, (event) => dragMove(cm, event));
  for (const type of ["touchstart", "touchend"] as const)
    scroller.addEventListener(type, (event) => {
      display.touchedAt = performance.now();
      if (type === "touchstart") claimed(cm, event);
    });
  lineDiv.addEventListener("focus", (event) => setFocused(cm, true, event));
  lineDiv.addEventListener("blur", (event) => setFocused(cm, false, event));
}
