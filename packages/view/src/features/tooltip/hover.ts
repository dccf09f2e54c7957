import {
  type EditorState,
  type Extension,
  Facet,
  type StateEffect,
  type StateField,
  type Transaction,
} from "@quoin/state";
import type { EditorView } from "../../editor-view";
import { logException } from "../../extension/exceptions";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { hoverHost, hoverHostElement, hoverSections } from "./hover-host";
import {
  closeHover,
  defineHoverField,
  type HoverField,
  type HoverOptions,
  openHover,
  pinned,
  type Until,
} from "./hover-state";
import { hoveredPosition, isOverText, isOverTooltip, type Pointer } from "./pointer";
import type { Tooltip } from "./tooltip";

type Found = Tooltip | readonly Tooltip[] | null;

/** Gives the tooltips for a position. `side` is -1 if the pointer is on the character before it, else 1. */
export type HoverTooltipSource = (view: EditorView, pos: number, side: -1 | 1) => Found | Promise<Found>;

/** A question to the source that has not been answered yet. */
interface Question {
  readonly pos: number;
  readonly side: -1 | 1;
  readonly until: Until | undefined;
}

/** Follows the pointer for one source. */
class Hover {
  private pointer: Pointer | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private question: Question | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly source: HoverTooltipSource,
    private readonly field: HoverField,
    private readonly delay: number,
  ) {
    view.dom.addEventListener("mousemove", this.moved);
    view.dom.addEventListener("mouseleave", this.left);
  }

  update(update: ViewUpdate): void {
    const { question } = this;
    if (!question) return;
    const closes = (tr: Transaction): boolean =>
      question.until?.(tr) ||
      tr.effects.some((effect) => effect.is(closeHover) && (effect.value ?? this.field) === this.field);
    if (update.transactions.some(closes)) this.question = null;
    else if (update.docChanged) {
      // The answer would have positions in the old document.
      const next = (this.question = { ...question, pos: update.changes.mapPos(question.pos) });
      this.after(question.until ? 0 : this.delay, () => this.question === next && this.ask(next));
    }
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.question = null;
    this.view.dom.removeEventListener("mousemove", this.moved);
    this.view.dom.removeEventListener("mouseleave", this.left);
  }

  ask(question: Question): void {
    const { view, field } = this;
    const show = (found: Found): void => {
      if (this.question !== question) return;
      this.question = null;
      const tooltips = [found || []].flat();
      if (tooltips.length > 0)
        view.dispatch({ effects: openHover.of({ field, tooltips, until: question.until }) });
    };
    const fail = (exception: unknown): void => {
      show(null);
      logException(view.state, exception, "A hover tooltip source");
    };
    this.question = question;
    try {
      const found = this.source(view, question.pos, question.side);
      if (found && "then" in found) found.then(show, fail);
      else show(found);
    } catch (exception) {
      fail(exception);
    }
  }

  private get open(): readonly Tooltip[] {
    return this.view.state.field(this.field);
  }

  private after(delay: number, run: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(run, delay);
  }

  private readonly moved = (event: MouseEvent): void => {
    const { view, open, question } = this;
    if (pinned.has(open) || question?.until) return;
    const pointer = (this.pointer = {
      x: event.clientX,
      y: event.clientY,
      target: event.target as Node | null,
    });
    const host = hoverHostElement(view);
    if (host && isOverTooltip(host, pointer)) return clearTimeout(this.timer);
    if (question && !isOverText(view, pointer, { from: question.pos, to: question.pos }))
      this.question = null;
    if (
      open.length > 0 &&
      !open.some(({ pos, end = pos }) => isOverText(view, pointer, { from: pos, to: end }))
    )
      this.close();
    this.after(this.delay, () => this.rested());
  };

  /** The pointer left the editor, or a tooltip that lies outside it. */
  private readonly left = (event: MouseEvent): void => {
    if (pinned.has(this.open) || this.question?.until) return;
    clearTimeout(this.timer);
    this.pointer = this.question = null;
    if (this.open.length === 0) return;
    const entered = event.relatedTarget as Node | null;
    const host = hoverHostElement(this.view);
    if (host?.contains(entered)) host.addEventListener("mouseleave", this.left, { once: true });
    else if (event.currentTarget === this.view.dom || !this.view.dom.contains(entered)) this.close();
  };

  private rested(): void {
    const { view, pointer } = this;
    if (!pointer || this.open.length > 0) return;
    // Panels, tooltips and gutters may lie over text.
    const cover = (pointer.target as Element | null)?.closest?.(".cm-tooltip, .cm-panels, .cm-gutters");
    const found = cover && view.dom.contains(cover) ? null : hoveredPosition(view, pointer);
    if (found) this.ask({ ...found, until: undefined });
  }

  private close(): void {
    this.view.dispatch({ effects: closeHover.of(this.field) });
  }
}

const hoverSources = Facet.define<{ extension: Extension; plugin: ViewPlugin<Hover> }>();

/**
 * Shows the tooltips that `source` gives for the text on which the pointer rests. Those of all sources share
 * one box. The result's `active` field holds this source's open tooltips.
 */
export function hoverTooltip(
  source: HoverTooltipSource,
  options: HoverOptions = {},
): Extension & { active: StateField<readonly Tooltip[]> } {
  const active = defineHoverField(options);
  const plugin = ViewPlugin.define((view) => new Hover(view, source, active, options.hoverTime ?? 300));
  const parts: Extension[] = [active, plugin, hoverHost];
  const extension = { active, extension: parts };
  parts.push(hoverSources.of({ extension, plugin }));
  return extension;
}

/**
 * Opens the hover tooltips for a position: those of `options.tooltip`, a result of `hoverTooltip`, or else of
 * all sources. The pointer does not close them; a transaction that `until` accepts, or a closing effect, does.
 */
export function activateHover(
  view: EditorView,
  pos: number,
  side: -1 | 1,
  options: { tooltip?: Extension; until?: (tr: Transaction) => boolean } = {},
): void {
  const { tooltip, until = () => false } = options;
  for (const { extension, plugin } of view.state.facet(hoverSources))
    if (!tooltip || tooltip === extension) view.plugin(plugin)?.ask({ pos, side, until });
}

/** Whether a hover tooltip is open. */
export function hasHoverTooltips(state: EditorState): boolean {
  return state.facet(hoverSections).length > 0;
}

/** An effect that closes all hover tooltips. */
export const closeHoverTooltips: StateEffect<unknown> = closeHover.of(null);

/** An effect that closes the tooltips of one result of `hoverTooltip`. */
export function closeHoverTooltip(
  tooltip: Extension & { active: StateField<readonly Tooltip[]> },
): StateEffect<unknown> {
  return closeHover.of(tooltip.active);
}
