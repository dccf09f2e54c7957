// The modes, MIME types and helpers that have been defined.
import type { Editor } from "../editor";
import type { Mode, ModeSpec } from "./mode";

export type ModeFactory = ((config: any, spec: any) => Mode) & { dependencies?: string[] };

/** The registries inherit from these, so a built-in mode works, does not count as loaded, and yields to a file. */
export const builtInModes: Record<string, ModeFactory> = {};
export const builtInMimeModes: Record<string, ModeSpec> = {};

export const modes: Record<string, ModeFactory> = Object.create(builtInModes);
export const mimeModes: Record<string, ModeSpec> = Object.create(builtInMimeModes);
export const modeExtensions: Record<string, Record<string, unknown>> = {};

modes.null = () => ({ token: (stream) => stream.skipToEnd() });
mimeModes["text/plain"] = "null";

function lookUp<T>(table: Record<string, T>, name: unknown): T | undefined {
  return typeof name === "string" && !(name in Object.prototype) ? table[name] : undefined;
}

/** Turns a name or MIME type into an object that names a mode. */
export function resolveMode(spec: ModeSpec): Record<string, any> {
  if (typeof spec === "string") {
    const known = lookUp(mimeModes, spec);
    if (known) return typeof known === "string" ? { name: known } : known;
    const [, family] = /^[\w-]+\/[\w-]+\+(xml|json)$/.exec(spec) ?? [];
    return family ? resolveMode(`application/${family}`) : { name: spec };
  }
  if (!spec) return { name: "null" };
  const known = lookUp(mimeModes, spec.name);
  if (!known) return spec;
  const base = typeof known === "string" ? { name: known } : known;
  return Object.assign(Object.create(base), spec, { name: base.name });
}

/** Makes the mode that `spec` names; one that is unknown gives plain text. */
export function getMode(config: any, spec: ModeSpec): Mode {
  const resolved = resolveMode(spec);
  const factory = lookUp(modes, resolved.name);
  if (!factory) return getMode(config, "text/plain");
  const mode = factory(config, resolved);
  for (const [name, value] of Object.entries(lookUp(modeExtensions, resolved.name) ?? {})) {
    if (Object.hasOwn(mode, name)) mode[`_${name}`] = mode[name];
    mode[name] = value;
  }
  mode.name = resolved.name;
  if (resolved.helperType) mode.helperType = resolved.helperType;
  return Object.assign(mode, resolved.modeProps);
}

/** Adds properties to every mode object of this name that is made from now on. */
export function extendMode(name: string, properties: Record<string, unknown>): void {
  Object.assign((modeExtensions[name] ??= {}), properties);
}

export interface HelperTable {
  _global: { pred: (mode: Mode, cm: Editor) => unknown; val: any }[];
  [name: string]: any;
}

export const helpers: Record<string, HelperTable> = {};

export function helpersFor(cm: Editor, findMode: () => Mode, type: string): any[] {
  const table = lookUp(helpers, type);
  if (!table) return [];
  const mode = findMode();
  const names: string[] = mode[type]
    ? [mode[type]].flat()
    : [table[mode.helperType] ? mode.helperType : mode.name];
  const found = names.map((name) => table[name]).filter(Boolean);
  for (const { pred, val } of table._global) if (pred(mode, cm) && !found.includes(val)) found.push(val);
  return found;
}
