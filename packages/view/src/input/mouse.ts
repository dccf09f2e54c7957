import { EditorState } from "@quoin/state";
import { Listeners } from "../browser/listeners";
import { platform } from "../browser/platform";
import { commonArea, portsAround, scrollPort } from "../browser/scrolling";
import type { EditorView } from "../editor-view";
import { clickAddsSelectionRange, editable, mouseSelectionStyle } from "../extension/facets";
import type { ViewUpdate } from "../extension/view-update";
import { snapToAtoms } from "../geometry/atoms";
import { clickCount, type MouseSelectionStyle, ordinarySelectionStyle } from "./selection-style";

/** For this long after a touch, mouse events are the browser's imitation of it. */
const TOUCH_MS = 1000;
/** Within this many pixels of an edge, a drag scrolls. */
const EDGE = 6;
const SCROLL_INTERVAL_MS = 40;
/** A press in the selection that moves this far, with no drag begun by the browser, selects after all. */
const DRAG_DISTANCE = 12;

function isOnSelection(view: EditorView, { clientX: x, clientY: y }: MouseEvent): boolean {
  const { main } = view.state.selection;
  const hit = main.empty ? null : view.posAndSideAtCoords({ x, y });
  if (!hit) return false;
  const pos = hit.assoc < 0 ? hit.pos - 1 : hit.pos;
  const box = pos >= main.from && pos < main.to ? view.coordsForChar(pos) : null;
  return box !== null && x >= box.left && x <= box.right;
}

/** Pixels to scroll in one step, with the pointer at `at`. */
function speed(at: number, low: number, high: number): number {
  const past = at < low + EDGE ? at - low - EDGE : at > high - EDGE ? at - high + EDGE : 0;
  return past === 0 ? 0 : Math.sign(past) * 6 + past * 0.7;
}

/** Follows the mouse from a press to its release. */
export class MouseGesture {
  /** Whether the press was on the selection, so that it may turn out to drag that. */
  mayDrag: boolean;
  private readonly listeners = new Listeners();
  private readonly extend: boolean;
  private readonly multiple: boolean;
  private last: MouseEvent;
  private scrollTimer: number | undefined;
  private refreshTimer: number | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly down: MouseEvent,
    private readonly style: MouseSelectionStyle,
  ) {
    const { state } = view;
    const [adds] = state.facet(clickAddsSelectionRange);
    this.last = down;
    this.extend = down.shiftKey;
    this.multiple =
      state.facet(EditorState.allowMultipleSelections) &&
      (adds ? adds(down) : platform().mac ? down.metaKey : down.ctrlKey);
    this.mayDrag = clickCount(down) === 1 && !down.shiftKey && isOnSelection(view, down);
    const document = view.dom.ownerDocument;
    this.listeners.add(document, "mousemove", (event: MouseEvent) => this.moved(event));
    this.listeners.add(document, "mouseup", () => this.released());
  }

  select(): void {
    const { view } = this;
    const selection = snapToAtoms(view, this.style.get(this.last, this.extend, this.multiple));
    if (this.last === this.down || !selection.eq(view.state.selection, true))
      view.dispatch({ selection, userEvent: "select.pointer" });
  }

  update(update: ViewUpdate): void {
    if (update.transactions.some((tr) => tr.isUserEvent("input.type"))) this.end();
    else if (this.style.update(update)) {
      clearTimeout(this.refreshTimer);
      this.refreshTimer = setTimeout(() => this.select(), SCROLL_INTERVAL_MS);
    }
  }

  end(): void {
    this.listeners.clear();
    clearInterval(this.scrollTimer);
    clearTimeout(this.refreshTimer);
    if (this.view.inputState.mouse === this) this.view.inputState.mouse = null;
  }

  private moved(event: MouseEvent): void {
    // The button was released where no event told of it.
    if (event.buttons === 0) return this.end();
    if (
      this.mayDrag &&
      Math.hypot(event.clientX - this.down.clientX, event.clientY - this.down.clientY) < DRAG_DISTANCE
    )
      return;
    this.mayDrag = false;
    this.last = event;
    this.select();
    this.scrollTimer ??= setInterval(() => this.scrollOn(), SCROLL_INTERVAL_MS);
  }

  private released(): void {
    if (this.mayDrag) this.select();
    this.end();
  }

  private scrollOn(): void {
    const { view, last } = this;
    const ports = portsAround(view.scrollDOM);
    const area = commonArea(ports);
    const content = view.contentDOM.getBoundingClientRect();
    // No further than the content reaches, or the page would scroll on past the editor.
    const limit = (step: number, before: number, after: number): number =>
      Math.min(Math.max(step, Math.min(before, 0)), Math.max(after, 0));
    const step = {
      x: speed(last.clientX, area.left, area.right),
      y: speed(last.clientY, area.top, area.bottom),
    };
    let scrolled = false;
    for (const port of ports) {
      const own = port.element === view.scrollDOM;
      const x = own ? step.x : limit(step.x, content.left - area.left, content.right - area.right);
      const y = own ? step.y : limit(step.y, content.top - area.top, content.bottom - area.bottom);
      const moved = scrollPort(port, x, y);
      if (moved.x !== 0) step.x = 0;
      if (moved.y !== 0) step.y = 0;
      scrolled ||= moved.x !== 0 || moved.y !== 0;
    }
    if (!scrolled) return;
    view.requestMeasure();
    this.select();
  }
}

export function mouseDown(event: MouseEvent, view: EditorView): boolean {
  const { inputState } = view;
  view.observer.flush();
  if (performance.now() - inputState.lastTouchAt < TOUCH_MS) return false;
  let style: MouseSelectionStyle | null = null;
  for (const make of view.state.facet(mouseSelectionStyle)) style ??= make(view, event);
  if (!style && event.button === 0) style = ordinarySelectionStyle(view, event);
  if (!style) {
    inputState.lastPointerAt = performance.now();
    return false;
  }
  inputState.mouse?.end();
  const gesture = (inputState.mouse = new MouseGesture(view, event, style));
  if (!inputState.focus.active) {
    if (view.state.facet(editable) || view.contentDOM.hasAttribute("tabindex")) view.focus();
    else (view.root.activeElement as HTMLElement | null)?.blur();
  }
  if (gesture.mayDrag) return false;
  gesture.select();
  return true;
}
