// Versions 2 and 1 match brackets without an addon.
import type { Editor } from "../editor";
import type { TextMarker } from "../model/marker";
import { Pos, type Position } from "../model/pos";

const BRACKETS = "()[]{}";
const MAX_LINES = 1000;
const FLASH_MS = 800;

/** The bracket that balances the one at `start`, among those in the same kind of token. */
function partnerOf(cm: Editor, start: Position, forward: boolean): Position | null {
  const typeAt = (line: number, ch: number): unknown => cm.getTokenTypeAt(new Pos(line, ch + 1));
  const type = typeAt(start.line, start.ch);
  const step = forward ? 1 : -1;
  let depth = 0;
  for (let { line } = start; cm.doc.hasLine(line) && Math.abs(line - start.line) < MAX_LINES; line += step) {
    const text = cm.getLine(line)!;
    for (
      let ch = line === start.line ? start.ch : forward ? 0 : text.length - 1;
      ch >= 0 && ch < text.length;
      ch += step
    ) {
      const index = BRACKETS.indexOf(text[ch]);
      if (index < 0 || typeAt(line, ch) !== type) continue;
      depth += (index % 2 === 0) === forward ? 1 : -1;
      if (depth === 0) return new Pos(line, ch);
    }
  }
  return null;
}

/** Marks the bracket at the cursor and its partner, until the next call; with `flash`, for a moment. */
export function showBrackets(cm: Editor, flash = false): void {
  const clear = (marks: readonly TextMarker[]): void =>
    cm.operation(() => marks.forEach((mark) => mark.clear()));
  const indexAt = ({ line, ch }: Position): number => BRACKETS.indexOf(cm.getLine(line)![ch] ?? "-");
  clear(cm.state.bracketMarks ?? []);
  const { line, ch } = cm.getCursor();
  const start = [new Pos(line, ch - 1), new Pos(line, ch)].find((pos) => indexAt(pos) >= 0);
  if (!start || cm.somethingSelected()) return;
  const partner = partnerOf(cm, start, indexAt(start) % 2 === 0);
  const matches = partner !== null && indexAt(partner) === (indexAt(start) ^ 1);
  const className = matches ? "CodeMirror-matchingbracket" : "CodeMirror-nonmatchingbracket";
  const marks = (partner ? [start, partner] : [start]).map((pos) =>
    cm.markText(pos, new Pos(pos.line, pos.ch + 1), { className }),
  );
  cm.state.bracketMarks = marks;
  if (flash) setTimeout(() => clear(marks), FLASH_MS);
}
