import { describe, secondCopyAdvice } from "../errors";
import { type Compartment, CompartmentInstance } from "./compartment";
import { type Extension, Level, PrecExtension } from "./extension";
import { FacetProvider } from "./facet";
import { StateField } from "./state-field";

type Part = FacetProvider | StateField<unknown>;

function unrecognized(value: any): Error {
  const start = "Unrecognized extension value in extension set";
  // Fields, facet inputs, precedences and compartments, of any copy, are their own `extension`.
  if (value != null && (value.extension === value || value.facet?.combine || value.inner))
    return new Error(`${start}: it ${secondCopyAdvice}`);
  const shown = typeof value === "function" ? `the function ${value.name}, not its result` : describe(value);
  return new Error(`${start} (${shown}). An extension is an array, or an object with an \`extension\`.`);
}

/**
 * The fields and facet inputs in `root`, in order, and the content of each compartment met. An extension that
 * occurs several times counts once, where it first has its highest precedence. `replaced` overrides what
 * compartments hold.
 */
export function flatten(
  root: Extension,
  replaced: ReadonlyMap<Compartment, Extension>,
): { parts: Part[]; compartments: Map<Compartment, Extension> } {
  const levels = new Map<Extension, Level>();
  const found: { part: Part; level: Level }[] = [];
  const compartments = new Map<Compartment, Extension>();

  function visit(extension: Extension, level: Level): void {
    const earlier = levels.get(extension);
    if (earlier !== undefined && earlier <= level) return;
    levels.set(extension, level);
    if (Array.isArray(extension)) {
      for (const item of extension) visit(item, level);
    } else if (extension instanceof FacetProvider) {
      found.push({ part: extension, level });
      if (extension.facet.extensions) visit(extension.facet.extensions, Level.Default);
    } else if (extension instanceof StateField) {
      found.push({ part: extension, level });
      if (extension.provides) visit(extension.provides, level);
    } else if (extension instanceof PrecExtension) {
      visit(extension.inner, extension.prec);
    } else if (extension instanceof CompartmentInstance) {
      const { compartment } = extension;
      if (earlier === undefined && compartments.has(compartment))
        throw new RangeError("Duplicate use of compartment in extensions: each can stand in one place only");
      const content = replaced.get(compartment) ?? extension.inner;
      compartments.set(compartment, content);
      visit(content, level);
    } else {
      const inner = (extension as { extension?: Extension } | null)?.extension;
      if (!inner || inner === extension) throw unrecognized(extension);
      visit(inner, level);
    }
  }

  visit(root, Level.Default);
  const parts = found
    .filter(({ part, level }) => levels.get(part) === level)
    .sort((a, b) => a.level - b.level)
    .map(({ part }) => part);
  return { parts, compartments };
}
