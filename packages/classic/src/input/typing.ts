// Text that the user types or pastes.
import type { Transaction } from "@quoin/state";
import { triggerElectric } from "../editing/indent";
import type { Editor } from "../editor";
import { makeChange } from "../model/change";
import { signalLater } from "../model/operation";
import { type Change, Pos } from "../model/pos";
import type { Range } from "../model/selection";

/** Makes a change at each selected range, the last first. */
export function inputAtRanges(cm: Editor, changeFor: (range: Range, index: number) => Change): void {
  const { ranges } = cm.doc.sel;
  for (let index = ranges.length - 1; index >= 0; index--) {
    const change = changeFor(ranges[index], index);
    makeChange(cm.doc, change);
    signalLater(cm, "inputRead", cm, change);
  }
  cm.display.scrolling.revealCursor();
}

/** Takes an edit from the view. One that reaches round the cursor, as an input method's does, is made at every cursor. */
export function typed(cm: Editor, from: number, to: number, text: string, plain: () => Transaction): void {
  const { doc, view } = cm;
  if (cm.isReadOnly() || cm.options.disableInput) return;
  const { main } = view.state.selection;
  const composing = view.compositionStarted || plain().isUserEvent("input.type.compose");
  const origin = composing ? "*compose" : text === "" ? "+delete" : "+input";
  const lines = text.split("\n");
  // The input method may leave its cursor anywhere in what it has written.
  const caret = composing && doc.sel.ranges.length === 1 ? plain().newSelection.main.head : null;
  const shifted = (offset: number): number => Math.min(Math.max(offset, 0), doc.content.length);
  cm.operation(() => {
    cm.display.shift = false;
    cm.display.bridge.typedAs = plain().isUserEvent("input.type.compose")
      ? "input.type.compose"
      : "input.type";
    if (from > main.to || to < main.from)
      return makeChange(doc, { from: doc.posAt(from), to: doc.posAt(to), text: lines, origin });
    const { content } = doc;
    const expected = content.length - (to - from) + text.length;
    inputAtRanges(cm, (range) => {
      const start =
        from === main.from ? range.from() : doc.posAt(shifted(doc.offsetOf(range.from()) + from - main.from));
      let end = to === main.to ? range.to() : doc.posAt(shifted(doc.offsetOf(range.to()) + to - main.to));
      if (cm.state.overwrite && range.empty() && from === to)
        end = doc.clipPos(new Pos(end.line, end.ch + lines.at(-1)!.length));
      return { from: start, to: end, text: lines, origin };
    });
    if (caret !== null && doc.content.length === expected && caret !== doc.offsetOf(doc.getCursor()))
      doc.setCursor(doc.posAt(caret), null, { origin });
    if (text) triggerElectric(cm, text);
  });
}
