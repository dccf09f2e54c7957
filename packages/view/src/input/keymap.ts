import { Facet, Prec } from "@quoin/state";
import { platform } from "../browser/platform";
import type { EditorView } from "../editor-view";
import type { Command } from "../extension/facets";
import { ViewExtensions } from "../extension/view-extensions";
import { parseStroke, strokeNames } from "./key-names";
import { isModifier } from "./keys";

/**
 * Ties a key to a command. A key is named as `KeyboardEvent.key` names it, or `Space`, after any of `Shift-`,
 * `Alt-`, `Ctrl-`, `Cmd-` and `Mod-`, which is Cmd on a Mac and Ctrl elsewhere. Several keys with spaces between
 * them are pressed in turn.
 */
export interface KeyBinding {
  /** The key, unless one is given for the platform. */
  key?: string;
  /** The key on macOS and iOS. */
  mac?: string;
  /** The key on Windows. */
  win?: string;
  /** The key on Linux. */
  linux?: string;
  /** What the key does. If it returns false, the next binding is tried. */
  run?: Command;
  /** What the key does with Shift. */
  shift?: Command;
  /** Tried for every key that does not begin a sequence. */
  any?: (view: EditorView, event: KeyboardEvent) => boolean;
  /** Where the binding holds, as names with spaces between them; by default `"editor"`. See `runScopeHandlers`. */
  scope?: string;
  /** Keeps the browser from acting on the key even if no command applies. */
  preventDefault?: boolean;
  /** Keeps the event from bubbling when the browser is kept from acting on it. */
  stopPropagation?: boolean;
}

type KeyCommand = (view: EditorView, event: KeyboardEvent) => boolean;

/** What a stroke does after those that lead to it: run bindings, or lead further. */
interface Stroke {
  readonly actions: { run: KeyCommand | undefined; binding: KeyBinding }[];
  readonly next: Map<string, Stroke>;
}

interface Scope {
  readonly root: Stroke;
  readonly any: KeyCommand[];
}

/** How long a sequence waits for its next key. */
const SEQUENCE_MS = 4000;

/** Key bindings. Those of higher precedence are tried first. */
export const keymap = Facet.define<readonly KeyBinding[]>({
  enables: Prec.default(
    ViewExtensions.domEventHandlers({ keydown: (event, view) => runScopeHandlers(view, event, "editor") }),
  ),
});

const compiled = new WeakMap<readonly (readonly KeyBinding[])[], Map<string, Scope>>();
const begun = new WeakMap<EditorView, { scope: Scope; stroke: Stroke; at: number }>();

function bind(root: Stroke, key: string, binding: KeyBinding, shifted: boolean): void {
  let stroke = root;
  const refuse = (): never => {
    throw new Error(
      `The key binding "${key}" clashes with another: a key cannot both run a command and begin a sequence`,
    );
  };
  key.split(/ (?=.)/).forEach((written, index) => {
    if (stroke.actions.length > 0) refuse();
    const name = parseStroke(written, shifted && index === 0);
    if (!stroke.next.has(name)) stroke.next.set(name, { actions: [], next: new Map() });
    stroke = stroke.next.get(name)!;
  });
  if (stroke.next.size > 0) refuse();
  stroke.actions.push({ run: shifted ? binding.shift : binding.run, binding });
}

function compile(bindings: readonly KeyBinding[]): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  const { mac, windows, linux } = platform();
  for (const binding of bindings)
    for (const name of (binding.scope || "editor").split(" ")) {
      if (!scopes.has(name)) scopes.set(name, { root: { actions: [], next: new Map() }, any: [] });
      const { root, any } = scopes.get(name)!;
      if (binding.any) any.push(binding.any);
      const key =
        (mac ? binding.mac : windows ? binding.win : linux ? binding.linux : undefined) || binding.key;
      if (key) bind(root, key, binding, false);
      if (key && binding.shift) bind(root, key, binding, true);
    }
  return scopes;
}

function scopeOf(view: EditorView, name: string): Scope | undefined {
  const maps = view.state.facet(keymap);
  if (!compiled.has(maps)) compiled.set(maps, compile(maps.flat()));
  return compiled.get(maps)!.get(name);
}

/** Runs the bindings of `scope` for a `keydown` event. Returns whether the key was handled. */
export function runScopeHandlers(view: EditorView, event: KeyboardEvent, scope: string): boolean {
  const bindings = scopeOf(view, scope);
  if (!bindings) return false;
  const waiting = begun.get(view);
  const continued = waiting?.scope === bindings && performance.now() - waiting.at < SEQUENCE_MS;
  const { next } = continued ? waiting.stroke : bindings.root;
  // A key that breaks a sequence off does nothing else.
  let handled = continued && !isModifier(event);
  if (handled) begun.delete(view);

  const tried = new Set<KeyCommand>();
  const applies = (command: KeyCommand | undefined): boolean =>
    command !== undefined && !tried.has(command) && tried.add(command) && command(view, event);
  let stops = false;
  let applied = false;
  for (const stroke of strokeNames(event).flatMap((name) => next.get(name) ?? [])) {
    if (stroke.next.size > 0) {
      begun.set(view, { scope: bindings, stroke, at: performance.now() });
      return true;
    }
    applied = stroke.actions.some(({ run }) => applies(run)) || bindings.any.some(applies);
    const prevents = applied || stroke.actions.some(({ binding }) => binding.preventDefault);
    handled ||= prevents;
    stops ||= prevents && stroke.actions.some(({ binding }) => binding.stopPropagation);
    if (applied) break;
  }
  if (!applied && bindings.any.some(applies)) handled = true;
  if (stops) event.stopPropagation();
  return handled;
}
