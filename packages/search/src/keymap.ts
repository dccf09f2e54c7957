import type { KeyBinding } from "@quoin/view";
import { findNext, findPrevious } from "./commands";
import { gotoLine } from "./goto-line";
import { closeSearchPanel, openSearchPanel } from "./search";
import { selectNextOccurrence, selectSelectionMatches } from "./selection/occurrences";

const scope = "editor search-panel";

/**
 * Mod-f opens the panel and Escape closes it. F3 and Mod-g find the next match, and with Shift the previous one.
 * Mod-Shift-l selects all occurrences of the selection and Mod-d the next. Mod-Alt-g goes to a line.
 */
export const searchKeymap: readonly KeyBinding[] = [
  { scope, key: "Mod-f", run: openSearchPanel },
  { scope, key: "F3", preventDefault: true, run: findNext, shift: findPrevious },
  { scope, key: "Mod-g", preventDefault: true, run: findNext, shift: findPrevious },
  { scope, key: "Escape", run: closeSearchPanel },
  { key: "Mod-Shift-l", run: selectSelectionMatches },
  { key: "Mod-Alt-g", run: gotoLine },
  { key: "Mod-d", preventDefault: true, run: selectNextOccurrence },
];
