import type { EditorState } from "@quoin/state";
import { exceptionSink } from "./facets";

/**
 * Reports an exception from code that an extension ran on someone's behalf: to `EditorView.exceptionSink` if
 * there is one, else to `window.onerror`, else to the console, after `context`.
 */
export function logException(state: EditorState, exception: any, context?: string): void {
  const [sink] = state.facet(exceptionSink);
  if (sink) return sink(exception);
  if (globalThis.onerror?.(String(exception), context, undefined, undefined, exception)) return;
  if (context) console.error(`${context}:`, exception);
  else console.error(exception);
}

/** Runs an extension's code; if it throws, reports that and returns undefined. */
export function guarded<T>(state: EditorState, context: string, run: () => T): T | undefined {
  try {
    return run();
  } catch (exception) {
    logException(state, exception, context);
    return undefined;
  }
}
