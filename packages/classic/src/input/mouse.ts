// What a press of a mouse button means.
import type { Editor } from "../editor";
import { claimed, hasHandlers, preventDefault, signal } from "../model/events";
import { cmpPos, type Position } from "../model/pos";
import { NO_SCROLL } from "../model/select";
import { isChromeOS, isMac, withModifiers } from "./key-names";
import { dispatchKey, runBinding } from "./keys";
import { followMouse, type MouseBehavior, selectWithMouse } from "./mouse-selection";

type Repeat = "single" | "double" | "triple";

const REPEAT_MS = 400;
const BUTTONS = ["Left", "Middle", "Right"];
/** A press on the selection that moves no further than this is a click. */
const CLICK_DISTANCE = 10;

let lastClick: { time: number; pos: Position; button: number; repeat: Repeat } | null = null;

function countClick(pos: Position, button: number): Repeat {
  const time = performance.now();
  const last = lastClick;
  const again =
    last &&
    last.repeat !== "triple" &&
    time - last.time < REPEAT_MS &&
    last.button === button &&
    cmpPos(last.pos, pos) === 0;
  const repeat = !again ? "single" : last.repeat === "single" ? "double" : "triple";
  lastClick = { time, pos, button, repeat };
  return repeat;
}

/** Whether the event is in a widget that handles its own. */
export function inWidget(cm: Editor, event: Event): boolean {
  const target = event.target as Node | null;
  const element = target?.nodeType === Node.ELEMENT_NODE ? (target as Element) : target?.parentElement;
  const owner = element?.closest("[cm-ignore-events], .CodeMirror");
  return owner != null && owner !== cm.display.wrapper;
}

/** Fires `type` if the event is over a gutter. Returns whether it is. */
function reportGutter(cm: Editor, event: MouseEvent, type: string): boolean {
  const { gutterColumns, geometry } = cm.display;
  const name = gutterColumns.nameAt(event.clientX);
  if (name === null) return false;
  if (type === "gutterClick") preventDefault(event);
  const { y } = geometry.fromWindow(event.clientX, event.clientY);
  if (y <= geometry.height && hasHandlers(cm, type)) signal(cm, type, cm, geometry.lineAt(y), name, event);
  return true;
}

function behaviorFor(cm: Editor, repeat: Repeat, event: MouseEvent): MouseBehavior {
  const own: Partial<MouseBehavior> = cm.options.configureMouse?.(cm, repeat, event) ?? {};
  const rectangle = isChromeOS ? event.shiftKey && event.metaKey : event.altKey;
  return {
    unit: own.unit ?? (rectangle ? "rectangle" : { single: "char", double: "word", triple: "line" }[repeat]),
    extend: cm.doc.extend || (own.extend ?? event.shiftKey),
    addNew: own.addNew ?? (isMac ? event.metaKey : event.ctrlKey),
    moveOnDrag: own.moveOnDrag ?? !(isMac ? event.altKey : event.ctrlKey),
  };
}

function isOnSelection(cm: Editor, pos: Position): boolean {
  const range = cm.doc.sel.ranges[cm.doc.sel.contains(pos)];
  if (!range || range.empty()) return false;
  return (cmpPos(range.from(), pos) < 0 || pos.xRel! > 0) && (cmpPos(pos, range.to()) < 0 || pos.xRel! < 0);
}

/** Leaves the browser free to start a drag. If it does not, the press was a click. */
function awaitDrag(
  cm: Editor,
  down: MouseEvent,
  pos: Position,
  { addNew, extend, moveOnDrag }: MouseBehavior,
): void {
  let moved = false;
  cm.state.draggingText = { copy: !moveOnDrag };
  followMouse(
    cm,
    (event) =>
      (moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= CLICK_DISTANCE),
    (event) => {
      if (event.type === "dragstart") return;
      cm.state.draggingText = false;
      if (!moved && !addNew) cm.setSelection(extend ? cm.getCursor("anchor") : pos, pos);
    },
  );
}

export function mouseDown(cm: Editor, event: MouseEvent): void {
  const { display } = cm;
  if (display.scrollbars.isAt(event) || claimed(cm, event) || display.justTouched()) return;
  display.shift = event.shiftKey;
  if (inWidget(cm, event) || reportGutter(cm, event, "gutterClick")) return;
  const pos = display.geometry.posAtEvent(event);
  // An event that a program has made up names its button by `which`, if at all.
  const pressed = event.which ? event.which - 1 : 0;
  const button = isMac && event.ctrlKey && pressed === 0 ? 2 : pressed;
  const repeat = countClick(pos, button);
  const name = `${BUTTONS[button]}${{ single: "", double: "Double", triple: "Triple" }[repeat]}Click`;
  if (dispatchKey(cm, withModifiers(name, event), event, (binding) => runBinding(cm, binding, false, pos)))
    return;
  if (button === 1) cm.setSelection(cm.doc.extend ? cm.getCursor("anchor") : pos, pos);
  if (button !== 0) return;

  const behavior = behaviorFor(cm, repeat, event);
  if (cm.options.dragDrop && !cm.isReadOnly() && repeat === "single" && isOnSelection(cm, pos))
    awaitDrag(cm, event, pos, behavior);
  else selectWithMouse(cm, event, pos, behavior);
  display.takeFocus();
}

export function contextMenu(cm: Editor, event: MouseEvent): void {
  if (inWidget(cm, event)) return;
  if (
    hasHandlers(cm, "gutterContextMenu") &&
    reportGutter(cm, event, "gutterContextMenu") &&
    event.defaultPrevented
  )
    return;
  if (claimed(cm, event) || cm.display.justTouched() || event.button !== 2) return;
  const pos = cm.display.geometry.posAtEvent(event);
  if (cm.options.resetSelectionOnContextMenu && cm.doc.sel.contains(pos) < 0)
    cm.setSelection(pos, pos, NO_SCROLL);
}
