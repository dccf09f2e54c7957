import { type EditorState, type Extension, StateEffect, type TransactionSpec } from "@quoin/state";
import { scrollbarMarks, showPanel } from "@quoin/view";
import { type Diagnostic, SEVERITIES } from "./diagnostic";
import { lintHover } from "./display/hover";
import { chosenMark, markPlugin } from "./display/marks";
import { lintTheme } from "./display/theme";
import { createPanel } from "./panel/panel";
import { lintState, setDiagnosticsEffect } from "./state";

/** Keeps and shows diagnostics, wherever they come from. */
export const lintExtension: Extension = [
  lintState,
  markPlugin,
  chosenMark,
  lintHover,
  showPanel.from(lintState, ({ panelOpen }) => (panelOpen ? createPanel : null)),
  SEVERITIES.map((severity, rank) =>
    scrollbarMarks.of({
      class: `cm-scrollbarMark-${severity}`,
      ranges: ({ state }) => state.field(lintState).diagnostics.bySeverity[rank],
    }),
  ),
  lintTheme,
];

/** `effect`, with what adds the lint extension if `state` lacks it. */
export function withLint(state: EditorState, effect: StateEffect<unknown>): StateEffect<unknown>[] {
  return state.field(lintState, false) ? [effect] : [effect, StateEffect.appendConfig.of(lintExtension)];
}

/** A transaction that replaces all diagnostics. It adds what shows them, if `state` lacks that. */
export function setDiagnostics(state: EditorState, diagnostics: readonly Diagnostic[]): TransactionSpec {
  return { effects: withLint(state, setDiagnosticsEffect.of(diagnostics)) };
}
