// What can be attached to a line: classes, gutter markers and widgets.
import type { Doc } from "./doc";
import type { Line } from "./line";
import { LineWidget, type LineWidgetOptions } from "./line-widget";
import { operate } from "./operation";
import { classList } from "./text-tools";

export type LineRef = number | Line;

export interface LineInfo extends Pick<
  Line,
  "text" | "gutterMarkers" | "textClass" | "bgClass" | "wrapClass" | "widgets"
> {
  line: number;
  handle: Line;
}

/** `change` returns whether it did anything. Null stands for a line that has been deleted. */
function changeLine(doc: Doc, ref: LineRef, change: (line: Line) => boolean): Line | null {
  const line = typeof ref === "number" ? doc.handles.get(doc.clipLine(ref)) : ref;
  const number = line.lineNo();
  if (number === null) return null;
  operate(doc.cm, () => change(line) && doc.cm?.display.redrawLines(number, number));
  return line;
}

function classField(where: string): "textClass" | "bgClass" | "gutterClass" | "wrapClass" {
  return where === "background"
    ? "bgClass"
    : where === "text" || where === "gutter"
      ? `${where}Class`
      : "wrapClass";
}

/** `classes` without the words of `name`, which stand together in it; null if they do not. */
function without(classes: string | null | undefined, name: string): string | null {
  const [all, part] = [classes, name].map((each) => ` ${classList(each).join(" ")} `);
  return all.includes(part) ? all.replace(part, " ").trim() : null;
}

export function addLineClass(doc: Doc, ref: LineRef, where: string, name: string): Line | null {
  const field = classField(where);
  return changeLine(doc, ref, (line) => {
    if (without(line[field], name) !== null) return false;
    line[field] = line[field] ? `${line[field]} ${name}` : name;
    return true;
  });
}

export function removeLineClass(doc: Doc, ref: LineRef, where: string, name?: string | null): Line | null {
  const field = classField(where);
  return changeLine(doc, ref, (line) => {
    const rest = name == null ? "" : without(line[field], name);
    if (!line[field] || rest === null) return false;
    line[field] = rest || null;
    return true;
  });
}

export function setGutterMarker(
  doc: Doc,
  ref: LineRef,
  gutter: string,
  marker: HTMLElement | null,
): Line | null {
  return changeLine(doc, ref, (line) => {
    const markers = Object.assign(line.gutterMarkers ?? {}, { [gutter]: marker });
    line.gutterMarkers = Object.values(markers).some(Boolean) ? markers : null;
    return true;
  });
}

export function addLineWidget(
  doc: Doc,
  ref: LineRef,
  node: HTMLElement,
  options?: LineWidgetOptions,
): LineWidget {
  const widget = new LineWidget(doc, node, options);
  changeLine(doc, ref, (line) => {
    const widgets = (line.widgets ??= []);
    widgets.splice(Math.max(0, widget.insertAt ?? widgets.length), 0, widget);
    widget.line = line;
    widget.report("lineWidgetAdded");
    return true;
  });
  return widget;
}

export function lineInfo(doc: Doc, ref: LineRef): LineInfo | null {
  const handle = typeof ref === "number" ? doc.getLineHandle(ref) : ref;
  const line = handle?.lineNo();
  if (!handle || line == null) return null;
  const { text, gutterMarkers, textClass, bgClass, wrapClass, widgets } = handle;
  return { line, handle, text, gutterMarkers, textClass, bgClass, wrapClass, widgets };
}
