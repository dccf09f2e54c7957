// The `renderLine` event, whose handlers may restyle a line's element.
import type { Editor } from "../editor";
import { hasHandlers, signal } from "../model/events";
import type { Line } from "../model/line";

interface Rendered {
  readonly line: Line;
  /** The element's markup, as the handlers left it. */
  readonly markup: string;
  readonly addedClasses: readonly string[];
  readonly generation: number;
}

export class LineRenders {
  private readonly rendered = new WeakMap<Element, Rendered>();
  private generation = 0;

  constructor(private readonly cm: Editor) {}

  /** Has every line count as newly drawn. */
  invalidate(): void {
    this.generation++;
  }

  /** Fires the event for the lines whose elements are new or have changed. Returns whether there were any. */
  fire(): boolean {
    const { cm, generation } = this;
    const { view, lineDiv } = cm.display;
    if (!hasHandlers(cm, "renderLine")) return false;
    let fired = false;
    for (const dom of lineDiv.querySelectorAll<HTMLElement>(".CodeMirror-line")) {
      if (dom.closest(".CodeMirror-code") !== lineDiv) continue;
      const line = cm.doc.handles.get(cm.doc.posAt(view.posAtDOM(dom)).line);
      const old = this.rendered.get(dom);
      if (old?.line === line && old.generation === generation && old.markup === dom.outerHTML) continue;
      fired = true;
      // The view undoes what others do to its content, unless it is told not to look.
      view.observer.ignore(() => {
        if (old) dom.removeAttribute("style");
        dom.classList.remove(...(old?.addedClasses ?? []));
        const own = new Set(dom.classList);
        signal(cm, "renderLine", cm, line, dom);
        const addedClasses = [...dom.classList].filter((name) => !own.has(name));
        this.rendered.set(dom, { line, markup: dom.outerHTML, addedClasses, generation });
      });
    }
    return fired;
  }
}
