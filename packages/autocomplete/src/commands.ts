import { type Command, type EditorView, getTooltip } from "@quoin/view";
import { settings } from "./config";
import { menuTooltip } from "./list/tooltip";
import { closeEffect, startEffect } from "./session/inquiry";
import { pick } from "./session/pick";
import { neighbour } from "./session/selection";
import { liveMenu, type Menu, selectEffect, sessionField } from "./session/session";

/** The list, if it has been open for long enough that a key can be meant for it. */
function noticedMenu({ state }: EditorView): Menu | null {
  const menu = liveMenu(state);
  return menu && Date.now() - menu.openedAt >= state.facet(settings).interactionDelay ? menu : null;
}

function pageSize(view: EditorView): number {
  const tooltip = view.state.facet(menuTooltip);
  const dom = tooltip && getTooltip(view, tooltip)?.dom;
  const rowHeight = dom?.querySelector("li")?.offsetHeight;
  return rowHeight ? Math.max(2, Math.floor(dom.offsetHeight / rowHeight) - 1) : 1;
}

/** A command that selects another option. Single steps wrap round at the ends; pages stop there. */
export function moveCompletionSelection(forward: boolean, by: "option" | "page" = "option"): Command {
  return (view) => {
    const menu = noticedMenu(view);
    if (!menu) return false;
    const distance = by === "page" ? pageSize(view) : 1;
    view.dispatch({
      effects: selectEffect.of(neighbour(menu, forward ? distance : -distance, by !== "page")),
    });
    return true;
  };
}

/** Inserts the selected option. */
export const acceptCompletion: Command = (view) => {
  const menu = view.state.readOnly ? null : noticedMenu(view);
  const selected = menu?.options.at(menu.selected);
  return !!selected && pick(view, selected);
};

/** Asks the sources for options, as an explicit request. */
export const startCompletion: Command = (view) => {
  if (!view.state.field(sessionField, false)) return false;
  view.dispatch({ effects: startEffect.of(true) });
  return true;
};

/** Closes the list, and stops waiting for sources. */
export const closeCompletion: Command = (view) => {
  if (!view.state.field(sessionField, false)?.inquiries.length) return false;
  view.dispatch({ effects: closeEffect.of(null) });
  return true;
};
