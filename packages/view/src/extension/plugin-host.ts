import type { EditorView } from "../editor-view";
import { guarded, logException } from "./exceptions";
import { type PluginUse, type PluginValue, type ViewPlugin, viewPlugins } from "./view-plugin";
import type { ViewUpdate } from "./view-update";

interface Running {
  readonly use: PluginUse;
  started: boolean;
  /** Null before the start, and for good once the plugin has thrown. */
  value: PluginValue | null;
  /** An update that the value has not seen yet. */
  behind: ViewUpdate | null;
}

/** Runs a view's plugins. One that asks for another gets it started and up to date, whatever their order. */
export class PluginHost {
  private running = new Map<ViewPlugin<any, any>, Running>();

  constructor(private readonly view: EditorView) {}

  /** Starts the plugins of the view's state, and brings those that were running up to `update`. */
  update(update: ViewUpdate | null): void {
    const uses = this.view.state.facet(viewPlugins);
    if (!update || !this.running.size || update.startState.facet(viewPlugins) !== uses)
      this.reconfigure(uses);
    for (const entry of this.running.values()) entry.behind = update;
    for (const entry of this.running.values()) this.catchUp(entry);
  }

  value<V extends PluginValue>(plugin: ViewPlugin<V, any>): V | null {
    const entry = this.running.get(plugin);
    return entry ? (this.catchUp(entry) as V | null) : null;
  }

  /** Calls `run` with a plugin's value, if it has one. An exception switches the plugin off. */
  call<V extends PluginValue, T>(plugin: ViewPlugin<V, any>, run: (value: V) => T): T | undefined {
    const value = this.value(plugin);
    try {
      return value ? run(value) : undefined;
    } catch (exception) {
      this.crash(this.running.get(plugin)!, exception);
      return undefined;
    }
  }

  contentRedrawn(): void {
    for (const [plugin, { value }] of this.running)
      if (value?.docViewUpdate) this.call(plugin, () => value.docViewUpdate!(this.view));
  }

  destroy(): void {
    this.reconfigure([]);
  }

  private reconfigure(uses: readonly PluginUse[]): void {
    const next = new Map<ViewPlugin<any, any>, Running>();
    for (const use of uses) {
      const old = this.running.get(use.plugin);
      next.set(use.plugin, old?.use === use ? old : { use, started: false, value: null, behind: null });
    }
    for (const [plugin, entry] of this.running) if (next.get(plugin) !== entry) this.stop(entry);
    this.running = next;
  }

  private catchUp(entry: Running): PluginValue | null {
    const update = entry.behind;
    entry.behind = null;
    try {
      if (!entry.started) {
        entry.started = true;
        entry.value = entry.use.plugin.create(this.view, entry.use.argument);
      } else if (update) entry.value?.update?.(update);
    } catch (exception) {
      this.crash(entry, exception);
    }
    return entry.value;
  }

  private crash(entry: Running, exception: unknown): void {
    logException(this.view.state, exception, "A view plugin threw, and was switched off");
    this.stop(entry);
  }

  private stop(entry: Running): void {
    const { value } = entry;
    entry.value = null;
    if (value?.destroy) guarded(this.view.state, "A view plugin's destroy method", () => value.destroy!());
  }
}
