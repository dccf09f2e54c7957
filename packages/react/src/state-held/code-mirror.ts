import { EditorState } from "@quoin/state";
import type { EditorViewConfig } from "@quoin/view";
import {
  createContext,
  createElement,
  Fragment,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  useContext,
  useReducer,
  useRef,
  useState,
} from "react";
import { SessionContext, useLatest } from "../core/hooks";
import { useClientLayoutEffect } from "../core/layout-effect";
import { LiveExtensions } from "../core/live-extensions";
import { useServerMarkup } from "../core/server-markup";
import { Session } from "../core/session";
import { PortalList } from "../portals/portal-list";
import { StateLink } from "./state-link";

/** The props of `CodeMirror`. `doc`, `selection` and `extensions` count only if there is no `state` or `defaultState`. */
export interface CodeMirrorProps extends Omit<EditorViewConfig, "parent"> {
  /** The first state of an editor that keeps its own. */
  defaultState?: EditorState;
  /** A `CodeMirrorEditor`, and whatever uses the hooks. */
  children?: ReactNode;
}

class Holder {
  readonly session: Session;
  readonly link: StateLink;
  readonly extensions: LiveExtensions | null = null;

  constructor(
    private readonly props: { readonly current: CodeMirrorProps },
    private readonly render: () => void,
  ) {
    const { state, defaultState, doc, selection, extensions = [] } = props.current;
    let first = state ?? defaultState;
    if (!first) {
      this.extensions = new LiveExtensions();
      first = EditorState.create({ doc, selection, extensions: this.extensions.of(extensions) });
    }
    this.session = new Session(first);
    this.link = new StateLink(this.session, props, render);
  }

  mount(parent: HTMLElement): () => void {
    const { session } = this;
    const { root, scrollTo } = this.props.current;
    const config = { root, scrollTo, dispatchTransactions: this.link.dispatch };
    session.runEffect(() => session.mount(parent, config));
    // Children have not subscribed yet, and would learn of the view only after the browser has painted.
    this.render();
    return () => session.runEffect(() => session.unmount());
  }
}

const HolderContext = createContext<Holder | null>(null);

/**
 * Holds an editor for its children, one of which is a `CodeMirrorEditor`. With `state` it is controlled: it shows
 * that state alone, and `dispatchTransactions` has to set the next one.
 */
export function CodeMirror(props: CodeMirrorProps): ReactElement {
  const { state, extensions } = props;
  const latest = useLatest(props);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [holder] = useState(() => new Holder(latest, render));
  const { session, link } = holder;

  // A new state takes two renders, both before the browser paints. The first gives it to the view, and leaves the
  // children as they were, since their props may hold positions in it.
  const settled = useRef(props.children);
  const behind = state !== undefined && state !== session.getState();
  const children = behind ? settled.current : props.children;
  useClientLayoutEffect(() => {
    settled.current = children;
    session.runEffect(() => {
      if (state) link.show(state);
      else if (session.view) holder.extensions?.set(session.view, extensions ?? []);
    });
    if (behind) render();
  });

  return createElement(
    HolderContext.Provider,
    { value: holder },
    createElement(SessionContext.Provider, { value: session }, children),
  );
}

/** The place of the editor inside a `CodeMirror`. Its props go to the `div` round the editor. */
export function CodeMirrorEditor(props: Omit<HTMLAttributes<HTMLDivElement>, "children">): ReactElement {
  const holder = useContext(HolderContext);
  if (!holder) throw new Error("<CodeMirrorEditor> must be used inside <CodeMirror>");
  const { session } = holder;
  const ref = useRef<HTMLDivElement>(null);
  useClientLayoutEffect(() => holder.mount(ref.current!), [holder]);
  return createElement(
    Fragment,
    null,
    createElement("div", { ...props, ...useServerMarkup(session), ref }),
    createElement(PortalList, { session }),
  );
}
