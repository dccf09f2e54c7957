// The canonical names of key strokes: modifiers in a fixed order, then the key.
import { base, keyName, shift } from "w3c-keyname";
import { platform } from "../browser/platform";

interface Modifiers {
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

const MODIFIERS: Record<string, keyof Modifiers | undefined> = {
  a: "altKey",
  alt: "altKey",
  c: "ctrlKey",
  ctrl: "ctrlKey",
  control: "ctrlKey",
  m: "metaKey",
  cmd: "metaKey",
  meta: "metaKey",
  s: "shiftKey",
  shift: "shiftKey",
};

function strokeName(key: string, { altKey, ctrlKey, metaKey }: Modifiers, shiftKey: boolean): string {
  return `${altKey ? "Alt-" : ""}${ctrlKey ? "Ctrl-" : ""}${metaKey ? "Meta-" : ""}${shiftKey ? "Shift-" : ""}${key === " " ? "Space" : key}`;
}

/** The canonical name of a stroke as a binding writes it. */
export function parseStroke(written: string, addShift = false): string {
  const held = { altKey: false, ctrlKey: false, metaKey: false, shiftKey: addShift };
  const parts = written.split(/-(?=.)/);
  const key = parts.pop()!;
  for (const part of parts) {
    const name = part.toLowerCase();
    const modifier = name === "mod" ? (platform().mac ? "metaKey" : "ctrlKey") : MODIFIERS[name];
    if (typeof modifier !== "string")
      throw new Error(`Unrecognized modifier name "${part}" in the key binding "${written}"`);
    held[modifier] = true;
  }
  return strokeName(key, held, held.shiftKey);
}

/** The names that `event` answers to, best first. */
export function strokeNames(event: KeyboardEvent): string[] {
  const key = keyName(event);
  const { altKey, ctrlKey, metaKey, shiftKey, keyCode } = event;
  if (key === " " || [...key].length !== 1) return [strokeName(key, event, shiftKey)];
  // Shift has gone into the character already.
  const names = [strokeName(key, event, false)];
  // AltGr is Ctrl and Alt on Windows, and Option on a Mac. Both type characters, which must get through.
  const { windows, mac } = platform();
  const types = (windows && ctrlKey && altKey) || (mac && !ctrlKey && !metaKey);
  const printed = base[keyCode];
  if ((altKey || ctrlKey || metaKey) && !types && printed && printed !== key) {
    // What is printed on the key, for other layouts and for Shift.
    names.push(strokeName(printed, event, shiftKey));
    if (shiftKey && shift[keyCode] !== key && shift[keyCode] !== printed)
      names.push(strokeName(shift[keyCode], event, false));
  } else if (shiftKey) names.push(strokeName(key, event, true));
  return names;
}
