import type { Extension } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createOrnament } from "../elements";
import { RangeMeasurer, type RectangleMarker } from "./rectangle-marker";

const CLASS = "cm-dropCursor";

class DropCursor {
  private pos: number | null = null;
  private dom: HTMLElement | null = null;
  private readonly request = {
    key: this,
    read: (view: EditorView) => (this.pos === null ? [] : new RangeMeasurer(view).caret(CLASS, this.pos, 1)),
    write: ([caret]: RectangleMarker[]) => this.draw(caret),
  };

  constructor(private readonly view: EditorView) {}

  update(update: ViewUpdate): void {
    if (this.pos === null || !update.geometryChanged) return;
    this.pos = update.changes.mapPos(this.pos);
    this.view.requestMeasure(this.request);
  }

  moveTo(pos: number | null): void {
    if (pos === this.pos) return;
    this.pos = pos;
    if (pos === null) return this.draw(undefined);
    this.dom ??= this.view.scrollDOM.appendChild(createOrnament(this.view, CLASS));
    this.view.requestMeasure(this.request);
  }

  destroy(): void {
    this.moveTo(null);
  }

  private draw(caret: RectangleMarker | undefined): void {
    if (!caret) {
      this.dom?.remove();
      this.dom = null;
      return;
    }
    const { scaleX, scaleY, scrollDOM } = this.view;
    const { style } = (this.dom ??= scrollDOM.appendChild(createOrnament(this.view, CLASS)));
    style.left = `${caret.left / scaleX}px`;
    style.top = `${caret.top / scaleY}px`;
    style.height = `${caret.height / scaleY}px`;
  }
}

function hide(this: DropCursor): void {
  this.moveTo(null);
}

const dropCursorPlugin = ViewPlugin.fromClass(DropCursor, {
  eventObservers: {
    dragover(event, view) {
      this.moveTo(view.posAtCoords({ x: event.clientX, y: event.clientY }));
    },
    dragleave(event, view) {
      if (!view.contentDOM.contains(event.relatedTarget as Node | null)) this.moveTo(null);
    },
    dragend: hide,
    drop: hide,
  },
});

const dropCursorTheme = EditorView.baseTheme({
  ".cm-dropCursor": {
    position: "absolute",
    marginLeft: "-0.6px",
    borderLeft: "1.2px solid black",
    pointerEvents: "none",
  },
  "&dark .cm-dropCursor": { borderLeftColor: "#ddd" },
});

/** Shows a cursor (`cm-dropCursor`) where something that is dragged over the editor would land. */
export function dropCursor(): Extension {
  return [dropCursorPlugin, dropCursorTheme];
}
