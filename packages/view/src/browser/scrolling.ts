import { layoutParent, type Rect, scaleOf } from "./dom";

/** Where in the visible area to put what is scrolled to. */
export type ScrollStrategy = "nearest" | "start" | "end" | "center";

/** An element that shows only a part of its content, or the window, which its scrolling element stands for. */
export interface Port {
  readonly element: Element;
  /** The part of the screen through which the content is seen. */
  readonly rect: Rect;
  readonly scale: { x: number; y: number };
  readonly isWindow: boolean;
}

/** The ports that `start` is seen through, from itself outwards. The window is last. */
export function portsAround(start: HTMLElement): Port[] {
  const ports: Port[] = [];
  const { documentElement, scrollingElement, body, defaultView } = start.ownerDocument;
  if (!defaultView) return ports;
  for (
    let element: HTMLElement | null = start;
    element && element !== documentElement;
    element = layoutParent(element)
  ) {
    if (element.scrollHeight <= element.clientHeight && element.scrollWidth <= element.clientWidth) continue;
    const { overflow, position } = defaultView.getComputedStyle(element);
    // The body's overflow belongs to the window unless the root has one of its own.
    const passedOn = element === body && defaultView.getComputedStyle(documentElement).overflow === "visible";
    if (overflow !== "visible" && !passedOn) ports.push(elementPort(element));
    if (position === "fixed") break;
  }
  const page = scrollingElement ?? documentElement;
  const rect = { left: 0, top: 0, right: page.clientWidth, bottom: page.clientHeight };
  ports.push({ element: page, rect, scale: { x: 1, y: 1 }, isWindow: true });
  return ports;
}

function elementPort(element: HTMLElement): Port {
  const box = element.getBoundingClientRect();
  const scale = scaleOf(element, box);
  const left = box.left + element.clientLeft * scale.x;
  const top = box.top + element.clientTop * scale.y;
  const rect = {
    left,
    top,
    right: left + element.clientWidth * scale.x,
    bottom: top + element.clientHeight * scale.y,
  };
  return { element, rect, scale, isWindow: false };
}

/** What all of `ports` let through. Its sides are crossed if that is nothing. */
export function commonArea(ports: readonly Port[]): Rect {
  return {
    left: Math.max(...ports.map(({ rect }) => rect.left)),
    right: Math.min(...ports.map(({ rect }) => rect.right)),
    top: Math.max(...ports.map(({ rect }) => rect.top)),
    bottom: Math.min(...ports.map(({ rect }) => rect.bottom)),
  };
}

/** The innermost port that can scroll vertically. */
export function verticalPort(ports: readonly Port[]): Port | undefined {
  return ports.find(({ element }) => element.scrollHeight > element.clientHeight + 1);
}

/** Scrolls by screen pixels, at once, and returns how far the content really moved. */
export function scrollPort({ element, scale }: Port, x: number, y: number): { x: number; y: number } {
  if (x === 0 && y === 0) return { x, y };
  const { scrollLeft, scrollTop } = element;
  element.scrollTo({ left: scrollLeft + x / scale.x, top: scrollTop + y / scale.y, behavior: "instant" });
  return { x: (element.scrollLeft - scrollLeft) * scale.x, y: (element.scrollTop - scrollTop) * scale.y };
}
