import type { Editor } from "../editor";
import { replaceRange } from "../model/change";
import { signalLater } from "../model/operation";
import { Pos } from "../model/pos";
import { NO_SCROLL, select, selectionOf, type SelectOptions } from "../model/select";
import { Range } from "../model/selection";
import { countColumn } from "../model/text-tools";
import { Pass } from "../modes/mode";

/** `"smart"`, `"prev"`, `"add"`, `"subtract"`, or a number of columns to add. */
export type IndentHow = string | number;

/** A mode that asks for more than this has lost its way. */
const MAX_SMART_COLUMNS = 150;
/** Typing further along a line than this never indents it. */
const MAX_ELECTRIC_CH = 100;

function replaceRangeAt(cm: Editor, index: number, range: Range, options?: SelectOptions): void {
  const { doc } = cm;
  select(doc, selectionOf(doc, doc.sel.ranges.with(index, range), doc.sel.primIndex), options);
}

/** Null leaves the line as it is. */
function wantedColumns(cm: Editor, line: number, how: IndentHow, eager: boolean): number | null {
  const { doc } = cm;
  const { tabSize, indentUnit } = cm.options;
  const text = doc.getLine(line)!;
  const columnsOf = (other: number): number => countColumn(doc.getLine(other) ?? "", null, tabSize);
  if (!eager && !/\S/.test(text)) return 0;
  if (how === "smart" && doc.mode.indent) {
    const answer = doc.mode.indent(doc.highlighter.stateBefore(line), text.trimStart(), text);
    if (answer !== Pass && !((answer as number) > MAX_SMART_COLUMNS)) return Number(answer);
    if (!eager) return null;
  }
  if (how === "smart" || how === "prev") return columnsOf(line - 1);
  const steps =
    typeof how === "number" ? how : how === "add" ? indentUnit : how === "subtract" ? -indentUnit : NaN;
  return columnsOf(line) + steps;
}

/** Unless `eager`, a blank line is emptied, and one that the mode has no opinion on is kept. Returns whether it changed. */
export function indentLine(cm: Editor, line: number, how: IndentHow, eager: boolean): boolean {
  const { doc } = cm;
  const { tabSize, indentWithTabs } = cm.options;
  const wanted = wantedColumns(cm, line, how, eager);
  if (wanted === null) return false;
  const columns = wanted > 0 ? Math.floor(wanted) : 0;
  const tabs = indentWithTabs ? Math.floor(columns / tabSize) : 0;
  const indentation = "\t".repeat(tabs) + " ".repeat(columns - tabs * tabSize);
  const [present] = /^\s*/.exec(doc.getLine(line)!)!;
  const end = new Pos(line, present.length);
  if (indentation !== present) {
    replaceRange(doc, indentation, new Pos(line, 0), end, "+input");
    return true;
  }
  const inside = doc.sel.ranges.findIndex(({ head }) => head.line === line && head.ch < end.ch);
  if (inside >= 0) replaceRangeAt(cm, inside, new Range(end, end));
  return false;
}

export function indentSelection(cm: Editor, how: IndentHow): void {
  const { doc } = cm;
  const { ranges } = doc.sel;
  let done = -Infinity;
  ranges.forEach((range, index) => {
    const [from, to] = [range.from(), range.to()];
    if (range.empty()) {
      if (from.line <= done) return;
      cm.indentLine((done = from.line), how, true);
      if (index === doc.sel.primIndex) cm.display.scrolling.revealCursor();
      return;
    }
    const first = Math.max(done, from.line);
    done = to.ch === 0 ? to.line : to.line + 1;
    for (let line = first; line < done; line++) cm.indentLine(line, how);
    // A selection of whole lines takes in their new indentation.
    const now = doc.sel.ranges;
    if (from.ch === 0 && now.length === ranges.length && now[index].from().ch > 0)
      replaceRangeAt(cm, index, new Range(from, now[index].to()), NO_SCROLL);
  });
}

/** Indents the lines on which `typed` was typed, if the mode says that this may have changed their level. */
export function triggerElectric(cm: Editor, typed: string): void {
  if (!cm.options.electricChars || !cm.options.smartIndent) return;
  const { ranges } = cm.doc.sel;
  for (let index = ranges.length - 1; index >= 0; index--) {
    const { head } = ranges[index];
    if (head.ch > MAX_ELECTRIC_CH || ranges[index - 1]?.head.line === head.line) continue;
    const { electricChars, electricInput } = cm.getModeAt(head);
    const triggered = electricChars
      ? [...electricChars].some((char) => typed.includes(char))
      : electricInput?.test(cm.doc.getLine(head.line)!.slice(0, head.ch));
    if (triggered && indentLine(cm, head.line, "smart", false))
      signalLater(cm, "electricInput", cm, head.line);
  }
}
