// From a wish to change a document to the change: handlers and read-only marks have their say first.
import { applyChange, applyToLinked, selectionAfter } from "./apply";
import type { Doc } from "./doc";
import { hasHandlers, signal } from "./events";
import type { TextMarker } from "./marker";
import { operate } from "./operation";
import { type Change, changeEnd, cmpPos, follow, Pos, type Position, type Span } from "./pos";
import { select, selectUnrecorded } from "./select";
import { Range, Selection } from "./selection";
import { carrySpans } from "./spans";

/** Shows a change to the `beforeChange` handlers. Returns what they leave of it. */
export function offerChange(doc: Doc, change: Change, mayUpdate: boolean): Change | null {
  const targets = [doc, doc.cm].filter((target) => target !== null);
  if (!targets.some((target) => hasHandlers(target, "beforeChange"))) return change;
  const { from, to, text, origin } = change;
  const event = { canceled: false, from, to, text, origin, cancel: () => void (event.canceled = true) };
  function update(
    from?: Position | null,
    to?: Position | null,
    text?: string[] | null,
    origin?: string,
  ): void {
    if (from) event.from = doc.clipPos(from);
    if (to) event.to = doc.clipPos(to);
    if (text) event.text = text;
    if (origin !== undefined) event.origin = origin;
  }
  if (mayUpdate) Object.assign(event, { update });
  for (const target of targets) signal(target, "beforeChange", target, event);
  return event.canceled ? null : { from: event.from, to: event.to, text: event.text, origin: event.origin };
}

/** What is left of `span` round a read-only mark. */
function cutOut(span: Span, marker: TextMarker): Span[] {
  const { from, to } = marker.span()!;
  if (cmpPos(span.to, from) < 0 || cmpPos(span.from, to) > 0) return [span];
  const [before, behind] = [cmpPos(from, span.from), cmpPos(span.to, to)];
  const parts: Span[] = [];
  if (before > 0 || (before === 0 && !marker.inclusiveLeft)) parts.push({ from: span.from, to: from });
  if (behind > 0 || (behind === 0 && !marker.inclusiveRight)) parts.push({ from: to, to: span.to });
  return parts;
}

/** The parts of `change` that no read-only mark forbids. The first gets the new text. */
function writableParts(doc: Doc, change: Change): Change[] {
  const locked = new Set<TextMarker>();
  for (const line of doc.handles.within(change.from.line, change.to.line))
    for (const { marker } of line.markedSpans ?? []) if (marker.readOnly) locked.add(marker);
  if (locked.size === 0) return [change];
  let spans: Span[] = [change];
  for (const marker of locked) spans = spans.flatMap((span) => cutOut(span, marker));
  return spans.map(({ from, to }, index) => ({
    from,
    to,
    text: index === 0 ? change.text : [""],
    origin: change.origin,
  }));
}

export function makeChange(doc: Doc, wanted: Change, overrideReadOnly = false): void {
  const { cm } = doc;
  operate(cm, () => {
    const change = cm?.state.suppressEdits ? null : offerChange(doc, wanted, true);
    if (!change) return;
    if (cmpPos(change.from, change.to) > 0) [change.from, change.to] = [change.to, change.from];
    for (const part of overrideReadOnly ? [change] : writableParts(doc, change).reverse()) {
      if (part.text.length === 0) part.text = [""];
      if (part.text.length === 1 && part.text[0] === "" && cmpPos(part.from, part.to) === 0) continue;
      const selection = selectionAfter(doc, part);
      doc.history.addChange(doc, part, selection, cm?.curOp!.id ?? NaN);
      applyChange(doc, part, selection, carrySpans(doc, part));
      applyToLinked(doc, part, (other) => carrySpans(other, part));
    }
  });
}

export function replaceRange(
  doc: Doc,
  text: string | string[],
  from: Position,
  to: Position,
  origin?: string | null,
): void {
  if (cmpPos(to, from) < 0) [from, to] = [to, from];
  makeChange(doc, { from, to, text: Array.isArray(text) ? text : doc.splitLines(text), origin });
}

/** Puts `texts` in place of the selected ranges. `place` is `"around"` or `"start"`; else cursors end up behind. */
export function replaceSelections(
  doc: Doc,
  texts: readonly string[],
  place?: string | null,
  origin?: string,
): void {
  const changes = doc.sel.ranges.map((range, index) => ({
    from: range.from(),
    to: range.to(),
    text: doc.splitLines(texts[index]),
    origin,
  }));
  const selection = place && place !== "end" ? selectInserted(doc, changes, place === "around") : null;
  for (const change of changes.reverse()) makeChange(doc, change);
  if (!selection) return doc.cm?.display.scrolling.revealCursor();
  const { done } = doc.history;
  if (!(done.at(-1) instanceof Selection)) return select(doc, selection);
  done[done.length - 1] = selection;
  selectUnrecorded(doc, selection);
}

function selectInserted(doc: Doc, changes: readonly Change[], around: boolean): Selection {
  let oldEnd = new Pos(doc.first, 0);
  let newEnd = oldEnd;
  const ranges = changes.map((change, index) => {
    const from = follow(change.from, oldEnd, newEnd);
    [oldEnd, newEnd] = [change.to, changeEnd({ ...change, from })];
    if (!around) return new Range(from, from);
    const { anchor, head } = doc.sel.ranges[index];
    return cmpPos(head, anchor) < 0 ? new Range(newEnd, from) : new Range(from, newEnd);
  });
  return new Selection(ranges, doc.sel.primIndex);
}
