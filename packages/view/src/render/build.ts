import { RangeSet, type Text } from "@quoin/state";
import { type Attrs, mergeAttributes } from "../decoration/attributes";
import {
  type Decoration,
  type DecorationSet,
  LineDecoration,
  type MarkDecoration,
  type PointDecoration,
} from "../decoration/decoration";
import type { LineGap } from "../layout/line-windows";
import type { Span } from "../layout/span";
import type { Composition } from "./composition";
import { Buffer, Gap, Hidden, Spacer } from "./fillers";
import { type BlockNode, type LeafNode, LineNode, MarkNode, TextNode, WidgetNode } from "./nodes";

/** All that decides what the content looks like. */
export interface Scene {
  readonly doc: Text;
  /** By precedence. */
  readonly sets: readonly DecorationSet[];
  /** For each set, whether it was computed from the view, too late to shape lines. */
  readonly late: readonly boolean[];
  /** The line blocks to draw. */
  readonly ranges: readonly Span[];
  /** Their sizes are in CSS pixels. */
  readonly gaps: readonly LineGap[];
  readonly composition: Composition | null;
  /** What every line has, before decorations. */
  readonly lineAttrs: Attrs;
}

const BUFFER = new Buffer();
const SPACER = new Spacer();
const HIDDEN_INLINE = new Hidden(false);
const HIDDEN_BLOCK = new Hidden(true);

/** Turns the spans of decorated text into lines and block widgets. */
class Builder {
  readonly blocks: BlockNode[] = [];
  private line: LineNode | null = null;
  /** The marks round the last leaf, outermost first. */
  private open: MarkNode[] = [];
  private lastLeaf: LeafNode | null = null;
  /** Whether the last leaf is a widget that a cursor can stand after. */
  private wantsBuffer = false;
  /** The attributes for the next line to be opened. */
  private attrs: Attrs;
  /** Whether a cursor here has a place already, so that no empty line is needed for it. */
  private covered = false;
  /** The end of the document line that was last looked at. */
  private lineEnd = -1;

  constructor(private readonly scene: Scene) {
    this.attrs = scene.lineAttrs;
  }

  span(from: number, to: number, marks: readonly Decoration[], continued: number): void {
    const { doc } = this.scene;
    while (from < to) {
      if (from > this.lineEnd) this.lineEnd = doc.lineAt(from).to;
      const end = Math.min(to, this.lineEnd);
      if (end > from) this.addLeaf(new TextNode(from, doc.sliceString(from, end)), marks, continued);
      if (end < to) this.endLineBlock(end);
      from = end + 1;
    }
  }

  point(
    from: number,
    to: number,
    value: Decoration,
    marks: readonly Decoration[],
    continued: number,
    set: number,
  ): void {
    if (value instanceof LineDecoration) {
      if (!this.line) this.attrs = mergeAttributes(this.attrs, value.attrs);
      else if (this.line.from === from) this.line.attrs = mergeAttributes(this.line.attrs, value.attrs);
      return;
    }
    const decoration = value as PointDecoration;
    if (this.scene.late[set]) this.checkLate(from, to, decoration);
    const widget = decoration.widget ?? (decoration.block ? HIDDEN_BLOCK : HIDDEN_INLINE);
    const node = new WidgetNode(
      from,
      to,
      widget,
      decoration,
      !decoration.cursorBefore && decoration.cursorAfter,
    );
    if (decoration.block) {
      if (decoration.cursorBefore && !this.covered) this.openLine(from);
      this.closeLine();
      this.blocks.push(node);
      this.covered = !decoration.cursorAfter;
      if (to > from) this.attrs = this.scene.lineAttrs;
      return;
    }
    const last = this.lastLeaf;
    const { isReplace, cursorBefore, cursorAfter } = decoration;
    // No cursor comes between two widgets on the same side of it.
    const previous = last instanceof WidgetNode ? last.decoration : null;
    const joined = !isReplace && previous?.isReplace === false && previous.cursorBefore === cursorBefore;
    if (joined) this.wantsBuffer = false;
    if ((isReplace || cursorBefore) && !joined && !widget.editable) {
      this.addLeaf(new WidgetNode(from, from, BUFFER, null, false), marks, continued);
      continued = marks.length;
    }
    this.addLeaf(node, marks, continued);
    this.wantsBuffer = (isReplace || cursorAfter) && !widget.editable;
  }

  addGap({ from, to, size, vertical }: LineGap): void {
    this.addLeaf(new WidgetNode(from, to, new Gap(size, vertical), null, false), [], 0);
  }

  /** Adds the text being composed, in the very elements that hold it now. */
  addComposition({ from, to, text, marks, line }: Composition): void {
    const leaf = new TextNode(from, this.scene.doc.sliceString(from, to));
    leaf.dom = text;
    this.addLeaf(
      leaf,
      marks.map(({ mark }) => mark),
      marks.length,
    );
    this.open.forEach((node, depth) => (node.dom = marks[marks.length - 1 - depth].dom));
    this.line!.dom = line;
  }

  addSpacer(from: number, to: number): void {
    this.blocks.push(new WidgetNode(from, to, SPACER, null, false));
  }

  endLineBlock(pos: number): void {
    if (!this.covered) this.openLine(pos);
    this.closeLine();
    this.covered = false;
    this.attrs = this.scene.lineAttrs;
  }

  /** `marks` are innermost first; the outermost `continued` of them began before the leaf. */
  private addLeaf(leaf: LeafNode, marks: readonly Decoration[], continued: number): void {
    const line = this.openLine(leaf.from);
    const { open } = this;
    this.flushBuffer();
    const limit = Math.min(continued, marks.length, open.length);
    let depth = 0;
    while (depth < limit && open[depth].mark.eq(marks[marks.length - 1 - depth])) depth++;
    if (open.length > depth) open.length = depth;
    for (; depth < marks.length; depth++) {
      const node = new MarkNode(leaf.from, marks[marks.length - 1 - depth] as MarkDecoration);
      (open[depth - 1] ?? line).children.push(node);
      open.push(node);
    }
    (open[depth - 1] ?? line).children.push(leaf);
    for (const node of open) node.to = leaf.to;
    line.to = leaf.to;
    this.lastLeaf = leaf;
  }

  private flushBuffer(): void {
    if (!this.wantsBuffer) return;
    const parent = this.open.at(-1) ?? this.line!;
    parent.children.push((this.lastLeaf = new WidgetNode(parent.to, parent.to, BUFFER, null, true)));
    this.wantsBuffer = false;
  }

  private openLine(pos: number): LineNode {
    if (!this.line) {
      this.blocks.push((this.line = new LineNode(pos, this.attrs)));
      this.attrs = this.scene.lineAttrs;
      this.covered = true;
    }
    return this.line;
  }

  private closeLine(): void {
    this.flushBuffer();
    this.line = this.lastLeaf = null;
    this.open = [];
  }

  private checkLate(from: number, to: number, decoration: PointDecoration): void {
    const advice = "may not be specified via plugins; provide them from a state field";
    if (decoration.block) throw new RangeError(`Block decorations ${advice} (at ${from})`);
    if (to > from && this.scene.doc.lineAt(from).to < to)
      throw new RangeError(`Decorations that replace line breaks ${advice} (at ${from}–${to})`);
  }
}

/** The blocks that show `scene`. Together they cover the document. */
export function buildBlocks(scene: Scene): BlockNode[] {
  const { doc, sets, gaps, composition } = scene;
  const builder = new Builder(scene);
  // Decorations are not even looked at in these.
  const holes: (LineGap | Composition)[] = composition
    ? [...gaps, composition].sort((a, b) => a.from - b.from)
    : [...gaps];
  let next = 0;
  for (const range of scene.ranges) {
    if (range.from > next) builder.addSpacer(next, range.from - 1);
    let pos = range.from;
    for (const hole of holes) {
      if (hole.from < range.from || hole.to > range.to) continue;
      RangeSet.spans(sets, pos, hole.from, builder);
      if ("size" in hole) builder.addGap(hole);
      else builder.addComposition(hole);
      pos = hole.to;
    }
    RangeSet.spans(sets, pos, range.to, builder);
    builder.endLineBlock(range.to);
    next = range.to + 1;
  }
  if (next <= doc.length) builder.addSpacer(next, doc.length);
  return builder.blocks;
}
