import {
  Compartment,
  EditorState,
  type EditorStateConfig,
  type Extension,
  Facet,
  StateEffect,
  StateField,
  type Transaction,
} from "@quoin/state";
import { EditorView } from "@quoin/view";
import { Chunk } from "../chunk/chunk";
import { fromOn, opposite, type Side, toOn } from "../chunk/side";
import type { DiffConfig } from "../diff/change";
import { type CollapseConfig, collapseUnchanged } from "../editor/collapse";
import { comparison, DEFAULT_DIFF_CONFIG } from "../editor/comparison";
import { markChunks } from "../editor/highlight";
import { Frame } from "./frame";
import { RevertControls } from "./revert-controls";

/** The options of a `MergeView` that `reconfigure` can change. */
export interface MergeConfig {
  /** The order of the editors. Defaults to `"a-b"`. */
  orientation?: "a-b" | "b-a";
  /** Adds a button to each chunk that copies it in this direction. */
  revertControls?: "a-to-b" | "b-to-a";
  /** Draws such a button. */
  renderRevertControl?: () => HTMLElement;
  /** Whether to mark the changed words within changed lines. On by default. */
  highlightChanges?: boolean;
  /** Whether to mark changed lines in a gutter. On by default. */
  gutter?: boolean;
  /** Hides long stretches of unchanged lines, if given. */
  collapseUnchanged?: CollapseConfig;
  /** Limits for the diff. Defaults to a `scanLimit` of 500. */
  diffConfig?: DiffConfig;
}

/** The options of a new `MergeView`. */
export interface DirectMergeConfig extends MergeConfig {
  /** The first editor, which usually has the older text. */
  a: EditorStateConfig;
  /** The second editor. */
  b: EditorStateConfig;
  /** The element to append the view to. */
  parent?: Element | DocumentFragment;
  /** The document or shadow root that the view will be in, if `parent` does not tell. */
  root?: Document | ShadowRoot;
}

const SIDES = ["a", "b"] as const;
const setChunks = StateEffect.define<readonly Chunk[]>();
const owner = Facet.define<MergeView>();

const chunksField = StateField.define<readonly Chunk[]>({
  create: () => [],
  update: (chunks, { effects }) => effects.findLast((effect) => effect.is(setChunks))?.value ?? chunks,
});

/** The two editors of the `MergeView` that `view` is part of, or null if it is in none. */
export function mergeViewSiblings(view: EditorView): { a: EditorView; b: EditorView } | null {
  const [merge] = view.state.facet(owner);
  return merge ? { a: merge.a, b: merge.b } : null;
}

/**
 * Two editors side by side, with their differences marked and their equal lines level. It is as tall as its text;
 * give `.cm-mergeView` a height to make it scroll.
 */
export class MergeView {
  /** The first editor. */
  a: EditorView;
  /** The second editor. */
  b: EditorView;
  /** The outer element. */
  dom: HTMLElement;
  /** Where the two documents differ now. */
  chunks: readonly Chunk[];

  private config: MergeConfig;
  private readonly frame: Frame;
  private readonly marking = new Compartment();
  private readonly collapsing = new Compartment();
  private controls: RevertControls | null = null;

  /** Makes the view, with both of its editors. */
  constructor(config: DirectMergeConfig) {
    const { parent, root, a, b, ...options } = config;
    if (!a || !b)
      throw new TypeError(
        `A MergeView needs the configuration of both editors, but "${a ? "b" : "a"}" is missing`,
      );
    this.config = options;
    this.frame = new Frame(
      { views: () => [this.a, this.b], chunks: () => [this.chunks], aligned: () => this.controls?.draw() },
      parent,
    );
    this.dom = this.frame.dom;

    const comparing = new Compartment();
    const states = [a, b].map(({ doc, selection, extensions = [] }) =>
      EditorState.create({ doc, selection, extensions: [extensions, comparing.of([])] }),
    );
    const chunks = (this.chunks = Chunk.build(states[0].doc, states[1].doc, this.diffConfig));
    [this.a, this.b] = SIDES.map((side, index) => {
      const extension = [
        owner.of(this),
        chunksField.init(() => chunks),
        comparison.from(chunksField, (chunks) => ({ chunks, side })),
        this.frame.extension,
        this.marking.of(this.markingFor(side)),
        this.collapsing.of(this.collapsingFor(side)),
      ];
      const { state } = states[index].update({ effects: comparing.reconfigure(extension), filter: false });
      return new EditorView({
        state,
        root,
        parent: this.frame.addPane(),
        dispatchTransactions: (transactions) => this.dispatch(side, transactions),
      });
    });
    this.arrange();
  }

  /** Changes the options that `config` names, and keeps the others. */
  reconfigure(config: MergeConfig): void {
    const names = (...options: (keyof MergeConfig)[]): boolean => options.some((option) => option in config);
    this.config = { ...this.config, ...config };
    if (names("diffConfig")) this.chunks = Chunk.build(this.a.state.doc, this.b.state.doc, this.diffConfig);
    for (const side of SIDES) {
      const effects: StateEffect<unknown>[] = [];
      if (names("diffConfig")) effects.push(setChunks.of(this.chunks));
      if (names("highlightChanges", "gutter")) effects.push(this.marking.reconfigure(this.markingFor(side)));
      if (names("collapseUnchanged")) effects.push(this.collapsing.reconfigure(this.collapsingFor(side)));
      if (effects.length > 0) this[side].dispatch({ effects });
    }
    this.arrange();
  }

  /** Destroys both editors, and takes the view out of the page. */
  destroy(): void {
    this.frame.destroy();
  }

  private get diffConfig(): DiffConfig {
    return this.config.diffConfig ?? DEFAULT_DIFF_CONFIG;
  }

  private markingFor(side: Side): Extension {
    return markChunks({ side, highlightChanges: this.config.highlightChanges, gutter: this.config.gutter });
  }

  private collapsingFor(side: Side): Extension {
    return collapseUnchanged(this.config.collapseUnchanged, () =>
      this.chunks.map((chunk) => ({ from: fromOn(side, chunk), to: toOn(side, chunk) })),
    );
  }

  private arrange(): void {
    const { orientation, revertControls, renderRevertControl } = this.config;
    const order = orientation === "b-a" ? SIDES.toReversed() : SIDES;
    const [first, second] = order.map((side) => this[side].dom.parentElement!);
    this.controls?.dom.remove();
    // Moving an element takes the focus from it.
    if (first.nextSibling !== second && first.matches(":focus-within")) first.after(second);
    else if (first.nextSibling !== second) second.before(first);
    const target = revertControls === "a-to-b" ? "b" : "a";
    this.controls = revertControls
      ? new RevertControls(this, target, target === order[0], renderRevertControl)
      : null;
    if (this.controls) first.after(this.controls.dom);
    this.frame.schedule(true);
  }

  /** Gives an editor its changes and the new chunks in one update, so that it never draws one without the other. */
  private dispatch(side: Side, transactions: readonly Transaction[]): void {
    const [view, other] = [this[side], this[opposite(side)]];
    // The editor refuses transactions from another state, which must not reach the chunks either.
    if (!transactions.some(({ docChanged }) => docChanged) || transactions[0].startState !== view.state)
      return view.update(transactions);
    const changes = transactions
      .map((each) => each.changes.desc)
      .reduce((all, each) => all.composeDesc(each));
    const { state } = transactions.at(-1)!;
    this.chunks =
      side === "a"
        ? Chunk.updateA(this.chunks, state.doc, other.state.doc, changes, this.diffConfig)
        : Chunk.updateB(this.chunks, other.state.doc, state.doc, changes, this.diffConfig);
    view.update([...transactions, state.update({ effects: setChunks.of(this.chunks), filter: false })]);
    // A listener may have edited the other editor meanwhile, which has then got the chunks already.
    if (other.state.field(chunksField, false) !== this.chunks)
      other.update([other.state.update({ effects: setChunks.of(this.chunks), filter: false })]);
  }
}
