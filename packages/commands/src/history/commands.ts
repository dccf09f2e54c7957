import type { EditorState, Extension, StateCommand, StateField, TransactionSpec } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { apply } from "../target";
import type { Target } from "../target";
import { historyConfig } from "./config";
import type { HistoryConfig } from "./config";
import { stacksField, travel } from "./field";
import type { Side } from "./field";
import { popSelection, popStep } from "./stack";
import type { Stack } from "./stack";

function stackIn(state: EditorState, side: Side): Stack {
  return state.field(stacksField, false)?.[side] ?? null;
}

const USER_EVENTS = { done: "undo", undone: "redo" };

function backOneStep(state: EditorState, side: Side): TransactionSpec | null {
  const stack = stackIn(state, side);
  if (!stack?.top.reversal) return null;
  const { changes, effects, startSelection } = stack.top.reversal;
  const returnTo = stack.top.selectionsAfter[0] ?? startSelection.map(changes.invertedDesc, 1);
  return {
    changes,
    effects,
    selection: startSelection,
    annotations: travel.of({ side, doc: state.doc, rest: popStep(stack), returnTo }),
    // A filter that altered these changes would leave the older events pointing at the wrong text.
    filter: false,
    userEvent: USER_EVENTS[side],
    scrollIntoView: true,
  };
}

function backOneSelection(state: EditorState, side: Side): TransactionSpec | null {
  const stack = stackIn(state, side);
  if (!stack || stack.top.selectionsAfter.length === 0) return null;
  return {
    selection: stack.top.selectionsAfter.at(-1),
    annotations: travel.of({
      side,
      doc: state.doc,
      rest: popSelection(stack),
      returnTo: stack.top.selectionsAfter[0],
    }),
    userEvent: `select.${USER_EVENTS[side]}`,
    scrollIntoView: true,
  };
}

function goBack(target: Target, side: Side, selectionsToo: boolean): boolean {
  const { state } = target;
  const selection = selectionsToo ? backOneSelection(state, side) : null;
  return apply(target, selection ?? (state.readOnly ? null : backOneStep(state, side)));
}

/** Takes back the last event. Returns false if there is none. */
export const undo: StateCommand = (target) => goBack(target, "done", false);

/** Applies the last undone event again. Returns false if there is none. */
export const redo: StateCommand = (target) => goBack(target, "undone", false);

/** Takes back the last change of selection or, if an edit came after that, the edit. */
export const undoSelection: StateCommand = (target) => goBack(target, "done", true);

/** Applies again what `undoSelection` took back. */
export const redoSelection: StateCommand = (target) => goBack(target, "undone", true);

/** How many times `undo` can run. */
export const undoDepth = (state: EditorState): number => stackIn(state, "done")?.depth ?? 0;

/** How many times `redo` can run. */
export const redoDepth = (state: EditorState): number => stackIn(state, "undone")?.depth ?? 0;

function hasSelections(stack: Stack): boolean {
  return stack !== null && stack.top.selectionsAfter.length > 0;
}

/** Whether `undoSelection` would take back a change of selection. */
export const canUndoSelection = (state: EditorState): boolean => hasSelections(stackIn(state, "done"));

/** Whether `redoSelection` would apply a change of selection. */
export const canRedoSelection = (state: EditorState): boolean => hasSelections(stackIn(state, "undone"));

/** The field that holds the history. Pass it to `EditorState.toJSON` and `fromJSON` to store the history too. */
export const historyField = stacksField as StateField<unknown>;

/** The browser's own Undo and Redo, from a menu or a gesture, arrive as input events. */
const nativeUndo = EditorView.domEventHandlers({
  beforeinput(event, view) {
    if (event.inputType !== "historyUndo" && event.inputType !== "historyRedo") return false;
    // Even with nothing to undo: the browser's record of the DOM does not match the document.
    event.preventDefault();
    return event.inputType === "historyUndo" ? undo(view) : redo(view);
  },
});

/** Records edits and selections, for `undo` and its kin. Bind keys to them with `historyKeymap`. */
export function history(config: HistoryConfig = {}): Extension {
  return [stacksField, historyConfig.of(config), nativeUndo];
}
