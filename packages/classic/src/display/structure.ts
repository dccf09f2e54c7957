// The decorations that shape lines, and so have to be in the view's state: collapsed marks and widgets.
import { type ChangeSet, type EditorState, type Range, StateEffect, StateField } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import type { Editor } from "../editor";
import { hidesLines, visualEnd, visualStart } from "../model/folds";
import { Line } from "../model/line";
import type { LineWidget } from "../model/line-widget";
import type { TextMarker } from "../model/marker";
import { signalLater } from "../model/operation";
import { cmpPos, Pos } from "../model/pos";
import { spansOn } from "../model/spans";
import { element } from "./dom";

const setShapes = StateEffect.define<DecorationSet>();

export const shapes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, tr) => tr.effects.find((effect) => effect.is(setShapes))?.value ?? set.map(tr.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Shows an element that belongs to a mark or a line widget. */
class NodeWidget extends WidgetType {
  constructor(
    readonly dom: HTMLElement,
    private readonly owner: TextMarker | LineWidget,
    private readonly height = -1,
  ) {
    super();
  }

  get estimatedHeight(): number {
    return this.height;
  }

  eq(other: NodeWidget): boolean {
    return other.dom === this.dom && other.height === this.height;
  }

  updateDOM(dom: HTMLElement): boolean {
    return dom === this.dom;
  }

  toDOM(): HTMLElement {
    if (!this.owner.handleMouseEvents) this.dom.setAttribute("cm-ignore-events", "true");
    signalLater(this.owner, "redraw");
    return this.dom;
  }

  ignoreEvent(event: Event): boolean {
    return !(this.owner.handleMouseEvents && event instanceof MouseEvent);
  }
}

export class Structure {
  private readonly stale = new Set<TextMarker | Line>();
  /** Those that have decorations now. */
  private readonly shown = new Set<TextMarker | Line>();
  /** The folds that have none because of a longer or an older one. */
  private readonly covered = new Set<TextMarker>();
  private readonly frames = new WeakMap<LineWidget, HTMLElement>();
  private readonly heights = new WeakMap<LineWidget, number>();

  constructor(private readonly cm: Editor) {}

  /** Whether collapsed marks have changed since the view was last told. */
  get refolds(): boolean {
    return [...this.stale].some((owner) => !(owner instanceof Line));
  }

  reshape(owner: TextMarker | Line): void {
    this.stale.add(owner);
  }

  /** Starts again, from what the editor's document has now. */
  reset(): void {
    for (const owner of this.shown) this.stale.add(owner);
    for (const line of this.cm.doc.handles.within()) {
      if (line.widgets) this.stale.add(line);
      for (const { marker } of line.markedSpans ?? []) if (marker.collapsed) this.stale.add(marker);
    }
  }

  heightOf(widget: LineWidget): number {
    this.measure([widget]);
    return this.heights.get(widget)!;
  }

  /** What takes the decorations of `state` to those of the document, given the `changes` between the two. */
  effectsFor(state: EditorState, changes: ChangeSet | undefined): StateEffect<unknown>[] {
    const { stale, shown } = this;
    if (stale.size === 0) return [];
    if (this.refolds) {
      // A fold takes the widgets of its lines with it, and the shorter folds that start where it does.
      for (const owner of shown) if (owner instanceof Line) stale.add(owner);
      for (const owner of [...stale])
        if (!(owner instanceof Line)) for (const other of this.rivalsOf(owner)) stale.add(other);
      for (const marker of this.covered) stale.add(marker);
      this.covered.clear();
    }
    const owners = [...stale];
    const replaces = owners.filter((owner) => shown.delete(owner)).length > 0;
    this.measure(owners.flatMap((owner) => (owner instanceof Line && owner.parent && owner.widgets) || []));
    const add = owners.flatMap((owner) => {
      const ranges = owner instanceof Line ? this.widgetsOf(owner) : this.foldOf(owner);
      if (ranges.length > 0) shown.add(owner);
      return ranges;
    });
    const old = changes ? state.field(shapes).map(changes) : state.field(shapes);
    const set = old.update({
      add,
      sort: true,
      filter: replaces ? (_from, _to, { spec }) => !stale.has(spec.owner) : undefined,
    });
    stale.clear();
    return [setShapes.of(set)];
  }

  /** The other folds that start where `marker` does. */
  private rivalsOf(marker: TextMarker): TextMarker[] {
    const start = marker.span()?.from;
    return (start ? spansOn(marker.doc, start.line) : [])
      .filter(
        (span) =>
          span.marker !== marker && span.marker.collapsed && span.from === start!.ch && span.to !== span.from,
      )
      .map((span) => span.marker);
  }

  private foldOf(marker: TextMarker): Range<Decoration>[] {
    const { doc } = this.cm;
    const span = marker.doc === doc && marker.span();
    if (!span) return [];
    const [from, to] = [doc.offsetOf(span.from), doc.offsetOf(span.to)];
    const wins = (other: TextMarker): boolean =>
      (cmpPos(other.span()!.to, span.to) || marker.id - other.id) > 0;
    if (from < to && this.rivalsOf(marker).some(wins)) {
      this.covered.add(marker);
      return [];
    }
    const widget = marker.widgetNode && new NodeWidget(marker.widgetNode, marker);
    if (hidesLines(marker))
      return [Decoration.replace({ block: true, inclusive: true, owner: marker }).range(from, to)];
    if (from < to) return [Decoration.replace({ widget, owner: marker }).range(from, to)];
    return widget
      ? [Decoration.widget({ widget, side: marker.insertLeft ? 1 : -1, owner: marker }).range(from)]
      : [];
  }

  private widgetsOf(line: Line): Range<Decoration>[] {
    const { doc } = this.cm;
    if (line.parent?.doc !== doc || !line.widgets) return [];
    const number = line.lineNo()!;
    const isInsideFold = spansOn(doc, number).some(
      ({ marker, from, to }) => marker.collapsed && from === null && to === null,
    );
    if (isInsideFold) return [];
    const start = visualStart(doc, number);
    const last = visualEnd(doc, number);
    return line.widgets.map((owner, index) => {
      const widget = new NodeWidget(this.frameOf(owner), owner, this.heights.get(owner));
      const above = owner.above && start === number;
      const side = above ? index - line.widgets!.length : index + 1;
      const pos = above ? new Pos(start, 0) : new Pos(last, doc.lengthOf(last));
      return Decoration.widget({ widget, block: true, side, owner: line }).range(doc.offsetOf(pos));
    });
  }

  private frameOf(widget: LineWidget): HTMLElement {
    let frame = this.frames.get(widget);
    if (!frame) {
      const { className, coverGutter, noHScroll, node } = widget;
      const classes = [
        "CodeMirror-linewidget",
        className,
        coverGutter && "CodeMirror-covergutter",
        noHScroll && "CodeMirror-nohscroll",
      ];
      this.frames.set(widget, (frame = element(classes.filter(Boolean).join(" "), node)));
    }
    return frame;
  }

  /** Widgets that are out of view count towards the document's height too, so they are laid out aside. */
  private measure(widgets: readonly LineWidget[]): void {
    const frames = widgets.map((widget) => this.frameOf(widget));
    const loose = frames.filter((frame) => !frame.parentNode);
    for (const frame of loose) this.cm.display.measure.append(frame);
    widgets.forEach((widget, index) => this.heights.set(widget, frames[index].offsetHeight));
    for (const frame of loose) frame.remove();
  }
}
