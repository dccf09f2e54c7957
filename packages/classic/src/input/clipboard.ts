import type { Editor } from "../editor";
import { Pos } from "../model/pos";
import { NO_SCROLL } from "../model/select";
import { inputAtRanges } from "./typing";

/** What was last copied from any editor: a text for each range, and whether those were whole lines. */
let copied: { texts: string[]; wholeLines: boolean } | null = null;

/** Handles `copy` and `cut`. */
export function copy(cm: Editor, event: ClipboardEvent): void {
  const wholeLines = !cm.somethingSelected();
  if (wholeLines && !cm.options.lineWiseCopyCut) return;
  const lines = cm
    .listSelections()
    .map(({ head }) => ({ anchor: new Pos(head.line, 0), head: new Pos(head.line + 1, 0) }));
  const texts = wholeLines ? lines.map(({ anchor, head }) => cm.getRange(anchor, head)) : cm.getSelections();
  copied = { texts, wholeLines };
  event.clipboardData?.setData("text/plain", texts.join("\n"));
  if (event.type !== "cut") return;
  if (wholeLines) cm.setSelections(lines, null, NO_SCROLL);
  if (cm.isReadOnly() || cm.options.disableInput) return;
  cm.operation(() =>
    inputAtRanges(cm, (range) => ({ from: range.from(), to: range.to(), text: [""], origin: "cut" })),
  );
}

/** The lines for each cursor, taken in turn; a single piece goes to them all. */
function piecesOf(cm: Editor, text: string, isOwn: boolean): string[][] {
  const { doc } = cm;
  const cursors = doc.sel.ranges.length;
  const lines = doc.splitLines(text);
  if (cursors === 1) return [lines];
  if (isOwn)
    return cursors % copied!.texts.length === 0
      ? copied!.texts.map((piece) => doc.splitLines(piece))
      : [lines];
  return lines.length === cursors && cm.options.pasteLinesPerSelection
    ? lines.map((line) => [line])
    : [lines];
}

export function paste(cm: Editor, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain");
  if (!text || cm.isReadOnly() || cm.options.disableInput) return;
  // The system's clipboard may have changed the line ends.
  const isOwn = copied?.texts.join("\n").replaceAll("\r", "") === text.replaceAll("\r", "");
  const pieces = piecesOf(cm, text, isOwn);
  cm.operation(() => {
    cm.display.shift = false;
    inputAtRanges(cm, (range, index) => {
      const above = isOwn && copied!.wholeLines && range.empty() ? new Pos(range.head.line, 0) : null;
      return {
        from: above ?? range.from(),
        to: above ?? range.to(),
        text: pieces[index % pieces.length],
        origin: "paste",
      };
    });
  });
}
