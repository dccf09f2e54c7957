import type { Editor } from "../editor";
import { Pos, type Position } from "../model/pos";
import { NO_SCROLL } from "../model/select";
import { Range } from "../model/selection";
import { countColumn } from "../model/text-tools";
import { deleteNear, lineEnd, lineStart, MOVE, rowEnd, smartLineStart } from "./motion";

export type Command = ((cm: Editor, ...args: any[]) => unknown) & { motion?: boolean };

function goTo(target: (cm: Editor, head: Position) => Position, bias?: number): Command {
  return (cm) => cm.extendSelectionsBy(({ head }) => target(cm, head), bias ? { ...MOVE, bias } : MOVE);
}

function killLine(cm: Editor): void {
  deleteNear(cm, (range) => {
    if (!range.empty()) return { from: range.from(), to: range.to() };
    const { head } = range;
    const end = new Pos(head.line, cm.doc.lengthOf(head.line));
    return {
      from: head,
      to: head.ch === end.ch && head.line < cm.lastLine() ? new Pos(head.line + 1, 0) : end,
    };
  });
}

function insertSoftTab(cm: Editor): void {
  const { tabSize } = cm.options;
  const spacesAt = ({ line, ch }: Position): string =>
    " ".repeat(tabSize - (countColumn(cm.getLine(line)!, ch, tabSize) % tabSize));
  cm.replaceSelections(cm.listSelections().map((range) => spacesAt(range.from())));
}

/** Swaps the characters round `pos`, or the last two of its line. Returns where the cursor goes. */
function transposeAt(cm: Editor, pos: Position): Position {
  const { line } = pos;
  const text = cm.getLine(line)!;
  if (text === "") return pos;
  const ch = Math.min(pos.ch, text.length - 1);
  if (ch > 0) {
    cm.replaceRange(text[ch] + text[ch - 1], new Pos(line, ch - 1), new Pos(line, ch + 1), "+transpose");
    return new Pos(line, ch + 1);
  }
  const above = cm.getLine(line - 1);
  if (!above) return ch === pos.ch ? pos : new Pos(line, 0);
  const swapped = text[0] + cm.lineSeparator() + above.at(-1);
  cm.replaceRange(swapped, new Pos(line - 1, above.length - 1), new Pos(line, 1), "+transpose");
  return new Pos(line, 1);
}

function transposeChars(cm: Editor): void {
  cm.operation(() => {
    const cursors = cm
      .listSelections()
      .flatMap((range) => (range.empty() ? transposeAt(cm, range.head) : []));
    cm.setSelections(cursors.map((pos) => new Range(pos, pos)));
  });
}

function newlineAndIndent(cm: Editor): void {
  cm.operation(() => {
    for (const { anchor, head } of cm.listSelections().toReversed())
      cm.replaceRange(cm.lineSeparator(), anchor, head, "+input");
    for (const range of cm.listSelections()) cm.indentLine(range.from().line, null, true);
    cm.display.scrolling.revealCursor();
  });
}

/** The commands that key maps name. Addons and applications add their own. */
export const commands: Record<string, Command> = {
  selectAll: (cm) => cm.setSelection(new Pos(cm.firstLine(), 0), new Pos(cm.lastLine()), NO_SCROLL),
  singleSelection: (cm) => cm.setSelection(cm.getCursor("anchor"), cm.getCursor("head"), NO_SCROLL),
  killLine,
  deleteLine: (cm) =>
    deleteNear(cm, (range) => ({
      from: new Pos(range.from().line, 0),
      to: cm.clipPos(new Pos(range.to().line + 1, 0)),
    })),
  delLineLeft: (cm) => deleteNear(cm, (range) => ({ from: new Pos(range.from().line, 0), to: range.from() })),
  delWrappedLineLeft: (cm) =>
    deleteNear(cm, (range) => ({ from: rowEnd(cm, range.head, "left"), to: range.from() })),
  delWrappedLineRight: (cm) =>
    deleteNear(cm, (range) => ({ from: range.from(), to: rowEnd(cm, range.head, "right") })),
  undo: (cm) => cm.undo(),
  redo: (cm) => cm.redo(),
  undoSelection: (cm) => cm.undoSelection(),
  redoSelection: (cm) => cm.redoSelection(),
  goDocStart: (cm) => cm.extendSelection(new Pos(cm.firstLine(), 0)),
  goDocEnd: (cm) => cm.extendSelection(new Pos(cm.lastLine())),
  goLineStart: goTo((cm, head) => lineStart(cm, head.line), 1),
  goLineStartSmart: goTo(smartLineStart, 1),
  goLineEnd: goTo((cm, head) => lineEnd(cm, head.line), -1),
  goLineRight: goTo((cm, head) => rowEnd(cm, head, "right")),
  goLineLeft: goTo((cm, head) => rowEnd(cm, head, "left")),
  goLineLeftSmart: goTo((cm, head) => {
    const left = rowEnd(cm, head, "left");
    return left.ch < cm.getLine(left.line)!.search(/\S/) ? smartLineStart(cm, head) : left;
  }),
  goLineUp: (cm) => cm.moveV(-1, "line"),
  goLineDown: (cm) => cm.moveV(1, "line"),
  goPageUp: (cm) => cm.moveV(-1, "page"),
  goPageDown: (cm) => cm.moveV(1, "page"),
  goCharLeft: (cm) => cm.moveH(-1, "char"),
  goCharRight: (cm) => cm.moveH(1, "char"),
  goColumnLeft: (cm) => cm.moveH(-1, "column"),
  goColumnRight: (cm) => cm.moveH(1, "column"),
  goWordLeft: (cm) => cm.moveH(-1, "word"),
  goWordRight: (cm) => cm.moveH(1, "word"),
  goGroupLeft: (cm) => cm.moveH(-1, "group"),
  goGroupRight: (cm) => cm.moveH(1, "group"),
  delCharBefore: (cm) => cm.deleteH(-1, "codepoint"),
  delCharAfter: (cm) => cm.deleteH(1, "char"),
  delWordBefore: (cm) => cm.deleteH(-1, "word"),
  delWordAfter: (cm) => cm.deleteH(1, "word"),
  delGroupBefore: (cm) => cm.deleteH(-1, "group"),
  delGroupAfter: (cm) => cm.deleteH(1, "group"),
  indentAuto: (cm) => cm.indentSelection("smart"),
  indentMore: (cm) => cm.indentSelection("add"),
  indentLess: (cm) => cm.indentSelection("subtract"),
  insertTab: (cm) => cm.replaceSelection("\t", "end"),
  insertSoftTab,
  defaultTab: (cm) => (cm.somethingSelected() ? cm.indentSelection("add") : cm.execCommand("insertTab")),
  transposeChars,
  newlineAndIndent,
  openLine: (cm) => cm.replaceSelection("\n", "start"),
  toggleOverwrite: (cm) => cm.toggleOverwrite(),
};
