import type { SelectionRange } from "@quoin/state";
import type { EditorView } from "../editor-view";
import type { ViewUpdate } from "../extension/view-update";
import { beforeInput } from "./before-input";
import { copy, paste } from "./clipboard";
import { compositionEnded, compositionStarted } from "./composition";
import { dragEnded, dragStarted, drop } from "./drag";
import { EventRouter } from "./event-router";
import { Focus } from "./focus";
import { Keys } from "./keys";
import { mouseDown, type MouseGesture } from "./mouse";

/** What the user is in the middle of, and the editor's own handling of events. */
export class Input {
  /** How many changes the open composition has made; -1 if none is open. */
  composing = -1;
  compositionEndedAt = -Infinity;
  lastTouchAt = -Infinity;
  /** When a touch, or a button that the editor leaves to the browser, may last have placed the cursor. */
  lastPointerAt = -Infinity;
  mouse: MouseGesture | null = null;
  /** The range that is being dragged out of the editor. */
  dragged: SelectionRange | null = null;
  readonly focus: Focus;
  readonly keys: Keys;
  readonly events: EventRouter;

  constructor(view: EditorView) {
    this.focus = new Focus(view);
    this.keys = new Keys(view);
    const touched = (): void => void (this.lastTouchAt = this.lastPointerAt = performance.now());
    this.events = new EventRouter(view, {
      admits: (event) => !event.type.startsWith("key") || this.keys.admits(event as KeyboardEvent),
      observers: {
        focus: () => this.focus.gained(),
        blur: () => this.focus.lost(),
        compositionstart: () => compositionStarted(view),
        compositionend: () => compositionEnded(view),
        touchstart: touched,
        touchend: touched,
        dragend: () => dragEnded(view),
      },
      handlers: {
        keydown: (event) => this.keys.unhandled(event),
        beforeinput: beforeInput,
        mousedown: mouseDown,
        copy,
        cut: copy,
        paste,
        dragstart: dragStarted,
        drop,
      },
    });
  }

  update(update: ViewUpdate | null): void {
    this.events.sync();
    this.dragged = (update && this.dragged?.map(update.changes)) || null;
    if (update?.selectionSet) this.focus.gainedAt = -Infinity;
    if (update) this.mouse?.update(update);
  }

  destroy(): void {
    this.mouse?.end();
    this.focus.destroy();
    this.events.destroy();
  }
}
