// From key events to the commands that they are bound to.
import { type Command, commands } from "../editing/commands";
import type { Editor } from "../editor";
import { claimed, preventDefault } from "../model/events";
import { signalLater } from "../model/operation";
import { Pass } from "../modes/mode";
import { type Lookup, lookupKey } from "./key-maps";
import { isMac, isModifierKey, keyName } from "./key-names";

type Handle = (binding: string | Command) => boolean;

const SHIFT = 16;
const ALT = 18;
/** A key that ends a sequence with a character has to be seen as that character too, by `keypress`. */
const SEQUENCE_GRACE_MS = 50;

let sequenceTimer: ReturnType<typeof setTimeout> | undefined;

/** Runs a binding. Returns whether it has taken the key. */
export function runBinding(
  cm: Editor,
  binding: string | Command,
  dropShift = false,
  ...args: unknown[]
): boolean {
  const command = typeof binding === "string" ? commands[binding] : binding;
  if (!command) return false;
  const { display, state } = cm;
  const { shift } = display;
  try {
    if (cm.isReadOnly()) state.suppressEdits = true;
    if (dropShift) display.shift = false;
    return command(cm, ...args) !== Pass;
  } finally {
    display.shift = shift;
    state.suppressEdits = false;
  }
}

function lookUp(cm: Editor, name: string, event: Event, handle: Handle): Lookup {
  const { extraKeys, keyMap } = cm.options;
  let result: Lookup;
  for (const map of [...cm.state.keyMaps, ...(extraKeys ? [extraKeys] : []), keyMap])
    result ??= lookupKey(name, map, handle, cm);
  if (result === "multi") cm.state.keySeq = name;
  if (result === "handled") signalLater(cm, "keyHandled", cm, name, event);
  if (result === "handled" || result === "multi") {
    preventDefault(event);
    cm.display.cursors.restartBlink();
  }
  return result;
}

/** Looks a key or a click up, first as the continuation of the strokes before it. Returns whether it is bound. */
export function dispatchKey(cm: Editor, name: string, event: Event, handle: Handle): boolean {
  const { state } = cm;
  const { keySeq } = state;
  if (keySeq) {
    if (isModifierKey(name)) return true;
    if (name.endsWith("'")) state.keySeq = null;
    else {
      clearTimeout(sequenceTimer);
      sequenceTimer = setTimeout(() => state.keySeq === keySeq && (state.keySeq = null), SEQUENCE_GRACE_MS);
    }
    if (lookUp(cm, `${keySeq} ${name}`, event, handle)) return true;
  }
  return Boolean(lookUp(cm, name, event, handle));
}

function isMotion(binding: string | Command): boolean {
  return typeof binding === "string" ? /^go[A-Z]/.test(binding) : Boolean(binding.motion);
}

/** What key maps make of a `keydown` that the editor's event handlers have let through. */
export function keyDown(cm: Editor, event: KeyboardEvent): void {
  cm.display.shift = event.keyCode === SHIFT || event.shiftKey;
  if (event.keyCode === ALT) showCrosshair(cm);
  const name = keyName(event, true);
  if (!name) return;
  if (!event.shiftKey || cm.state.keySeq) dispatchKey(cm, name, event, (binding) => runBinding(cm, binding));
  else if (!dispatchKey(cm, `Shift-${name}`, event, (binding) => runBinding(cm, binding, true)))
    dispatchKey(cm, name, event, (binding) => isMotion(binding) && runBinding(cm, binding));
}

export function keyPress(cm: Editor, event: KeyboardEvent): void {
  if (claimed(cm, event) || (event.ctrlKey && !event.altKey) || (isMac && event.metaKey)) return;
  const char = String.fromCharCode(event.charCode ?? event.keyCode);
  if (char !== "\b") dispatchKey(cm, `'${char}'`, event, (binding) => runBinding(cm, binding, true));
}

export function keyUp(cm: Editor, event: KeyboardEvent): void {
  if (event.keyCode === SHIFT) cm.display.shift = false;
  claimed(cm, event);
}

/** Alt turns a drag into a rectangular selection, and the pointer says so. */
function showCrosshair({ display: { lineSpace } }: Editor): void {
  if (lineSpace.classList.contains("CodeMirror-crosshair")) return;
  lineSpace.classList.add("CodeMirror-crosshair");
  const listening = new AbortController();
  function hide(event: KeyboardEvent | MouseEvent): void {
    if (event.altKey) return;
    lineSpace.classList.remove("CodeMirror-crosshair");
    listening.abort();
  }
  for (const type of ["keyup", "mouseover"] as const)
    lineSpace.ownerDocument.addEventListener(type, hide, { signal: listening.signal });
}
