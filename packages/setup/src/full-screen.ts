import { type EditorState, type Extension, Prec, StateEffect, StateField } from "@quoin/state";
import { type Command, EditorView, keymap, ViewPlugin } from "@quoin/view";

const setFullScreen = StateEffect.define<boolean>();

/** For each page that an editor covers: how many do, and the `overflow` that it had. */
const covered = new WeakMap<HTMLElement, { editors: number; overflow: string }>();

/** Keeps the page from scrolling behind the editor. Returns the function that undoes it. */
function lockScrolling(page: HTMLElement): () => void {
  const lock = covered.get(page) ?? { editors: 0, overflow: page.style.overflow };
  covered.set(page, lock);
  lock.editors++;
  page.style.overflow = "hidden";
  return () => {
    if (--lock.editors > 0) return;
    page.style.overflow = lock.overflow;
    covered.delete(page);
  };
}

const fullScreenField = StateField.define<boolean>({
  create: () => false,
  update: (value, { effects }) => effects.findLast((effect) => effect.is(setFullScreen))?.value ?? value,
  provide: (field) =>
    EditorView.editorAttributes.from(field, (on): Record<string, string> =>
      on ? { class: "cm-fullscreen" } : {},
    ),
});

const scrollLock = ViewPlugin.define((view) => {
  let unlock: (() => void) | null = null;
  function follow(on: boolean): void {
    if (on) unlock ??= lockScrolling(view.dom.ownerDocument.documentElement);
    else unlock = unlock?.() ?? null;
  }
  follow(isFullScreen(view.state));
  return { update: ({ state }) => follow(isFullScreen(state)), destroy: () => follow(false) };
});

const fullScreenTheme = EditorView.baseTheme({
  "&.cm-fullscreen": {
    position: "fixed !important",
    inset: "0",
    zIndex: 1000,
    margin: "0 !important",
    width: "auto !important",
    height: "auto !important",
    maxWidth: "none !important",
    maxHeight: "none !important",
  },
  "&.cm-fullscreen > .cm-scroller": { overflow: "auto", maxHeight: "none !important" },
  // The page must not show through, and `:where` lets any theme's own background win.
  ":where(&light.cm-fullscreen)": { backgroundColor: "white" },
  ":where(&dark.cm-fullscreen)": { backgroundColor: "black" },
});

const escapeKey = Prec.lowest(
  keymap.of([{ key: "Escape", run: (view) => isFullScreen(view.state) && toggleFullScreen(view) }]),
);

function support(): Extension {
  return [fullScreenField, scrollLock, fullScreenTheme, escapeKey];
}

/** Whether the editor fills the window. */
export function isFullScreen(state: EditorState): boolean {
  return state.field(fullScreenField, false) ?? false;
}

/** Makes the editor fill the window, or puts it back. Escape puts it back too, when it has nothing else to close. */
export const toggleFullScreen: Command = (view) => {
  const { state } = view;
  if (state.field(fullScreenField, false) === undefined)
    view.dispatch({ effects: StateEffect.appendConfig.of(support()) });
  view.dispatch({ effects: setFullScreen.of(!isFullScreen(state)), scrollIntoView: true });
  return true;
};

/** Binds a key to `toggleFullScreen`. */
export function fullScreen(
  config: {
    /** The key. Defaults to F11. */
    key?: string;
  } = {},
): Extension {
  return [support(), keymap.of([{ key: config.key ?? "F11", run: toggleFullScreen }])];
}
