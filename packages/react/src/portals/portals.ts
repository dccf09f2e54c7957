import type { EditorView } from "@quoin/view";
import { isValidElement, type ReactNode } from "react";
import { flushSync } from "react-dom";

/** What React renders into one widget, tooltip or panel. */
export interface Portal {
  readonly id: number;
  readonly container: HTMLElement;
  content: Content;
}

/** What the editor wants shown in an element. */
export interface Content {
  readonly kind: "widget" | "tooltip" | "panel";
  readonly node: ReactNode;
  /** Whether the content is still wanted, though not drawn. Its component then stays mounted. */
  readonly stillWanted?: (view: EditorView) => boolean;
}

/** Whether React would keep the state of `a` for `b`. */
export function sameIdentity(a: ReactNode, b: ReactNode): boolean {
  return isValidElement(a) && isValidElement(b)
    ? a.type === b.type && a.key === b.key
    : !isValidElement(a) && !isValidElement(b);
}

const MAX_PARKED = 500;
const SWEEP_DELAY_MS = 300;

/** The elements that each view has drawn for React. A view draws them before anyone can know of it. */
const drawn = new WeakMap<EditorView, Map<HTMLElement, Content>>();
const servers = new WeakMap<EditorView, Portals>();

/** Has `content` rendered into `dom`; null when `dom` has left the editor. */
export function setContent(view: EditorView, dom: HTMLElement, content: Content | null): void {
  const all = drawn.get(view) ?? new Map<HTMLElement, Content>();
  drawn.set(view, all);
  if (content) all.set(dom, content);
  else all.delete(dom);
  servers.get(view)?.invalidate();
}

/** The portals of an editor, as a store for React. A portal moves on to an element that replaces its own. */
export class Portals {
  private view: EditorView | null = null;
  private readonly shown = new Map<HTMLElement, Portal>();
  /** Those whose widget has scrolled out of the drawn part, oldest first. */
  private parked: Portal[] = [];
  private snapshot: readonly Portal[] = [];
  private readonly listeners = new Set<() => void>();
  private stale = false;
  private focused: HTMLElement | null = null;
  private sweep: ReturnType<typeof setTimeout> | undefined;
  private nextId = 0;

  readonly getSnapshot = (): readonly Portal[] => this.snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  serve(view: EditorView | null): void {
    this.view = view;
    if (view) servers.set(view, this);
    this.stale = true;
  }

  invalidate(): void {
    if (this.stale) return;
    this.stale = true;
    // Moving an element takes the focus from it.
    this.focused = (this.view?.root.activeElement as HTMLElement | null) ?? null;
    // What a scroll has drawn has to be filled before the browser paints it.
    queueMicrotask(() => this.stale && flushSync(() => this.settle()));
  }

  /** Brings the portals up to what the view has drawn. */
  settle(): void {
    if (this.stale) this.match();
    clearTimeout(this.sweep);
    // Looking through all decorations is too slow for each keystroke.
    if (this.parked.length > 0) this.sweep = setTimeout(() => this.publish(this.parked), SWEEP_DELAY_MS);
  }

  private match(): void {
    const { shown, view, focused } = this;
    this.stale = false;
    this.focused = null;
    const wanted = (view && drawn.get(view)) ?? new Map<HTMLElement, Content>();
    const free = [...this.parked];
    for (const [dom, portal] of shown) if (!wanted.has(dom) && shown.delete(dom)) free.push(portal);
    for (const [dom, content] of wanted) {
      const portal = shown.get(dom) ?? takeMatch(free, content) ?? this.create(dom, content);
      portal.content = content;
      shown.set(dom, portal);
      if (portal.container.parentNode === dom) continue;
      dom.append(portal.container);
      if (portal.container.contains(focused)) focused!.focus({ preventScroll: true });
    }
    this.publish(free, new Set(view ? this.parked : []));
  }

  private create(dom: HTMLElement, content: Content): Portal {
    const container = dom.ownerDocument.createElement(dom.localName);
    container.style.display = "contents";
    return { id: this.nextId++, container, content };
  }

  /** Parks those of `free` that are `spared` or still wanted, and tells React. */
  private publish(free: readonly Portal[], spared?: ReadonlySet<Portal>): void {
    const { view } = this;
    this.parked = free
      .filter((portal) => spared?.has(portal) || (view && portal.content.stillWanted?.(view)))
      .slice(-MAX_PARKED);
    this.snapshot = [...this.shown.values(), ...this.parked]
      .map((portal) => ({ ...portal }))
      .sort((a, b) => a.id - b.id);
    for (const listener of [...this.listeners]) listener();
  }
}

function takeMatch(free: Portal[], { kind, node, stillWanted }: Content): Portal | undefined {
  // Of two widgets without keys, nothing says that they are the same one.
  if (kind === "widget" && !stillWanted) return undefined;
  const index = free.findIndex(({ content }) => content.kind === kind && sameIdentity(content.node, node));
  return index < 0 ? undefined : free.splice(index, 1)[0];
}
