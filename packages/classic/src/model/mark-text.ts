// Making marks, and finding them.
import type { Doc } from "./doc";
import { crossesFold } from "./folds";
import { linkedDocs } from "./links";
import { type MarkOptions, SharedTextMarker, TextMarker } from "./marker";
import { operate, signalLater } from "./operation";
import { cmpPos, type Position } from "./pos";
import { leaveAtoms } from "./select";
import { spansOn } from "./spans";

export type Marker = TextMarker | SharedTextMarker;

const NO_OPTIONS = new Set([
  "id",
  "doc",
  "type",
  "lines",
  "parent",
  "widgetNode",
  "explicitlyCleared",
  "_handlers",
]);

export function markText(
  doc: Doc,
  from: Position,
  to: Position,
  options: MarkOptions,
  type: TextMarker["type"],
): Marker {
  if (!options.shared) return markOne(doc, from, to, options, type);
  const markers = [markOne(doc, from, to, { ...options, shared: false }, type)];
  let [primary] = markers;
  for (const { doc: other } of linkedDocs(doc)) {
    markers.push(copyMarker(markers[0], other, from, to));
    if (!other.linked!.some(({ isParent }) => isParent)) primary = markers.at(-1)!;
  }
  return new SharedTextMarker(markers, primary);
}

/** A node can be in one editor only, so the copy gets a clone. */
export function copyMarker(marker: TextMarker, doc: Doc, from: Position, to: Position): TextMarker {
  const options: MarkOptions = { ...marker };
  if (marker.replacedWith) options.replacedWith = marker.replacedWith.cloneNode(true);
  return markOne(doc, doc.clipPos(from), doc.clipPos(to), options, marker.type);
}

function markOne(
  doc: Doc,
  from: Position,
  to: Position,
  options: MarkOptions,
  type: TextMarker["type"],
): TextMarker {
  const marker = new TextMarker(doc, type);
  Object.assign(
    marker,
    Object.fromEntries(Object.entries(options).filter(([name]) => !NO_OPTIONS.has(name))),
  );
  const order = cmpPos(from, to);
  if (order > 0 || (order === 0 && marker.clearWhenEmpty !== false)) return marker;
  if (marker.replacedWith) {
    marker.collapsed = true;
    marker.widgetNode = marker.replacedWith.ownerDocument!.createElement("span");
    marker.widgetNode.className = "CodeMirror-widget";
    marker.widgetNode.append(marker.replacedWith);
  }
  if (marker.collapsed) {
    if (crossesFold(doc, { from, to }, marker))
      throw new Error("Inserting collapsed marker partially overlapping an existing one");
    marker.atomic = true;
  }
  operate(doc.cm, () => place(marker, from, to));
  return marker;
}

function place(marker: TextMarker, from: Position, to: Position): void {
  const { doc } = marker;
  const { cm } = doc;
  if (marker.addToHistory)
    doc.history.addChange(
      doc,
      { from, to, text: doc.getRange(from, to, false), origin: "markText" },
      doc.sel,
      NaN,
    );
  for (let number = from.line; number <= to.line; number++) {
    const line = doc.handles.get(number);
    const span = {
      marker,
      from: number === from.line ? from.ch : null,
      to: number === to.line ? to.ch : null,
    };
    (line.markedSpans ??= []).push(span);
    marker.enter(line, span);
  }
  if (marker.clearOnEnter) marker.on("beforeCursorEnter", () => marker.clear());
  // Undoing a change that is partly blocked would leave the history at odds with the text.
  if (marker.readOnly) doc.clearHistory();
  if (!cm) return;
  const { collapsed, className, startStyle, endStyle, css, attributes, title } = marker;
  if (collapsed || className || startStyle || endStyle || css || attributes || title)
    cm.display.redrawLines(from.line, to.line);
  if (marker.atomic) leaveAtoms(doc);
  signalLater(cm, "markerAdded", cm, marker);
}

export function marksAt(doc: Doc, { line, ch }: Position): Marker[] {
  return spansOn(doc, line)
    .filter(({ from, to }) => (from ?? ch) <= ch && ch <= (to ?? ch))
    .map(({ marker }) => marker.parent ?? marker);
}

export function marksBetween(
  doc: Doc,
  from: Position,
  to: Position,
  filter?: (marker: TextMarker) => unknown,
): Marker[] {
  return doc.handles.within(from.line, to.line).flatMap((line) => {
    const number = line.lineNo();
    return (line.markedSpans ?? [])
      .filter((span) => {
        if (number === from.line ? span.to !== null && span.to <= from.ch : span.from === null) return false;
        if (number === to.line && span.from !== null && span.from >= to.ch) return false;
        return !filter || filter(span.marker);
      })
      .map(({ marker }) => marker.parent ?? marker);
  });
}

export function allMarks(doc: Doc): TextMarker[] {
  return doc.handles
    .within()
    .flatMap(({ markedSpans }) => markedSpans?.filter(({ from }) => from !== null) ?? [])
    .map(({ marker }) => marker);
}
