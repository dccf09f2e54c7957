import { platform } from "../browser/platform";
import type { EditorView } from "../editor-view";

/** The key code of a key that an input method or an on-screen keyboard keeps to itself. */
const HIDDEN_KEY = 229;
/** How long after Escape a Tab leaves the editor. */
const ESCAPE_MS = 2000;
const KEY_CODES = { Enter: 13, Backspace: 8, Delete: 46 };

export type EditingKey = keyof typeof KEY_CODES;

export function isModifier(event: KeyboardEvent): boolean {
  return ["Shift", "Control", "Alt", "AltGraph", "Meta", "OS", "CapsLock"].includes(event.key);
}

/** Decides which key events extensions see, and makes up those that a keyboard does not send. */
export class Keys {
  /** Whether extensions have seen the key that is down now. */
  seen = false;
  /** The key that the browser is about to act on, without having sent it and without being stoppable. */
  pending: EditingKey | null = null;
  /** Until when Tab moves the focus. */
  private tabLeavesUntil = -Infinity;

  constructor(private readonly view: EditorView) {}

  setTabFocusMode(to: boolean | number = this.tabLeavesUntil !== Infinity): void {
    if (typeof to === "boolean") this.tabLeavesUntil = to ? Infinity : -Infinity;
    else if (this.tabLeavesUntil !== Infinity) this.tabLeavesUntil = performance.now() + to;
  }

  admits(event: KeyboardEvent): boolean {
    const { view } = this;
    const input = view.inputState;
    const hidden = event.keyCode === HIDDEN_KEY;
    if (event.type !== "keydown") return !view.composing;
    // A browser whose composition was cut off by a redraw may never say that it has ended.
    if (event.isTrusted && !hidden && !event.isComposing && !platform().android) input.composing = -1;
    this.seen = !hidden && !view.composing;
    // Safari sends the key that ends a composition after the end.
    if (view.composing || (hidden && platform().safari && performance.now() - input.compositionEndedAt < 100))
      return false;
    if (event.key === "Tab" && performance.now() <= this.tabLeavesUntil) return false;
    if (!isModifier(event) && this.tabLeavesUntil !== Infinity) this.tabLeavesUntil = -Infinity;
    if (!hidden) view.observer.flush();
    return true;
  }

  /** Gets the keys that no extension has handled. */
  unhandled(event: KeyboardEvent): void {
    if (event.key === "Escape") this.setTabFocusMode(ESCAPE_MS);
  }

  /** Shows extensions a key as if it had been pressed. Returns whether one handled it. */
  simulate(key: EditingKey, shiftKey = false): boolean {
    const { win, inputState } = this.view;
    const event = new win.KeyboardEvent("keydown", {
      key,
      code: key,
      keyCode: KEY_CODES[key],
      shiftKey,
      cancelable: true,
    });
    Object.defineProperty(event, "target", { value: this.view.contentDOM });
    inputState.events.deliver(event);
    return event.defaultPrevented;
  }
}
