import type { EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";
import {
  createElement,
  type Dispatch,
  type ReactElement,
  type SetStateAction,
  useMemo,
  useState,
} from "react";
import { useClientLayoutEffect } from "../core/layout-effect";
import { PortalList } from "../portals/portal-list";
import type { UseCodeMirror } from "./props";
import { useValueEditor } from "./value-editor";

/** What `useCodeMirror` returns. */
export interface UseCodeMirrorResult {
  /** The view's state at this render. An edit alone causes no render. */
  state: EditorState | undefined;
  /** Shows another state. The extensions of the props are added to it. */
  setState: Dispatch<SetStateAction<EditorState | undefined>>;
  /** Undefined until there is a container. */
  view: EditorView | undefined;
  /** Destroys the view, and takes over the one given, if any. */
  setView: Dispatch<SetStateAction<EditorView | undefined>>;
  /** The element that the editor is in. */
  container: HTMLDivElement | null | undefined;
  /** Puts the editor into an element. It can be that element's `ref`. */
  setContainer: Dispatch<SetStateAction<HTMLDivElement | null | undefined>>;
  /** Render this anywhere, if the editor has React widgets, tooltips or panels. */
  portals: ReactElement;
}

/** An `Editor` in an element of your own. */
export function useCodeMirror(props: UseCodeMirror): UseCodeMirrorResult {
  const [container, setContainer] = useState<HTMLDivElement | null | undefined>(props.container);
  useClientLayoutEffect(() => {
    if (props.container) setContainer(props.container);
  }, [props.container]);
  const editor = useValueEditor(props, () => container, container);
  const { session } = editor;
  const stable = useMemo(
    (): Pick<UseCodeMirrorResult, "setState" | "setView" | "portals"> => ({
      setState(action) {
        const state = typeof action === "function" ? action(session.view?.state) : action;
        if (!state || state === session.getState()) return;
        session.setState(state);
        editor.render();
      },
      setView(action) {
        const view = typeof action === "function" ? action(session.view ?? undefined) : action;
        if ((view ?? null) === session.view) return;
        session.unmount();
        if (view) session.attach(view);
        editor.render();
      },
      portals: createElement(PortalList, { session }),
    }),
    [editor, session],
  );
  return { ...stable, state: session.view?.state, view: session.view ?? undefined, container, setContainer };
}
