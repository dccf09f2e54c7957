// Keeps the view's state and the document alike, whichever of them is changed.
import {
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type StateEffect,
  type Transaction,
  type TransactionSpec,
} from "@quoin/state";
import type { Editor } from "../editor";
import { makeChange } from "../model/change";
import type { Position } from "../model/pos";
import { select, selectionOf } from "../model/select";
import { Range, type Selection } from "../model/selection";

/** The origins of changes, and the user events that say the same to extensions. */
const USER_EVENTS = new Map([
  ["*compose", "input.type.compose"],
  ["paste", "input.paste"],
  ["cut", "delete.cut"],
  ["+input", "input"],
  ["+delete", "delete"],
]);

function originOf(transactions: readonly Transaction[]): string | undefined {
  const is = (event: string): boolean => transactions.some((tr) => tr.isUserEvent(event));
  if (is("select")) return is("select.pointer") ? "*mouse" : "+move";
  return [...USER_EVENTS].find(([, event]) => is(event))?.[0];
}

export class Bridge {
  /** The changes that the view lacks. Neighbours of like size are composed, which keeps many changes from costing their square. */
  private pending: { changes: ChangeSet; count: number }[] = [];
  private userEvent: string | undefined;
  /** The user event of the typing that has caused them, if it has. */
  typedAs: string | null = null;
  private effects: StateEffect<unknown>[] = [];
  private shownSelection: Selection | null = null;
  private shownVersion = -1;

  constructor(private readonly cm: Editor) {}

  /** Whether the view has another text than the document. */
  get behind(): boolean {
    return this.pending.length > 0;
  }

  addChange(spec: ChangeSpec, length: number, origin?: string | null): void {
    const entry = { changes: ChangeSet.of(spec, length), count: 1 };
    while (this.behind && this.pending.at(-1)!.count <= entry.count) {
      const { changes, count } = this.pending.pop()!;
      Object.assign(entry, { changes: changes.compose(entry.changes), count: count + entry.count });
    }
    this.pending.push(entry);
    this.userEvent = origin === "undo" || origin === "redo" ? origin : USER_EVENTS.get(origin ?? "");
  }

  addEffect(effect: StateEffect<unknown>): void {
    this.effects.push(effect);
  }

  /** Brings the view up to date, unless it is in the middle of an update. */
  sync(): void {
    const { display, doc } = this.cm;
    const same =
      !this.behind &&
      this.effects.length === 0 &&
      this.shownSelection === doc.sel &&
      this.shownVersion === display.version;
    if (!same && display.idle) this.show([]);
  }

  /** Takes transactions that were dispatched to the view. They pass through the document, and its handlers. */
  receive(transactions: readonly Transaction[]): void {
    const { cm } = this;
    const { view } = cm.display;
    const end = transactions.at(-1)?.state ?? view.state;
    const selects = transactions.some(
      (tr) => tr.selection && (tr.docChanged || !tr.selection.eq(tr.startState.selection)),
    );
    if (!selects && !transactions.some((tr) => tr.docChanged)) return view.update(transactions);
    cm.operation(() => {
      const { doc } = cm;
      const origin = originOf(transactions);
      const wanted = transactions.map((tr) => tr.changes).reduce((a, b) => a.compose(b));
      const missed = this.composed();
      const parts: [Position, Position, string[]][] = [];
      (missed ? wanted.map(missed) : wanted).iterChanges((from, to, _fromB, _toB, text) =>
        parts.push([doc.posAt(from), doc.posAt(to), text.toJSON()]),
      );
      for (const [from, to, text] of parts.reverse()) makeChange(doc, { from, to, text, origin });

      if (missed || !doc.content.eq(end.doc)) {
        // The document has had its own way, so only what is not about positions still holds.
        if (missed && selects && wanted.empty) this.adopt(end.selection.map(missed), origin);
        for (const tr of transactions) if (!missed && !tr.docChanged) this.effects.push(...tr.effects);
        return this.show([]);
      }
      this.pending = [];
      if (selects) this.adopt(end.selection, origin);
      this.show(transactions);
    });
  }

  private adopt({ ranges, mainIndex }: EditorSelection, origin: string | undefined): void {
    const { doc } = this.cm;
    const own = ranges.map(({ anchor, head, assoc }) => {
      const pos = doc.posAt(
        head,
        anchor === head && assoc < 0 && this.cm.options.lineWrapping ? "before" : null,
      );
      return new Range(anchor === head ? pos : doc.posAt(anchor), pos);
    });
    select(doc, selectionOf(doc, own, mainIndex), { origin, scroll: false });
  }

  private composed(): ChangeSet | null {
    return this.behind ? this.pending.map(({ changes }) => changes).reduce((a, b) => a.compose(b)) : null;
  }

  /** Updates the view with `before`, and then with all that it still lacks. */
  private show(before: readonly Transaction[]): void {
    const { doc, display } = this.cm;
    const state = before.at(-1)?.state ?? display.view.state;
    const changes = this.composed() ?? undefined;
    const selection = this.viewSelection();
    const { refolds } = display.structure;
    const spec: TransactionSpec = {
      changes,
      selection: changes || !selection.eq(state.selection, before.length === 0) ? selection : undefined,
      effects: [...this.effects, ...display.structure.effectsFor(state, changes)],
      userEvent: changes && (this.typedAs ?? this.userEvent),
      filter: false,
    };
    this.pending = [];
    this.effects = [];
    this.typedAs = null;
    this.shownSelection = doc.sel;
    this.shownVersion = display.version;
    const own = state.update(spec);
    // The two texts are equal; this lets them be one.
    doc.content = own.newDoc;
    const idle = !own.docChanged && !own.selection && own.effects.length === 0;
    display.view.update(idle ? before : [...before, own]);
    // The view would scroll along with the lines that it shows; here the scroll position is what holds still.
    if (own.docChanged || refolds) display.view.layout.clearAnchor();
  }

  private viewSelection(): EditorSelection {
    const { doc } = this.cm;
    const ranges = doc.sel.ranges.map((range) => {
      const [anchor, head] = [range.anchor, range.head].map((pos) => doc.offsetOf(doc.clipPos(pos)));
      return anchor === head
        ? EditorSelection.cursor(head, range.head.sticky === "before" ? -1 : 1)
        : EditorSelection.range(anchor, head);
    });
    return EditorSelection.create(ranges, doc.sel.primIndex);
  }
}
