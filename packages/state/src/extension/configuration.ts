import type { EditorState } from "../editor-state";
import { StateEffect } from "../transaction/state-effect";
import { Compartment } from "./compartment";
import type { Extension } from "./extension";
import { type Facet, type FacetProvider, InputKind, sameItems } from "./facet";
import { flatten } from "./flatten";
import { type DynamicSlot, FacetSlot, FieldSlot, ProviderSlot } from "./slots";
import { StateField } from "./state-field";

/** A resolved tree of extensions, shared by every state until a transaction reconfigures. */
export class Configuration {
  readonly compartments: ReadonlyMap<Compartment, Extension>;
  /** How to compute each of a state's `values`: the fields first, then computed inputs and their facets. */
  readonly dynamicSlots: DynamicSlot[] = [];
  /** The outputs of the facets whose inputs are all constant. */
  readonly staticValues: unknown[] = [];
  /** For each field, facet and computed input, its slot, or the complement (`~`) of its static value's index. */
  readonly addresses = new Map<unknown, number>();
  readonly providers = new Map<Facet<any, any>, FacetProvider[]>();

  /** Outputs that equal those of the state `old` keep their identity. */
  constructor(
    readonly base: Extension,
    replaced: ReadonlyMap<Compartment, Extension> = new Map(),
    old?: EditorState,
  ) {
    const { parts, compartments } = flatten(base, replaced);
    this.compartments = compartments;

    // A slot can depend on a later one, so all get their addresses before any is built.
    const builders: (() => DynamicSlot)[] = [];
    const reserve = (owner: unknown, build: () => DynamicSlot) =>
      this.addresses.set(owner, builders.push(build) - 1);
    for (const part of parts) {
      if (part instanceof StateField) reserve(part, () => new FieldSlot(part));
      else if (this.providers.has(part.facet)) this.providers.get(part.facet)!.push(part);
      else this.providers.set(part.facet, [part]);
    }
    for (const [facet, providers] of [...this.providers].sort(([a], [b]) => a.id - b.id)) {
      const computed = providers.filter(({ type }) => type !== InputKind.Constant);
      for (const provider of computed)
        reserve(provider, () => new ProviderSlot(provider, this.slotsOf(provider.dependencies)));
      if (computed.length > 0) reserve(facet, () => new FacetSlot(facet, providers, this.slotsOf(computed)));
      else this.addresses.set(facet, ~(this.staticValues.push(staticOutput(facet, providers, old)) - 1));
    }
    for (const build of builders) this.dynamicSlots.push(build());
  }

  private slotsOf(owners: readonly unknown[]): number[] {
    return owners.map((owner) => this.addresses.get(owner) ?? -1).filter((address) => address >= 0);
  }

  /** The output of a facet that takes no computed inputs. */
  staticFacet<Output>(facet: Facet<any, Output>): Output {
    const address = this.addresses.get(facet);
    return address === undefined ? facet.default : (this.staticValues[~address] as Output);
  }
}

function staticOutput(
  facet: Facet<any, any>,
  providers: readonly FacetProvider[],
  old?: EditorState,
): unknown {
  if (old && sameItems(providers, old.config.providers.get(facet) ?? [])) return old.facet(facet);
  const output = facet.combine(providers.map(({ value }) => value));
  return old && facet.compare(output, old.facet(facet)) ? old.facet(facet) : output;
}

/** The configuration of `state` after `effects`: the same object, unless one of them reconfigures. */
export function configurationAfter(state: EditorState, effects: readonly StateEffect<any>[]): Configuration {
  const { config } = state;
  let { base } = config;
  let contents: Map<Compartment, Extension> | undefined;
  for (const { type, value } of effects) {
    if (
      type !== Compartment.reconfigure &&
      type !== StateEffect.reconfigure &&
      type !== StateEffect.appendConfig
    )
      continue;
    contents ??= new Map(config.compartments);
    if (type === Compartment.reconfigure) contents.set(value.compartment, value.extension);
    else base = type === StateEffect.reconfigure ? value : ([] as Extension[]).concat(base, value);
  }
  return contents ? new Configuration(base, contents, state) : config;
}
