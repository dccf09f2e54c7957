// Reads from the DOM what the layout needs to know.
import { textRects } from "../browser/dom";
import type { LineElement } from "../extension/facets";
import { BlockType, blockTypeOf } from "../layout/block-info";
import type { MeasuredLine } from "../layout/height-map";
import type { Stretch } from "../layout/line-windows";
import type { Part } from "../layout/segments";
import { Gap } from "./fillers";
import { type BlockNode, leavesOf, LineNode, WidgetNode } from "./nodes";

function space(type: BlockType, height: number): Part {
  return { type, length: 0, height, widget: null, widgetLineBreaks: 0 };
}

function partFor(block: BlockNode, height: number): Part {
  const length = block.to - block.from;
  if (block instanceof WidgetNode)
    return {
      type: blockTypeOf(block.decoration!),
      length,
      height,
      widget: block.decoration!.widget,
      widgetLineBreaks: 0,
    };
  let widgetLineBreaks = 0;
  for (const leaf of leavesOf(block))
    if (leaf instanceof WidgetNode) widgetLineBreaks += leaf.widget.lineBreaks;
  return { type: BlockType.Text, length, height, widget: null, widgetLineBreaks };
}

/**
 * The heights of the drawn line blocks, whose first starts at `top` on the screen. Space between blocks, such as
 * a wrapper's padding, becomes a part of its own. `snap` takes the noise out of a height.
 */
export function readLines(
  content: HTMLElement,
  blocks: readonly BlockNode[],
  top: number,
  snap: (height: number) => number,
): MeasuredLine[] {
  const lines: { from: number; parts: Part[] }[] = [];
  let previous: BlockNode | null = null;
  let bottom = top;
  const spaceUpTo = (edge: number): number => (edge - bottom >= 1 ? edge - bottom : 0);
  const endStretch = (edge: number): void => {
    if (previous && spaceUpTo(edge))
      lines[lines.length - 1].parts.push(space(BlockType.WidgetAfter, edge - bottom));
    previous = null;
  };
  for (const block of blocks) {
    const rect = block.dom!.getBoundingClientRect();
    if (block instanceof WidgetNode && !block.decoration) {
      endStretch(rect.top);
      bottom = rect.bottom;
      continue;
    }
    if (previous?.to !== block.from) lines.push({ from: block.from, parts: [] });
    const { parts } = lines[lines.length - 1];
    // What `display: none` hides has no place at all.
    if (rect.height > 0 || rect.width > 0) {
      if (spaceUpTo(rect.top)) parts.push(space(BlockType.WidgetBefore, rect.top - bottom));
      bottom = rect.bottom;
    }
    parts.push(partFor(block, snap(rect.height)));
    previous = block;
  }
  if (previous && previous.dom!.parentNode !== content)
    endStretch(content.lastElementChild!.getBoundingClientRect().bottom);
  return lines;
}

/** Where the drawn parts of a long line lie along it, or null if it has no gaps of the kind asked for. */
export function readStretches(line: LineNode, vertical: boolean, rightToLeft: boolean): Stretch[] | null {
  const gaps = line.children.filter(
    (child) =>
      child instanceof WidgetNode && child.widget instanceof Gap && child.widget.vertical === vertical,
  );
  if (gaps.length === 0) return null;
  const box = line.dom!.getBoundingClientRect();
  const along = (rect: DOMRect): [number, number] =>
    vertical
      ? [rect.top - box.top, rect.bottom - box.top]
      : rightToLeft
        ? [box.right - rect.right, box.right - rect.left]
        : [rect.left - box.left, rect.right - box.left];
  const stretches: Stretch[] = [];
  let from = line.from;
  let start = 0;
  for (const gap of gaps) {
    const [gapStart, gapEnd] = along((gap.dom as HTMLElement).getBoundingClientRect());
    stretches.push({ from, to: gap.from, start, end: gapStart });
    from = gap.to;
    start = gapEnd;
  }
  // An unwrapped line's element is as wide as the widest line, so its text has to be asked.
  const range = line.dom!.ownerDocument.createRange();
  range.selectNodeContents(line.dom!);
  stretches.push({
    from,
    to: line.to,
    start,
    end: Math.max(start, along(vertical ? box : range.getBoundingClientRect())[1]),
  });
  return stretches;
}

const SAMPLE = "A line of ordinary text, to measure.";

/** The size of ordinary text and its distance from the line's edge, from a line that is drawn for the purpose. */
export function readTextSize(
  content: HTMLElement,
  { tagName, attrs }: LineElement,
  rightToLeft: boolean,
): { lineHeight: number; charWidth: number; inset: number } {
  const line = content.ownerDocument.createElement(tagName);
  line.className = attrs.class;
  // Out of the flow it moves nothing, and near the screen's origin it is measured most exactly.
  line.style.cssText =
    "position: fixed; top: 0; left: 0; visibility: hidden; white-space: pre; direction: ltr";
  line.textContent = SAMPLE;
  content.append(line);
  const box = line.getBoundingClientRect();
  const text = textRects(line.firstChild as Text, 0, SAMPLE.length)[0];
  line.remove();
  const inset = !text ? 0 : rightToLeft ? box.right - text.right : text.left - box.left;
  return { lineHeight: box.height, charWidth: (text?.width ?? 0) / SAMPLE.length, inset };
}
