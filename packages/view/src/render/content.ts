import { type ChangeDesc, ChangeSet, type RangeSet } from "@quoin/state";
import type { BlockWrapper } from "../decoration/block-wrapper";
import type { EditorView } from "../editor-view";
import {
  blockWrappers,
  decorations,
  lineElement,
  outerDecorations,
  resolveSources,
} from "../extension/facets";
import { sameSpans } from "../layout/span";
import { arrangeBlocks } from "./arrange-blocks";
import { buildBlocks, type Scene } from "./build";
import { findComposition } from "./composition";
import { Spacer } from "./fillers";
import { type BlockNode, LineNode, WidgetNode } from "./nodes";
import { patchBlocks, widgetsIn } from "./patch-blocks";
import { destroyWidgets } from "./widget-pool";

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

function isSpacer(block: BlockNode): boolean {
  return block instanceof WidgetNode && block.widget instanceof Spacer;
}

function sameScene(a: Scene, b: Scene): boolean {
  return (
    a.doc === b.doc &&
    sameItems(a.sets, b.sets) &&
    sameSpans(a.ranges, b.ranges) &&
    sameSpans(a.gaps, b.gaps) &&
    a.gaps.every(({ size }, index) => size === b.gaps[index].size) &&
    a.composition?.text === b.composition?.text
  );
}

/**
 * The editable content. Each redraw describes all that is drawn afresh, which is cheap as that is only a few
 * screens, and then changes the DOM where the description differs. So nothing can be left over from an earlier
 * state.
 */
export class Content {
  /** In document order, covering all of it. Wrappers are not among them. */
  blocks: readonly BlockNode[] = [];
  /** The blocks that stand for lines which are not drawn. */
  spacers: readonly WidgetNode[] = [];
  /** Whether something other than the editor has changed the DOM since the last redraw. */
  dirty = false;
  /** The lines that the last redraw changed, if all blocks kept their places; else null. */
  patchedLines: readonly LineNode[] | null = null;
  private scene: Scene | null = null;
  private wrappers: readonly RangeSet<BlockWrapper>[] = [];
  private readonly spacerHeights = new WeakMap<HTMLElement, number>();

  constructor(private readonly view: EditorView) {}

  /** Whether the text node of a composition was kept in the last redraw. */
  get keepsComposition(): boolean {
    return Boolean(this.scene?.composition);
  }

  /** Whether the text that is drawn is the state's. While plugins update, it may not be. */
  get isCurrent(): boolean {
    return this.scene?.doc === this.view.state.doc;
  }

  /** Draws the view's state, which `changes` led to. Returns whether there was anything to do. */
  redraw(changes: ChangeDesc = ChangeSet.empty(this.view.state.doc.length)): boolean {
    const { view } = this;
    const scene = this.describe(changes);
    const wrappers = resolveSources(view.state.facet(blockWrappers), view);
    const same =
      !this.dirty && this.scene && sameScene(scene, this.scene) && sameItems(wrappers, this.wrappers);
    if (!same) {
      const blocks = buildBlocks(scene);
      const map = (pos: number, assoc: number): number =>
        changes.mapPos(Math.min(pos, changes.length), assoc);
      view.observer.ignore(() => {
        const { changed, dropped } = patchBlocks(view, blocks, this.blocks, map, scene.composition);
        arrangeBlocks(view.contentDOM, blocks, wrappers, scene.composition?.text);
        const old = this.blocks;
        const inPlace =
          wrappers.length === 0 &&
          blocks.length === old.length &&
          blocks.every(({ dom }, at) => dom === old[at].dom);
        const touched = changed.filter((block) => !isSpacer(block));
        this.patchedLines = inPlace && touched.every((block) => block instanceof LineNode) ? touched : null;
        this.blocks = blocks;
        destroyWidgets(view, dropped);
      });
      this.spacers = blocks.filter(isSpacer) as WidgetNode[];
      this.scene = scene;
      this.wrappers = wrappers;
      this.dirty = false;
    }
    this.sizeSpacers();
    return !same;
  }

  /** Makes the spacers as tall as the lines that they stand for. */
  sizeSpacers(): void {
    const { view } = this;
    for (const { from, to, dom } of this.spacers) {
      const height = (view.layout.lineAt(to).bottom - view.layout.lineAt(from).top) / view.scaleY;
      if (Math.abs((this.spacerHeights.get(dom!) ?? -1) - height) < 0.001) continue;
      this.spacerHeights.set(dom!, height);
      view.observer.ignore(() => (dom!.style.height = `${height}px`));
    }
  }

  /** Forgets what is drawn, and destroys its widgets. */
  clear(): void {
    destroyWidgets(this.view, widgetsIn(this.blocks));
    this.blocks = this.spacers = [];
    this.scene = null;
  }

  private describe(changes: ChangeDesc): Scene {
    const { view } = this;
    const { state, layout } = view;
    const sources = [...state.facet(decorations), ...state.facet(outerDecorations)];
    const sets = resolveSources(sources, view);
    const gaps = layout.gaps.map((gap) => ({
      ...gap,
      size: gap.size / (gap.vertical ? view.scaleY : view.scaleX),
    }));
    const caret = view.compositionStarted ? view.observer.selection.current()?.head : undefined;
    let composition = caret ? findComposition(view.contentDOM, caret, state, changes, sets) : null;
    if (composition) {
      // The window on a long line cannot cut the composition's text node short: the gaps give way.
      const { from, to } = composition;
      for (const gap of gaps)
        if (gap.from < from) gap.to = Math.min(gap.to, from);
        else if (gap.to > to) gap.from = Math.max(gap.from, to);
        else composition = null;
    }
    return {
      doc: state.doc,
      sets,
      late: sources.map((source) => typeof source === "function"),
      ranges: layout.drawn,
      gaps,
      composition,
      lineAttrs: state.facet(lineElement).attrs,
    };
  }
}
