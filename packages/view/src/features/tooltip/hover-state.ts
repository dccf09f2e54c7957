import { type ChangeDesc, MapMode, StateEffect, StateField, type Transaction } from "@quoin/state";
import { sameItems } from "../drawn-ranges";
import { hoverSections } from "./hover-host";
import type { Tooltip } from "./tooltip";

export type HoverField = StateField<readonly Tooltip[]>;

/** Says which transaction closes tooltips that were opened by a program; the pointer does not. */
export type Until = (tr: Transaction) => boolean;

export interface HoverOptions {
  /** Whether a transaction closes a tooltip. By default none does. */
  hideOn?: (tr: Transaction, tooltip: Tooltip) => boolean;
  /** Closes the tooltips on any edit or change of the selection. `"touch"` means the same as true. */
  hideOnChange?: boolean | "touch";
  /** The milliseconds for which the pointer must rest, 300 by default. */
  hoverTime?: number;
}

export const openHover = StateEffect.define<{
  field: HoverField;
  tooltips: readonly Tooltip[];
  until?: Until;
}>();

/** Closes the tooltips of one field, or of all. */
export const closeHover = StateEffect.define<HoverField | null>();

/** Kept beside the values of the fields, whose type is public. */
export const pinned = new WeakMap<readonly Tooltip[], Until>();

const NONE: readonly Tooltip[] = [];

function mapTooltip(tooltip: Tooltip, changes: ChangeDesc): Tooltip[] {
  const pos = changes.mapPos(tooltip.pos, -1, MapMode.TrackDel);
  if (pos === null) return [];
  // The tooltip may be an instance of a class that has `create` as a method.
  const moved: Tooltip = Object.assign(Object.create(Object.getPrototypeOf(tooltip)), tooltip, { pos });
  if (tooltip.end !== undefined) moved.end = changes.mapPos(tooltip.end);
  return [moved];
}

function survivors(
  open: readonly Tooltip[],
  tr: Transaction,
  { hideOn, hideOnChange }: HoverOptions,
): readonly Tooltip[] {
  const until = pinned.get(open);
  if (until?.(tr) || (hideOnChange && (tr.docChanged || tr.selection))) return NONE;

  let kept = open.filter((tooltip) => !hideOn?.(tr, tooltip));
  if (tr.docChanged) kept = kept.flatMap((tooltip) => mapTooltip(tooltip, tr.changes));
  if (sameItems(kept, open)) return open;
  if (until && kept.length > 0) pinned.set(kept, until);
  return kept;
}

/** A field for the open tooltips of one source. */
export function defineHoverField(options: HoverOptions): HoverField {
  const field: HoverField = StateField.define({
    create: () => NONE,
    update(open, tr) {
      if (open.length > 0) open = survivors(open, tr, options);
      for (const effect of tr.effects) {
        if (effect.is(closeHover) && (effect.value ?? field) === field) open = NONE;
        else if (effect.is(openHover) && effect.value.field === field) {
          open = effect.value.tooltips;
          if (effect.value.until) pinned.set(open, effect.value.until);
        }
      }
      return open;
    },
    provide: (self) => hoverSections.from(self),
  });
  return field;
}
