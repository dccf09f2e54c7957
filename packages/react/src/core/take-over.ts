import type { EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";

/** Asking for a height has a view measure first. */
export function measureNow(view: EditorView): void {
  view.lineBlockAtHeight(0);
}

/** Takes the server's markup for `state` out of `parent`. If that was scrolled, the result scrolls a view alike. */
export function removeServed(parent: HTMLElement, state: EditorState): ((view: EditorView) => void) | null {
  const scroller = parent.querySelector(":scope > .cm-static > .cm-scroller");
  if (!scroller) return null;
  const { scrollTop, scrollLeft } = scroller;
  // A view only estimates the heights that it has not drawn, so it is scrolled by lines where they can be counted.
  const lines = [...scroller.querySelectorAll<HTMLElement>(".cm-line")];
  const { top } = scroller.getBoundingClientRect();
  const countable = scrollTop > 0 && lines.length === state.doc.lines;
  const index = countable ? lines.findIndex((line) => line.getBoundingClientRect().bottom > top) : -1;
  const hidden = index < 0 ? 0 : top - lines[index].getBoundingClientRect().top;
  parent.replaceChildren();
  if (!scrollTop && !scrollLeft) return null;

  return (view) => {
    measureNow(view);
    const y =
      index < 0
        ? scrollTop
        : view.documentPadding.top + view.lineBlockAt(state.doc.line(index + 1).from).top + hidden;
    view.scrollDOM.scrollTo(scrollLeft, y);
  };
}
