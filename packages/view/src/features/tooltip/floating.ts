import type { Rect } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import { Direction } from "../../geometry/bidi-span";
import { createElement } from "../elements";
import { ARROW_SIZE, type Placement, type Wish } from "./placement";
import type { Tooltip, TooltipView } from "./tooltip";
import { callTooltip, type Shown } from "./tooltip-list";

/** What a tooltip's `left` and `top` are measured in. */
export interface Frame {
  readonly position: "fixed" | "absolute";
  readonly left: number;
  readonly top: number;
  readonly scale: { readonly x: number; readonly y: number };
}

export const WINDOW_FRAME: Frame = { position: "fixed", left: 0, top: 0, scale: { x: 1, y: 1 } };

/** A hidden tooltip stays laid out, so that it can be measured. */
const OFF_SCREEN = "-10000px";

const NO_OFFSET = { x: 0, y: 0 };

/** The element of one tooltip: measures it, and moves it. */
export class Floating implements Shown {
  tooltip: Tooltip;
  readonly view: TooltipView;
  /** Whether it is in the browser's top layer, where no ancestor clips it. */
  lifted = false;
  private arrow: HTMLElement | null = null;
  /** Its own height, while it is held lower than that. */
  private fullHeight: number | null = null;
  /** The side it took, and the side it preferred then. It stays there while it fits, so as not to jump. */
  private side: { above: boolean; preferred: boolean } | null = null;

  constructor(
    private readonly editor: EditorView,
    { tooltip, view }: Shown,
    position: Frame["position"],
  ) {
    this.tooltip = tooltip;
    this.view = view;
    view.dom.classList.add("cm-tooltip");
    Object.assign(view.dom.style, { position, top: OFF_SCREEN, left: "0px" });
    this.syncArrow();
  }

  syncArrow(): void {
    const { dom } = this.view;
    if (this.tooltip.arrow) {
      this.arrow ??=
        dom.querySelector(":scope > .cm-tooltip-arrow") ??
        createElement(this.editor, "div", "cm-tooltip-arrow");
      if (this.arrow.parentNode !== dom) dom.append(this.arrow);
    } else {
      this.arrow?.remove();
      this.arrow = null;
    }
  }

  /** Null if what it points at is not drawn, or is outside `visible`. */
  measure(visible: Rect, frame: Frame): Wish | null {
    const { tooltip, view, editor } = this;
    const anchor = callTooltip(editor, () =>
      view.getCoords
        ? view.getCoords(tooltip.pos)
        : editor.coordsAtPos(Math.min(tooltip.pos, editor.state.doc.length)),
    );
    if (!anchor || (tooltip.clip !== false && isOutside(anchor, visible))) return null;
    const { width, height } = view.dom.getBoundingClientRect();
    const preferred = Boolean(tooltip.above);
    return {
      anchor,
      width,
      height: this.fullHeight ?? height,
      above: !tooltip.strictSide && this.side?.preferred === preferred ? this.side.above : preferred,
      strictSide: Boolean(tooltip.strictSide),
      resize: view.resize !== false,
      arrow: this.arrow ? ARROW_SIZE * frame.scale.y : 0,
      offset: view.offset ?? NO_OFFSET,
      ltr: editor.textDirection === Direction.LTR,
    };
  }

  hide(): void {
    this.view.dom.style.top = OFF_SCREEN;
  }

  moveTo(placement: Placement, wish: Wish, frame: Frame): void {
    const { style, classList } = this.view.dom;
    const { above, squeezed } = placement;
    this.side = { above, preferred: Boolean(this.tooltip.above) };
    style.top = `${(placement.top - frame.top) / frame.scale.y}px`;
    style.left = `${(placement.left - frame.left) / frame.scale.x}px`;
    if (squeezed) {
      this.fullHeight = wish.height;
      style.height = `${(placement.bottom - placement.top) / frame.scale.y}px`;
      classList.toggle("cm-tooltip-squeezed", true);
    } else this.release();
    classList.toggle("cm-tooltip-above", above);
    classList.toggle("cm-tooltip-below", !above);
    if (this.arrow) {
      const tip = wish.anchor.left + (wish.ltr ? wish.offset.x : -wish.offset.x);
      this.arrow.style.left = `${(tip - placement.left) / frame.scale.x - ARROW_SIZE}px`;
    }
  }

  /** Gives it back its own height, which can then be measured anew. */
  release(): void {
    if (this.fullHeight === null) return;
    this.fullHeight = null;
    this.view.dom.style.height = "";
    this.view.dom.classList.remove("cm-tooltip-squeezed");
  }

  lift(): void {
    const { dom } = this.view;
    this.lifted = true;
    this.side = null;
    this.release();
    dom.popover = "manual";
    dom.showPopover();
  }

  /** Takes it out of the top layer. */
  lower(): void {
    if (this.lifted) this.view.dom.popover = null;
    this.lifted = false;
  }
}

function isOutside(anchor: Rect, area: Rect): boolean {
  // A position at the very side of the area is inside it, rounding included.
  return (
    anchor.bottom <= area.top ||
    anchor.top >= area.bottom ||
    anchor.right < area.left - 0.5 ||
    anchor.left > area.right + 0.5
  );
}
