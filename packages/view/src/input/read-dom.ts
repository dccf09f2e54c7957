// Finds out what the browser, or a script, has done to the content. What was drawn and what is there now are both
// read as sequences of tokens, and compared.
import { EditorSelection, Text } from "@quoin/state";
import { type DOMPosition, isElement, isTextNode } from "../browser/dom";
import type { DOMSelection } from "../browser/selection";
import type { EditorView } from "../editor-view";
import { type BlockNode, leavesOf, LineNode, MarkNode, nodeOf, TextNode, WidgetNode } from "../render/nodes";
import type { Edit } from "./apply-input";

/** A UTF-16 unit, a line break, or a widget that stands for text. Widgets that stand for none are passed over. */
type Token = string | WidgetNode;

/** The tokens that were drawn, and the position at which each starts, followed by that of their end. */
function drawnTokens(blocks: readonly BlockNode[]): { tokens: Token[]; starts: number[] } {
  const tokens: Token[] = [];
  const starts: number[] = [];
  let end: number | null = null;
  for (const block of blocks) {
    if (block instanceof WidgetNode && block.from === block.to && block.decoration) continue;
    if (end !== null) {
      tokens.push("\n");
      starts.push(end);
    }
    end = block.to;
    for (const leaf of block instanceof LineNode ? leavesOf(block) : [block]) {
      const own: Token[] =
        leaf instanceof TextNode ? leaf.text.split("") : leaf.to > leaf.from || leaf === block ? [leaf] : [];
      own.forEach((token, offset) => {
        tokens.push(token);
        starts.push(leaf.from + offset);
      });
    }
  }
  starts.push(end ?? 0);
  return { tokens, starts };
}

const BLOCK_TAGS = /^(div|p|li|ul|ol|pre|blockquote|h[1-6]|section|article|table|tr|dl|dd|dt)$/;

class Reader {
  readonly tokens: Token[] = [];
  /** The token index of each of `points` that was passed. */
  readonly found = new Map<DOMPosition, number>();
  /** Whether a line has begun, and whether the next thing read starts another. */
  private begun = false;
  private ended = false;

  constructor(
    private readonly points: readonly DOMPosition[],
    private readonly blocks: ReadonlySet<BlockNode>,
  ) {}

  readBlock(element: Node): void {
    const { length } = this.tokens;
    const { begun } = this;
    this.ended = true;
    this.readChildren(element);
    const isEmpty = this.tokens.length === length && this.begun === begun;
    if (isEmpty && nodeOf(element) instanceof LineNode) this.open();
    this.ended = true;
  }

  private readChildren(parent: Node): void {
    parent.childNodes.forEach((child, index) => {
      this.mark(parent, index);
      this.read(child);
    });
    this.mark(parent, parent.childNodes.length);
  }

  private read(dom: Node): void {
    const node = nodeOf(dom);
    if (node instanceof WidgetNode) this.readWidget(dom, node);
    else if (isTextNode(dom)) this.readText(dom, dom.data);
    else if (!isElement(dom) || dom.matches("style, script, img")) return;
    else if (dom.localName === "br") {
      // The editor's own is no break, though a script may have put text behind it.
      const { lineBreak } = (nodeOf(dom.parentNode!) ?? {}) as Partial<LineNode>;
      if (dom === lineBreak && dom.parentNode!.lastChild!.nodeName !== "BR") return;
      // The last one in a block only props its line open.
      this.open();
      this.ended = true;
    } else if (!(node instanceof MarkNode) && (node || BLOCK_TAGS.test(dom.localName))) this.readBlock(dom);
    else if (dom.contentEditable !== "false") this.readChildren(dom);
  }

  private readWidget(dom: Node, node: WidgetNode): void {
    const isBlock = this.blocks.has(node);
    if (node.to === node.from && (!isBlock || node.decoration)) return this.markInside(dom);
    this.ended ||= isBlock;
    this.open();
    this.markInside(dom);
    this.tokens.push(node);
    this.ended = isBlock;
  }

  private readText(dom: Node, text: string): void {
    if (text) this.open();
    for (const point of this.points)
      if (point.node === dom) this.found.set(point, this.tokens.length + point.offset);
    for (let index = 0; index < text.length; index++) this.tokens.push(text[index]);
  }

  private open(): void {
    if (this.ended && this.begun) this.tokens.push("\n");
    this.begun = true;
    this.ended = false;
  }

  private get index(): number {
    return this.tokens.length + (this.ended && this.begun ? 1 : 0);
  }

  private mark(parent: Node, offset: number): void {
    const atEnd = offset > 0 && offset === parent.childNodes.length;
    for (const point of this.points)
      if (point.node === parent && point.offset === offset)
        this.found.set(point, atEnd ? this.tokens.length : this.index);
  }

  private markInside(dom: Node): void {
    for (const point of this.points) if (dom.contains(point.node)) this.found.set(point, this.index);
  }
}

/** How many tokens are the same at the start and at the end. Where that is ambiguous, the edit ends at `caret`. */
function commonEnds(
  old: readonly Token[],
  now: readonly Token[],
  caret: number | undefined,
): [number, number] {
  const shorter = Math.min(old.length, now.length);
  let start = 0;
  let end = 0;
  const growEnd = (limit: number): void => {
    while (end < limit && old[old.length - 1 - end] === now[now.length - 1 - end]) end++;
  };
  if (caret !== undefined) growEnd(Math.min(shorter, now.length - caret));
  while (start + end < shorter && old[start] === now[start]) start++;
  growEnd(shorter - start);
  const isLowSurrogate = (token: Token | undefined): boolean =>
    typeof token === "string" && token >= "\udc00" && token <= "\udfff";
  if (start + end === old.length && old.length === now.length) return [start, end];
  if (start > 0 && (isLowSurrogate(old[start]) || isLowSurrogate(now[start]))) start--;
  if (isLowSurrogate(old[old.length - end])) end--;
  return [start, end];
}

/** The edit that the DOM shows, within `line` if only that was touched; null if it shows none. */
export function readEdit(
  view: EditorView,
  line: LineNode | null,
  selection: DOMSelection | null,
): Edit | null {
  const { blocks } = view.content;
  const {
    doc,
    selection: { main },
  } = view.state;
  const { tokens: old, starts } = drawnTokens(line ? [line] : blocks);
  const reader = new Reader(selection ? [selection.anchor, selection.head] : [], new Set(line ? [] : blocks));
  reader.readBlock(line?.dom ?? view.contentDOM);
  const { tokens: now, found } = reader;
  const caret = selection ? found.get(selection.head) : undefined;
  let [start, end] = commonEnds(old, now, caret);
  if (start + end === old.length && old.length === now.length) {
    // Only the caret tells that the selected text was typed over with the same.
    if (
      main.empty ||
      caret === undefined ||
      caret !== found.get(selection!.anchor) ||
      starts[caret] !== main.to
    )
      return null;
    [start, end] = [caret, old.length - caret];
  }

  // Setting a node's text leaves the caret at its start. Then the state's selection is the better guide.
  const followsCaret = caret === now.length - end && selection!.head.offset > 0;
  const isAtCursor = (start: number, end: number): boolean =>
    starts[start] <= main.to && starts[old.length - end] >= main.from;
  if (!followsCaret && !isAtCursor(start, end)) {
    const cursor = starts.findLastIndex((pos) => pos <= main.from);
    const moved = commonEnds(old, now, Math.max(0, cursor) + Math.max(0, now.length - old.length));
    if (isAtCursor(...moved)) [start, end] = moved;
  }

  // Typing over a selection replaces all of it, even if some of the old text is typed again.
  if (!main.empty && starts[start] >= main.from && starts[old.length - end] <= main.to) {
    while (start > 0 && starts[start] > main.from) start--;
    while (end > 0 && starts[old.length - end] < main.to) end--;
  }
  const from = starts[start];
  const to = starts[old.length - end];
  const added = now.slice(start, now.length - end);
  // To the browser a filler is one character. Text that nobody could see, or had selected, is not deleted.
  const isUnseen = (token: Token): boolean =>
    token instanceof WidgetNode &&
    !token.decoration &&
    (token.from < main.from || token.to > main.to) &&
    !added.includes(token);
  if (start + end > 0 && old.slice(start, old.length - end).some(isUnseen)) return null;

  const textOf = (tokens: readonly Token[]): string =>
    tokens
      .map((token) => (typeof token === "string" ? token : doc.sliceString(token.from, token.to)))
      .join("");
  const insert = Text.of(textOf(added).split("\n"));
  const posOf = (point: DOMPosition): number | undefined => {
    const index = found.get(point);
    if (index === undefined) return undefined;
    if (index <= start) return starts[index];
    if (index < now.length - end) return from + textOf(now.slice(start, index)).length;
    return starts[Math.min(old.length, old.length - now.length + index)] + insert.length - (to - from);
  };
  const [anchor, head] = selection ? [posOf(selection.anchor), posOf(selection.head)] : [];
  return {
    from,
    to,
    insert,
    range: anchor === undefined || head === undefined ? null : EditorSelection.range(anchor, head),
  };
}
