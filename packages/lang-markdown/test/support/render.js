// Renders a syntax tree to HTML in the form of the CommonMark examples. All structure comes from the tree; the
// text supplies content, and the columns that the parts of a tab stand for.
import { childrenOf, escapeHTML, InlineRenderer, unescape } from "./render-inline.js";

const expandTabs = (line) =>
  line.split("\t").reduce((done, part) => done + " ".repeat(4 - (done.length % 4)) + part);
const blocksOf = (node) => childrenOf(node).filter(({ name }) => !name.endsWith("Mark"));

class Renderer {
  constructor(tree, text) {
    this.text = text;
    this.inline = new InlineRenderer(tree, text);
  }

  lineAt(pos) {
    const from = pos === 0 ? 0 : this.text.lastIndexOf("\n", pos - 1) + 1;
    const to = (this.text + "\n").indexOf("\n", pos);
    return { from, to, expanded: expandTabs(this.text.slice(from, to)) };
  }

  column(pos) {
    return expandTabs(this.text.slice(this.lineAt(pos).from, pos)).length;
  }

  /** The column at which a container's content starts on the line of `pos`. */
  contentColumn(node, pos) {
    if (!node.parent) return 0;
    const outer = this.contentColumn(node.parent, pos);
    if (node.name === "Blockquote")
      return outer + /^ *> ?/.exec(this.lineAt(pos).expanded.slice(outer))[0].length;
    if (node.name !== "ListItem") return outer;
    const { to } = node.getChild("ListMark");
    const padding = /^ {1,4}(?=[^ ])/.exec(this.lineAt(to).expanded.slice(this.column(to)))?.[0].length ?? 1;
    return outer + this.column(to) + padding - this.contentColumn(node.parent, to);
  }

  /** The text from a column to the end of the line of `pos`, leaving out up to `indent` columns of white space. */
  restOfLine(pos, column, indent = 0) {
    const line = this.lineAt(pos);
    column += Math.min(indent, /^ */.exec(line.expanded.slice(column))[0].length);
    let { from } = line;
    while (from < line.to && this.column(from) < column) from++;
    return " ".repeat(Math.max(0, this.column(from) - column)) + this.text.slice(from, line.to);
  }

  literal(node, from, to, indent) {
    let content = "";
    for (let pos = from; pos <= to && pos < this.text.length; pos = this.lineAt(pos).to + 1) {
      content += this.restOfLine(pos, this.contentColumn(node.parent, pos), indent) + "\n";
    }
    return content;
  }

  code(node) {
    const [open, close] = node.getChildren("CodeMark");
    const from = open ? this.lineAt(node.from).to + 1 : node.from;
    const to = close ? this.lineAt(close.from).from - 1 : node.to;
    const content = this.literal(
      node,
      from,
      to,
      open ? this.column(open.from) - this.contentColumn(node.parent, open.from) : 4,
    );
    const marked = node.getChildren("CodeText").map((part) => this.text.slice(part.from, part.to));
    const words = (text) => text.replace(/^[ \t]+/gm, "").trim();
    if (words(marked.join("")) !== words(content))
      throw new Error(`The CodeText nodes at ${node.from} miss the code`);
    const info = node.getChild("CodeInfo");
    const language = info && unescape(this.text.slice(info.from, info.to)).split(/\s/)[0];
    return `<pre><code${language ? ` class="language-${escapeHTML(language)}"` : ""}>${escapeHTML(content)}</code></pre>\n`;
  }

  /** Whether a blank line lies between two of `blocks`. */
  hasGap(blocks) {
    return blocks
      .slice(1)
      .some((next, i) => /\n.*\n/.test(this.text.slice(this.endOf(blocks[i]), next.from)));
  }

  /** A list or an item may take in the quote marks of blank lines after it. */
  endOf(node) {
    if (!/List/.test(node.name)) return node.to;
    const last = blocksOf(node).at(-1);
    return last ? this.endOf(last) : node.firstChild.to;
  }

  list(node) {
    const items = node.getChildren("ListItem");
    const isLoose = this.hasGap(items) || items.some((item) => this.hasGap(blocksOf(item)));
    const tag = node.name === "BulletList" ? "ul" : "ol";
    const mark = items[0].getChild("ListMark");
    const start = tag === "ol" ? parseInt(this.text.slice(mark.from, mark.to), 10) : 1;
    let html = `<${tag}${start === 1 ? "" : ` start="${start}"`}>\n`;
    for (const item of items) {
      html += "<li>";
      for (const block of blocksOf(item)) {
        if (!isLoose && (block.name === "Paragraph" || block.name === "Task")) html += this.paragraph(block);
        else if (block.name !== "LinkReference")
          html += (html.endsWith("\n") ? "" : "\n") + this.block(block);
      }
      html += "</li>\n";
    }
    return `${html}</${tag}>\n`;
  }

  paragraph(node) {
    const marker = node.getChild("TaskMarker");
    if (!marker) return this.inline.block(node);
    const checked = this.text[marker.from + 1] === " " ? "" : 'checked="" ';
    return `<input ${checked}disabled="" type="checkbox"> ${this.inline.block(node, marker.to)}`;
  }

  table(node) {
    const { from, to } = node.getChild("TableDelimiter");
    const aligns = this.text
      .slice(from, to)
      .match(/:?-+:?/g)
      .map((dashes) => {
        const align = dashes.endsWith(":")
          ? dashes[0] === ":"
            ? "center"
            : "right"
          : dashes[0] === ":" && "left";
        return align ? ` align="${align}"` : "";
      });
    const row = (rowNode, tag) => {
      const cells = [""];
      for (const part of childrenOf(rowNode)) {
        if (part.name === "TableCell") cells[cells.length - 1] = this.inline.block(part);
        else if (part.from > rowNode.from) cells.push("");
      }
      return `<tr>\n${aligns.map((align, i) => `<${tag}${align}>${cells[i] ?? ""}</${tag}>\n`).join("")}</tr>\n`;
    };
    const body = node
      .getChildren("TableRow")
      .map((rowNode) => row(rowNode, "td"))
      .join("");
    return `<table>\n<thead>\n${row(node.getChild("TableHeader"), "th")}</thead>\n${body && `<tbody>\n${body}</tbody>\n`}</table>\n`;
  }

  heading(node, level) {
    const [first, second] = node.getChildren("HeaderMark");
    const [from, to] = node.name.startsWith("ATX") ? [first.to, second?.from] : [node.from, first.from];
    return `<h${level}>${this.inline.block(node, from, to)}</h${level}>\n`;
  }

  blocks(node) {
    return blocksOf(node)
      .map((block) => this.block(block))
      .join("");
  }

  block(node) {
    switch (node.name) {
      case "Paragraph":
      case "Task":
        return `<p>${this.paragraph(node)}</p>\n`;
      case "Blockquote":
        return `<blockquote>\n${this.blocks(node)}</blockquote>\n`;
      case "BulletList":
      case "OrderedList":
        return this.list(node);
      case "CodeBlock":
      case "FencedCode":
        return this.code(node);
      case "HTMLBlock":
      case "CommentBlock":
      case "ProcessingInstructionBlock":
        return this.literal(node, node.from, node.to);
      case "HorizontalRule":
        return "<hr />\n";
      case "Table":
        return this.table(node);
      case "LinkReference":
        return "";
      default:
        if (!/Heading\d$/.test(node.name)) throw new Error(`Unexpected block node ${node.name}`);
        return this.heading(node, node.name.at(-1));
    }
  }
}

export function render(tree, text) {
  return new Renderer(tree, text).blocks(tree.topNode);
}
