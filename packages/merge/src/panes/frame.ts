import type { Extension } from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { collapsedField, collapsedGaps, uncollapseUnchanged } from "../editor/collapse";
import { element } from "../editor/elements";
import { frameStyles } from "../editor/theme";
import { align } from "./align";
import { spacerField } from "./spacers";

/** What a frame needs of the merge view that it serves. */
export interface FrameContent {
  /** The spokes, and then the hub. */
  views(): readonly EditorView[];
  /** The chunks from each spoke to the hub. */
  chunks(): readonly (readonly Chunk[])[];
  /** Called when the editors have been brought level. */
  aligned?(): void;
}

/** The element round the editors of a merge view. It keeps them level, and their collapsed stretches alike. */
export class Frame {
  readonly row = element("div", "cm-mergeViewEditors");
  readonly dom = element("div", "cm-mergeView", this.row);
  /** For each of the editors. */
  readonly extension: Extension = [
    spacerField,
    frameStyles,
    EditorView.updateListener.of((update) => this.onUpdate(update)),
  ];
  private cancel: (() => void) | null = null;
  private everywhere = true;
  private destroyed = false;

  constructor(
    private readonly content: FrameContent,
    parent: Element | DocumentFragment | undefined,
  ) {
    parent?.append(this.dom);
  }

  addPane(): HTMLElement {
    return this.row.appendChild(element("div", "cm-mergeViewEditor"));
  }

  /** Aligns the editors before the next paint. */
  schedule(everywhere = false): void {
    this.everywhere ||= everywhere;
    if (this.cancel || this.destroyed) return;
    const window = this.dom.ownerDocument.defaultView ?? globalThis;
    const request = window.requestAnimationFrame(() => {
      const { content, everywhere } = this;
      this.cancel = null;
      this.everywhere = false;
      align(content.views(), content.chunks(), everywhere);
      content.aligned?.();
    });
    this.cancel = () => window.cancelAnimationFrame(request);
  }

  destroy(): void {
    this.destroyed = true;
    this.cancel?.();
    for (const view of this.content.views()) view.destroy();
    this.dom.remove();
  }

  private onUpdate(update: ViewUpdate): void {
    const { view, startState, state, docChanged, geometryChanged, viewportChanged, changes } = update;
    let offScreen = false;
    changes.iterChangedRanges(
      (_from, _to, from, to) => (offScreen ||= from < view.viewport.from || to > view.viewport.to),
    );
    if (docChanged || geometryChanged || viewportChanged) this.schedule(offScreen);

    const [before, after] = [startState, state].map((each) => each.field(collapsedField, false)?.size ?? 0);
    if (after >= before || update.transactions.some(({ reconfigured }) => reconfigured)) return;
    const kept = collapsedGaps(view.state);
    for (const other of this.content.views()) {
      const effects = [...collapsedGaps(other.state)]
        .filter(([gap]) => !kept.has(gap))
        .map(([, pos]) => uncollapseUnchanged.of(pos));
      if (effects.length > 0) other.dispatch({ effects });
    }
  }
}
