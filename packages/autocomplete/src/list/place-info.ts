import { Direction, type EditorView, type Rect } from "@quoin/view";

export const INFO_WIDTH = 400;
/** How far an info box that lies over the list is set in from the list's edge. */
export const INFO_INSET = 30;

/** Puts the info beside the selected option where there is room, and otherwise below or above it. */
export function placeInfo(
  view: EditorView,
  list: Rect,
  option: Rect,
  info: Rect,
  space: Rect,
): { style: string; class: string } {
  const width = info.right - info.left;
  const height = info.bottom - info.top;
  const room = { left: list.left - space.left, right: space.right - list.right };
  const [ahead, behind] =
    view.textDirection === Direction.RTL ? (["left", "right"] as const) : (["right", "left"] as const);
  const side = room[ahead] >= Math.min(width, room[behind]) ? ahead : behind;
  const place = (name: string, top: number, maxWidth: number) => ({
    class: `cm-completionInfo-${name}`,
    style: `top: ${(top - list.top) / view.scaleY}px; max-width: ${Math.min(INFO_WIDTH, maxWidth) / view.scaleX}px`,
  });
  if (width <= room[side])
    return place(side, Math.max(space.top, Math.min(option.top, space.bottom - height)), room[side]);
  const roomBelow = space.bottom - option.bottom;
  const top = roomBelow >= Math.min(height, option.top - space.top) ? option.bottom : option.top - height;
  return place(`${ahead}-narrow`, top, list.right - list.left + room[ahead] - INFO_INSET);
}
