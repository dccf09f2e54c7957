import type { Transaction } from "@quoin/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@quoin/view";
import { lintSettings } from "../config";
import { lintState, setDiagnosticsEffect } from "../state";
import { isPoint } from "./marks";
import { renderTooltip } from "./render";

/** A tooltip starts no further back than this from the pointer: the start of a long range may be out of sight. */
const MAX_LEAD = 60;

function tooltipAt(view: EditorView, pos: number, side: -1 | 1): Tooltip | null {
  const { state } = view;
  const found = state
    .field(lintState)
    .diagnostics.touching(pos, pos)
    .filter((located) => {
      if (isPoint(located, state.doc)) return located.from === pos;
      return side > 0 ? located.to > pos : located.from < pos;
    });
  if (found.length === 0) return null;
  const all = found.map(({ diagnostic }) => diagnostic);
  const shown = state.facet(lintSettings).tooltipFilter?.(all, state) ?? all;
  if (shown.length === 0) return null;
  // The text on which the same diagnostics lie.
  const line = state.doc.lineAt(pos);
  return {
    pos: Math.max(found.at(-1)!.from, line.from, pos - MAX_LEAD),
    end: found.reduce((end, { to }) => Math.min(end, to), Infinity),
    above: true,
    create: () => ({
      dom: renderTooltip(view, shown, (diagnostic) =>
        view.state.field(lintState).diagnostics.find(diagnostic),
      ),
    }),
  };
}

/** Whether `tr` makes a tooltip about the text `pos`–`end` out of date. */
export function outdates(tr: Transaction, { pos, end = pos }: Tooltip): boolean {
  const decided = tr.startState.facet(lintSettings).hideOn(tr, pos, end);
  if (decided !== null) return decided;
  if (tr.effects.some((effect) => effect.is(setDiagnosticsEffect))) return true;
  const line = tr.startState.doc.lineAt(pos);
  return tr.changes.touchesRange(line.from, Math.max(line.to, end)) !== false;
}

export const lintHover = hoverTooltip(tooltipAt, { hideOn: outdates });
