import { ChangeSet } from "../change/change-set";
import { mergeAll } from "../change/merge";
import { BEYOND, EditCursor, SectionWriter } from "../change/sections";
import type { SelectionRange } from "../selection/selection-range";
import { StateEffect } from "./state-effect";

/** What was done for some of a selection's ranges. The ranges and effects refer to the changed document. */
export interface RangeEdits {
  changes: ChangeSet;
  ranges: SelectionRange[];
  effects: readonly StateEffect<any>[];
}

function mergeTwo(earlier: RangeEdits, later: RangeEdits): RangeEdits {
  const afterEarlier = later.changes.map(earlier.changes);
  const afterLater = earlier.changes.map(later.changes, true);
  const ranges = earlier.ranges.map((range) => range.map(afterEarlier));
  for (const range of later.ranges) ranges.push(range.map(afterLater));
  return {
    changes: earlier.changes.compose(afterEarlier),
    ranges,
    effects: StateEffect.mapEffects(earlier.effects, afterEarlier).concat(
      StateEffect.mapEffects(later.effects, afterLater),
    ),
  };
}

/** Consecutive items, from the one at `first`, whose changes and ranges all lie in `from`–`to` of the old document. */
interface Group {
  first: number;
  from: number;
  to: number;
}

/** Divides `items` into groups with untouched text between them. */
function groupsOf(items: readonly RangeEdits[]): Group[] {
  const groups: Group[] = [];
  items.forEach(({ changes, ranges }, first) => {
    const group = { first, from: BEYOND, to: -BEYOND };
    let growth = 0;
    for (const edit = new EditCursor(changes.sections); !edit.done; edit.next()) {
      group.from = Math.min(group.from, edit.from);
      group.to = edit.to;
      growth = edit.newTo - edit.to;
    }
    for (const { from, to } of ranges) {
      group.from = Math.min(group.from, from, to);
      group.to = Math.max(group.to, from - growth, to - growth);
    }
    while (groups.length > 0 && groups[groups.length - 1].to >= group.from) {
      const previous = groups.pop()!;
      group.first = previous.first;
      group.from = Math.min(group.from, previous.from);
      group.to = Math.max(group.to, previous.to);
    }
    groups.push(group);
  });
  return groups;
}

/**
 * Merges edits that all start from one document, mapping each one's ranges and effects over the others. Only those
 * that touch need real mapping: to the rest, the others are a shift. Effects may refer to any place, and rule that out.
 */
export function mergeRangeEdits(items: readonly RangeEdits[]): RangeEdits {
  const { length } = items[0].changes;
  if (
    items.length === 1 ||
    items.some(({ changes, effects }) => effects.length > 0 || changes.length !== length)
  )
    return mergeAll(items, mergeTwo);
  const writer = new SectionWriter();
  const ranges: SelectionRange[] = [];
  let pos = 0;
  let shift = 0;
  groupsOf(items).forEach(({ first }, index, groups) => {
    const end = index + 1 < groups.length ? groups[index + 1].first : items.length;
    const merged = end === first + 1 ? items[first] : mergeAll(items.slice(first, end), mergeTwo);
    for (const range of merged.ranges) ranges.push(range.movedBy(shift));
    for (
      const edit = new EditCursor(merged.changes.sections, merged.changes.inserted);
      !edit.done;
      edit.next()
    ) {
      writer.keep(edit.from - pos);
      writer.edit(edit.to - edit.from, edit.insertLength, edit.text);
      shift += edit.insertLength - (edit.to - edit.from);
      pos = edit.to;
    }
  });
  writer.keep(length - pos);
  return {
    changes: ChangeSet.createSet(writer.sections, writer.inserted),
    ranges,
    effects: items[0].effects,
  };
}
