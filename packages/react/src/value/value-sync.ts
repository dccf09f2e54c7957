import { isolateHistory } from "@quoin/commands";
import { diff } from "@quoin/merge";
import {
  Annotation,
  type AnnotationType,
  ChangeSet,
  type EditorState,
  type Extension,
  type Text,
  Transaction,
} from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import { Echoes } from "./echoes";

/** Marks a change that comes from outside the editor. `onChange` is not called for it. */
export const ExternalChange: AnnotationType<boolean> = Annotation.define<boolean>();

const DIFF_LIMITS = { scanLimit: 2000, timeout: 100 };

/** Some browsers make a composition's last change after saying that it has ended. */
const AFTER_COMPOSITION_MS = 60;

function changesBetween(from: Text, to: Text): ChangeSet {
  const changes = diff(from.toString(), to.toString(), DIFF_LIMITS);
  return ChangeSet.of(
    changes.map(({ fromA, toA, fromB, toB }) => ({ from: fromA, to: toA, insert: to.slice(fromB, toB) })),
    from.length,
  );
}

/** Keeps a view's text and a `value` prop together, in both directions. */
export class ValueSync {
  private readonly echoes = new Echoes();
  private reported: { value: string; text: Text } | null = null;
  /** A value that waits for a composition to end, and whether the user has typed since it came. */
  private held: { changes: ChangeSet; typedOver: boolean } | null = null;
  /** Whether the text stands in for a document that is still to come, and so is nothing to undo to. */
  private provisional = false;

  readonly extension: Extension = [
    EditorView.updateListener.of((update) => this.updated(update)),
    EditorView.domEventObservers({
      compositionend: (_, view) => void setTimeout(() => this.release(view), AFTER_COMPOSITION_MS),
    }),
  ];

  constructor(
    private value: string | undefined,
    private readonly onChange: () => ((value: string, update: ViewUpdate) => void) | undefined,
  ) {
    this.provisional = !value;
  }

  /** Notes that a new state was made from `value`. The last document's texts may still come back, and are ignored. */
  restart(value: string | undefined): void {
    this.provisional = !value || value === this.value;
    this.value = value;
    this.held = null;
  }

  /** Called after each render. */
  receive(view: EditorView, value: string | undefined): void {
    if (value === this.value) return;
    this.value = value;
    if (value === undefined) return;
    const text = this.textOf(value, view.state);
    if (this.echoes.take(text, Date.now())) return;
    this.echoes.clear();
    this.held = { changes: changesBetween(view.state.doc, text), typedOver: false };
    this.release(view);
  }

  private textOf(value: string, state: EditorState): Text {
    return value === this.reported?.value ? this.reported.text : state.toText(value);
  }

  private release(view: EditorView): void {
    const { held } = this;
    if (!held || view.composing) return;
    this.held = null;
    // The lengths differ if the view was given another state meanwhile.
    if (held.changes.empty || held.changes.length !== view.state.doc.length) return;
    const annotations = [
      // The owner has never seen its value together with what was composed.
      ExternalChange.of(!held.typedOver),
      this.provisional ? Transaction.addToHistory.of(false) : isolateHistory.of("full"),
    ];
    view.dispatch({ changes: held.changes, annotations, filter: false });
  }

  private updated(update: ViewUpdate): void {
    if (!update.docChanged) return;
    const { held } = this;
    this.provisional = false;
    this.held =
      held?.changes.length === update.changes.length
        ? { changes: held.changes.map(update.changes), typedOver: true }
        : null;
    const onChange = this.onChange();
    if (!onChange || update.transactions.every((tr) => !tr.docChanged || tr.annotation(ExternalChange)))
      return;
    this.reported = { value: update.state.sliceDoc(), text: update.state.doc };
    this.echoes.expect(update.state.doc, Date.now());
    onChange(this.reported.value, update);
  }
}
