import { type EditorState, type Extension, Facet } from "@quoin/state";
import { EditorView, showTooltip, type Tooltip } from "@quoin/view";
import { settings } from "../config";
import { sessionField } from "../session/session";
import { ListView } from "./list-view";

const create = (view: EditorView) => new ListView(view);

/** The tooltip of the open list. It stays the same object while it stays in place. */
export const menuTooltip = Facet.define<Tooltip | null, Tooltip | null>({
  combine: (values) => values[0] ?? null,
  compare: (a, b) => a?.pos === b?.pos && a?.above === b?.above,
});

function ariaAttributes(state: EditorState): Record<string, string> {
  const { id, menu, inquiries } = state.field(sessionField);
  if (!menu) return inquiries.length ? { "aria-autocomplete": "list" } : {};
  return {
    "aria-autocomplete": "list",
    "aria-haspopup": "listbox",
    "aria-controls": id,
    ...(menu.selected >= 0 && { "aria-activedescendant": `${id}-${menu.selected}` }),
  };
}

export const showMenu: Extension = [
  menuTooltip.compute([sessionField, settings], (state) => {
    const { menu } = state.field(sessionField);
    return menu && { pos: menu.pos, above: state.facet(settings).aboveCursor, create };
  }),
  showTooltip.compute([menuTooltip], (state) => state.facet(menuTooltip)),
  EditorView.contentAttributes.compute([sessionField], ariaAttributes),
];
