import type { Rect } from "../browser/dom";
import { type Port, portsAround, scrollPort, type ScrollStrategy, verticalPort } from "../browser/scrolling";
import type { EditorView } from "../editor-view";
import { guarded } from "../extension/exceptions";
import { coveredMargins, scrollHandler, scrollMargins } from "../extension/facets";
import type { ScrollTarget } from "../extension/scroll-target";
import { coordsAtPos } from "../geometry/coords";

type Interval = readonly [start: number, end: number];

/** A sideways scroll position this close to the start of the lines would only cut their padding off. */
const SNAP_TO_START = 12;

/** How far to scroll along one axis. If `wanted` does not fit, the end that is `preferred` is shown. */
function distance(
  wanted: Interval,
  shown: Interval,
  strategy: ScrollStrategy,
  margin: number,
  preferred: number,
): number {
  const toStart = wanted[0] - margin - shown[0];
  const toEnd = wanted[1] + margin - shown[1];
  if (strategy === "start") return toStart;
  if (strategy === "end") return toEnd;
  if (toEnd > toStart) return preferred < 0 ? toStart : toEnd;
  if (strategy === "center") return (toStart + toEnd) / 2;
  return toStart < 0 ? toStart : Math.max(toEnd, 0);
}

function targetRect(view: EditorView, { range }: ScrollTarget): Rect | null {
  const side = range.head > range.anchor ? -1 : 1;
  const head = coordsAtPos(view, range.head, range.empty ? range.assoc || 1 : side);
  if (!head) return null;
  const other = (!range.empty && coordsAtPos(view, range.anchor, -side)) || head;
  const margins = view.state.facet(scrollMargins).map((source) => source(view));
  const widest = (edge: keyof Rect): number => Math.max(0, ...margins.map((margin) => margin?.[edge] ?? 0));
  return {
    left: Math.min(head.left, other.left) - widest("left"),
    right: Math.max(head.right, other.right) + widest("right"),
    top: Math.min(head.top, other.top) - widest("top"),
    bottom: Math.max(head.bottom, other.bottom) + widest("bottom"),
  };
}

/** What each port shows that nothing covers. A cover counts in the innermost port that holds it. */
function uncoveredAreas(view: EditorView, ports: readonly Port[]): Rect[] {
  const areas = ports.map(({ rect }) => rect);
  for (const source of view.state.facet(coveredMargins)) {
    const cover = source(view);
    if (!cover) continue;
    const index = ports.findIndex(({ element, isWindow }) => isWindow || element.contains(cover.elt));
    const area = areas[index];
    const { left = area.left, right = area.right, top = area.top, bottom = area.bottom } = cover;
    areas[index] = {
      left: Math.max(left, area.left),
      right: Math.min(right, area.right),
      top: Math.max(top, area.top),
      bottom: Math.min(bottom, area.bottom),
    };
  }
  return areas;
}

function restoreSnapshot(view: EditorView, { range, yMargin, xMargin }: ScrollTarget): boolean {
  const { scrollDOM } = view;
  const { scrollTop, scrollLeft } = scrollDOM;
  scrollDOM.scrollTo({
    top: (view.lineBlockAt(range.head).top - yMargin) / view.scaleY,
    left: xMargin,
    behavior: "instant",
  });
  return scrollDOM.scrollTop !== scrollTop || scrollDOM.scrollLeft !== scrollLeft;
}

/** Whether an extension has taken the scrolling over. */
export function offerToHandlers(
  view: EditorView,
  { range, x, y, xMargin, yMargin, isSnapshot }: ScrollTarget,
): boolean {
  const handlers = isSnapshot ? [] : view.state.facet(scrollHandler);
  return handlers.some((handler) =>
    guarded(view.state, "A scroll handler", () => handler(view, range, { x, y, xMargin, yMargin })),
  );
}

/** Scrolls the editor, and whatever it is seen through, to show `target`. Returns whether anything moved. */
export function scrollIntoView(view: EditorView, target: ScrollTarget): boolean {
  if (target.isSnapshot) return restoreSnapshot(view, target);
  let rect = targetRect(view, target);
  if (!rect) return false;
  const ports = portsAround(view.scrollDOM);
  const areas = uncoveredAreas(view, ports);
  // The page is not moved to centre what the editor has centred already.
  const main = verticalPort(ports);
  const preferred = target.range.head > target.range.anchor ? 1 : -1;
  let scrolled = false;
  for (const [index, port] of ports.entries()) {
    const area = areas[index];
    let x = distance(
      [rect.left, rect.right],
      [area.left, area.right],
      index === 0 ? target.x : "nearest",
      target.xMargin,
      preferred,
    );
    const y = distance(
      [rect.top, rect.bottom],
      [area.top, area.bottom],
      port === main ? target.y : "nearest",
      target.yMargin,
      preferred,
    );
    const offset = port.element.scrollLeft * port.scale.x;
    if (x * offset < 0 && Math.abs(offset + x) < SNAP_TO_START) x = -offset;
    const moved = scrollPort(port, Math.abs(x) < 0.5 ? 0 : x, Math.abs(y) < 0.5 ? 0 : y);
    scrolled ||= moved.x !== 0 || moved.y !== 0;
    rect = {
      left: Math.max(rect.left - moved.x, port.rect.left),
      right: Math.min(rect.right - moved.x, port.rect.right),
      top: Math.max(rect.top - moved.y, port.rect.top),
      bottom: Math.min(rect.bottom - moved.y, port.rect.bottom),
    };
  }
  return scrolled;
}
