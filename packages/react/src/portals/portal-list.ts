import { repositionTooltips } from "@quoin/view";
import {
  createElement,
  memo,
  type NamedExoticComponent,
  type ReactElement,
  useSyncExternalStore,
} from "react";
import { createPortal } from "react-dom";
import { SessionContext } from "../core/hooks";
import { useClientLayoutEffect } from "../core/layout-effect";
import type { Session } from "../core/session";
import type { Portal } from "./portals";

const NONE: readonly Portal[] = [];

/** Renders the React widgets, tooltips and panels of an editor, in the context of the place where it stands. */
export const PortalList: NamedExoticComponent<{ session: Session }> = memo(function PortalList({
  session,
}): ReactElement {
  const portals = useSyncExternalStore(session.portals.subscribe, session.portals.getSnapshot, () => NONE);
  useClientLayoutEffect(() => {
    const { view } = session;
    if (!view || portals.length === 0) return;
    // They were measured while they were empty.
    for (const { container } of portals) container.parentElement?.style.removeProperty("min-height");
    view.requestMeasure();
    repositionTooltips(view);
  }, [session, portals]);
  const rendered = portals.map(({ content, container, id }) =>
    createPortal(content.node, container, String(id)),
  );
  return createElement(SessionContext.Provider, { value: session }, rendered);
});
