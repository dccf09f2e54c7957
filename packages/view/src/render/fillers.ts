// The widgets that the editor draws for its own needs.
import { WidgetType } from "../decoration/widget-type";
import type { EditorView } from "../editor-view";

abstract class Filler extends WidgetType {
  constructor(
    private readonly tagName: string,
    private readonly className: string,
  ) {
    super();
  }

  toDOM(view: EditorView): HTMLElement {
    const dom = view.dom.ownerDocument.createElement(this.tagName);
    if (this.className) dom.className = this.className;
    this.updateDOM(dom, view, this);
    return dom;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

/** What a replacement without a widget leaves. */
export class Hidden extends Filler {
  constructor(readonly block: boolean) {
    super(block ? "div" : "span", "");
  }

  eq(other: Hidden): boolean {
    return other.block === this.block;
  }
}

/**
 * An empty image beside an uneditable widget. Chromium and Firefox lose the caret, or draw it as tall as the
 * widget, where it has no editable neighbour; beside an image they do neither.
 */
export class Buffer extends Filler {
  constructor() {
    super("img", "cm-widgetBuffer");
  }

  get editable(): boolean {
    return true;
  }

  eq(): boolean {
    return true;
  }

  updateDOM(dom: HTMLElement): boolean {
    dom.setAttribute("aria-hidden", "true");
    return true;
  }
}

/** Stands for lines that are not drawn. Its height is set apart from drawing, as measuring changes it. */
export class Spacer extends Filler {
  constructor() {
    super("div", "cm-gap");
  }

  eq(): boolean {
    return true;
  }
}

/** Stands for a part of a long line that is not drawn. */
export class Gap extends Filler {
  constructor(
    /** In CSS pixels. */
    readonly size: number,
    readonly vertical: boolean,
  ) {
    super("span", "cm-lineGap");
  }

  eq(other: Gap): boolean {
    return other.size === this.size && other.vertical === this.vertical;
  }

  updateDOM(dom: HTMLElement): boolean {
    dom.style.width = this.vertical ? "100%" : `${this.size}px`;
    dom.style.height = this.vertical ? `${this.size}px` : "1em";
    return true;
  }
}
