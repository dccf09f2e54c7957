/** A document up to this long is handed to its form at each change; a longer one when the form asks for it. */
export const EAGER_LENGTH = 10_000;

/** Replaces the entry that has this name and the `stale` value, keeping the order of all. */
export function replaceEntry(data: FormData, name: string, stale: string, value: string): void {
  const entries = [...data];
  const entry = entries.find(
    ([key, old]) => key === name && typeof old === "string" && old.replaceAll("\r\n", "\n") === stale,
  );
  if (!entry) return;
  entry[1] = value;
  for (const [key] of entries) data.delete(key);
  for (const [key, each] of entries) data.append(key, each);
}

/** A label's text, without that of the field and the editor, which it may wrap. */
function labelText(node: Node, field: Element): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  if (node === field || node.nodeType !== node.ELEMENT_NODE || (node as Element).matches(".cm-editor"))
    return "";
  return Array.from(node.childNodes, (child) => labelText(child, field)).join("");
}

/** The name that `labels` give to `field`. */
export function nameFromLabels(labels: NodeList, field: Element): string {
  return Array.from(labels, (label) => labelText(label, field))
    .join(" ")
    .trim();
}
