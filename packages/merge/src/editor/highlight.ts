import { type EditorState, type Extension, Prec, type Range, RangeSet, type Text } from "@quoin/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  gutter,
  GutterMarker,
  ViewPlugin,
  type ViewUpdate,
  type WidgetType,
} from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { firstWhere } from "../chunk/search";
import { fromOn, type Side, toOn } from "../chunk/side";
import { comparison } from "./comparison";
import { mergeTheme } from "./theme";

/** How an editor marks its chunks. */
export interface Marking {
  side: Side;
  highlightChanges?: boolean;
  gutter?: boolean;
  /** For a chunk whose deletions are shown within its lines, the widgets for them; null for any other. */
  inlineDeletions?: (state: EditorState, chunk: Chunk) => Range<Decoration>[] | null;
  /** The gutter marker beside a block widget. */
  widgetMarker?: (widget: WidgetType) => GutterMarker | null;
}

export class ClassMarker extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const changedLine = Decoration.line({ class: "cm-changedLine" });
const inlineLine = Decoration.line({ class: "cm-inlineChangedLine" });
const changedText = Decoration.mark({ class: "cm-changedText" });
const wholeText = {
  a: Decoration.mark({ tagName: "del", class: "cm-deletedLine" }),
  b: Decoration.mark({ tagName: "ins", class: "cm-insertedLine" }),
};
const changedMarker = new ClassMarker("cm-changedLineGutter");
const inlineMarker = new ClassMarker("cm-inlineChangedLineGutter");

type Span = { from: number; to: number };

/** Gathers the marks of the visible parts of chunks. A chunk, or one line of it, can be far longer than the screen. */
class Marks {
  readonly decorations: Range<Decoration>[] = [];
  readonly markers: Range<GutterMarker>[] = [];
  private lastLine = -1;
  private lastChunk: Chunk | null = null;

  constructor(
    private readonly state: EditorState,
    private readonly marking: Marking,
  ) {}

  add(chunk: Chunk, visible: Span): void {
    const { side, highlightChanges, inlineDeletions } = this.marking;
    const base = fromOn(side, chunk);
    const [from, to] = [Math.max(base, visible.from), Math.min(toOn(side, chunk) - 1, visible.to)];
    if (from > to) return;
    const deletions = inlineDeletions?.(this.state, chunk);
    this.markLines(this.state.doc, from, to, !!deletions);
    if (deletions && chunk !== this.lastChunk) this.decorations.push(...deletions);
    this.lastChunk = chunk;
    if (!deletions && from < to) this.decorations.push(wholeText[side].range(from, to));
    if (highlightChanges === false && !deletions) return;
    const { changes } = chunk;
    for (
      let index = firstWhere(changes, (change) => base + toOn(side, change) > from);
      index < changes.length;
      index++
    ) {
      const [start, end] = [
        Math.max(from, base + fromOn(side, changes[index])),
        Math.min(to, base + toOn(side, changes[index])),
      ];
      if (start >= to) break;
      if (start < end) this.decorations.push(changedText.range(start, end));
    }
  }

  private markLines(doc: Text, from: number, to: number, inline: boolean): void {
    for (let pos = from; pos <= to;) {
      const line = doc.lineAt(pos);
      if (line.from > this.lastLine) {
        this.decorations.push((inline ? inlineLine : changedLine).range(line.from));
        this.markers.push((inline ? inlineMarker : changedMarker).range(line.from));
      }
      [this.lastLine, pos] = [line.from, line.to + 1];
    }
  }
}

class ChunkMarks {
  /** The `ins` or `del` elements, which wrap the others. */
  outer: DecorationSet = Decoration.none;
  inner: DecorationSet = Decoration.none;
  markers: RangeSet<GutterMarker> = RangeSet.empty;

  constructor(
    view: EditorView,
    private readonly marking: Marking,
  ) {
    this.build(view);
  }

  update({ view, startState, state, docChanged, viewportChanged }: ViewUpdate): void {
    if (docChanged || viewportChanged || startState.facet(comparison) !== state.facet(comparison))
      this.build(view);
  }

  private build({ state, visibleRanges, viewport }: EditorView): void {
    const { side } = this.marking;
    const chunks = state.facet(comparison)?.chunks ?? [];
    const marks = new Marks(state, this.marking);
    // An empty line at either end of the viewport is drawn, but need not be in a visible range.
    const ends = [viewport.from, viewport.to].map((pos) => ({ from: pos, to: pos }));
    for (const visible of [ends[0], ...visibleRanges, ends[1]]) {
      let index = firstWhere(chunks, (chunk) => toOn(side, chunk) > visible.from);
      for (; index < chunks.length && fromOn(side, chunks[index]) <= visible.to; index++)
        marks.add(chunks[index], visible);
    }
    this.outer = Decoration.set(
      marks.decorations.filter(({ value }) => value === wholeText[side]),
      true,
    );
    this.inner = Decoration.set(
      marks.decorations.filter(({ value }) => value !== wholeText[side]),
      true,
    );
    this.markers = RangeSet.of(marks.markers);
  }
}

/** Marks the chunks of the editor's `comparison` in its text and in a gutter. */
export function markChunks(marking: Marking): Extension {
  const plugin = ViewPlugin.define((view) => new ChunkMarks(view, marking));
  const layer = (name: "inner" | "outer"): Extension =>
    EditorView.decorations.of((view) => view.plugin(plugin)?.[name] ?? Decoration.none);
  const changeGutter = gutter({
    class: "cm-changeGutter",
    markers: (view) => view.plugin(plugin)?.markers ?? RangeSet.empty,
    widgetMarker: (_view, widget) => marking.widgetMarker?.(widget) ?? null,
  });
  const sideClass = EditorView.editorAttributes.of({ class: `cm-merge-${marking.side}` });
  return [
    plugin,
    Prec.low([layer("inner"), layer("outer"), marking.gutter === false ? [] : changeGutter]),
    sideClass,
    mergeTheme,
  ];
}
