import { EditorState, type Extension, type Range } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import { element, keepingFocus, onPress } from "../editor/elements";
import { conflictsField, getConflicts, type Resolution, settle } from "./conflicts";
import type { Conflict } from "./merge-texts";

const LABELS: Record<Resolution, string> = {
  ours: "Use ours",
  theirs: "Use theirs",
  both: "Use both",
  current: "Mark resolved",
};
const conflictLine = Decoration.line({ class: "cm-conflictLine" });

class ConflictButtons extends WidgetType {
  constructor(
    private readonly conflict: Conflict,
    private readonly phrases: unknown,
  ) {
    super();
  }

  override eq({ conflict, phrases }: ConflictButtons): boolean {
    return (
      phrases === this.phrases &&
      conflict.ours === this.conflict.ours &&
      conflict.theirs === this.conflict.theirs
    );
  }

  toDOM(view: EditorView): HTMLElement {
    const dom = element("div", "cm-conflictButtons");
    Object.assign(dom, { role: "group", ariaLabel: view.state.phrase("Conflict") });
    for (const name of Object.keys(LABELS) as Resolution[]) {
      const button = Object.assign(element("button", "", view.state.phrase(LABELS[name])), { name });
      onPress(button, () => keepingFocus(view, dom, () => settle(view, this.conflict, name)));
      dom.append(button);
    }
    return dom;
  }
}

function buttons(state: EditorState): DecorationSet {
  const ranges = getConflicts(state).map((conflict) => {
    const widget = new ConflictButtons(conflict, state.facet(EditorState.phrases));
    return Decoration.widget({ widget, block: true, side: -1 }).range(state.doc.lineAt(conflict.from).from);
  });
  return Decoration.set(ranges);
}

function visibleLines({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const conflicts = getConflicts(state);
  let index = 0;
  for (const { from, to } of viewportLineBlocks) {
    while (index < conflicts.length && conflicts[index].to <= from) index++;
    if (conflicts[index]?.from <= to) ranges.push(conflictLine.range(from));
  }
  return Decoration.set(ranges);
}

/** Tints the open conflicts, and puts the buttons that settle one above it. */
export function showConflicts(): Extension {
  return [
    EditorView.decorations.compute([conflictsField, EditorState.phrases], buttons),
    EditorView.decorations.of(visibleLines),
  ];
}
