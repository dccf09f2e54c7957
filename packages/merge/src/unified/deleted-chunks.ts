import { type EditorState, type Range, StateField, type Text } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { survivors } from "../chunk/fresh";
import type { Change } from "../diff/change";
import { element, keepingFocus, onPress } from "../editor/elements";
import { acceptChunk, rejectChunk } from "./commands";
import type { UnifiedMergeConfig } from "./config";
import { drawDeletedLines } from "./deleted-lines";
import { fitsInline } from "./inline";
import { originalField } from "./original";

const LINE_HEIGHT_GUESS = 18;

/** What a widget is drawn with. A new one is made when the language, the theme or the phrases may have changed. */
interface Look {
  readonly config: UnifiedMergeConfig;
}

function drawControl(
  view: EditorView,
  chunkDOM: HTMLElement,
  type: "accept" | "reject",
  { mergeControls }: UnifiedMergeConfig,
): HTMLElement {
  function action(event: MouseEvent): void {
    event?.preventDefault();
    if (!chunkDOM.isConnected) return;
    keepingFocus(view, chunkDOM, () =>
      (type === "accept" ? acceptChunk : rejectChunk)(view, view.posAtDOM(chunkDOM)),
    );
  }
  if (typeof mergeControls === "function") return mergeControls(type, action);
  const button = element("button", "", view.state.phrase(type === "accept" ? "Accept" : "Reject"));
  button.name = type;
  onPress(button, action);
  return button;
}

function sameDeletions(first: readonly Change[], second: readonly Change[]): boolean {
  if (first === second) return true;
  const [a, b] = [first, second].map((changes) => changes.filter(({ fromA, toA }) => fromA < toA));
  return (
    a.length === b.length &&
    a.every(({ fromA, toA }, index) => fromA === b[index].fromA && toA === b[index].toA)
  );
}

/** The block above a chunk, with its original lines and its buttons. It knows no positions, so it can be mapped. */
export class DeletedChunk extends WidgetType {
  constructor(
    /** Null if the chunk has no lines in the original, or shows them inline. */
    private readonly deleted: Text | null,
    private readonly changes: readonly Change[],
    private readonly look: Look,
  ) {
    super();
  }

  override eq({ deleted, changes, look }: DeletedChunk): boolean {
    if (look !== this.look || !deleted || !this.deleted)
      return look === this.look && deleted === this.deleted;
    return sameDeletions(changes, this.changes) && deleted.eq(this.deleted);
  }

  override get estimatedHeight(): number {
    return this.deleted
      ? Math.min(this.deleted.lines, this.look.config.deletedChunkMaxLines ?? 2000) * LINE_HEIGHT_GUESS
      : 0;
  }

  toDOM(view: EditorView): HTMLElement {
    const { config } = this.look;
    const dom = element("div", "cm-deletedChunk");
    if (config.mergeControls !== false)
      dom.append(
        element(
          "div",
          "cm-chunkButtons",
          drawControl(view, dom, "accept", config),
          drawControl(view, dom, "reject", config),
        ),
      );
    if (this.deleted)
      for (const line of drawDeletedLines(view.state, this.deleted, this.changes, config)) dom.append(line);
    return dom;
  }
}

/** A field with a widget above each chunk. An edit replaces only those of the chunks that it changed. */
export function deletedChunks(config: UnifiedMergeConfig): StateField<DecorationSet> {
  let look: Look = { config };

  function widgetsFor(state: EditorState, chunks: readonly Chunk[]): Range<Decoration>[] {
    const { doc } = state.field(originalField);
    return chunks.map((chunk) => {
      const hidden = chunk.fromA === chunk.toA || (config.allowInlineDiffs && fitsInline(state, chunk));
      const widget = new DeletedChunk(
        hidden ? null : doc.slice(chunk.fromA, chunk.endA),
        chunk.changes,
        look,
      );
      return Decoration.widget({ widget, block: true, side: -1 }).range(chunk.fromB);
    });
  }

  function create(state: EditorState): DecorationSet {
    look = { config };
    return Decoration.set(widgetsFor(state, state.field(originalField).chunks));
  }

  return StateField.define<DecorationSet>({
    create,
    update(widgets, { startState, state, changes, reconfigured }) {
      if (reconfigured) return create(state);
      const [before, { chunks }] = [startState.field(originalField).chunks, state.field(originalField)];
      if (before === chunks) return widgets;
      const { head, tail } = survivors(before, chunks);
      const filterFrom = head > 0 ? chunks[head - 1].fromB + 1 : 0;
      const filterTo = tail > 0 ? chunks[chunks.length - tail].fromB - 1 : state.doc.length;
      const add = widgetsFor(state, chunks.slice(head, chunks.length - tail));
      return widgets.map(changes).update({ filterFrom, filterTo, filter: () => false, add });
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}
