import type { Extension } from "@quoin/state";
import { EditorView } from "../editor-view";
import { ViewPlugin } from "../extension/view-plugin";
import type { ViewUpdate } from "../extension/view-update";

class EndPadding {
  attributes: { style: string } | null = null;
  private padding = 0;

  constructor(private readonly view: EditorView) {
    view.requestMeasure(this.request);
  }

  update(update: ViewUpdate): void {
    if (update.geometryChanged) this.view.requestMeasure(this.request);
  }

  private readonly request = {
    key: this,
    read: ({ scrollDOM, defaultLineHeight, documentPadding, scaleY, contentHeight }: EditorView): number => {
      const height = scrollDOM.clientHeight;
      // An editor that takes the height of its content would grow with the padding, without end.
      if (
        height === 0 ||
        (this.padding > 0 && Math.abs(contentHeight / scaleY - height) < 1 && height > screen.height)
      )
        return this.padding;
      // Half a pixel less, so that rounding never gives a one-line document a scrollbar.
      return Math.max(0, height - (defaultLineHeight + documentPadding.top) / scaleY - 0.5);
    },
    write: (padding: number, view: EditorView): void => {
      if (Math.abs(padding - this.padding) < 0.01) return;
      this.padding = padding;
      this.attributes = { style: `padding-bottom: ${padding}px` };
      view.update([]);
    },
  };
}

const endPadding = ViewPlugin.fromClass(EndPadding, {
  provide: (plugin) => EditorView.contentAttributes.of((view) => view.plugin(plugin)?.attributes ?? null),
});

/** Pads the content so that its last line can be scrolled to the top. For editors with a height of their own. */
export function scrollPastEnd(): Extension {
  return endPadding;
}
