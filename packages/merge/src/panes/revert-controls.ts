import type { EditorView } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { copyChunk } from "../chunk/copy";
import { firstWhere } from "../chunk/search";
import { fromOn, opposite, type Side, toOn } from "../chunk/side";
import { element, keepingFocus, onPress } from "../editor/elements";
import { lineTop } from "./align";

type Sides = Record<Side, EditorView> & { chunks: readonly Chunk[] };

/** The column between two editors, with a button for each visible chunk that copies it to the `target` side. */
export class RevertControls {
  readonly dom = element("div", "cm-merge-revert");
  /** The chunks that the buttons' indices refer to. */
  private drawn: readonly Chunk[] = [];

  constructor(
    private readonly sides: Sides,
    private readonly target: Side,
    private readonly targetIsFirst: boolean,
    private readonly render: (() => HTMLElement) | undefined,
  ) {
    onPress(this.dom, (event) => {
      const control = (event.target as Element).closest<HTMLElement>("[data-chunk]");
      if (control) keepingFocus(sides[target], control, () => this.revert(Number(control.dataset.chunk)));
    });
  }

  draw(): void {
    const { a, b, chunks } = this.sides;
    const reaching = (side: Side): number =>
      firstWhere(chunks, (chunk) => toOn(side, chunk) >= this.sides[side].viewport.from);
    const beyond = (side: Side): number =>
      firstWhere(chunks, (chunk) => fromOn(side, chunk) > this.sides[side].viewport.to);
    const [first, end] = [Math.max(reaching("a"), reaching("b")), Math.min(beyond("a"), beyond("b"))];
    const offset = (a.documentTop - a.documentPadding.top - this.dom.getBoundingClientRect().top) / a.scaleY;
    const { color, backgroundColor } = getComputedStyle(a.dom);
    const rightToLeft = getComputedStyle(this.dom).direction === "rtl";
    // The column is outside the editors, where their theme does not reach.
    Object.assign(this.dom.style, { color, backgroundColor });

    const controls = new Map<number, HTMLElement>();
    for (const control of [...this.dom.children] as HTMLElement[]) {
      const index = Number(control.dataset.chunk);
      if (index >= first && index < end) controls.set(index, control);
      else control.remove();
    }
    for (let index = end - 1, next: HTMLElement | null = null; index >= first; index--) {
      const control: HTMLElement =
        controls.get(index) ?? this.dom.insertBefore(this.render?.() ?? element("button", ""), next);
      if (!this.render) this.label(control, this.targetIsFirst !== rightToLeft);
      // A chunk without lines on one side has a spacer there, above the line at its position.
      const { fromA, toA, fromB } = chunks[index];
      const [view, pos] = fromA < toA ? [a, fromA] : [b, fromB];
      control.dataset.chunk = String(index);
      control.style.top = `${offset + (lineTop(view, pos) || view.lineBlockAt(pos).top)}px`;
      next = control;
    }
    this.drawn = chunks;
  }

  private label(button: HTMLElement, pointsLeft: boolean): void {
    const arrow = pointsLeft ? "⇜" : "⇝";
    if (button.textContent !== arrow) button.textContent = arrow;
    button.ariaLabel = button.title = this.sides.a.state.phrase("Revert this chunk");
  }

  private revert(index: number): void {
    const { sides, target } = this;
    // The buttons are up to a frame older than the chunks.
    const chunk = sides.chunks.find(({ changes }) => changes === this.drawn[index]?.changes);
    if (!chunk) return;
    const changes = copyChunk(
      chunk,
      sides[opposite(target)].state.doc,
      target,
      sides[target].state.doc.length,
    );
    sides[target].dispatch({ changes, userEvent: "revert" });
    this.draw();
  }
}
