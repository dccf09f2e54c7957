import { activateHover, type Command, EditorView, getPanel, type KeyBinding } from "@quoin/view";
import type { Located } from "./diagnostic-set";
import { lintHover } from "./display/hover";
import { withLint } from "./extension";
import { createPanel, type LintPanel } from "./panel/panel";
import { choose, lintState, togglePanel } from "./state";

/** Opens the list of diagnostics, and gives it the focus. */
export const openLintPanel: Command = (view) => {
  if (!view.state.field(lintState, false)?.panelOpen)
    view.dispatch({ effects: withLint(view.state, togglePanel.of(true)) });
  (getPanel(view, createPanel) as LintPanel | null)?.focus();
  return true;
};

/** Closes the list of diagnostics, if it is open. */
export const closeLintPanel: Command = (view) => {
  if (!view.state.field(lintState, false)?.panelOpen) return false;
  view.dispatch({ effects: togglePanel.of(false) });
  return true;
};

/** Selects the text of `target` and shows its tooltip, unless there is no target or it is selected already. */
function visit(view: EditorView, target: Located | undefined): boolean {
  const { main } = view.state.selection;
  if (!target || (target.from === main.from && target.to === main.to)) return false;
  view.dispatch({
    selection: { anchor: target.from, head: target.to },
    scrollIntoView: true,
    effects: [choose.of(target), EditorView.announce.of(target.diagnostic.message)],
  });
  activateHover(view, target.from, 1, {
    tooltip: lintHover,
    until: (tr) => tr.docChanged || tr.selection !== undefined,
  });
  return true;
}

function allIn({ state }: EditorView): readonly Located[] {
  return state.field(lintState, false)?.diagnostics.all ?? [];
}

/** Selects the next diagnostic and shows its tooltip. After the last comes the first. */
export const nextDiagnostic: Command = (view) => {
  const all = allIn(view);
  const { from, to } = view.state.selection.main;
  const isOnOne = all.some((other) => other.from === from && other.to === to);
  const next = all.find((other) =>
    isOnOne ? other.from > from || (other.from === from && other.to > to) : other.to > to,
  );
  return visit(view, next ?? all[0]);
};

/** Selects the previous diagnostic and shows its tooltip. Before the first comes the last. */
export const previousDiagnostic: Command = (view) => {
  const all = allIn(view);
  const { from, to } = view.state.selection.main;
  const isOnOne = all.some((other) => other.from === from && other.to === to);
  const earlier = all.filter((other) =>
    isOnOne ? other.from < from || (other.from === from && other.to < to) : other.to < to,
  );
  return visit(view, earlier.at(-1) ?? all.at(-1));
};

/** Mod-Shift-m runs `openLintPanel`, and F8 `nextDiagnostic`. */
export const lintKeymap: readonly KeyBinding[] = [
  { key: "Mod-Shift-m", run: openLintPanel, preventDefault: true },
  { key: "F8", run: nextDiagnostic },
];
