// An operation gathers all that a piece of work does to an editor, so that it is drawn and reported once.
import type { Editor } from "../editor";
import { type Handler, handlersOf, signal } from "./events";
import type { TextMarker } from "./marker";
import type { Change, Span } from "./pos";

let operationCount = 0;

/** Key maps read and set `selectionChanged`, and add fields of their own. */
export class Operation {
  readonly id = ++operationCount;
  /** Whether lines have to be drawn again. */
  viewChanged = false;
  selectionChanged = false;
  changeObjs: Change[] | null = null;
  scrollLeft: number | null = null;
  scrollTop: number | null = null;
  scrollToPos: (Span & { margin: number }) | null = null;
  /** The lines that were to be scrolled to before that. Where the scrolling ends depends on the way there. */
  passedLines: number[] = [];
  /** The `cursorActivity` handlers that are due, and whether each has had its one call. */
  readonly cursorHandlers = new Map<Handler, boolean>();
  /** The marks that lost their last line at some point, and those that got their first. */
  readonly vanished = new Set<TextMarker>();
  readonly appeared = new Set<TextMarker>();

  constructor(readonly cm: Editor) {}
}

/** The operations that are open, on whatever editors. They end together, with the first. */
let open: Operation[] = [];
let waiting: (() => void)[] = [];
let strays: (() => void)[] = [];

export function startOperation(cm: Editor): void {
  open.push((cm.curOp = new Operation(cm)));
}

export function endOperation(cm: Editor): void {
  if (!cm.curOp || open[0] !== cm.curOp) return;
  const operations = open;
  try {
    while (callWaiting());
  } finally {
    open = [];
    waiting = [];
    for (const operation of operations) operation.cm.curOp = null;
    const reports = operations.map((operation) => operation.cm.display.commit(operation));
    operations.forEach((operation, index) => {
      report(operation);
      reports[index]();
    });
  }
}

/** Handlers run inside the operation, and may give it more to do. Returns whether they have. */
function callWaiting(): boolean {
  for (const call of waiting) call();
  waiting = [];
  for (const { cm, cursorHandlers } of open)
    for (const [handler, called] of cursorHandlers) {
      if (called) continue;
      cursorHandlers.set(handler, true);
      handler(cm);
    }
  return waiting.length > 0;
}

function report({ cm, vanished, appeared, changeObjs }: Operation): void {
  for (const marker of vanished) if (marker.covered.size === 0) signal(marker, "hide");
  for (const marker of appeared) if (marker.covered.size > 0) signal(marker, "unhide");
  if (changeObjs) signal(cm, "changes", cm, changeObjs);
}

/** Runs `work` in an operation of `cm`, if there is an editor. */
export function operate<T>(cm: Editor | null | undefined, work: () => T): T {
  if (!cm || cm.curOp) return work();
  startOperation(cm);
  try {
    return work();
  } finally {
    endOperation(cm);
  }
}

/** Fires an event when the open operation ends; without one, in a task of its own. */
export function signalLater(target: object, type: string, ...args: unknown[]): void {
  for (const handler of handlersOf(target, type)) {
    const call = (): void => void handler(...args);
    if (open.length > 0) waiting.push(call);
    else if (strays.push(call) === 1) setTimeout(callStrays);
  }
}

function callStrays(): void {
  const calls = strays;
  strays = [];
  for (const call of calls) call();
}

export function noteCursorActivity(cm: Editor): void {
  const { cursorHandlers } = cm.curOp!;
  for (const handler of handlersOf(cm, "cursorActivity"))
    if (!cursorHandlers.has(handler)) cursorHandlers.set(handler, false);
}
