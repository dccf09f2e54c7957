import { EditorSelection } from "@quoin/state";
import type { DOMPosition } from "../browser/dom";
import { type DOMSelection, nativeSelection, readSelection, sameSelection } from "../browser/selection";
import type { EditorView } from "../editor-view";
import { editable } from "../extension/facets";
import type { ViewUpdate } from "../extension/view-update";
import { snapToAtoms } from "../geometry/atoms";
import { coordsAtPos } from "../geometry/coords";
import { domAtPos } from "../render/positions";
import { widgetKeeps } from "./event-router";

/** For this long after a touch or a change of focus, the browser may still move its selection because of that. */
const AFTERMATH_MS = 200;

/** Keeps the browser's selection and the state's main range alike. */
export class SelectionSync {
  /** The browser's selection when the two last agreed. */
  private agreed: DOMSelection | null = null;
  private mayNeedLeaning = false;

  constructor(private readonly view: EditorView) {}

  current(): DOMSelection | null {
    return readSelection(this.root);
  }

  /** From the state to the browser. */
  write(update: ViewUpdate | null = null): void {
    const { view } = this;
    const byPointer = update?.transactions.some((tr) => tr.isUserEvent("select.pointer")) ?? false;
    if (!view.content.isCurrent || !(this.isOurs() || (byPointer && !view.state.facet(editable)))) return;
    const { main } = view.state.selection;
    const { blocks } = view.content;
    const head = domAtPos(blocks, main.head, main.empty ? main.assoc || 1 : main.head > main.anchor ? -1 : 1);
    const wanted = {
      head,
      anchor: main.empty ? head : domAtPos(blocks, main.anchor, main.head > main.anchor ? 1 : -1),
    };
    // Setting the selection, even to where it is, ends a composition in some browsers.
    const current = view.compositionStarted || !update?.docChanged ? this.current() : null;
    if (current && (sameSelection(current, wanted) || (view.compositionStarted && this.shows(current)))) {
      this.agreed = current;
      return;
    }
    this.set(wanted);
    this.mayNeedLeaning = main.empty && main.assoc < 0;
  }

  /** From the browser to the state. `event` is what told of the change. */
  read(event?: Event): void {
    const { view } = this;
    if (view.destroyed || !this.isOurs()) return;
    const current = this.current();
    if (
      !current ||
      sameSelection(current, this.agreed) ||
      (!view.contentDOM.contains(current.head.node) && !view.contentDOM.contains(current.anchor.node))
    )
      return;
    if (widgetKeeps(view, current.anchor.node, event ?? new Event("selectionchange"))) return;
    this.agreed = current;
    if (this.shows(current)) return;
    const [anchor, head] = [this.posOf(current.anchor), this.posOf(current.head)];
    const { focus, lastPointerAt, mouse } = view.inputState;
    const now = performance.now();
    const touched = now - lastPointerAt < 5 * AFTERMATH_MS;
    // Browsers put the cursor at the start of an element that gets the focus.
    const isReset =
      !touched &&
      !view.inputState.keys.seen &&
      now - focus.gainedAt < AFTERMATH_MS &&
      anchor === head &&
      head <= view.viewport.from;
    if (isReset || mouse) return this.write();
    const selection = snapToAtoms(view, EditorSelection.single(anchor, head));
    const everything = Math.abs(head - anchor) === view.state.doc.length;
    view.dispatch({
      selection,
      userEvent: touched ? "select.pointer" : "select",
      scrollIntoView: !touched && !everything && focus.active,
    });
    // A filter may have refused it.
    if (!view.destroyed && !this.shows(current)) this.write();
  }

  /** At a wrap the browser shows its caret on the later row, unless it got there by moving to a row's end. */
  leanAtWrap(): void {
    const { view } = this;
    if (!this.mayNeedLeaning || !view.lineWrapping || view.compositionStarted || !this.isOurs()) return;
    this.mayNeedLeaning = false;
    const { head, empty } = view.state.selection.main;
    const line = view.state.doc.lineAt(head);
    if (!empty || head === line.from || head === line.to) return;
    const [before, after] = [coordsAtPos(view, head, -1), coordsAtPos(view, head, 1)];
    if (!before || !after || before.bottom > after.top + 2) return;
    const earlier = domAtPos(view.content.blocks, head - 1, 1);
    this.set({ anchor: earlier, head: earlier });
    nativeSelection(this.root)?.modify("move", "forward", "lineboundary");
    this.agreed = this.current();
    if (this.agreed && !this.shows(this.agreed)) this.write();
    this.mayNeedLeaning = false;
  }

  private get root(): Document | ShadowRoot {
    return this.view.root as Document | ShadowRoot;
  }

  /** Content that cannot be edited takes no focus, but can hold the selection. */
  private isOurs(): boolean {
    const { view } = this;
    if (view.inputState.focus.active) return true;
    return !view.state.facet(editable) && view.contentDOM.contains(this.current()?.anchor.node ?? null);
  }

  private set(selection: DOMSelection): void {
    const { anchor, head } = selection;
    nativeSelection(this.root)?.setBaseAndExtent(anchor.node, anchor.offset, head.node, head.offset);
    this.agreed = selection;
  }

  private posOf({ node, offset }: DOMPosition): number {
    return this.view.posAtDOM(node, offset);
  }

  private shows({ anchor, head }: DOMSelection): boolean {
    const { main } = this.view.state.selection;
    return this.posOf(anchor) === main.anchor && this.posOf(head) === main.head;
  }
}
