// Helpers that run in the page, as `window.H`, on either core.
/* global CodeMirror, cm */

/** Makes a focused editor, as `window.cm`. */
export function editor(value, options, cursor) {
  window.cm = CodeMirror(document.body, { value, ...options });
  cm.focus();
  if (cursor) cm.setCursor(...cursor);
  return undefined;
}

export function node(text, style = "", tag = "div") {
  const dom = Object.assign(document.createElement(tag), { textContent: text });
  dom.style.cssText = style;
  return dom;
}

export const pos = (at) => at && `${at.line}:${at.ch}${at.sticky ? String(at.sticky)[0] : ""}`;

export const selections = (doc = cm) =>
  doc
    .listSelections()
    .map(({ anchor, head }) => `${pos(anchor)}-${pos(head)}`)
    .join(" ");

/** The text with `|` at each head and `^` at each anchor that is elsewhere. */
export function shown(doc = cm) {
  const marks = doc
    .listSelections()
    .flatMap((range) => [[range.head, "|"], ...(range.empty() ? [] : [[range.anchor, "^"]])]);
  return marks
    .map(([at, sign]) => [doc.indexFromPos(at), sign])
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [index, sign]) => text.slice(0, index) + sign + text.slice(index), doc.getValue());
}

/** Runs a command `count` times, and lists where the cursor is after each. */
export const walk = (command, count) =>
  Array.from({ length: count }, () => (cm.execCommand(command), pos(cm.getCursor())));

/** The text of each element that matches. */
export const texts = (selector) =>
  [...document.querySelectorAll(selector)].map((dom) => dom.textContent.replaceAll("\u200b", ""));

export const count = (selector) => document.querySelectorAll(selector).length;

/** Left, top, width and height of each element that matches, in whole pixels. */
export const boxes = (selector) =>
  [...document.querySelectorAll(selector)].map((dom) => {
    const { left, top, width, height } = dom.getBoundingClientRect();
    return [left, top, width, height].map(Math.round);
  });

export const lines = (count, text = "line") =>
  Array.from({ length: count }, (_, index) => `${text} ${index}`).join("\n");

/** Writes an event's argument, or a method's result, as a string that is the same on both cores. */
export function describe(value) {
  if (value instanceof CodeMirror) return "cm";
  if (value instanceof CodeMirror.Doc) return "doc";
  if (value instanceof CodeMirror.Line) return "line";
  if (value instanceof CodeMirror.TextMarker || value instanceof CodeMirror.SharedTextMarker)
    return `mark${value.label}`;
  if (value instanceof Event) return value.type;
  if (typeof value === "function") return "function";
  if (Array.isArray(value)) return `[${value.map(describe).join(",")}]`;
  if (value === null || typeof value !== "object") return String(JSON.stringify(value));
  if ("ch" in value) return pos(value) + (value.hitSide ? "!" : "");
  const names = Object.keys(value).filter(
    (name) => value[name] !== undefined && !/^(goalColumn|spans_)/.test(name),
  );
  return `{${names
    .sort()
    .map((name) => `${name}=${describe(value[name])}`)
    .join(" ")}}`;
}

/** Adds an entry to `log` for each of the events `types` on `target`. */
export function record(log, target, name, types) {
  for (const type of types.split(" "))
    CodeMirror.on(target, type, (...args) => log.push(`  ${name} ${type} ${args.map(describe).join(" ")}`));
}
