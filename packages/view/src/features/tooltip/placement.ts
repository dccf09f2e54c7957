// Where a tooltip goes: numbers only, all in screen pixels.
import type { Rect } from "../../browser/dom";

/** The height of the arrow, and half its width. */
export const ARROW_SIZE = 7;

/** How far the tooltip's corner lies back from the tip of its arrow. */
const ARROW_INSET = 14;

/** The space between stacked tooltips. */
const STACK_GAP = 2;

export interface Wish {
  readonly anchor: Rect;
  readonly width: number;
  readonly height: number;
  readonly above: boolean;
  readonly strictSide: boolean;
  readonly resize: boolean;
  /** The height of the arrow; 0 without one. */
  readonly arrow: number;
  readonly offset: { readonly x: number; readonly y: number };
  readonly ltr: boolean;
}

export interface Placement extends Rect {
  readonly above: boolean;
  /** Whether it had to be made lower than it wants to be. */
  readonly squeezed: boolean;
}

function roomOn({ anchor, arrow, offset }: Wish, space: Rect, above: boolean): number {
  return (above ? anchor.top - space.top : space.bottom - anchor.bottom) - arrow - offset.y;
}

/** Whether the whole tooltip fits into `space`, on a side that it may take. */
export function fitsIn(wish: Wish, space: Rect): boolean {
  const sides = wish.strictSide ? [wish.above] : [true, false];
  return (
    wish.width <= space.right - space.left + 1 &&
    sides.some((above) => roomOn(wish, space, above) >= wish.height)
  );
}

/** Places a tooltip in `space`, clear of the boxes in `taken`. Null if there is less room than a line of text. */
export function place(wish: Wish, space: Rect, taken: readonly Rect[]): Placement | null {
  const { anchor, width, arrow, offset, ltr } = wish;
  const back = (arrow ? ARROW_INSET : 0) - offset.x;
  const left = ltr
    ? Math.max(space.left, Math.min(anchor.left - back, space.right - width))
    : Math.min(space.right - width, Math.max(anchor.left + back - width, space.left));
  const right = left + width;

  const preferred = roomOn(wish, space, wish.above);
  const flips = !wish.strictSide && preferred < wish.height && roomOn(wish, space, !wish.above) > preferred;
  const above = wish.above !== flips;
  const room = roomOn(wish, space, above);
  const squeezed = wish.resize && room < wish.height;
  if (squeezed && room < anchor.bottom - anchor.top) return null;
  const height = squeezed ? room : wish.height;

  const stacked = (above: boolean): Placement => {
    let top = above ? anchor.top - offset.y - arrow - height : anchor.bottom + offset.y + arrow;
    // Each step moves outwards past one box, so this ends.
    for (let other; (other = taken.find((box) => overlaps(box, { left, right, top, bottom: top + height })));)
      top = above ? other.top - STACK_GAP - arrow - height : other.bottom + STACK_GAP + arrow;
    return { left, right, top, bottom: top + height, above, squeezed };
  };
  const inside = ({ top, bottom }: Rect): boolean => top >= space.top - 0.5 && bottom <= space.bottom + 0.5;
  const first = stacked(above);
  if (inside(first) || wish.strictSide) return first;
  const second = stacked(!above);
  return inside(second) ? second : first;
}

function overlaps(a: Rect, b: Rect): boolean {
  return a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
}
