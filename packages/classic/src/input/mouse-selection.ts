// Selecting by dragging the mouse.
import type { Editor } from "../editor";
import { preventDefault } from "../model/events";
import { cmpPos, earlier, later, Pos, type Position, type Span } from "../model/pos";
import { select, selectionOf } from "../model/select";
import { extendRange, Range } from "../model/selection";
import { countColumn, findColumn } from "../model/text-tools";

/** What the `configureMouse` option decides. */
export interface MouseBehavior {
  unit: string | ((cm: Editor, pos: Position) => Span);
  extend: boolean;
  addNew: boolean;
  moveOnDrag: boolean;
}

const BY_MOUSE = { origin: "*mouse" };
const SCROLL_INTERVAL_MS = 50;

/** Follows the mouse until its button is released, or the browser takes over with a drag. */
export function followMouse(
  cm: Editor,
  moved: (event: MouseEvent) => unknown,
  ended: (event: Event) => void,
): void {
  const listening = new AbortController();
  const document = cm.display.wrapper.ownerDocument;
  function end(event: Event): void {
    listening.abort();
    ended(event);
  }
  const options = { signal: listening.signal, capture: true };
  document.addEventListener(
    "mousemove",
    (event) => (event.buttons === 0 ? end(event) : moved(event)),
    options,
  );
  for (const type of ["mouseup", "dragstart"]) document.addEventListener(type, end, options);
}

function unitAt(cm: Editor, pos: Position, unit: MouseBehavior["unit"]): Range {
  if (unit === "word") return cm.findWordAt(pos);
  if (unit === "line") return new Range(new Pos(pos.line, 0), cm.clipPos(new Pos(pos.line + 1, 0)));
  if (typeof unit !== "function") return new Range(pos, pos);
  const { from, to } = unit(cm, pos);
  return new Range(cm.clipPos(from), cm.clipPos(to));
}

/** The column under the pointer, which may be beyond the end of the line. */
function columnAt(cm: Editor, pos: Position): number {
  const text = cm.getLine(pos.line)!;
  const beyond = pos.ch === text.length && pos.xRel! > 0 ? Math.round(pos.xRel! / cm.defaultCharWidth()) : 0;
  return countColumn(text, pos.ch, cm.options.tabSize) + beyond;
}

function rectangle(cm: Editor, start: Position, end: Position): Range[] {
  const columns = [columnAt(cm, start), columnAt(cm, end)].sort((a, b) => a - b);
  const ranges: Range[] = [];
  for (let line = Math.min(start.line, end.line); line <= Math.max(start.line, end.line); line++) {
    const text = cm.getLine(line)!;
    const [left, right] = columns.map(
      (column) => new Pos(line, findColumn(text, column, cm.options.tabSize)),
    );
    if (columns[0] === columns[1] || left.ch < text.length) ranges.push(new Range(left, right));
  }
  return ranges.length > 0 ? ranges : [new Range(start, start)];
}

export function selectWithMouse(
  cm: Editor,
  down: MouseEvent,
  start: Position,
  behavior: MouseBehavior,
): void {
  const { doc, display } = cm;
  const { unit, extend, addNew } = behavior;
  preventDefault(down);
  const hit = addNew && !extend ? doc.sel.contains(start) : doc.sel.primIndex;
  const old = doc.sel.ranges[hit] as Range | undefined;
  // Adding a cursor where there is one takes it away.
  const removes = addNew && !extend && unit === "char" && doc.sel.ranges.length > 1 && old?.empty();
  const others = !addNew ? [] : doc.sel.ranges.filter((range) => range !== old);
  const pressed = unitAt(cm, start, unit);
  const first =
    extend && unit !== "rectangle" ? extendRange(old!, pressed.anchor, pressed.head, true) : pressed;
  const show = (ranges: Range[], scroll = false): void =>
    select(doc, selectionOf(doc, [...others, ...ranges], ranges.length > 0 ? others.length : 0), {
      ...BY_MOUSE,
      scroll,
    });
  show(removes ? [] : [first], true);

  let last = start;
  function extendTo(pos: Position): void {
    if (cmpPos(pos, last) === 0 && (unit !== "rectangle" || columnAt(cm, pos) === columnAt(cm, last))) return;
    last = pos;
    if (unit === "rectangle") return show(rectangle(cm, doc.clipPos(start), pos));
    const reached = unitAt(cm, pos, unit);
    const forward = cmpPos(reached.anchor, first.anchor) > 0;
    const [from, to] = extend ? [first.anchor, first.anchor] : [first.from(), first.to()];
    const anchor = forward ? earlier(from, reached.anchor) : later(to, reached.head);
    show([new Range(doc.clipPos(anchor), forward ? reached.head : reached.anchor)]);
  }

  let pointer = down;
  const follow = (): unknown =>
    cm.doc === doc && cm.operation(() => extendTo(display.geometry.posAtEvent(pointer)));
  const scroller = setInterval(
    () => pointer !== down && display.scrolling.chase(pointer) && follow(),
    SCROLL_INTERVAL_MS,
  );
  cm.state.selectingText = true;
  followMouse(
    cm,
    (event) => {
      pointer = event;
      follow();
    },
    () => {
      clearInterval(scroller);
      cm.state.selectingText = false;
      doc.history.lastSelOrigin = null;
    },
  );
}
