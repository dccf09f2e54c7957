// What the elements around an editor do to its tooltips. Everything here reads the layout.
import { layoutParent, type Rect, scaleOf } from "../../browser/dom";
import { EditorView } from "../../editor-view";

export function intersection(a: Rect, b: Partial<Rect>): Rect {
  return {
    left: Math.max(a.left, b.left ?? -Infinity),
    right: Math.min(a.right, b.right ?? Infinity),
    top: Math.max(a.top, b.top ?? -Infinity),
    bottom: Math.min(a.bottom, b.bottom ?? Infinity),
  };
}

const EVERYWHERE: Rect = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };

/** The window, less its scrollbars. */
export function windowArea({ documentElement, scrollingElement }: Document): Rect {
  const { clientWidth, clientHeight } = scrollingElement ?? documentElement;
  return { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
}

/** The area inside the borders and scrollbars of `element`, with its scale. */
export function innerBox(element: HTMLElement): Rect & { scale: { x: number; y: number } } {
  const outer = element.getBoundingClientRect();
  const scale = scaleOf(element, outer);
  const left = outer.left + element.clientLeft * scale.x;
  const top = outer.top + element.clientTop * scale.y;
  return {
    left,
    top,
    right: left + element.clientWidth * scale.x,
    bottom: top + element.clientHeight * scale.y,
    scale,
  };
}

const CAPTURING_PROPERTIES = [
  "transform",
  "translate",
  "rotate",
  "scale",
  "perspective",
  "filter",
  "backdrop-filter",
];

/** Whether an element with this style, and not the window, is what fixed descendants are placed in. */
function capturesFixed(style: CSSStyleDeclaration): boolean {
  return (
    CAPTURING_PROPERTIES.some((name) => (style.getPropertyValue(name) || "none") !== "none") ||
    /layout|paint|strict|content/.test(style.contain) ||
    /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
    style.contentVisibility === "auto"
  );
}

export interface Surroundings {
  /** Outside this area, what is laid out in the element is cut off. */
  readonly clip: Rect;
  /** Whether `position: fixed` fails to get a descendant out. */
  readonly captured: boolean;
}

export function surroundingsOf(start: HTMLElement): Surroundings {
  const { body, documentElement } = start.ownerDocument;
  let clip = EVERYWHERE;
  let captured = false;
  // A positioned element is not clipped by the ancestors below the one that it is placed in.
  let position = "static";
  for (let element: HTMLElement | null = start; element; element = layoutParent(element)) {
    const style = getComputedStyle(element);
    const captures = capturesFixed(style);
    captured ||= captures;
    if (!captures && (position === "fixed" || (position === "absolute" && style.position === "static")))
      continue;
    position = style.position;
    const painted = /paint|strict|content/.test(style.contain);
    const clipsX = painted || style.overflowX !== "visible";
    const clipsY = painted || style.overflowY !== "visible";
    // The overflow of the root and the body is the window's.
    if (
      (clipsX || clipsY) &&
      element !== body &&
      element !== documentElement &&
      !/^(inline|contents)$/.test(style.display)
    ) {
      const { left, right, top, bottom } = innerBox(element);
      clip = intersection(clip, { ...(clipsX && { left, right }), ...(clipsY && { top, bottom }) });
    }
    if (element.matches("dialog:modal")) break;
  }
  return { clip, captured };
}

/** The part of the scroller in which content is not hidden by gutters, panels and the like. */
export function uncoveredArea(view: EditorView): Rect {
  const scroller = view.scrollDOM.getBoundingClientRect();
  let area: Rect = scroller;
  for (const source of view.state.facet(EditorView.coveredMargins))
    area = intersection(area, source(view) ?? {});
  for (const source of view.state.facet(EditorView.scrollMargins)) {
    const { left = 0, right = 0, top = 0, bottom = 0 } = source(view) ?? {};
    area = intersection(area, {
      left: scroller.left + left,
      right: scroller.right - right,
      top: scroller.top + top,
      bottom: scroller.bottom - bottom,
    });
  }
  return area;
}
