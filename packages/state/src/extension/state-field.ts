import type { EditorState } from "../editor-state";
import type { Transaction } from "../transaction/transaction";
import { type Extension, newId } from "./extension";
import { Facet, identical } from "./facet";

/** The options of `StateField.define`. */
export type StateFieldSpec<Value> = {
  /** Gives the field's first value. */
  create: (state: EditorState) => Value;
  /** Gives the field's value after a transaction. */
  update: (value: Value, transaction: Transaction) => Value;
  /** Whether two values are the same, in which case the old one is kept. The default is `===`. */
  compare?: (a: Value, b: Value) => boolean;
  /** Gives extensions that come with the field, typically facet inputs made with `Facet.from`. */
  provide?: (field: StateField<Value>) => Extension;
  /** Gives a form of the value that JSON can hold, for `EditorState.toJSON`. */
  toJSON?: (value: Value, state: EditorState) => any;
  /** Reads what `toJSON` wrote, for `EditorState.fromJSON`. */
  fromJSON?: (json: any, state: EditorState) => Value;
};

interface Initializer {
  field: StateField<any>;
  create: (state: EditorState) => unknown;
}

const initializers = Facet.define<Initializer>({ static: true });

/** The `init` that `field` has in `state`, if any. */
export function initializerOf(field: StateField<any>, state: EditorState): Initializer | undefined {
  return state.facet(initializers).find((initializer) => initializer.field === field);
}

/** A value that an extension keeps in the state, and that follows every transaction. */
export class StateField<Value> {
  /** @internal */
  readonly id: number = newId();
  /** @internal */
  readonly spec: StateFieldSpec<any>;
  /** @internal */
  readonly createF: (state: EditorState) => any;
  /** @internal */
  readonly updateF: (value: any, transaction: Transaction) => any;
  /** @internal */
  readonly compareF: (a: any, b: any) => boolean;
  /** @internal */
  readonly provides: Extension | undefined;

  private constructor(spec: StateFieldSpec<Value>) {
    this.spec = spec;
    this.createF = spec.create;
    this.updateF = spec.update;
    this.compareF = spec.compare ?? identical;
    this.provides = spec.provide?.(this);
  }

  /** Makes a new field. */
  static define<Value>(config: StateFieldSpec<Value>): StateField<Value> {
    return new StateField(config);
  }

  /** @internal The field's first value in `state`. */
  create(state: EditorState): Value {
    return (initializerOf(this, state)?.create ?? this.createF)(state);
  }

  /** An extension that adds this field, with its first value from `create`. */
  init(create: (state: EditorState) => Value): Extension {
    return [this, initializers.of({ field: this, create })];
  }

  /** The field is itself the extension that adds it to a state. */
  get extension(): Extension {
    return this;
  }
}
