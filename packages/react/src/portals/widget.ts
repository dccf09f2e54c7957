import { type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import { isValidElement, type ReactNode } from "react";
import { sameIdentity, setContent } from "./portals";

/** The options of `reactWidget`. */
export interface ReactWidgetOptions {
  /** Makes the widget's element a `div`, not a `span`. Set it for a block decoration. */
  block?: boolean;
  /** The height in pixels to reckon with until the widget has been rendered. */
  estimatedHeight?: number;
  /** Whether the editor leaves an event from inside the widget alone. By default it does. */
  ignoreEvent?: (event: Event) => boolean;
  /** What stands for the widget on a server. It is not escaped. */
  html?: string;
}

const keyOf = (node: ReactNode): string | null => (isValidElement(node) ? node.key : null);

const keysBySet = new WeakMap<DecorationSet, Set<string | null>>();

function keysIn(set: DecorationSet): Set<string | null> {
  let keys = keysBySet.get(set);
  if (!keys) {
    keysBySet.set(set, (keys = new Set()));
    for (const cursor = set.iter(); cursor.value; cursor.next()) {
      const { widget } = cursor.value.spec;
      if (widget instanceof ReactWidget) keys.add(keyOf(widget.node));
    }
  }
  return keys;
}

function sameProps(a: any, b: any): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]));
}

class ReactWidget extends WidgetType {
  constructor(
    readonly node: ReactNode,
    private readonly options: ReactWidgetOptions,
  ) {
    super();
  }

  override eq({ node }: ReactWidget): boolean {
    if (!isValidElement(node) || !isValidElement(this.node)) return node === this.node;
    return sameIdentity(node, this.node) && sameProps(node.props, this.node.props);
  }

  toDOM(view: EditorView): HTMLElement {
    const { block, estimatedHeight } = this.options;
    const dom = view.dom.ownerDocument.createElement(block ? "div" : "span");
    if (estimatedHeight) dom.style.minHeight = `${estimatedHeight}px`;
    this.fill(dom, view);
    return dom;
  }

  override updateDOM(dom: HTMLElement, view: EditorView, from: this): boolean {
    if (!sameIdentity(this.node, from.node) || !this.options.block !== !from.options.block) return false;
    this.fill(dom, view);
    return true;
  }

  override toHTML(): string {
    return this.options.html ?? "";
  }

  override get estimatedHeight(): number {
    return this.options.estimatedHeight ?? -1;
  }

  override ignoreEvent(event: Event): boolean {
    return this.options.ignoreEvent?.(event) ?? true;
  }

  override destroy(dom: HTMLElement): void {
    setContent(viewOf.get(dom)!, dom, null);
  }

  private fill(dom: HTMLElement, view: EditorView): void {
    const key = keyOf(this.node);
    const stillWanted = (view: EditorView): boolean =>
      view.state
        .facet(EditorView.decorations)
        .some((set) => keysIn(typeof set === "function" ? set(view) : set).has(key));
    viewOf.set(dom, view);
    setContent(view, dom, {
      kind: "widget",
      node: this.node,
      stillWanted: key === null ? undefined : stillWanted,
    });
  }
}

const viewOf = new WeakMap<HTMLElement, EditorView>();

/**
 * A widget that shows `node`, for `Decoration.widget` or `Decoration.replace`. Give the element a `key` that is
 * unique in the editor, and its state stays with it wherever it moves, and while it is scrolled away.
 */
export function reactWidget(node: ReactNode, options: ReactWidgetOptions = {}): WidgetType {
  return new ReactWidget(node, options);
}
