import { EditorSelection, type SelectionRange } from "@quoin/state";
import { platform } from "../browser/platform";
import type { EditorView } from "../editor-view";
import { logException } from "../extension/exceptions";
import { clipboardInputFilter, clipboardOutputFilter, dragMovesSelection } from "../extension/facets";
import { snapToAtoms } from "../geometry/atoms";
import { nodeAround, WidgetNode } from "../render/nodes";
import { filterText } from "./clipboard";

/** The selection; or the range of a draggable widget outside it. */
function draggedRange(view: EditorView, event: DragEvent): SelectionRange {
  const { main } = view.state.selection;
  const node = nodeAround(view.contentDOM, event.target as Node);
  return node instanceof WidgetNode && (node.to <= main.from || node.from >= main.to)
    ? EditorSelection.range(node.from, node.to)
    : main;
}

export function dragStarted(event: DragEvent, view: EditorView): void {
  const { state, inputState } = view;
  const range = draggedRange(view, event);
  inputState.mouse?.end();
  inputState.dragged = range;
  if (!event.dataTransfer) return;
  event.dataTransfer.setData(
    "text/plain",
    filterText(state, clipboardOutputFilter, state.sliceDoc(range.from, range.to)),
  );
  event.dataTransfer.effectAllowed = "copyMove";
}

export function dragEnded(view: EditorView): void {
  view.inputState.dragged = null;
}

function insertDropped(
  view: EditorView,
  event: DragEvent,
  dropped: string,
  source: SelectionRange | null,
): void {
  const { state } = view;
  const insert = state.toText(filterText(state, clipboardInputFilter, dropped));
  if (insert.length === 0) return;
  const pos = snapToAtoms(
    view,
    EditorSelection.single(view.posAtCoords({ x: event.clientX, y: event.clientY }, false)),
  ).main.head;
  const [decide] = state.facet(dragMovesSelection);
  const moves =
    source !== null && (decide ? decide(event) : !(platform().mac ? event.altKey : event.ctrlKey));
  const changes = view.state.changes([
    moves ? { from: source.from, to: source.to } : [],
    { from: pos, insert },
  ]);
  const anchor = changes.mapPos(pos, -1);
  view.focus();
  view.dispatch({
    changes,
    selection: { anchor, head: anchor + insert.length },
    userEvent: moves ? "move.drop" : "input.drop",
  });
}

async function dropFiles(view: EditorView, event: DragEvent, files: readonly File[]): Promise<void> {
  const texts = await Promise.all(files.map((file) => file.text()));
  // eslint-disable-next-line no-control-regex -- control characters in a row are what gives a binary file away
  const readable = texts.filter((text) => !/[\0-\x08\x0e-\x1f]{2}/.test(text));
  if (!view.destroyed && !view.state.readOnly)
    insertDropped(view, event, readable.join(view.state.lineBreak), null);
}

export function drop(event: DragEvent, view: EditorView): boolean {
  const { dataTransfer } = event;
  const { dragged } = view.inputState;
  dragEnded(view);
  if (!dataTransfer) return false;
  if (view.state.readOnly) return true;
  if (dataTransfer.files.length === 0)
    insertDropped(view, event, dataTransfer.getData("text/plain"), dragged);
  else
    dropFiles(view, event, [...dataTransfer.files]).catch((error) =>
      logException(view.state, error, "Reading a dropped file"),
    );
  return true;
}
