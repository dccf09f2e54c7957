import { type Extension, Prec } from "@quoin/state";
import { EditorView, type KeyBinding, keymap } from "@quoin/view";
import { acceptCompletion, closeCompletion, moveCompletionSelection, startCompletion } from "./commands";
import { type CompletionConfig, settings } from "./config";
import { listTheme } from "./list/theme";
import { showMenu } from "./list/tooltip";
import { asker } from "./session/asker";
import { pick } from "./session/pick";
import { liveMenu, sessionField } from "./session/session";

/**
 * Ctrl-Space starts completion, as do Alt-` and Alt-i on macOS. The arrows and the page keys move through the list,
 * Enter accepts, and Escape closes it.
 */
export const completionKeymap: readonly KeyBinding[] = [
  { key: "Ctrl-Space", run: startCompletion },
  ...["Alt-`", "Alt-i"].map((mac) => ({ mac, run: startCompletion })),
  { key: "Escape", run: closeCompletion },
  ...(["option", "page"] as const).flatMap((by) =>
    ["Down", "Up"].map((direction) => ({
      key: (by === "page" ? "Page" : "Arrow") + direction,
      run: moveCompletionSelection(direction === "Down", by),
    })),
  ),
  { key: "Enter", run: acceptCompletion },
];

const defaultKeys = Prec.highest(
  keymap.compute([settings], (state) => (state.facet(settings).defaultKeymap ? completionKeymap : [])),
);

const commitCharacters = Prec.highest(
  EditorView.domEventHandlers({
    keydown(event, view) {
      const menu = liveMenu(view.state);
      const selected = menu?.options.at(menu.selected);
      // Windows reports AltGr, with which characters are typed, as Ctrl and Alt.
      const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
      if (!selected || isShortcut || view.state.readOnly || event.key.length > 1) return false;
      const characters = selected.completion.commitCharacters ?? selected.offer.result.commitCharacters;
      if (characters?.includes(event.key)) pick(view, selected);
      return false;
    },
  }),
);

/** Turns on completion. Several of these may be given; their options are combined. */
export function autocompletion(config: CompletionConfig = {}): Extension {
  return [settings.of(config), sessionField, showMenu, asker, commitCharacters, defaultKeys, listTheme];
}
