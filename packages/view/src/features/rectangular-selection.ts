import {
  countColumn,
  EditorSelection,
  type EditorState,
  type Extension,
  findColumn,
  type SelectionRange,
} from "@quoin/state";
import { EditorView } from "../editor-view";
import { ViewPlugin } from "../extension/view-plugin";
import { Direction } from "../geometry/bidi-span";
import type { MouseSelectionStyle } from "../input/selection-style";

/** Further into a line than this, offsets stand in for columns, which would have to be counted from its start. */
const COUNTED_LENGTH = 2000;

interface Corner {
  readonly pos: number;
  readonly offset: number;
  /** May lie beyond the end of the line. Null where it is too far in to count. */
  readonly column: number | null;
}

function cornerAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): Corner {
  const { doc, tabSize } = view.state;
  const pos = view.posAtCoords({ x, y }, false);
  const line = doc.lineAt(pos);
  const offset = pos - line.from;
  if (offset > COUNTED_LENGTH) return { pos, offset, column: null };
  let column = countColumn(doc.sliceString(line.from, pos), tabSize);
  const end = pos === line.to && view.coordsAtPos(pos);
  if (end) {
    const beyond = view.textDirectionAt(pos) === Direction.LTR ? x - end.left : end.left - x;
    column += Math.max(0, Math.round(beyond / view.defaultCharacterWidth));
  }
  return { pos, offset, column };
}

function rangesBetween({ doc, tabSize }: EditorState, a: Corner, b: Corner): SelectionRange[] {
  const counted = a.column !== null && b.column !== null;
  const sides = counted ? [a.column, b.column] : [a.offset, b.offset];
  const near = Math.min(...sides);
  const far = Math.max(...sides);
  const ranges: SelectionRange[] = [];
  const last = doc.lineAt(Math.max(a.pos, b.pos)).number;
  for (let number = doc.lineAt(Math.min(a.pos, b.pos)).number; number <= last; number++) {
    const { from, to, length } = doc.line(number);
    if (counted) {
      const text = doc.sliceString(from, Math.min(to, from + far + 2 * COUNTED_LENGTH));
      ranges.push(
        EditorSelection.range(from + findColumn(text, near, tabSize), from + findColumn(text, far, tabSize)),
      );
    } else if (length >= near) ranges.push(EditorSelection.range(from + near, Math.min(to, from + far)));
  }
  return ranges;
}

function rectangleStyle(view: EditorView, event: MouseEvent): MouseSelectionStyle {
  let anchor = cornerAt(view, event);
  let before = view.state.selection;
  return {
    update({ changes, docChanged }) {
      if (!docChanged) return;
      anchor = { ...anchor, pos: changes.mapPos(anchor.pos) };
      before = before.map(changes);
    },
    get(current, _extend, multiple) {
      const ranges = rangesBetween(view.state, anchor, cornerAt(view, current));
      if (ranges.length === 0) return before;
      return EditorSelection.create(multiple ? [...ranges, ...before.ranges] : ranges);
    },
  };
}

/**
 * Dragging with Alt held selects a rectangle, as one range for each line. `eventFilter` chooses other
 * `mousedown` events to start it.
 */
export function rectangularSelection(options?: { eventFilter?: (event: MouseEvent) => boolean }): Extension {
  const starts = options?.eventFilter ?? ((event: MouseEvent) => event.altKey && event.button === 0);
  return EditorView.mouseSelectionStyle.of((view, event) =>
    starts(event) ? rectangleStyle(view, event) : null,
  );
}

const MODIFIER_FLAGS = { Alt: "altKey", Control: "ctrlKey", Shift: "shiftKey", Meta: "metaKey" } as const;

/** Makes the pointer a crosshair while `key`, Alt by default, is held: a hint for `rectangularSelection`. */
export function crosshairCursor(options: { key?: "Alt" | "Control" | "Shift" | "Meta" } = {}): Extension {
  const { key = "Alt" } = options;
  const flag = MODIFIER_FLAGS[key];
  if (!flag) throw new RangeError(`crosshairCursor needs Alt, Control, Shift or Meta as its key, not ${key}`);
  function follow(this: { held: boolean }, event: Event, view: EditorView): void {
    const input = event as KeyboardEvent;
    // On the modifier's own events, platforms disagree on whether its flag is already changed.
    const held = input.key === key ? input.type === "keydown" : Boolean(input[flag]);
    if (held === this.held) return;
    this.held = held;
    view.update([]);
  }
  return ViewPlugin.define(() => ({ held: false }), {
    eventObservers: { keydown: follow, keyup: follow, mousemove: follow, blur: follow },
    provide: (plugin) =>
      EditorView.contentAttributes.of((view) =>
        view.plugin(plugin)?.held ? { style: "cursor: crosshair" } : null,
      ),
  });
}
