import type { Range, Text } from "@quoin/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@quoin/view";
import { rankOf, SEVERITIES } from "../diagnostic";
import type { DiagnosticSet, Located } from "../diagnostic-set";
import { lintState } from "../state";

class PointWidget extends WidgetType {
  constructor(private readonly rank: number) {
    super();
  }

  eq(other: PointWidget): boolean {
    return this.rank === other.rank;
  }

  toDOM(view: EditorView): HTMLElement {
    const dom = view.dom.ownerDocument.createElement("span");
    dom.className = `cm-lintPoint cm-lintPoint-${SEVERITIES[this.rank]}`;
    return dom;
  }
}

/** Longer runs of nothing but line breaks are not looked for. */
const FEW_BREAKS = 10;

/** Whether there is no text to underline. */
export function isPoint({ from, to }: Located, doc: Text): boolean {
  return from === to || (to - from <= FEW_BREAKS && !/[^\n]/.test(doc.sliceString(from, to)));
}

/** Marks that do not overlap: each has the worst severity of the diagnostics on its text, and all their classes. */
function underlines(found: readonly Located[], start: number, end: number): Range<Decoration>[] {
  const edges = found
    .flatMap(({ diagnostic, from, to }) => [
      { pos: Math.max(from, start), step: 1, diagnostic },
      { pos: Math.min(to, end), step: -1, diagnostic },
    ])
    .sort((a, b) => a.pos - b.pos);
  const open = SEVERITIES.map(() => 0);
  const classes = new Map<string, number>();
  const marks: Range<Decoration>[] = [];
  edges.forEach(({ pos, step, diagnostic }, index) => {
    const { markClass } = diagnostic;
    open[rankOf(diagnostic)] += step;
    if (markClass) {
      const count = (classes.get(markClass) ?? 0) + step;
      if (count === 0) classes.delete(markClass);
      else classes.set(markClass, count);
    }
    const next = edges[index + 1]?.pos ?? pos;
    const worst = SEVERITIES[open.findIndex((count) => count > 0)];
    if (next === pos || !worst) return;
    const names = [`cm-lintRange cm-lintRange-${worst}`, ...classes.keys()];
    marks.push(Decoration.mark({ class: names.join(" ") }).range(pos, next));
  });
  return marks;
}

function decorate(view: EditorView, diagnostics: DiagnosticSet): DecorationSet {
  if (diagnostics.size === 0) return Decoration.none;
  const points = new Map<number, number>();
  // An empty line that is all of the viewport is in no visible range.
  const spans = view.visibleRanges.length > 0 ? view.visibleRanges : [view.viewport];
  const ranges = spans.flatMap(({ from, to }) => {
    const wide: Located[] = [];
    for (const located of diagnostics.touching(from, to)) {
      if (!isPoint(located, view.state.doc)) wide.push(located);
      else
        points.set(located.from, Math.min(rankOf(located.diagnostic), points.get(located.from) ?? Infinity));
    }
    return underlines(wide, from, to);
  });
  for (const [pos, rank] of points)
    ranges.push(Decoration.widget({ widget: new PointWidget(rank) }).range(pos));
  return Decoration.set(ranges, true);
}

function editsDiagnosedText({ changes }: ViewUpdate, before: DiagnosticSet): boolean {
  let touches = false;
  changes.iterChangedRanges((from, to) => (touches ||= before.worstIn(from, to) >= 0));
  return touches;
}

/** Decorates the drawn text only, however many diagnostics there are. */
class Marks {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view, view.state.field(lintState).diagnostics);
  }

  update(update: ViewUpdate): void {
    const { diagnostics } = update.state.field(lintState);
    const before = update.startState.field(lintState).diagnostics;
    this.decorations =
      update.viewportMoved || diagnostics.origin !== before.origin || editsDiagnosedText(update, before)
        ? decorate(update.view, diagnostics)
        : this.decorations.map(update.changes);
  }
}

export const markPlugin = ViewPlugin.fromClass(Marks, { decorations: (marks) => marks.decorations });

const activeMark = Decoration.mark({ class: "cm-lintRange cm-lintRange-active" });

/** Highlights the text of the panel's current item. */
export const chosenMark = EditorView.decorations.from(lintState, ({ chosen }) =>
  chosen && chosen.from < chosen.to
    ? Decoration.set(activeMark.range(chosen.from, chosen.to))
    : Decoration.none,
);
