import type { ChangeSet } from "../change/change-set";
import type { EditorState } from "../editor-state";
import { checkSelection, type EditorSelection } from "../selection/editor-selection";
import type { Text } from "../text/text";
import { Annotation, type AnnotationType } from "./annotation";
import type { StateEffect } from "./state-effect";

/** One step from a state to the next, made by `EditorState.update`. */
export class Transaction {
  /** @internal */
  readonly annotations: readonly Annotation<any>[];
  /** @internal The new document, once computed. */
  _doc: Text | null = null;
  /** @internal The new state, from the moment that its fields begin to be computed. */
  _state: EditorState | null = null;

  private constructor(
    /** The state that the transaction applies to. */
    readonly startState: EditorState,
    /** What it does to the document. */
    readonly changes: ChangeSet,
    /** The selection that it sets, if it sets one. */
    readonly selection: EditorSelection | undefined,
    /** Its effects. */
    readonly effects: readonly StateEffect<any>[],
    annotations: readonly Annotation<any>[],
    /** Whether a view should scroll to the selection afterwards. */
    readonly scrollIntoView: boolean,
  ) {
    if (selection) checkSelection(selection, changes.newLength);
    const isTimed = annotations.some(({ type }) => type === Transaction.time);
    this.annotations = isTimed ? annotations : [...annotations, Transaction.time.of(Date.now())];
  }

  /** @internal */
  static create(
    startState: EditorState,
    changes: ChangeSet,
    selection: EditorSelection | undefined,
    effects: readonly StateEffect<any>[],
    annotations: readonly Annotation<any>[],
    scrollIntoView: boolean,
  ): Transaction {
    return new Transaction(startState, changes, selection, effects, annotations, scrollIntoView);
  }

  /** The document afterwards. Reading it does not compute the new state, so filters should prefer it. */
  get newDoc(): Text {
    return (this._doc ??= this.changes.apply(this.startState.doc));
  }

  /** The selection afterwards: the one that is set, or else the old one mapped through the changes. */
  get newSelection(): EditorSelection {
    return this.selection ?? this.startState.selection.map(this.changes);
  }

  /** The state afterwards, computed when first read. */
  get state(): EditorState {
    if (!this._state) this.startState.applyTransaction(this);
    return this._state!;
  }

  /** The value of the first annotation of the kind `type`, if there is one. */
  annotation<T>(type: AnnotationType<T>): T | undefined {
    for (const annotation of this.annotations) if (annotation.type === type) return annotation.value;
    return undefined;
  }

  /** Whether the transaction has changes. */
  get docChanged(): boolean {
    return !this.changes.empty;
  }

  /** Whether the transaction changes the state's extensions. */
  get reconfigured(): boolean {
    return this.state.config !== this.startState.config;
  }

  /** Whether the user event is `event` or a kind of it, as "select.pointer" is of "select". */
  isUserEvent(event: string): boolean {
    const actual = this.annotation(Transaction.userEvent);
    if (!actual?.startsWith(event)) return false;
    return actual.length === event.length || actual[event.length] === ".";
  }

  /** When the transaction was made, by `Date.now()`. Every transaction has it. */
  static time: AnnotationType<number> = Annotation.define();

  /**
   * What the user did to cause the transaction, from general to specific, with dots between. Quoin uses:
   *
   * - `input`, with `.type`, `.type.compose`, `.paste`, `.drop` and `.complete`
   * - `delete`, with `.selection`, `.forward`, `.backward` and `.cut`
   * - `move`, with `.drop`
   * - `select`, with `.pointer`
   * - `undo` and `redo`
   */
  static userEvent: AnnotationType<string> = Annotation.define();

  /** When false, keeps the transaction out of the undo history. */
  static addToHistory: AnnotationType<boolean> = Annotation.define();

  /** When true, says that the transaction is someone else's, such as a collaborator's. */
  static remote: AnnotationType<boolean> = Annotation.define();
}
