// What an editor would draw for a state, worked out with no DOM.
import type { EditorState } from "@quoin/state";
import type { StyleModule } from "style-mod";
import type { Attrs } from "../decoration/attributes";
import type { DecorationSet } from "../decoration/decoration";
import type { EditorView } from "../editor-view";
import {
  blockWrappers,
  collectAttributes,
  contentAttributes,
  decorations,
  editorAttributes,
  outerDecorations,
  type Source,
  lineElement,
} from "../extension/facets";
import { type GutterConfig, gutterConfigs } from "../features/gutter/config";
import { type GutterMarker, TextMarker } from "../features/gutter/gutter-marker";
import { BlockInfo } from "../layout/block-info";
import { wrap } from "../render/arrange-blocks";
import { buildBlocks } from "../render/build";
import { type BlockNode, type InlineNode, LineNode, MarkNode, TextNode } from "../render/nodes";
import { styleModulesOf } from "../theme/core-styles";
import { themeClasses } from "../theme/theme";

/** Text, markup that a widget has supplied, or an element. */
export type SketchNode =
  | string
  | { readonly html: string }
  | { readonly tagName: string; readonly attributes: Attrs; readonly children: readonly SketchNode[] };

/** A line of text, or a block widget. */
export interface SketchRow {
  /** Its element. */
  readonly node: SketchNode;
  /** The start of its line, if it is the row that gets the line's number. */
  readonly lineStart: number | null;
  /** The block wrappers round it, outermost first. Rows in one element share its object. */
  readonly wrappers: readonly {
    readonly wrapper: { readonly tagName: string; readonly attributes: Attrs };
  }[];
}

/** A gutter. */
export interface SketchGutter {
  /** Its own classes. */
  readonly class: string;
  /** The side of the content that it is on. */
  readonly side: "before" | "after";
  /** What holds it open. */
  readonly spacer: SketchNode;
  /** For the line number gutter, what it shows beside the line that starts at `pos`. */
  readonly label?: (pos: number) => SketchNode;
}

/** An editor that shows all of a state, as plain data. */
export interface EditorSketch {
  /** The attributes of the outer element. */
  readonly editorAttributes: Attrs;
  /** The attributes that extensions give the content, and its class. */
  readonly contentAttributes: Attrs;
  /** Its styles, later ones winning. */
  readonly styleModules: readonly StyleModule[];
  /** Its gutters, in order. */
  readonly gutters: readonly SketchGutter[];
  /** Its content. It can be gone through once. */
  readonly rows: Iterable<SketchRow>;
}

/** Enough of a view for the functions that only read its state. It runs no plugins. */
function standInFor(state: EditorState): EditorView {
  const all = { from: 0, to: state.doc.length };
  return {
    state,
    viewport: all,
    visibleRanges: [all],
    plugin: () => null,
    plugins: { call() {} },
  } as unknown as EditorView;
}

/** A function that turns out to need a real view has no part in the sketch. */
function ask<T>(source: Source<T>, view: EditorView): T[] {
  try {
    return [typeof source === "function" ? (source as (view: EditorView) => T)(view) : source];
  } catch {
    return [];
  }
}

function sketchNode(node: InlineNode | BlockNode): SketchNode {
  if (node instanceof TextNode) return node.text;
  if (!(node instanceof MarkNode || node instanceof LineNode)) return { html: node.widget.toHTML?.() ?? "" };
  const children = node.children.map(sketchNode);
  if (node instanceof MarkNode) return { tagName: node.mark.tagName, attributes: node.mark.attrs, children };
  if (!(node.children.at(-1) instanceof TextNode)) children.push({ html: "<br>" });
  return { tagName: "div", attributes: node.attrs, children };
}

function sketchMarker(marker: GutterMarker | null | undefined): SketchNode {
  return marker instanceof TextMarker ? marker.text : { html: marker?.toHTML?.() ?? "" };
}

function sketchGutter(
  { class: className = "", side = "before", initialSpacer, lineMarker }: GutterConfig,
  view: EditorView,
): SketchGutter {
  const label = (pos: number): SketchNode =>
    sketchMarker(lineMarker?.(view, new BlockInfo(pos, 0, 0, 0), []));
  const spacer = sketchMarker(initialSpacer && ask(initialSpacer, view)[0]);
  return { class: className, side, spacer, label: className === "cm-lineNumbers" ? label : undefined };
}

function* sketchRows(view: EditorView, highlighting: DecorationSet): Generator<SketchRow> {
  const { state } = view;
  const sets = [highlighting, ...state.facet(decorations), ...state.facet(outerDecorations)].flatMap(
    (source) => ask(source, view),
  );
  const blocks = buildBlocks({
    doc: state.doc,
    sets,
    late: [],
    ranges: [view.viewport],
    gaps: [],
    composition: null,
    lineAttrs: state.facet(lineElement).attrs,
  });
  const wrappers = state.facet(blockWrappers).flatMap((source) => ask(source, view));
  let lineEnd = -1;
  for (const { block, ranges } of wrap(blocks, wrappers)) {
    const node = sketchNode(block);
    const isText = block instanceof LineNode;
    if (isText || (node as { html: string }).html)
      yield { node, lineStart: isText && block.from > lineEnd ? block.from : null, wrappers: ranges };
    if (isText) lineEnd = block.to;
  }
}

/**
 * Describes the editor for `state` without touching a DOM; `@quoin/static` writes that out as HTML. Plugins do not
 * run, so the syntax `highlighting`, which is one, is passed in.
 */
export function sketchEditor(state: EditorState, highlighting: DecorationSet): EditorSketch {
  const view = standInFor(state);
  const attributes = (own: Attrs, facet: typeof editorAttributes): Attrs =>
    collectAttributes(
      view,
      own,
      state.facet(facet).flatMap<Attrs>((source) => ask(source, view)[0] ?? []),
    );
  return {
    editorAttributes: attributes({ class: `cm-editor ${themeClasses(state)}` }, editorAttributes),
    contentAttributes: attributes({ class: "cm-content" }, contentAttributes),
    styleModules: styleModulesOf(state),
    gutters: state.facet(gutterConfigs).map((config) => sketchGutter(config, view)),
    rows: sketchRows(view, highlighting),
  };
}
