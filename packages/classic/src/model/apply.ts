// Carries out a change that has been decided on: in the text, the line handles, the marks and the selection.
import { Text } from "@quoin/state";
import { skipAtoms } from "./atoms";
import type { Doc } from "./doc";
import { hasHandlers } from "./events";
import { linkedDocs } from "./links";
import { noteCursorActivity, operate, signalLater } from "./operation";
import { type Change, cmpPos, mapPos, Pos, type Position } from "./pos";
import { NO_SCROLL, selectionOf, selectUnrecorded } from "./select";
import { Range, Selection } from "./selection";
import { setSpans, type SpansByLine } from "./spans";

export function selectionAfter(doc: Doc, change: Change): Selection {
  const ranges = doc.sel.ranges.map((range) =>
    cmpPos(range.to(), change.from) < 0 && range.goalColumn === undefined
      ? range
      : new Range(mapPos(range.anchor, change), mapPos(range.head, change)),
  );
  return selectionOf(doc, ranges, doc.sel.primIndex);
}

/** Makes `change` in the documents that are linked to `doc`. */
export function applyToLinked(doc: Doc, change: Change, spansFor: (doc: Doc) => SpansByLine): void {
  const rebased = new Set([doc.history]);
  for (const { doc: other } of linkedDocs(doc)) {
    if (!rebased.has(other.history)) other.history.rebase(change);
    rebased.add(other.history);
    applyChange(other, change, null, spansFor(other));
  }
}

/** `change` may lie partly or wholly outside a document that shows only some lines of another. */
export function applyChange(doc: Doc, change: Change, selection: Selection | null, spans: SpansByLine): void {
  operate(doc.cm, () => {
    const { from, to, text, origin } = change;
    if (from.line > doc.lastLine()) return;
    if (to.line < doc.first) return renumber(doc, text.length - 1 - (to.line - from.line));
    if (from.line < doc.first) {
      const shift = text.length - 1 - (doc.first - from.line);
      renumber(doc, shift);
      change = {
        from: new Pos(doc.first, 0),
        to: new Pos(to.line + shift, to.ch),
        text: text.slice(-1),
        origin,
      };
      spans = new Map([[0, spans.get(text.length - 1) ?? []]]);
    }
    if (change.to.line > doc.lastLine())
      change = { from: change.from, to: doc.clipPos(change.to), text: change.text.slice(0, 1), origin };

    change.removed = doc.getRange(change.from, change.to, false);
    const after = selection ?? selectionAfter(doc, change);
    if (doc.cm && doc.sel.contains(change.from, change.to) >= 0) noteCursorActivity(doc.cm);
    rewrite(doc, change, spans);
    announce(doc, change);
    selectUnrecorded(doc, after, NO_SCROLL);
    if (doc.cantEdit) {
      skipAtoms(doc, new Pos(doc.first, 0));
      doc.cantEdit = false;
    }
  });
}

function renumber(doc: Doc, shift: number): void {
  if (shift === 0) return;
  const move = ({ line, ch }: Position): Position => new Pos(line + shift, ch);
  doc.first += shift;
  doc.sel = new Selection(
    doc.sel.ranges.map(({ anchor, head }) => new Range(move(anchor), move(head))),
    doc.sel.primIndex,
  );
  doc.cm?.display.redrawLines();
}

function rewrite(doc: Doc, change: Change, spans: SpansByLine): void {
  const { from, to, text } = change;
  const { handles, cm } = doc;
  const [oldBreaks, newBreaks] = [to.line - from.line, text.length - 1];
  // A handle belongs to the start of its line, except that whole lines put in or taken out above it push it along.
  const wholeLines =
    from.ch === 0 && to.ch === 0 && text[newBreaks] === "" && (cm?.options.wholeLineUpdateBefore ?? true);
  const keepsFirst = !change.full && !wholeLines;
  const keepsLast = !change.full && (wholeLines || (oldBreaks > 0 && newBreaks > 0));
  const kept = Number(keepsFirst) + Number(keepsLast);
  const start = from.line + Number(keepsFirst);

  const doomed = handles.within(start, start + oldBreaks - kept);
  for (const line of doomed) line.lastText = line.text;
  const [fromOffset, toOffset] = [doc.offsetOf(from), doc.offsetOf(to)];
  const inserted = Text.of(text);
  const before = doc.content;
  doc.content = before.replace(fromOffset, toOffset, inserted);
  handles.splice(start, oldBreaks + 1 - kept, newBreaks + 1 - kept);
  doc.highlighter.edited(from.line, fromOffset, before.length - toOffset);
  cm?.display.edited(change, { from: fromOffset, to: toOffset, insert: inserted }, before.length);

  const survivors = handles.within(from.line, from.line + newBreaks);
  for (const line of survivors) {
    setSpans(line, spans.get(line.lineNo()! - from.line));
    signalLater(line, "change", line, change);
  }
  for (const [index, onLine] of spans) {
    const line = index <= newBreaks && onLine.length > 0 && handles.get(from.line + index);
    if (line && !survivors.includes(line)) setSpans(line, onLine);
  }
  for (const line of doomed) {
    setSpans(line, undefined);
    signalLater(line, "delete");
  }
  for (const line of [...survivors, ...doomed]) if (line.widgets) cm?.display.reshape(line);
}

function announce(doc: Doc, change: Change): void {
  const { cm } = doc;
  signalLater(doc, "change", doc, change);
  if (!cm) return;
  const { from, to, text, removed, origin } = change;
  const event = { from, to, text, removed, origin };
  signalLater(cm, "change", cm, event);
  if (hasHandlers(cm, "changes")) (cm.curOp!.changeObjs ??= []).push(event);
}
