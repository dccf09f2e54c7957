import type { SketchNode } from "@quoin/view";
import type { StaticStyles } from "./class-names";

/** A parser would turn a carriage return into a line feed, and drop a NUL without a trace. */
const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\0": "\ufffd",
};

/** The content of these is not parsed as markup, so escaped text would not come back as it was. */
const RAW_ELEMENTS = /^(script|style|xmp|iframe|noembed|noframes|noscript|plaintext)$/i;

/** For text and attribute values alike. */
export function escapeHTML(text: string): string {
  return text.replace(/[&<>"\r\0]/g, (char) => ESCAPES[char]);
}

export function openTag(tagName: string, attributes: Record<string, string>, styles: StaticStyles): string {
  if (!/^[a-z][\w.:-]*$/i.test(tagName) || RAW_ELEMENTS.test(tagName))
    throw new RangeError(`A decoration's tagName cannot be ${JSON.stringify(tagName)}`);
  let tag = `<${tagName}`;
  for (const name in attributes) {
    if (!/^[^\s"'<>/=]+$/.test(name)) throw new RangeError(`${JSON.stringify(name)} is no attribute name`);
    tag += ` ${name}="${escapeHTML(name === "class" ? styles.classes(attributes.class) : String(attributes[name]))}"`;
  }
  return `${tag}>`;
}

export function markupOf(node: SketchNode, styles: StaticStyles): string {
  if (typeof node === "string") return escapeHTML(node);
  if ("html" in node) return node.html;
  return [
    openTag(node.tagName, node.attributes, styles),
    ...node.children.map((child) => markupOf(child, styles)),
    `</${node.tagName}>`,
  ].join("");
}
