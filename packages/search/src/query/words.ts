import { CharCategory, type EditorState, findClusterBreak } from "@quoin/state";

/** Enough text to find the edge of any but a freak grapheme cluster. */
const CLUSTER_REACH = 32;

/** Tells word characters from others at positions in a document, by the rules at the cursor. */
export class WordEdges {
  private readonly categorize: (char: string) => CharCategory;

  constructor(private readonly state: EditorState) {
    this.categorize = state.charCategorizer(state.selection.main.head);
  }

  wordBefore(pos: number): boolean {
    const text = this.state.doc.sliceString(pos - CLUSTER_REACH, pos);
    return this.categorize(text.slice(findClusterBreak(text, text.length, false))) === CharCategory.Word;
  }

  wordAfter(pos: number): boolean {
    const text = this.state.doc.sliceString(pos, pos + CLUSTER_REACH);
    return this.categorize(text.slice(0, findClusterBreak(text, 0))) === CharCategory.Word;
  }

  /** Whether neither end of the stretch is inside a word. */
  splitsNoWord(from: number, to: number): boolean {
    return !(this.wordBefore(from) && this.wordAfter(from)) && !(this.wordAfter(to) && this.wordBefore(to));
  }

  /** Whether no word character is next to the stretch. */
  standsApart(from: number, to: number): boolean {
    return !this.wordBefore(from) && !this.wordAfter(to);
  }
}
