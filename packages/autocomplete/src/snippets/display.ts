import type { Extension } from "@quoin/state";
import { Decoration, EditorView, WidgetType } from "@quoin/view";
import { fillingField, goToStop } from "./fields";

class EmptyPlace extends WidgetType {
  toDOM(view: EditorView): HTMLElement {
    const dom = view.dom.ownerDocument.createElement("span");
    dom.className = "cm-snippetFieldPosition";
    return dom;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

const filled = Decoration.mark({ class: "cm-snippetField" });
const empty = Decoration.widget({ widget: new EmptyPlace() });

/** Shows the places of the snippet being filled in, and lets a click choose one. */
export const snippetDisplay: Extension = [
  EditorView.decorations.from(fillingField, (filling) =>
    Decoration.set(
      filling?.places.map(({ from, to }) => (from < to ? filled : empty).range(from, to)) ?? [],
      true,
    ),
  ),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const filling = view.state.field(fillingField);
      const pos =
        filling && event.button === 0 ? view.posAtCoords({ x: event.clientX, y: event.clientY }) : null;
      if (!filling || pos === null) return false;
      const place = filling.places.find(({ from, to }) => from <= pos && pos <= to);
      if (!place || place.stop === filling.stop) return false;
      view.dispatch(goToStop(filling.places, place.stop));
      view.focus();
      return true;
    },
  }),
  EditorView.baseTheme({
    "&light .cm-snippetField": { backgroundColor: "#0002" },
    "&dark .cm-snippetField": { backgroundColor: "#fff2" },
    ".cm-snippetFieldPosition": {
      display: "inline-block",
      width: 0,
      height: "1.15em",
      margin: "0 -0.5px -0.7em",
      borderLeft: "1px dotted #888",
      verticalAlign: "text-top",
    },
  }),
];
