import type { EditorView, Rect, TooltipView, ViewUpdate } from "@quoin/view";
import { settings } from "../config";
import { closeEffect } from "../session/inquiry";
import { pick } from "../session/pick";
import { neighbour } from "../session/selection";
import { type Menu, selectEffect, sessionField } from "../session/session";
import { INFO_CLASS, InfoBox } from "./info-box";
import { element, headingRow, optionRow } from "./rows";

interface Measured {
  scrollBy: number;
  scrolls: boolean;
  /** Null if the info should be hidden, as its option is. */
  info: { style?: string; class?: string } | null;
}

/** The list of options. It draws one page of them, the one with the selected option. */
export class ListView implements TooltipView {
  readonly dom: HTMLElement;
  private readonly list: HTMLElement;
  private menu: Menu | null = null;
  /** The index of the first option drawn. */
  private first = 0;
  private rows: HTMLElement[] = [];
  private selectedRow: HTMLElement | undefined;
  private info: InfoBox | null = null;
  private extraClasses: string[] = [];
  private space: Rect | null = null;
  private shouldReveal = false;
  private readonly measurement = {
    key: this,
    read: () => this.measure(),
    write: (measured: Measured) => this.arrange(measured),
  };

  constructor(private readonly view: EditorView) {
    this.list = element(view, "ul", "");
    this.list.id = view.state.field(sessionField).id;
    this.list.setAttribute("role", "listbox");
    this.dom = element(view, "div", "cm-tooltip-autocomplete", this.list);
    this.list.addEventListener("mousedown", (event) => this.pressed(event));
    this.list.addEventListener("keydown", (event) => this.keyPressed(event));
    this.list.addEventListener("scroll", () => this.info?.dom && view.requestMeasure(this.measurement));
    this.dom.addEventListener("focusout", ({ relatedTarget }) => {
      const stays = relatedTarget === view.contentDOM || this.dom.contains(relatedTarget as Node | null);
      // Removing the list takes the focus from it in the middle of an update.
      if (!stays && view.state.facet(settings).closeOnBlur) queueMicrotask(() => this.menu && this.close());
    });
    this.sync(true);
  }

  update({ state, startState }: ViewUpdate): void {
    this.sync(state.facet(settings) !== startState.facet(settings));
  }

  positioned(space: Rect): void {
    this.space = space;
    if (this.info?.dom) this.view.requestMeasure(this.measurement);
  }

  destroy(): void {
    this.menu = null;
    this.info?.close();
  }

  private sync(redraw: boolean): void {
    const { state } = this.view;
    const menu = state.field(sessionField, false)?.menu;
    if (!menu) return;
    const { tooltipClass, maxRenderedOptions } = state.facet(settings);
    const classes = tooltipClass(state).match(/\S+/g) ?? [];
    if (menu.stale) (classes as string[]).push("cm-tooltip-autocomplete-disabled");
    if (String(classes) !== String(this.extraClasses)) {
      this.dom.classList.remove(...this.extraClasses);
      this.dom.classList.add(...(this.extraClasses = classes));
    }

    const old = this.menu;
    this.menu = menu;
    redraw ||= menu.options !== old?.options;
    if (!redraw && menu.selected === old?.selected) return;
    const size = Math.max(1, maxRenderedOptions);
    const index = Math.max(0, menu.selected);
    if (redraw || !this.rows[index - this.first])
      this.draw(menu, index >= size ? index - (index % size) : 0, size);
    this.select(menu);
  }

  private draw({ options }: Menu, first: number, size: number): void {
    const { view, list } = this;
    const page = options.slice(first, first + size);
    this.first = first;
    this.rows = page.map((candidate, index) => optionRow(view, candidate, `${list.id}-${first + index}`));
    list.replaceChildren(
      ...page.flatMap((candidate, index) => {
        const heading = headingRow(view, candidate, options.at(first + index - 1));
        return heading ? [heading, this.rows[index]] : this.rows[index];
      }),
    );
    list.setAttribute("aria-label", view.state.phrase("Completions"));
    list.classList.toggle("cm-completionListIncompleteTop", first > 0);
    list.classList.toggle("cm-completionListIncompleteBottom", !!options.at(first + page.length));
  }

  private select({ options, selected }: Menu): void {
    this.selectedRow?.removeAttribute("aria-selected");
    this.selectedRow?.removeAttribute("aria-describedby");
    this.selectedRow = this.rows[selected - this.first];
    this.selectedRow?.setAttribute("aria-selected", "true");

    const completion = options.at(selected)?.completion;
    const describe = (dom: HTMLElement) => this.selectedRow?.setAttribute("aria-describedby", dom.id);
    if (completion !== this.info?.completion) {
      this.info?.close();
      this.info = completion
        ? new InfoBox(this.view, completion, (dom) => {
            dom.id = `${this.list.id}-info`;
            this.dom.append(dom);
            describe(dom);
            this.view.requestMeasure(this.measurement);
          })
        : null;
      this.info?.open();
    } else if (this.info?.dom) describe(this.info.dom);
    this.shouldReveal = true;
    this.view.requestMeasure(this.measurement);
  }

  private measure(): Measured {
    const { view, list, selectedRow } = this;
    const scrolls = list.scrollHeight > list.clientHeight;
    if (!selectedRow || !this.menu) return { scrollBy: 0, scrolls, info: null };
    const frame = list.getBoundingClientRect();
    const { left, right, top, bottom } = selectedRow.getBoundingClientRect();
    // The first row brings along the heading or the dots above it.
    const above = selectedRow === this.rows[0] ? -list.scrollTop * view.scaleY : top - frame.top;
    const scrollBy = this.shouldReveal ? Math.min(0, above) || Math.max(0, bottom - frame.bottom) : 0;
    const option = { left, right, top: top - scrollBy, bottom: bottom - scrollBy };
    const infoDOM = this.info?.dom;
    if (!infoDOM || option.bottom <= frame.top || option.top >= frame.bottom)
      return { scrollBy, scrolls, info: null };
    const { clientWidth, clientHeight } = this.dom.ownerDocument.documentElement;
    const space = this.space ?? { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
    const { positionInfo } = view.state.facet(settings);
    const info = positionInfo(
      view,
      this.dom.getBoundingClientRect(),
      option,
      infoDOM.getBoundingClientRect(),
      space,
    );
    return { scrollBy, scrolls, info };
  }

  private arrange({ scrollBy, scrolls, info }: Measured): void {
    this.shouldReveal = false;
    if (scrollBy) this.list.scrollTop += scrollBy / this.view.scaleY;
    // Most browsers make whatever scrolls a tab stop; this makes them all agree.
    if (scrolls) this.list.tabIndex = 0;
    else this.list.removeAttribute("tabindex");
    const dom = this.info?.dom;
    if (!dom) return;
    dom.style.cssText = info ? (info.style ?? "") : "visibility: hidden";
    if (info) dom.className = `${INFO_CLASS} ${info.class ?? ""}`.trim();
  }

  private close(): void {
    this.view.dispatch({ effects: closeEffect.of(null) });
  }

  private choose(index: number): void {
    const candidate = this.menu?.options.at(index);
    if (!candidate || this.view.state.readOnly) return;
    if (this.dom.contains(this.view.root.activeElement)) this.view.focus();
    pick(this.view, candidate);
  }

  private pressed(event: MouseEvent): void {
    event.preventDefault(); // keeps the focus in the editor
    const { rows, first, menu } = this;
    if (event.button !== 0 || !menu) return;
    const index = rows.findIndex((row) => row.contains(event.target as Node));
    if (index >= 0) return this.choose(first + index);
    if (event.target !== this.list) return;
    const frame = rows[0].getBoundingClientRect();
    if (event.clientX < frame.left || event.clientX > frame.right) return; // the scrollbar
    const beyond = event.clientY < frame.top ? first - 1 : first + rows.length;
    if (menu.options.at(beyond)) this.view.dispatch({ effects: selectEffect.of(beyond) });
  }

  /** Serves the user who has tabbed into the list. */
  private keyPressed(event: KeyboardEvent): void {
    const { view, menu } = this;
    if (!menu || event.target !== this.list) return;
    if (event.key === "Enter") this.choose(menu.selected);
    else if (event.key === "Escape") {
      view.focus();
      this.close();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      view.dispatch({ effects: selectEffect.of(neighbour(menu, event.key === "ArrowUp" ? -1 : 1, true)) });
    else return;
    event.preventDefault();
  }
}
