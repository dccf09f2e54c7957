// Helpers that run in the page.

export function marked(state) {
  let text = state.doc.toString();
  const marks = state.selection.ranges.flatMap(({ anchor, head }) =>
    anchor === head
      ? [[head, "|"]]
      : [
          [anchor, "["],
          [head, "]"],
        ],
  );
  for (const [pos, mark] of marks.sort((a, b) => b[0] - a[0]))
    text = text.slice(0, pos) + mark + text.slice(pos);
  return text;
}

/** Waits, frame by frame, until `test` holds. */
export async function until(test, quiet = false) {
  for (const end = performance.now() + 5000; !test(); await T.frames(1))
    if (performance.now() > end) {
      if (quiet) return;
      throw new Error(`Still false: ${test}`);
    }
}

export function lines(count, text = (index) => `line ${index + 1}`) {
  return Array.from({ length: count }, (_, index) => text(index)).join("\n");
}

/** A field with these decorations, which follows changes; `set.of(ranges)` replaces them. */
export function decorationField(library, ranges = []) {
  const { StateEffect, StateField, Decoration, EditorView } = library;
  const set = StateEffect.define();
  const field = StateField.define({
    create: () => Decoration.set(ranges, true),
    update: (old, tr) =>
      tr.effects.reduce(
        (now, effect) => (effect.is(set) ? Decoration.set(effect.value, true) : now),
        old.map(tr.changes),
      ),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { extension: field, field, set };
}

const widgetClasses = new Map();

/** A widget that shows `label`; with a `height`, a block of that height. `window.widgetLog` hears of its life. */
export function widget(library, label, height) {
  if (!widgetClasses.has(library))
    widgetClasses.set(
      library,
      class extends library.WidgetType {
        constructor(label, height) {
          super();
          Object.assign(this, { label, height });
        }
        eq(other) {
          return other.label === this.label && other.height === this.height;
        }
        toDOM() {
          const dom = document.createElement(this.height ? "div" : "b");
          dom.dataset.widget = dom.textContent = this.label;
          if (this.height) dom.style.cssText = `height: ${this.height}px; overflow: hidden`;
          window.widgetLog?.push(`draw ${this.label}`);
          return dom;
        }
        destroy() {
          window.widgetLog?.push(`destroy ${this.label}`);
        }
      },
    );
  return new (widgetClasses.get(library))(label, height);
}

/** Records the view's transactions, as their user events. */
export function userEvents(library) {
  window.events = [];
  return library.EditorView.updateListener.of(({ transactions }) =>
    window.events.push(...transactions.map((tr) => tr.annotation(library.Transaction.userEvent) ?? "")),
  );
}

/** Collects the messages of reported exceptions. */
export function exceptions(library) {
  window.reported = [];
  return library.EditorView.exceptionSink.of((error) => window.reported.push(error.message));
}

/** Whether `pos` is drawn, within the scroller and the window. */
export function isVisible(view, pos) {
  const rect = view.coordsAtPos(pos);
  const box = view.scrollDOM.getBoundingClientRect();
  if (!rect) return false;
  return (
    rect.top >= Math.max(box.top, 0) - 1 &&
    rect.bottom <= Math.min(box.bottom, innerHeight) + 1 &&
    rect.left >= box.left - 1 &&
    rect.right <= box.right + 1
  );
}
