import { EditorState, type EditorStateConfig, type Extension, type Text } from "@quoin/state";
import { EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { Chunk } from "../chunk/chunk";
import { collapseUnchanged } from "../editor/collapse";
import { DEFAULT_DIFF_CONFIG } from "../editor/comparison";
import { markChunks } from "../editor/highlight";
import { Frame } from "../panes/frame";
import type { DirectMergeConfig } from "../panes/merge-view";
import { regionsOf } from "../panes/regions";
import { compareWith, toText } from "../unified/original";
import { getConflicts, trackConflicts } from "./conflicts";
import { chunksToBase, type Conflict, mergeTexts } from "./merge-texts";
import { showConflicts } from "./show-conflicts";

/** The options of a `ThreeWayMergeView`. */
export interface ThreeWayMergeConfig extends Pick<
  DirectMergeConfig,
  "parent" | "root" | "highlightChanges" | "gutter" | "collapseUnchanged" | "diffConfig"
> {
  /** The document that both versions started from. */
  base: Text | string;
  /** The first editor, with our version. It is read-only. */
  ours: EditorStateConfig;
  /** The last editor, with their version. It is read-only. */
  theirs: EditorStateConfig;
  /** The middle editor, whose document is the merge. */
  result?: Omit<EditorStateConfig, "doc">;
}

const LABELS = ["Our version", "Their version", "Merged version"];

/**
 * Three editors side by side: our version, the merge, and theirs, each marked where it differs from the base. The
 * merge starts with all changes that do not conflict, and has buttons to settle the rest.
 */
export class ThreeWayMergeView {
  /** The editor with our version. */
  readonly ours: EditorView;
  /** The editor with the merge. */
  readonly result: EditorView;
  /** The editor with their version. */
  readonly theirs: EditorView;
  /** The outer element. Give it a height to make the view scroll. */
  readonly dom: HTMLElement;

  private readonly frame: Frame;

  /** Makes the view, with its three editors. */
  constructor(config: ThreeWayMergeConfig) {
    const { diffConfig = DEFAULT_DIFF_CONFIG, highlightChanges, gutter, root } = config;
    const base = toText(config.base, "base");
    const docs = (["ours", "theirs"] as const).map((name) =>
      toText(config[name]?.doc as Text | string, `${name}.doc`),
    );
    const { doc: merged, conflicts } = mergeTexts(base, docs[0], docs[1], diffConfig);
    docs.push(merged);
    // These only keep the editors level; the chunks that they show are those against the base.
    const spokes = [0, 1].map((index) => Chunk.build(docs[index], merged, diffConfig));
    const changed = config.collapseUnchanged
      ? regionsOf(docs.map((doc) => chunksToBase(base, doc, diffConfig)))
      : [];
    const views: EditorView[] = [];
    const frame = (this.frame = new Frame({ views: () => views, chunks: () => spokes }, config.parent));

    function followEdits(index: number, { changes, state, docChanged }: ViewUpdate): void {
      if (!docChanged) return;
      docs[index] = state.doc;
      if (index < 2) spokes[index] = Chunk.updateA(spokes[index], docs[index], docs[2], changes, diffConfig);
      else
        for (const spoke of [0, 1])
          spokes[spoke] = Chunk.updateB(spokes[spoke], docs[spoke], docs[2], changes, diffConfig);
    }

    function extensionsFor(index: number): Extension {
      return [
        compareWith(base, diffConfig),
        markChunks({ side: "b", highlightChanges, gutter }),
        collapseUnchanged(config.collapseUnchanged, () =>
          changed.map(({ from, to }) => ({ from: from[index], to: to[index] })),
        ),
        frame.extension,
        ViewPlugin.define(() => ({ update: (update: ViewUpdate) => followEdits(index, update) })),
        EditorView.contentAttributes.compute([EditorState.phrases], (state) => ({
          "aria-label": state.phrase(LABELS[index]),
        })),
        index < 2 ? EditorState.readOnly.of(true) : [trackConflicts(conflicts), showConflicts()],
      ];
    }

    const [first, middle, last] = LABELS.map(() => frame.addPane());
    [config.ours, config.theirs, config.result ?? {}].forEach(({ selection, extensions = [] }, index) => {
      const parent = [first, last, middle][index];
      views.push(
        new EditorView({
          doc: docs[index],
          selection,
          extensions: [extensions, extensionsFor(index)],
          root,
          parent,
        }),
      );
    });
    [this.ours, this.theirs, this.result] = views;
    this.dom = frame.dom;
    this.dom.classList.add("cm-mergeView-threeWay");
    frame.schedule();
  }

  /** The conflicts that are still open. The merge is finished when there are none. */
  get conflicts(): readonly Conflict[] {
    return getConflicts(this.result.state);
  }

  /** Destroys the editors, and takes the view out of the page. */
  destroy(): void {
    this.frame.destroy();
  }
}
