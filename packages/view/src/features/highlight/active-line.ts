import { type Extension, RangeSet, type RangeValue } from "@quoin/state";
import { Decoration } from "../../decoration/decoration";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { activeLineStarts, sameItems } from "../drawn-ranges";
import { viewportLineClass } from "../gutter/config";
import { GutterMarker } from "../gutter/gutter-marker";

/** Keeps `value` at the start of each active line. The set stays the same object while those do not move. */
class ActiveLines<T extends RangeValue> {
  set: RangeSet<T> = RangeSet.empty;
  private starts: readonly number[] = [];

  constructor(
    view: EditorView,
    private readonly value: T,
  ) {
    this.find(view);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged || update.selectionSet || update.viewportChanged) this.find(update.view);
  }

  private find(view: EditorView): void {
    const starts = activeLineStarts(view);
    if (sameItems(starts, this.starts)) return;
    this.starts = starts;
    this.set = RangeSet.of(starts.map((start) => this.value.range(start)));
  }
}

const activeLine = Decoration.line({ class: "cm-activeLine" });

const linePlugin = ViewPlugin.define((view) => new ActiveLines(view, activeLine), {
  decorations: ({ set }) => set,
});

const lineTheme = EditorView.baseTheme({
  "&light .cm-activeLine": { backgroundColor: "#cceeff44" },
  "&dark .cm-activeLine": { backgroundColor: "#99eeff33" },
});

/** Gives the class `cm-activeLine` to each line that has a cursor in it. */
export function highlightActiveLine(): Extension {
  return [linePlugin, lineTheme];
}

class ActiveMarker extends GutterMarker {
  elementClass = "cm-activeLineGutter";
}

const activeMarker = new ActiveMarker();

const gutterPlugin = ViewPlugin.define((view) => new ActiveLines(view, activeMarker), {
  provide: (plugin) => viewportLineClass.of((view) => view.plugin(plugin)?.set ?? RangeSet.empty),
});

const gutterTheme = EditorView.baseTheme({
  "&light .cm-activeLineGutter": { backgroundColor: "#e2f2ff" },
  "&dark .cm-activeLineGutter": { backgroundColor: "#222227" },
  "@media (forced-colors: active)": {
    ".cm-activeLineGutter": { outline: "1px solid Highlight", outlineOffset: "-1px" },
  },
});

/** Gives the class `cm-activeLineGutter` to the gutter elements beside each line that has a cursor in it. */
export function highlightActiveLineGutter(): Extension {
  return [gutterPlugin, gutterTheme];
}
