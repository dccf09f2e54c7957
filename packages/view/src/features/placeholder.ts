import type { Extension } from "@quoin/state";
import { edgeOf, type Rect } from "../browser/dom";
import { Decoration } from "../decoration/decoration";
import { WidgetType } from "../decoration/widget-type";
import { EditorView } from "../editor-view";
import { createElement } from "./elements";

type Content = string | HTMLElement | ((view: EditorView) => HTMLElement);

class PlaceholderWidget extends WidgetType {
  constructor(private readonly content: Content) {
    super();
  }

  eq(other: PlaceholderWidget): boolean {
    return this.content === other.content;
  }

  toDOM(view: EditorView): HTMLElement {
    const { content } = this;
    const dom = createElement(view, "span", "cm-placeholder");
    dom.setAttribute("aria-hidden", "true");
    dom.style.pointerEvents = "none";
    // An element is copied, as several editors may share the extension.
    dom.append(
      typeof content === "string"
        ? content
        : typeof content === "function"
          ? content(view)
          : content.cloneNode(true),
    );
    return dom;
  }

  /** The cursor is as high as the first line of the placeholder, however many it has. */
  coordsAt(dom: HTMLElement): Rect | null {
    const range = dom.ownerDocument.createRange();
    range.selectNodeContents(dom);
    const [first] = range.getClientRects();
    if (!first) return null;
    const { direction, lineHeight } = getComputedStyle(dom);
    const scale = dom.getBoundingClientRect().height / dom.offsetHeight || 1;
    const line = parseFloat(lineHeight) * scale;
    const edge = edgeOf(first, direction !== "rtl");
    return first.height > line * 1.5 ? { ...edge, bottom: edge.top + line } : edge;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

const placeholderTheme = EditorView.baseTheme({
  ".cm-placeholder": { display: "inline-block", verticalAlign: "top", userSelect: "none" },
  "&light .cm-placeholder": { color: "#707070" },
  "&dark .cm-placeholder": { color: "#aaa" },
  "@media (forced-colors: active)": {
    "&light .cm-placeholder, &dark .cm-placeholder": { color: "GrayText" },
  },
});

/** Shows `content` while the document is empty. */
export function placeholder(content: string | HTMLElement | ((view: EditorView) => HTMLElement)): Extension {
  const shown = content
    ? Decoration.set(Decoration.widget({ widget: new PlaceholderWidget(content), side: 1 }).range(0))
    : Decoration.none;
  return [
    EditorView.decorations.of((view) => (view.state.doc.length === 0 ? shown : Decoration.none)),
    typeof content === "string" ? EditorView.contentAttributes.of({ "aria-placeholder": content }) : [],
    placeholderTheme,
  ];
}
