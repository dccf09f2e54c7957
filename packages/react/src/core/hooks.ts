import type { Compartment, EditorState, Extension } from "@quoin/state";
import type { EditorView } from "@quoin/view";
import {
  type Context,
  createContext,
  type DependencyList,
  useCallback,
  useContext,
  useInsertionEffect,
  useRef,
  useSyncExternalStore,
} from "react";
import { useClientLayoutEffect } from "./layout-effect";
import type { Session } from "./session";

export const SessionContext: Context<Session | null> = createContext<Session | null>(null);

export function useSession(user: string): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error(`${user} must be used inside <CodeMirror> or <Editor>`);
  return session;
}

/** A reference to the `value` of the last render that React has committed, set before any layout effect runs. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => void (latest.current = value));
  return latest;
}

const nothing = (): null => null;

/** The state that the surrounding editor shows. The component renders again when that changes. */
export function useEditorState(): EditorState {
  const { subscribe, getState } = useSession("useEditorState");
  return useSyncExternalStore(subscribe, getState, getState);
}

/** A layout effect that gets the view, once that exists and is up to date. Without `dependencies`, it runs for each state. */
export function useEditorEffect(
  effect: (view: EditorView) => void | (() => void),
  dependencies?: DependencyList,
): void {
  const session = useSession("useEditorEffect");
  const view = useSyncExternalStore(session.subscribe, session.getView, nothing);
  useSyncExternalStore(session.subscribe, dependencies ? nothing : session.getState, nothing);
  useClientLayoutEffect(
    () => {
      if (!view || view !== session.view) return;
      const cleanUp = session.runEffect(() => effect(view));
      return typeof cleanUp === "function" ? () => session.runEffect(cleanUp) : undefined;
    },
    dependencies && [view, ...dependencies],
  );
}

/** A function that never changes, and calls the latest `callback` with the view before its own arguments. */
export function useEditorEventCallback<Args extends unknown[], Result>(
  callback: (view: EditorView, ...args: Args) => Result,
): (...args: Args) => Result {
  const session = useSession("useEditorEventCallback");
  const latest = useLatest(callback);
  return useCallback(
    (...args) => {
      if (!session.view)
        throw new Error("The editor is not mounted: call this from an event, or use useEditorEffect");
      return latest.current(session.view, ...args);
    },
    [session, latest],
  );
}

/** A function for event handlers that puts an extension into `compartment`. */
export function useReconfigure(compartment: Compartment): (extension: Extension) => void {
  return useEditorEventCallback((view, extension: Extension) =>
    view.dispatch({ effects: compartment.reconfigure(extension) }),
  );
}
