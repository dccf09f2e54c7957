import { setChildren } from "../browser/dom";
import {
  type Attrs,
  NO_ATTRIBUTES,
  readAttributes,
  sameAttributes,
  writeAttributes,
} from "../decoration/attributes";
import type { Composition } from "./composition";
import { Buffer } from "./fillers";
import { bind, type InlineNode, leavesOf, LineNode, MarkNode, nodeOf, TextNode, WidgetNode } from "./nodes";

function sameNode(a: InlineNode, b: InlineNode): boolean {
  if (a instanceof TextNode) return b instanceof TextNode && a.text === b.text;
  if (a instanceof MarkNode)
    return b instanceof MarkNode && a.mark.eq(b.mark) && sameNodes(a.children, b.children);
  return b instanceof WidgetNode && a.to - a.from === b.to - b.from && a.widget.compare(b.widget);
}

function sameNodes(a: readonly InlineNode[], b: readonly InlineNode[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!sameNode(a[index], b[index])) return false;
  return true;
}

function takeOver(fresh: readonly InlineNode[], old: readonly InlineNode[]): void {
  for (let index = 0; index < fresh.length; index++) {
    const node = fresh[index];
    bind(node, old[index].dom!);
    if (node instanceof MarkNode) takeOver(node.children, (old[index] as MarkNode).children);
  }
}

/** If `old` shows just what `line` has to, hands its DOM over untouched. */
export function keepLine(line: LineNode, old: LineNode): boolean {
  if (old.dirty || !sameAttributes(line.attrs, old.attrs) || !sameNodes(line.children, old.children))
    return false;
  bind(line, old.dom!);
  line.lineBreak = old.lineBreak;
  takeOver(line.children, old.children);
  return true;
}

/** Changes the characters `from`–`to` of `dom` to `text`, leaving alone what is the same at either end. */
function replaceText(dom: Text, from: number, to: number, text: string, endFirst: boolean): void {
  const old = dom.data.slice(from, to);
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let end = 0;
  const matchStart = (): void => {
    while (start + end < shorter && old[start] === text[start]) start++;
  };
  if (!endFirst) matchStart();
  while (start + end < shorter && old[old.length - 1 - end] === text[text.length - 1 - end]) end++;
  if (endFirst) matchStart();
  dom.replaceData(from + start, old.length - start - end, text.slice(start, text.length - end));
}

/** For each of `fresh`, the one of `old` whose DOM is the best start for it. */
function pairUp(fresh: readonly InlineNode[], old: readonly InlineNode[]): (InlineNode | undefined)[] {
  const pairs: (InlineNode | undefined)[] = [];
  let start = 0;
  let freshEnd = fresh.length;
  let oldEnd = old.length;
  for (; start < freshEnd && start < oldEnd && sameNode(fresh[start], old[start]); start++)
    pairs[start] = old[start];
  while (freshEnd > start && oldEnd > start && sameNode(fresh[freshEnd - 1], old[oldEnd - 1]))
    pairs[--freshEnd] = old[--oldEnd];
  for (let index = start, next = start; index < freshEnd; index++) {
    const node = fresh[index];
    for (let at = next; at < Math.min(oldEnd, next + LOOK_AHEAD); at++) {
      const other = old[at];
      if (
        node instanceof MarkNode
          ? other instanceof MarkNode && node.mark.eq(other.mark)
          : node instanceof TextNode && other instanceof TextNode
      ) {
        pairs[index] = other;
        next = at + 1;
        break;
      }
    }
  }
  return pairs;
}

const LOOK_AHEAD = 8;

/** Brings the DOM of lines up to date. Their widgets must have theirs already. */
export class LinePatcher {
  /** Whether the DOM of the current line may differ from what its old nodes say. */
  private distrust = false;

  constructor(
    private readonly document: Document,
    private readonly composition: Composition | null,
    private readonly tagName: string,
  ) {}

  patch(line: LineNode, old: LineNode | undefined): void {
    this.distrust = line.dom !== null || (old?.dirty ?? false);
    const dom = line.dom ?? old?.dom ?? this.document.createElement(this.tagName);
    this.writeAttributes(dom, old?.attrs ?? NO_ATTRIBUTES, line.attrs);
    const children = this.patchChildren(line.children, old?.children ?? []);
    if (needsLineBreak(line))
      children.push((line.lineBreak = old?.lineBreak ?? this.document.createElement("br")));
    setChildren(dom, children, this.composition?.text);
    bind(line, dom);
  }

  private patchChildren(fresh: readonly InlineNode[], old: readonly InlineNode[]): Node[] {
    const { composition } = this;
    const pairs = pairUp(
      fresh,
      composition ? old.filter(({ dom }) => !dom!.contains(composition.text)) : old,
    );
    return fresh.map((node, index) => {
      if (node instanceof TextNode) this.patchText(node, pairs[index] as TextNode | undefined);
      else if (node instanceof MarkNode)
        this.patchMark(node, (node.dom ? nodeOf(node.dom) : pairs[index]) as MarkNode | undefined);
      return node.dom!;
    });
  }

  private patchText(node: TextNode, old: TextNode | undefined): void {
    if (node.dom) {
      // The composed characters are at the caret, so each side of it is changed apart, and from the far end.
      const { old: before, fresh: after } = this.composition!.caret;
      replaceText(node.dom, before, node.dom.length, node.text.slice(after), false);
      replaceText(node.dom, 0, before, node.text.slice(0, after), true);
    } else if (old && (this.distrust || old.text !== node.text))
      replaceText(old.dom!, 0, old.dom!.length, node.text, false);
    bind(node, node.dom ?? old?.dom ?? this.document.createTextNode(node.text));
  }

  private patchMark(node: MarkNode, old: MarkNode | undefined): void {
    const dom = node.dom ?? old?.dom ?? this.document.createElement(node.mark.tagName);
    this.writeAttributes(dom, old ? node.mark.attrs : NO_ATTRIBUTES, node.mark.attrs);
    setChildren(dom, this.patchChildren(node.children, old?.children ?? []), this.composition?.text);
    bind(node, dom);
  }

  private writeAttributes(dom: HTMLElement, old: Attrs, wanted: Attrs): void {
    writeAttributes(dom, this.distrust ? readAttributes(dom) : old, wanted);
  }
}

/** A line collapses without a `<br>` if it is empty, and Chromium draws no caret after a bare widget. */
function needsLineBreak(line: LineNode): boolean {
  if (line.from === line.to) return true;
  if (line.children.at(-1) instanceof TextNode) return false;
  const last = leavesOf(line).at(-1);
  return last instanceof WidgetNode && last.decoration !== null && !(last.widget instanceof Buffer);
}
