import type { EditorView } from "@quoin/view";
import type { Diagnostic } from "../diagnostic";
import type { Located } from "../diagnostic-set";
import { element, type Locate, renderDiagnostic } from "../display/render";

/** The most items that are in the DOM. Of a longer list, a window is, which slides as the user nears its ends. */
const WINDOW = 200;

/** The list box of the panel. */
export class ItemList {
  readonly dom: HTMLElement;
  private all: readonly Located[] = [];
  private start = 0;
  /** Random, as a page may have several editors, and several copies of this package. */
  private readonly idPrefix = `cm-diagnostic-${Math.random().toString(36).slice(2, 10)}`;
  private itemsMade = 0;
  private items: { diagnostic: Diagnostic; dom: HTMLElement }[] = [];
  private chosen: Diagnostic | undefined;
  private selected: HTMLElement | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly locate: Locate,
  ) {
    this.dom = element(view, "ul", "");
    this.dom.tabIndex = 0;
    this.dom.setAttribute("role", "listbox");
    this.dom.setAttribute("aria-label", view.state.phrase("Diagnostics"));
    this.dom.addEventListener("scroll", () => this.slide());
  }

  diagnosticAt(node: Node): Diagnostic | undefined {
    return this.items.find(({ dom }) => dom.contains(node))?.diagnostic;
  }

  /** Lists `all`, with `around` among the drawn items. */
  show(all: readonly Located[], around: Diagnostic | undefined): void {
    this.all = all;
    const index = all.findIndex(({ diagnostic }) => diagnostic === around);
    const isDrawn = index < 0 || (index >= this.start && index < this.start + WINDOW);
    this.draw(isDrawn ? this.start : index - WINDOW / 2);
  }

  /** Returns false if `chosen` is not among the drawn items. */
  select(chosen: Diagnostic | undefined): boolean {
    this.chosen = chosen;
    const item = this.items.find(({ diagnostic }) => diagnostic === chosen)?.dom;
    if (item !== this.selected) {
      this.selected?.removeAttribute("aria-selected");
      item?.setAttribute("aria-selected", "true");
      if (item) this.dom.setAttribute("aria-activedescendant", item.id);
      else this.dom.removeAttribute("aria-activedescendant");
      this.selected = item;
    }
    return Boolean(item) || !chosen;
  }

  /** The scroll position at which the selected item is in view. Reads the layout. */
  scrollTopForSelected(): number {
    const { dom, selected } = this;
    if (!selected) return dom.scrollTop;
    // Both are placed in the panel, and offsets take no account of scrolling.
    const top = selected.offsetTop - dom.offsetTop;
    return Math.min(top, Math.max(dom.scrollTop, top + selected.offsetHeight - dom.clientHeight));
  }

  private slide(): void {
    const { dom, start } = this;
    const { scrollTop, scrollHeight, clientHeight } = dom;
    const down = scrollTop > scrollHeight - 3 * clientHeight && start + WINDOW < this.all.length;
    if (!down && !(scrollTop < 2 * clientHeight && start > 0)) return;
    const steady = this.items.at(down ? -1 : 0)!.dom;
    const before = steady.offsetTop;
    this.draw(start + (down ? WINDOW : -WINDOW) / 2);
    dom.scrollTop = scrollTop + steady.offsetTop - before;
    this.select(this.chosen);
  }

  private draw(wantedStart: number): void {
    const { all, dom } = this;
    this.start = Math.max(0, Math.min(wantedStart, all.length - WINDOW));
    const unused = new Map(this.items.map((item) => [item.diagnostic, item]));
    this.items = all.slice(this.start, this.start + WINDOW).map(({ diagnostic }, index) => {
      const item = unused.get(diagnostic) ?? { diagnostic, dom: this.option(diagnostic) };
      unused.delete(diagnostic);
      item.dom.ariaSetSize = all.length > WINDOW ? String(all.length) : null;
      item.dom.ariaPosInSet = all.length > WINDOW ? String(this.start + index + 1) : null;
      return item;
    });
    const message = this.view.state.phrase("No diagnostics");
    const children =
      all.length > 0
        ? this.items.map((item) => item.dom)
        : [this.option({ from: 0, to: 0, severity: "info", message })];
    // Items that stay are not moved, so that a click on one survives the update that it causes.
    for (const child of [...dom.children]) if (!children.includes(child as HTMLElement)) child.remove();
    let next = dom.firstChild;
    for (const child of children) {
      if (child === next) next = child.nextSibling;
      else dom.insertBefore(child, next);
    }
  }

  private option(diagnostic: Diagnostic): HTMLElement {
    const item = renderDiagnostic(this.view, diagnostic, this.locate, true);
    item.id = `${this.idPrefix}-${this.itemsMade++}`;
    item.setAttribute("role", "option");
    return item;
  }
}
