import type { EditorState } from "@quoin/state";
import { renderStatic } from "@quoin/static";
import { EditorView } from "@quoin/view";
import { type HTMLAttributes, useState, useSyncExternalStore } from "react";
import type { Session } from "./session";

const subscribeToNothing = () => (): void => {};

function markupOf(state: EditorState): string {
  const { html, css } = renderStatic({ state });
  const nonce = state.facet(EditorView.cspNonce).replace(/[^\w+/=-]/g, "");
  return `<style${nonce && ` nonce="${nonce}"`}>${css}</style>${html}`;
}

/** The props that fill the editor's container on a server, and have hydration leave it as it is. */
export function useServerMarkup(session: Session): HTMLAttributes<HTMLElement> {
  const servedOrHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  // These never change, so React never writes into the container again.
  return useState(() => {
    if (!servedOrHydrating) return {};
    // Only a server makes a string of this. Hydration does not, and so does not parse the whole document.
    let markup: string | undefined;
    const __html = { toString: () => (markup ??= markupOf(session.getState())) };
    return { dangerouslySetInnerHTML: { __html }, suppressHydrationWarning: true };
  })[0];
}
