import type { EditorState } from "../editor-state";
import type { Transaction } from "../transaction/transaction";
import { Facet, type FacetProvider, InputKind, sameItems } from "./facet";
import { initializerOf, StateField } from "./state-field";

/**
 * How one of a state's `values` is computed. When `update` runs, the slot holds its previous value; both it
 * and `reconfigure` store the new one, and say whether it differs.
 */
export interface DynamicSlot {
  create(state: EditorState): unknown;
  update(state: EditorState, index: number, transaction: Transaction): boolean;
  reconfigure(state: EditorState, index: number, old: EditorState): boolean;
}

/** Stores `value`, or `previous` if `same`. Returns whether that is a change. */
function store(state: EditorState, index: number, value: unknown, previous: unknown, same: boolean): boolean {
  state.values[index] = same ? previous : value;
  return !same;
}

export class FieldSlot implements DynamicSlot {
  constructor(private readonly field: StateField<unknown>) {}

  create(state: EditorState): unknown {
    return this.field.create(state);
  }

  update(state: EditorState, index: number, transaction: Transaction): boolean {
    const previous = state.values[index];
    const value = this.field.updateF(previous, transaction);
    return store(state, index, value, previous, this.field.compareF(previous, value));
  }

  reconfigure(state: EditorState, index: number, old: EditorState): boolean {
    const { field } = this;
    const initializer = initializerOf(field, state);
    const isKept =
      old.config.addresses.has(field) && (!initializer || initializer === initializerOf(field, old));
    state.values[index] = isKept ? old.field(field) : field.create(state);
    return !isKept;
  }
}

/** The slot of a computed input. */
export class ProviderSlot implements DynamicSlot {
  private readonly followsDoc: boolean;
  private readonly followsSelection: boolean;

  constructor(
    private readonly provider: FacetProvider,
    /** The slots among its dependencies. */
    private readonly sources: readonly number[],
  ) {
    this.followsSelection = provider.dependencies.includes("selection");
    this.followsDoc = this.followsSelection || provider.dependencies.includes("doc");
  }

  create(state: EditorState): unknown {
    return this.provider.value(state);
  }

  update(state: EditorState, index: number, transaction: Transaction): boolean {
    const isStale =
      (this.followsDoc && transaction.docChanged) ||
      (this.followsSelection && transaction.selection) ||
      state.anyChanged(this.sources);
    return Boolean(isStale) && this.recompute(state, index, state.values[index]);
  }

  reconfigure(state: EditorState, index: number, old: EditorState): boolean {
    const oldIndex = old.config.addresses.get(this.provider);
    if (oldIndex === undefined) return store(state, index, this.create(state), undefined, false);
    const previous = old.values[oldIndex];
    const isCurrent = this.provider.dependencies.every((dependency) => {
      if (dependency instanceof Facet) return old.facet(dependency) === state.facet(dependency);
      if (dependency instanceof StateField)
        return old.field(dependency, false) === state.field(dependency, false);
      return true;
    });
    return isCurrent ? store(state, index, previous, previous, true) : this.recompute(state, index, previous);
  }

  private recompute(state: EditorState, index: number, previous: any): boolean {
    const { type, facet } = this.provider;
    const value: any = this.create(state);
    const same =
      type === InputKind.Many
        ? sameItems(value, previous, facet.compareInput)
        : facet.compareInput(value, previous);
    return store(state, index, value, previous, same);
  }
}

/** The slot of a facet that has a computed input. */
export class FacetSlot implements DynamicSlot {
  constructor(
    private readonly facet: Facet<unknown, unknown>,
    private readonly providers: readonly FacetProvider[],
    /** The slots of the computed ones among `providers`. */
    private readonly sources: readonly number[],
  ) {}

  create(state: EditorState): unknown {
    const inputs: unknown[] = [];
    let computed = 0;
    for (const { type, value } of this.providers) {
      const input = type === InputKind.Constant ? value : state.valueAt(this.sources[computed++]);
      if (type === InputKind.Many) for (const item of input) inputs.push(item);
      else inputs.push(input);
    }
    return this.facet.combine(inputs);
  }

  update(state: EditorState, index: number): boolean {
    return state.anyChanged(this.sources) && this.recompute(state, index, state.values[index]);
  }

  reconfigure(state: EditorState, index: number, old: EditorState): boolean {
    const previous = old.facet(this.facet);
    const isCurrent =
      !state.anyChanged(this.sources) &&
      sameItems(this.providers, old.config.providers.get(this.facet) ?? []);
    return isCurrent ? store(state, index, previous, previous, true) : this.recompute(state, index, previous);
  }

  private recompute(state: EditorState, index: number, previous: unknown): boolean {
    const value = this.create(state);
    return store(state, index, value, previous, this.facet.compare(value, previous));
  }
}
