import { type Extension, Facet } from "@quoin/state";
import { Decoration, type DecorationSet } from "../decoration/decoration";
import type { EditorView } from "../editor-view";
import { decorations, type DOMEventHandlers } from "./facets";
import type { ViewUpdate } from "./view-update";

/** What a view plugin keeps for one view. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- admits values with none of these methods
export interface PluginValue extends Object {
  /** Called before the view redraws. May write to the DOM; to read its layout, use `requestMeasure`. */
  update?(update: ViewUpdate): void;
  /** Called after the content was redrawn, for whatever reason. */
  docViewUpdate?(view: EditorView): void;
  /** Called when the plugin leaves the view. Undoes what it did to the DOM. */
  destroy?(): void;
}

/** What a view plugin supplies besides its value. */
export interface PluginSpec<V extends PluginValue> {
  /** As `EditorView.domEventHandlers`, with the plugin's value as `this`. */
  eventHandlers?: DOMEventHandlers<V>;
  /** As `EditorView.domEventObservers`, with the plugin's value as `this`. */
  eventObservers?: DOMEventHandlers<V>;
  /** Further extensions that come with the plugin. */
  provide?: (plugin: ViewPlugin<V, any>) => Extension;
  /** The plugin's decorations. They may not be blocks, or replace line breaks. */
  decorations?: (value: V) => DecorationSet;
}

/** A plugin with the argument to start it with. */
export interface PluginUse {
  readonly plugin: ViewPlugin<any, any>;
  readonly argument: unknown;
}

/** A plugin that is given several times runs once, with the first argument. */
export const viewPlugins = Facet.define<PluginUse>({
  combine: (uses) =>
    uses.filter((use, index) => uses.findIndex(({ plugin }) => plugin === use.plugin) === index),
});

/** Gives each view a value that follows its updates. A plugin that throws is reported and switched off. */
export class ViewPlugin<V extends PluginValue, Arg = undefined> {
  /** Makes a plugin that takes no argument an extension. */
  extension: Arg extends undefined ? Extension : null;
  /** @internal */
  readonly create: (view: EditorView, arg: Arg) => V;
  /** @internal */
  readonly spec: PluginSpec<V>;
  private readonly provided: Extension;

  private constructor(create: (view: EditorView, arg: Arg) => V, spec: PluginSpec<V>) {
    this.create = create;
    this.spec = spec;
    const decorationsOf = spec.decorations;
    const decorate = (view: EditorView): DecorationSet =>
      view.plugins.call(this, decorationsOf!) ?? Decoration.none;
    // `provide` may mention the plugin as an extension, so that has to exist first.
    const provided: Extension[] = decorationsOf ? [decorations.of(decorate)] : [];
    this.provided = provided;
    this.extension = this.of(undefined as Arg) as this["extension"];
    if (spec.provide) provided.push(spec.provide(this));
  }

  /** The plugin as an extension, started with `arg`. */
  of(arg: Arg): Extension {
    return [this.provided, viewPlugins.of({ plugin: this, argument: arg })];
  }

  /** Defines a plugin whose value `create` makes. */
  static define<V extends PluginValue, Arg = undefined>(
    create: (view: EditorView, arg: Arg) => V,
    spec: PluginSpec<V> = {},
  ): ViewPlugin<V, Arg> {
    return new ViewPlugin(create, spec);
  }

  /** Defines a plugin whose value is an instance of `cls`. */
  static fromClass<V extends PluginValue, Arg = undefined>(
    cls: { new (view: EditorView, arg: Arg): V },
    spec?: PluginSpec<V>,
  ): ViewPlugin<V, Arg> {
    return ViewPlugin.define((view, arg: Arg) => new cls(view, arg), spec);
  }
}
