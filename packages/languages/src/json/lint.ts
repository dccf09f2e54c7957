import { ensureSyntaxTree } from "@quoin/language";
import type { Diagnostic } from "@quoin/lint";
import type { EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";

/** Engines word the position differently, and some leave it out; then the syntax tree's first error has it. */
function errorPosition(state: EditorState, message: string): number {
  const { doc } = state;
  const offset = /at position (\d+)/.exec(message);
  if (offset) return Math.min(Number(offset[1]), doc.length);
  const place = /at line (\d+) column (\d+)/.exec(message);
  if (place) {
    const line = doc.line(Math.min(Number(place[1]), doc.lines));
    return Math.min(line.from + Number(place[2]) - 1, line.to);
  }
  const cursor = ensureSyntaxTree(state, doc.length)?.cursor();
  while (cursor?.next()) if (cursor.type.isError) return cursor.from;
  return 0;
}

/** A source for `linter` that reports why `JSON.parse` rejects the document. */
export function jsonParseLinter(): (view: EditorView) => Diagnostic[] {
  return ({ state }) => {
    try {
      JSON.parse(state.doc.toString());
      return [];
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const pos = errorPosition(state, error.message);
      return [{ from: pos, to: pos, severity: "error", message: error.message }];
    }
  };
}
