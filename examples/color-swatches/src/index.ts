import type { Extension } from "quoin/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "quoin/view";

class Swatch extends WidgetType {
  constructor(readonly color: string) {
    super();
  }

  override eq(other: Swatch): boolean {
    return other.color === this.color;
  }

  toDOM(view: EditorView): HTMLElement {
    const input = Object.assign(document.createElement("input"), {
      type: "color",
      className: "cm-swatch",
      value: this.color,
    });
    input.ariaLabel = view.state.phrase("Pick a colour");
    input.onchange = () => {
      // The text may have moved since the widget was made, so ask where it is now.
      const from = view.posAtDOM(input);
      if (view.state.readOnly) input.value = this.color;
      else
        view.dispatch({
          changes: { from, to: from + this.color.length, insert: input.value },
          userEvent: "input",
        });
    };
    return input;
  }
}

const matcher = new MatchDecorator({
  regexp: /#[\da-f]{6}\b/gi,
  decorate: (add, from, _to, [color]) =>
    add(from, from, Decoration.widget({ widget: new Swatch(color), side: 1 })),
});

const plugin = ViewPlugin.fromClass(
  class {
    swatches: DecorationSet;

    constructor(view: EditorView) {
      this.swatches = matcher.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.swatches = matcher.updateDeco(update, this.swatches);
    }
  },
  { decorations: (value) => value.swatches },
);

const theme = EditorView.baseTheme({
  ".cm-swatch": {
    width: "1.3em",
    height: "1.4em",
    padding: "0",
    border: "0",
    background: "none",
    verticalAlign: "middle",
  },
});

/** Puts a colour picker before each colour that is written as `#rrggbb`. */
export function colorSwatches(): Extension {
  return [plugin, theme];
}
