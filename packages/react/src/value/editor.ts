import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
  useImperativeHandle,
  useRef,
} from "react";
import { SessionContext } from "../core/hooks";
import { useServerMarkup } from "../core/server-markup";
import { PortalList } from "../portals/portal-list";
import type { ReactCodeMirrorProps, ReactCodeMirrorRef } from "./props";
import { useValueEditor } from "./value-editor";

/** The props that are not for the `div`. */
const OWN_PROPS = new Set(
  `value documentKey selection initialState extensions root theme basicSetup placeholder indentWithTab editable readOnly
  autoFocus height minHeight maxHeight width minWidth maxWidth onChange onUpdate onStatistics onCreateEditor children`.split(
    /\s+/,
  ),
);

/** An editor with a `value` and `onChange`. Its children come after it, and can use the editor's hooks. */
export const Editor: ForwardRefExoticComponent<ReactCodeMirrorProps & RefAttributes<ReactCodeMirrorRef>> =
  forwardRef(function Editor(props, ref) {
    const element = useRef<HTMLDivElement>(null);
    const { session } = useValueEditor(props, () => element.current);
    useImperativeHandle(
      ref,
      () => ({
        get editor() {
          return element.current;
        },
        get view() {
          return session.view ?? undefined;
        },
        get state() {
          return session.view?.state;
        },
      }),
      [session],
    );
    const { theme = "light" } = props;
    const className = [typeof theme === "string" ? `cm-theme-${theme}` : "cm-theme", props.className]
      .filter(Boolean)
      .join(" ");
    const attributes = Object.fromEntries(Object.entries(props).filter(([name]) => !OWN_PROPS.has(name)));
    return createElement(
      SessionContext.Provider,
      { value: session },
      createElement("div", { ...attributes, ...useServerMarkup(session), className, ref: element }),
      createElement(PortalList, { session }),
      props.children,
    );
  });
