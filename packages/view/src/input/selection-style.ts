import { EditorSelection, findClusterBreak, type SelectionRange } from "@quoin/state";
import type { EditorView } from "../editor-view";
import type { ViewUpdate } from "../extension/view-update";
import type { Hit } from "../geometry/hit-test";

/** Turns a mouse gesture into a selection. */
export interface MouseSelectionStyle {
  /**
   * The selection for the gesture as far as `curEvent`. With `extend` it grows the selection that was there;
   * with `multiple` it is added to that.
   */
  get: (curEvent: MouseEvent, extend: boolean, multiple: boolean) => EditorSelection;
  /** Called for each update during the gesture, to map positions. Returning true has `get` called again. */
  update: (update: ViewUpdate) => boolean | void;
}

export type MakeSelectionStyle = (view: EditorView, event: MouseEvent) => MouseSelectionStyle | null;

/** A double click looks no further than this along a line. */
const LONGEST_WORD = 10_000;

/** The run of letters, spaces or other characters at `hit`. */
function groupAt({ state }: EditorView, { pos, assoc }: Hit): SelectionRange {
  const line = state.doc.lineAt(pos);
  if (line.length === 0) return EditorSelection.cursor(pos);
  const start = Math.max(line.from, pos - LONGEST_WORD);
  const text = state.sliceDoc(start, Math.min(line.to, pos + LONGEST_WORD));
  const categorize = state.charCategorizer(pos);
  const categoryFrom = (offset: number, forward: boolean): number => {
    const other = findClusterBreak(text, offset, forward);
    return other === offset ? -1 : categorize(text.slice(Math.min(offset, other), Math.max(offset, other)));
  };
  const category = categoryFrom(pos - start, pos === line.from || (pos < line.to && assoc > 0));
  const reach = (forward: boolean): number => {
    let offset = pos - start;
    while (categoryFrom(offset, forward) === category) offset = findClusterBreak(text, offset, forward);
    return start + offset;
  };
  return EditorSelection.undirectionalRange(reach(false), reach(true));
}

/** What `clicks` clicks select: a position, a word, or a line with its break. */
function unitAt(view: EditorView, hit: Hit, clicks: number): SelectionRange {
  if (clicks === 1) return EditorSelection.cursor(hit.pos, hit.assoc);
  if (clicks === 2) return groupAt(view, hit);
  const { from, to } = view.lineBlockAt(hit.pos);
  return EditorSelection.undirectionalRange(from, Math.min(to + 1, view.state.doc.length));
}

export function clickCount(event: MouseEvent): number {
  return Math.min(Math.max(event.detail, 1), 3);
}

export function ordinarySelectionStyle(view: EditorView, down: MouseEvent): MouseSelectionStyle {
  const hitOf = (event: MouseEvent): Hit =>
    view.posAndSideAtCoords({ x: event.clientX, y: event.clientY }, false);
  const clicks = clickCount(down);
  let start = hitOf(down);
  let before = view.state.selection;
  return {
    update({ changes }) {
      start = { ...start, pos: changes.mapPos(start.pos) };
      before = before.map(changes);
    },
    get(event, extend, multiple) {
      const hit = event === down ? start : hitOf(event);
      let range = unitAt(view, hit, clicks);
      if (extend) {
        const { main } = before;
        const anchor = !main.undirectional ? main.anchor : range.from < main.from ? main.to : main.from;
        const head = range.from < anchor ? range.from : range.to;
        const holdsAnchor = range.from <= anchor && anchor <= range.to;
        return before.replaceRange(holdsAnchor ? range : EditorSelection.range(anchor, head));
      }
      if (hit.pos !== start.pos) {
        const first = unitAt(view, start, clicks);
        range =
          range.from < first.from
            ? EditorSelection.range(first.to, range.from)
            : EditorSelection.range(first.from, Math.max(first.to, range.to));
      }
      if (!multiple) return EditorSelection.create([range]);
      // A click on one of several ranges takes it away.
      const index =
        range.empty && before.ranges.length > 1
          ? before.ranges.findIndex(({ from, to }) => from <= hit.pos && hit.pos <= to)
          : -1;
      if (index < 0) return before.addRange(range);
      const rest = before.ranges.filter((_, at) => at !== index);
      return EditorSelection.create(rest, Math.max(0, rest.indexOf(before.main)));
    },
  };
}
