import { StateEffect, StateField } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import { element } from "../editor/elements";

class Spacer extends WidgetType {
  constructor(private readonly height: number) {
    super();
  }

  override eq(other: Spacer): boolean {
    return this.height === other.height;
  }

  override get estimatedHeight(): number {
    return this.height;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const dom = element("div", "cm-mergeSpacer");
    this.updateDOM(dom);
    return dom;
  }

  override updateDOM(dom: HTMLElement): boolean {
    dom.style.height = `${this.height}px`;
    return true;
  }
}

/** Heights by the position of the line that they are above, in order. */
export type Spacers = Map<number, number>;

/** Replaces the spacers in a range. */
export const setSpacers = StateEffect.define<{ from: number; to: number; spacers: Spacers }>();

export const spacerField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(set, { changes, effects, newDoc }) {
    set = set.map(changes);
    // A spacer that an edit has left inside a line would break that in two.
    changes.iterChangedRanges((_from, _to, filterFrom, filterTo) => {
      set = set.update({ filterFrom, filterTo, filter: (pos) => newDoc.lineAt(pos).from === pos });
    });
    for (const effect of effects) {
      if (!effect.is(setSpacers)) continue;
      const { from, to, spacers } = effect.value;
      const add = [...spacers].map(([pos, height]) =>
        Decoration.widget({ widget: new Spacer(height), block: true, side: -2, height }).range(pos),
      );
      set = set.update({ filterFrom: from, filterTo: to, filter: () => false, add });
    }
    return set;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function spacersIn({ state }: EditorView, from: number, to: number): Spacers {
  const spacers: Spacers = new Map();
  for (const cursor = state.field(spacerField).iter(from); cursor.value && cursor.from <= to; cursor.next())
    spacers.set(cursor.from, (spacers.get(cursor.from) ?? 0) + cursor.value.spec.height);
  return spacers;
}
