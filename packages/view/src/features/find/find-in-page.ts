import { type Extension, Facet } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import type { Span } from "../drawn-ranges";
import { windowOf } from "../elements";
import { layerOrigin, textEdges } from "../layer/frame";
import { HiddenCopy, hideUntilFound } from "./hidden-copy";

const DEFAULT_REACH = 1_000_000;

/** The milliseconds without typing or scrolling after which the copy catches up. */
const PAUSE = 250;

const reach = Facet.define<number, number>({ combine: (lengths) => Math.max(0, ...lengths) });

/**
 * The browser tells which line it found, but not where in it, and loses its place if that element goes. So the
 * found line stays, transparent, over the real one, and the browser highlights the match in it. From then until
 * the user is back in the editor, the copy is whole and holds still, or the search would skip what scrolls in.
 */
class FindInPage {
  private readonly copy: HiddenCopy;
  private readonly listeners: AbortController;
  private found: HTMLElement | null = null;
  private pivot = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {
    const window = windowOf(view);
    this.copy = new HiddenCopy(view);
    this.listeners = new window.AbortController();
    const { signal } = this.listeners;
    for (const side of [this.copy.before, this.copy.after])
      side.addEventListener("beforematch", (event) => this.reveal(event.target as HTMLElement), { signal });
    window.document.addEventListener("selectionchange", () => this.adoptSelection(), { signal });
    window.addEventListener("focus", () => this.adoptSelection(), { signal });
    this.syncAfter(0);
  }

  update(update: ViewUpdate): void {
    if (update.docChanged) this.copy.follow(update.changes.desc);
    const resumed = this.found && (update.selectionSet || (update.focusChanged && this.view.hasFocus));
    if (resumed) this.conceal();
    const resized = update.state.facet(reach) !== update.startState.facet(reach);
    if (resumed || resized || update.docChanged || update.viewportChanged) this.syncAfter(PAUSE);
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.listeners.abort();
    this.copy.destroy();
  }

  private syncAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.sync(), delay);
  }

  private sync(): void {
    const { view } = this;
    if (!this.found) this.pivot = view.visibleRanges[0]?.from ?? 0;
    const { length } = view.state.doc;
    const most = view.state.facet(reach);
    let from = Math.max(0, Math.min(this.pivot - Math.floor(most / 2), length - most));
    const end = Math.min(length, from + most);
    const spans: Span[] = [];
    for (const drawn of this.found ? [] : view.visibleRanges) {
      spans.push({ from, to: Math.min(drawn.from, end) });
      from = Math.max(from, drawn.to);
    }
    spans.push({ from, to: end });
    if (!this.copy.cover(spans, this.pivot)) this.syncAfter(0);
  }

  private reveal(line: HTMLElement): void {
    const { view } = this;
    const from = this.copy.startOf(line);
    if (from === null) return;
    this.conceal();
    this.found = line;
    view.dispatch({ effects: EditorView.scrollIntoView(from, { y: "center" }) });
    view.measure();
    this.layOver(line, from);
    this.syncAfter(0);
  }

  private layOver(line: HTMLElement, from: number): void {
    const { view } = this;
    const { node } = view.domAtPos(from);
    const real = ("closest" in node ? (node as Element) : node.parentElement)?.closest(".cm-line");
    const { font, whiteSpace, overflowWrap, tabSize, direction } = getComputedStyle(real ?? view.contentDOM);
    const origin = layerOrigin(view);
    const edges = textEdges(view);
    const caret = view.coordsAtPos(from);
    const top = caret
      ? (caret.top + caret.bottom - view.defaultLineHeight) / 2
      : view.documentTop + view.lineBlockAt(from).top;
    const indent = !caret ? 0 : direction === "rtl" ? edges.right - caret.left : caret.left - edges.left;
    Object.assign(line.style, {
      font,
      whiteSpace,
      overflowWrap,
      tabSize,
      direction,
      top: `${(top - origin.y) / view.scaleY}px`,
      left: `${(edges.left - origin.x) / view.scaleX}px`,
      width: `${(edges.right - edges.left) / view.scaleX}px`,
      textIndent: `${indent / view.scaleX}px`,
    });
  }

  private conceal(): void {
    if (this.found) hideUntilFound(this.found).removeAttribute("style");
    this.found = null;
  }

  /** When its search bar closes, the browser selects the match. That selection belongs in the editor. */
  private adoptSelection(): void {
    const { view, found } = this;
    const page = view.dom.ownerDocument;
    const selection = found && page.hasFocus() ? page.getSelection() : null;
    if (!found || selection?.anchorNode !== found.firstChild || selection.focusNode !== found.firstChild)
      return;
    const from = this.copy.startOf(found);
    if (from === null) return;
    const at = (offset: number): number => Math.min(from + offset, view.state.doc.length);
    view.dispatch({
      selection: { anchor: at(selection.anchorOffset), head: at(selection.focusOffset) },
      scrollIntoView: true,
      userEvent: "select.search",
    });
    view.focus();
  }
}

// Elsewhere `hidden` only hides, and the copy would be of no use.
const findPlugin = ViewPlugin.define((view) => ("onbeforematch" in view.dom ? new FindInPage(view) : {}));

const findTheme = EditorView.baseTheme({
  ".cm-findInPage": { contain: "size style", color: "transparent", pointerEvents: "none" },
  ".cm-findInPage, .cm-findInPage div": { position: "absolute", top: 0, left: 0 },
  "@media (forced-colors: active)": { ".cm-findInPage": { forcedColorAdjust: "none" } },
  "@media print": { ".cm-findInPage": { display: "none" } },
});

/**
 * Lets the browser's own search find text that is not drawn, through a copy that is `hidden="until-found"`. It
 * reaches `maxLength` characters, a million by default: in a longer document, those round the viewport.
 */
export function findInPage(config: { maxLength?: number } = {}): Extension {
  const { maxLength = DEFAULT_REACH } = config;
  if (!(maxLength >= 0)) throw new RangeError(`findInPage needs a maxLength of 0 or more, not ${maxLength}`);
  return [reach.of(Math.floor(Math.min(maxLength, Number.MAX_SAFE_INTEGER))), findPlugin, findTheme];
}
