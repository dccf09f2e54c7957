import type { Extension } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { Direction } from "../../geometry/bidi-span";
import { layerOrigin, textEdges } from "../layer/frame";
import { layer } from "../layer/layer";
import { RectangleMarker } from "../layer/rectangle-marker";

/** A vertical line through the editor. */
export interface Ruler {
  /** How many characters fit before it. */
  column: number;
  /** A class for its element, besides `cm-ruler`. The line is the element's left border. */
  class?: string;
  /** Its colour, if no style rule is to give it. */
  color?: string;
}

class RulerMarker extends RectangleMarker {
  constructor(
    private readonly ruler: Ruler,
    left: number,
    height: number,
  ) {
    super(ruler.class ? `cm-ruler ${ruler.class}` : "cm-ruler", left, 0, null, height);
  }

  draw(): HTMLDivElement {
    const dom = super.draw();
    dom.style.borderLeftColor = this.ruler.color ?? "";
    return dom;
  }
}

const rulerTheme = EditorView.baseTheme({
  // Contained, a ruler beyond the longest line does not make the editor scroll.
  ".cm-layer.cm-rulerLayer": { contain: "size layout style", pointerEvents: "none" },
  ".cm-ruler": { borderLeft: "1px solid #8886" },
});

function checked(given: number | Ruler): Ruler {
  const ruler = typeof given === "number" ? { column: given } : given;
  if (Number.isFinite(ruler.column) && ruler.column >= 0) return ruler;
  throw new RangeError(`A ruler needs a column of 0 or more, not ${ruler.column}`);
}

/** Draws a vertical line (`cm-ruler`) after each of `columns`, which are counted in the editor's font. */
export function rulers(columns: readonly (number | Ruler)[] = [80]): Extension {
  const all = columns.map(checked);
  function markers(view: EditorView): RulerMarker[] {
    const { x } = layerOrigin(view);
    const { left, right } = textEdges(view);
    const height = Math.max(view.contentHeight, view.scrollDOM.clientHeight * view.scaleY);
    return all.map((ruler) => {
      const inset = ruler.column * view.defaultCharacterWidth;
      const side = view.textDirection === Direction.LTR ? left + inset : right - inset;
      return new RulerMarker(ruler, side - x, height);
    });
  }
  return [
    layer({
      above: false,
      class: "cm-rulerLayer",
      markers,
      update: () => false,
      updateOnDocViewUpdate: false,
    }),
    rulerTheme,
  ];
}
