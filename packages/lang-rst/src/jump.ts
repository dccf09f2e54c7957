import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Extension, StateCommand, Transaction } from "@quoin/state";
import { EditorView, keymap } from "@quoin/view";
import { cleanName, type Definition } from "./names/mentions";
import { namesOf } from "./names/names";
import { kindsFor, resolveRole } from "./names/roles";
import { closest, textOf } from "./survey/syntax";
import { runTask, type Task } from "./survey/task";

const REFERENCES = [
  "Reference",
  "FootnoteReference",
  "CitationReference",
  "SubstitutionReference",
  "InterpretedText",
];

interface Target {
  readonly state: EditorState;
  dispatch(transaction: Transaction): void;
}

function referenceAt(state: EditorState, pos: number): SyntaxNode | null {
  const tree = syntaxTree(state);
  return closest(tree.resolve(pos, 1), ...REFERENCES) ?? closest(tree.resolve(pos, -1), ...REFERENCES);
}

function* findDefinition(state: EditorState, reference: SyntaxNode): Task<Definition | null> {
  const { doc } = state;
  if (reference.name === "InterpretedText") {
    const role = reference.getChild("RoleName");
    const target = reference.getChild("RoleContent")?.getChild("RoleTarget");
    if (!role || !target || kindsFor(textOf(doc, role)).length === 0) return null;
    return resolveRole(yield* namesOf(state), textOf(doc, role), cleanName(textOf(doc, target)));
  }
  if (reference.getChild("URL")) return null;
  const names = yield* namesOf(state);
  // In `|name|_` the substitution comes last, and only it lies within the inner node alone.
  const within = names.uses.filter(({ from, to }) => from >= reference.from && to <= reference.to);
  const use = reference.name === "Reference" ? within[0] : within.at(-1);
  return (use && names.resolve(use)[0]) ?? null;
}

function jumpFrom(target: Target, pos: number): boolean {
  const { state } = target;
  const reference = referenceAt(state, pos);
  if (!reference) return false;
  const go = (definition: Definition | null) => {
    if (!definition) return false;
    const effects = EditorView.scrollIntoView(definition.from, { y: "center" });
    target.dispatch(
      target.state.update({ selection: { anchor: definition.from }, effects, userEvent: "select" }),
    );
    return true;
  };
  const hasMovedOn = () => target.state.doc !== state.doc || !target.state.selection.eq(state.selection);
  const found = runTask(state, findDefinition(state, reference), hasMovedOn);
  if (!(found instanceof Promise)) return go(found);
  void found.then(go);
  return true;
}

/**
 * Moves the cursor from a reference to its target, footnote, citation or substitution, or from a role such as
 * `:ref:` to what it names in this document. In a large document the move may come a moment later.
 */
export const jumpToTarget: StateCommand = (target) => jumpFrom(target, target.state.selection.main.head);

function jumpOnClick(event: MouseEvent, view: EditorView): boolean {
  const isMac = /Mac|iP(?:hone|ad)/.test(navigator.platform);
  if (event.button !== 0 || event.shiftKey || event.altKey || !(isMac ? event.metaKey : event.ctrlKey))
    return false;
  // A click in the empty space after a line is not on the reference that ends it.
  if ((event.target as Element).classList.contains("cm-line") && !isOverText(event, view)) return false;
  const pos = view.posAtCoords({ x: event.clientX, y: event.clientY });
  if (pos === null || !jumpFrom(view, pos)) return false;
  view.focus();
  return true;
}

function isOverText({ clientX: x, clientY: y }: MouseEvent, view: EditorView): boolean {
  const caret = view.coordsAtPos(view.posAtCoords({ x, y }, false), -1);
  return caret !== null && Math.abs(caret.left - x) <= view.defaultCharacterWidth;
}

/** Binds `jumpToTarget` to F12 and to a click with Ctrl, or Cmd on a Mac. */
export const jumpBindings: Extension = [
  keymap.of([{ key: "F12", run: jumpToTarget }]),
  EditorView.domEventHandlers({ mousedown: jumpOnClick }),
];
