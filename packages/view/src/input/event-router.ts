import { Listeners } from "../browser/listeners";
import { Phase } from "../cycle/update-cycle";
import type { EditorView } from "../editor-view";
import { guarded } from "../extension/exceptions";
import type { DOMEventHandlers } from "../extension/facets";
import { type PluginUse, viewPlugins } from "../extension/view-plugin";
import { nodeAround, WidgetNode } from "../render/nodes";

type Handler = (event: Event) => boolean | void;

/** The editor's own part in events. Its handlers come after those of extensions. */
export interface OwnHandling {
  /** Whether an event is handled at all. */
  admits(event: Event): boolean;
  readonly observers: DOMEventHandlers<unknown>;
  readonly handlers: DOMEventHandlers<unknown>;
}

/** Whether `node` is in a widget that keeps `event` to itself. */
export function widgetKeeps(view: EditorView, node: Node, event: Event): boolean {
  const around = nodeAround(view.contentDOM, node);
  return around instanceof WidgetNode && around.widget.ignoreEvent(event);
}

/** Listens on the content, and passes each event to the observers and then, by precedence, to the handlers. */
export class EventRouter {
  private readonly listeners = new Listeners();
  private routes = new Map<string, { observers: Handler[]; handlers: Handler[] }>();
  private plugins: readonly PluginUse[] | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly own: OwnHandling,
  ) {}

  /** Follows the plugins of the view's state. */
  sync(): void {
    const { view, own } = this;
    const plugins = view.state.facet(viewPlugins);
    if (plugins === this.plugins) return;
    this.plugins = plugins;
    this.routes = new Map();
    this.route("observers", own.observers, () => own);
    for (const { plugin } of plugins) {
      this.route("observers", plugin.spec.eventObservers, () => view.plugin(plugin));
      this.route("handlers", plugin.spec.eventHandlers, () => view.plugin(plugin));
    }
    this.route("handlers", own.handlers, () => own);
    this.listeners.clear();
    for (const [type, { handlers }] of this.routes)
      if (type !== "scroll")
        this.listeners.add(view.contentDOM, type, (event) => this.receive(event), {
          passive: handlers.length === 0,
        });
  }

  deliver(event: Event): void {
    const route = this.routes.get(event.type);
    if (!route || this.view.destroyed) return;
    for (const observer of route.observers) observer(event);
    for (const handler of route.handlers) {
      if (event.defaultPrevented) return;
      if (handler(event)) return event.preventDefault();
    }
  }

  destroy(): void {
    this.listeners.clear();
  }

  private receive(event: Event): void {
    const { view } = this;
    if (event.bubbles && (event.defaultPrevented || widgetKeeps(view, event.target as Node, event))) return;
    if (!this.own.admits(event)) return;
    // Removing a focused element fires events in the middle of a redraw.
    if (view.updates.phase === Phase.Idle) this.deliver(event);
    else queueMicrotask(() => this.deliver(event));
  }

  private route(
    kind: "observers" | "handlers",
    functions: DOMEventHandlers<any> | undefined,
    owner: () => unknown,
  ): void {
    const { view, routes } = this;
    for (const type in functions) {
      const handle = functions[type];
      if (!handle) continue;
      if (!routes.has(type)) routes.set(type, { observers: [], handlers: [] });
      routes.get(type)![kind].push((event) => {
        const self = owner();
        return (
          self !== null && guarded(view.state, `A ${type} handler`, () => handle.call(self, event, view))
        );
      });
    }
  }
}
