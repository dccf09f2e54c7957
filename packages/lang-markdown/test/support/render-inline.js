// Renders inline nodes to HTML from the tree and the text alone.
import { decodeHTMLStrict } from "entities";

const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const WRAPPERS = { Emphasis: "em", StrongEmphasis: "strong", Strikethrough: "del" };

export const escapeHTML = (text) => text.replace(/[&<>"]/g, (character) => ESCAPES[character]);

export const unescape = (text) =>
  text.replace(
    /\\([!-/:-@[-`{-~])|&(?:#\d{1,7}|#x[\da-f]{1,6}|\w+);/gi,
    (all, escaped) => escaped ?? decodeHTMLStrict(all),
  );

const encodeURL = (url) => escapeHTML(encodeURI(url.toWellFormed()).replace(/%25([\da-f]{2})/gi, "%$1"));

export function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export class InlineRenderer {
  definitions = new Map();

  constructor(tree, text) {
    const characters = text.split("");
    const definitions = [];
    tree.iterate({
      enter(node) {
        if (node.name === "QuoteMark") characters[node.from] = " ";
        if (node.name === "LinkReference") definitions.push(node.node);
      },
    });
    this.unquoted = characters.join("");
    for (const definition of definitions.reverse()) {
      const { from, to } = definition.getChild("LinkLabel");
      this.definitions.set(this.label(from + 1, to - 1), definition);
    }
  }

  /** Text from inside a paragraph, without what precedes the content of its lines. */
  slice(from, to) {
    return this.unquoted.slice(from, to).replace(/\n[ \t]+/g, "\n");
  }

  label(from, to) {
    return this.slice(from, to).trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();
  }

  /** The content of a leaf block. */
  block(node, from = node.from, to = node.to) {
    while (from < to && /[ \t\n]/.test(this.unquoted[from])) from++;
    while (to > from && /[ \t\n]/.test(this.unquoted[to - 1])) to--;
    return this.content(node, from, to);
  }

  content(node, from, to, plain = false) {
    let html = "";
    const addText = (end) => {
      const text = this.slice(from, end).replace(/ +\n/g, "\n");
      html += escapeHTML(this.unquoted[from - 1] === "\n" ? text.replace(/^[ \t]+/, "") : text);
    };
    for (const child of childrenOf(node)) {
      if (child.from < from || child.to > to || child.name === "QuoteMark") continue;
      addText(child.from);
      html += this.node(child, plain);
      from = child.to;
    }
    addText(to);
    return html;
  }

  node(node, plain) {
    const { name, firstChild, lastChild } = node;
    const text = this.slice(node.from, node.to);
    const wrap = (tag, content, attributes = "") =>
      plain ? content : `<${tag}${attributes}>${content}</${tag}>`;
    const link = (url, shown) => wrap("a", escapeHTML(shown), ` href="${encodeURL(url)}"`);
    switch (name) {
      case "Escape":
      case "Entity":
        return escapeHTML(unescape(text));
      case "HardBreak":
        return plain ? "\n" : "<br />\n";
      case "HTMLTag":
      case "Comment":
      case "ProcessingInstruction":
        return text;
      case "InlineCode": {
        let code = this.slice(firstChild.to, lastChild.from).replaceAll("\n", " ");
        if (/^ .* $/s.test(code) && /[^ ]/.test(code)) code = code.slice(1, -1);
        for (let outer = node; outer; outer = outer.parent)
          if (outer.name === "TableCell") code = code.replaceAll("\\|", "|");
        return wrap("code", escapeHTML(code));
      }
      case "Autolink":
        return link((text.includes(":") ? "" : "mailto:") + text.slice(1, -1), text.slice(1, -1));
      case "URL":
        return link((/^www\./i.test(text) ? "http://" : text.includes(":") ? "" : "mailto:") + text, text);
      case "Link":
      case "Image":
        return this.link(node, plain);
      default:
        if (!WRAPPERS[name]) throw new Error(`Unexpected inline node ${name}`);
        return wrap(WRAPPERS[name], this.content(node, firstChild.to, lastChild.from, plain));
    }
  }

  link(node, plain) {
    const [open, close, parenthesis] = node.getChildren("LinkMark");
    const content = this.content(node, open.to, close.from, plain || node.name === "Image");
    if (plain) return content;
    const label = node.getChild("LinkLabel");
    const key =
      label && label.to - label.from > 2
        ? this.label(label.from + 1, label.to - 1)
        : this.label(open.to, close.from);
    const target = parenthesis ? node : this.definitions.get(key);
    if (!target) throw new Error(`A link to the undefined label ${key}`);
    const [url, title] = ["URL", "LinkTitle"].map((name) => {
      const part = target.getChild(name);
      return part ? this.slice(part.from, part.to) : "";
    });
    const href = encodeURL(unescape(url.startsWith("<") ? url.slice(1, -1) : url));
    const titled = title.length > 2 ? ` title="${escapeHTML(unescape(title.slice(1, -1)))}"` : "";
    return node.name === "Image"
      ? `<img src="${href}" alt="${content}"${titled} />`
      : `<a href="${href}"${titled}>${content}</a>`;
  }
}
