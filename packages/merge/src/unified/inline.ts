import type { EditorState, Range } from "@quoin/state";
import { Decoration, WidgetType } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { element } from "../editor/elements";
import { getOriginalDoc } from "./original";

const MAX_LINES = 9;
const MAX_LENGTH = 10_000;

class DeletedText extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq(other: DeletedText): boolean {
    return this.text === other.text;
  }

  toDOM(): HTMLElement {
    return element("del", "cm-deletedText", this.text);
  }
}

/** Whether a chunk reads well with its deletions inside its lines: it is short, keeps its lines, and some of their text. */
export function fitsInline(state: EditorState, chunk: Chunk): boolean {
  const { fromA, toA, fromB, toB, changes } = chunk;
  if (fromA === toA || fromB === toB || Math.max(toA - fromA, toB - fromB) > MAX_LENGTH) return false;
  const [a, b] = [
    getOriginalDoc(state).sliceString(fromA, chunk.endA),
    state.doc.sliceString(fromB, chunk.endB),
  ];
  const lines = a.split("\n").length;
  if (lines > MAX_LINES || lines !== b.split("\n").length) return false;
  const deleted = changes.map((change) => a.slice(change.fromA, change.toA)).join("");
  return !deleted.includes("\n") && deleted.length < a.length - 2 * lines;
}

/** The widgets for the deleted text of a chunk that fits inline; null for any other. */
export function inlineDeletions(state: EditorState, chunk: Chunk): Range<Decoration>[] | null {
  if (!fitsInline(state, chunk)) return null;
  return chunk.changes
    .filter(({ fromA, toA }) => fromA < toA)
    .map(({ fromA, toA, fromB }) => {
      const widget = new DeletedText(
        getOriginalDoc(state).sliceString(chunk.fromA + fromA, chunk.fromA + toA),
      );
      return Decoration.widget({ widget, side: -1 }).range(chunk.fromB + fromB);
    });
}
