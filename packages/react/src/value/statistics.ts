import type { EditorSelection, EditorState, Line, SelectionRange } from "@quoin/state";

/** What `onStatistics` gets. */
export interface Statistics {
  /** The length of the document. */
  length: number;
  /** Its number of lines. */
  lineCount: number;
  /** The line where the main selection starts. */
  line: Line;
  /** The line separator. */
  lineBreak: string;
  /** Whether the state is read-only. */
  readOnly: boolean;
  /** The width of a tab, in columns. */
  tabSize: number;
  /** The selection. */
  selection: EditorSelection;
  /** The main range. */
  selectionAsSingle: SelectionRange;
  /** All its ranges. */
  ranges: readonly SelectionRange[];
  /** The text of the main range. */
  selectionCode: string;
  /** The text of each range. */
  selections: string[];
  /** Whether any text is selected. */
  selectedText: boolean;
}

export function statisticsOf(state: EditorState): Statistics {
  const { doc, selection, lineBreak, readOnly, tabSize } = state;
  const { ranges, main, mainIndex } = selection;
  const selections = ranges.map(({ from, to }) => state.sliceDoc(from, to));
  const ofText = { length: doc.length, lineCount: doc.lines, line: doc.lineAt(main.from) };
  const selected = {
    selections,
    selectionCode: selections[mainIndex],
    selectedText: selections.some(Boolean),
  };
  return { ...ofText, lineBreak, readOnly, tabSize, selection, ranges, selectionAsSingle: main, ...selected };
}
