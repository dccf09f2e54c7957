// Events on editors, documents, lines, marks, and any other object.

export type Handler = (...args: any[]) => unknown;

const NONE: readonly Handler[] = [];

/** A list of handlers is replaced, never changed, so one that is being called can be edited meanwhile. */
export function handlersOf(target: any, type: string): readonly Handler[] {
  return target._handlers?.[type] ?? NONE;
}

export function hasHandlers(target: object, type: string): boolean {
  return handlersOf(target, type).length > 0;
}

/** Adds a handler, to a DOM node or any other object. */
export function on(target: any, type: string, handler: Handler): void {
  if (target.addEventListener) target.addEventListener(type, handler, false);
  else (target._handlers ??= {})[type] = [...handlersOf(target, type), handler];
}

/** Takes a handler away again. */
export function off(target: any, type: string, handler: Handler): void {
  if (target.removeEventListener) return target.removeEventListener(type, handler, false);
  const handlers = handlersOf(target, type);
  const index = handlers.indexOf(handler);
  if (index >= 0) target._handlers[type] = handlers.toSpliced(index, 1);
}

/** Calls the handlers of an event, at once. */
export function signal(target: object, type: string, ...args: unknown[]): void {
  for (const handler of handlersOf(target, type)) handler(...args);
}

export class Emitter {
  /** Adds a handler for an event. */
  on(type: string, handler: Handler): void {
    on(this, type, handler);
  }

  /** Takes a handler away again. */
  off(type: string, handler: Handler): void {
    off(this, type, handler);
  }
}

/** Programs make up events for `triggerOnKeyDown` and its kin, and those may have no methods. */
export function preventDefault(event: Event): void {
  if (event.preventDefault) event.preventDefault();
  else event.returnValue = false;
}

export function stopPropagation(event: Event): void {
  if (event.stopPropagation) event.stopPropagation();
  else event.cancelBubble = true;
}

/** Shows a DOM event to the editor's handlers. Returns whether one of them has claimed it. */
export function claimed(cm: object, event: Event, type = event.type): boolean {
  signal(cm, type, cm, event);
  const prevented = event.defaultPrevented ?? event.returnValue === false;
  return prevented || Boolean((event as { codemirrorIgnore?: unknown }).codemirrorIgnore);
}
