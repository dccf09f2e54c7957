// Random documents and decorations, described so that either library can draw them.
import { widget } from "./page.js";

const below = (random, limit) => random.between(0, limit - 1);

export function randomText(random, length, alphabet = "abc de\n") {
  return Array.from({ length }, () => alphabet[below(random, alphabet.length)]).join("");
}

/** Plain descriptions of `count` decorations, of the `kinds` given, in a document of `text`. */
export function randomDecorations(random, text, count, kinds) {
  const flip = () => random.chance(0.5);
  return Array.from({ length: count }, (_, index) => {
    const kind = kinds[below(random, kinds.length)];
    let from = below(random, text.length + 1);
    let to = Math.min(text.length, from + 1 + below(random, flip() ? 4 : 25));
    const lineStart = from === 0 ? 0 : text.lastIndexOf("\n", from - 1) + 1;
    const lineEnd = (text + "\n").indexOf("\n", from);
    const side = below(random, 3) - 1;
    if (kind === "line") from = lineStart;
    if (kind === "block") from = side > 0 ? lineEnd : lineStart;
    if (kind === "blockReplace") [from, to] = [lineStart, (text + "\n").indexOf("\n", to)];
    const height = 10 + below(random, 40);
    return {
      kind,
      from,
      to,
      side,
      height,
      name: `n${index}`,
      inclusiveStart: flip(),
      inclusiveEnd: flip(),
      shown: flip(),
    };
  }).filter(({ kind, from, to }) => from < to || !/mark|eplace/.test(kind));
}

/** Leaves one of the ranges that have the same ends. CodeMirror orders those by how their set is stored. */
export function withoutTwins(descriptions) {
  const isTwin = (a, b) => a.from < a.to && a.from === b.from && a.to === b.to;
  return descriptions.filter(
    (one, index) => !descriptions.slice(0, index).some((other) => isTwin(one, other)),
  );
}

export function toRanges(library, descriptions) {
  const { Decoration } = library;
  return descriptions.map(({ kind, from, to, side, height, name, inclusiveStart, inclusiveEnd, shown }) => {
    if (kind === "mark")
      return Decoration.mark({ class: name, inclusiveStart, inclusiveEnd }).range(from, to);
    if (kind === "line") return Decoration.line({ class: name }).range(from);
    if (kind === "widget") return Decoration.widget({ widget: widget(library, name), side }).range(from);
    if (kind === "block" || kind === "splitting")
      return Decoration.widget({ widget: widget(library, name, height), side, block: true }).range(from);
    if (kind === "blockReplace")
      return Decoration.replace({ widget: widget(library, name, height), block: true }).range(from, to);
    return Decoration.replace({
      widget: shown ? widget(library, name) : undefined,
      inclusiveStart,
      inclusiveEnd,
    }).range(from, to);
  });
}

/** What a reader would see of the content: its blocks, marks, widgets and text, without the editor's props. */
export function outline(node) {
  if (node.nodeType === 3) return node.data;
  if (node.dataset.widget) return `{${node.dataset.widget}}`;
  if (node.matches("br, img") || node.contentEditable === "false") return "";
  const inside = Array.from(node.childNodes, outline).join("");
  return node.matches(".cm-content")
    ? inside
    : inside || node.matches("div")
      ? `<${[...node.classList].sort().join(" ")}>${inside}</>`
      : "";
}

/** The content's markup, with attributes in one order, and without the sizes of fillers. */
export function markup(node) {
  if (node.nodeType === 3) return JSON.stringify(node.data);
  const attributes = node.matches(".cm-gap, .cm-lineGap, .cm-content")
    ? [node.className]
    : Array.from(node.attributes, ({ name, value }) => `${name}=${value}`).sort();
  return `<${node.localName} ${attributes}>${Array.from(node.childNodes, markup).join("")}</>`;
}
