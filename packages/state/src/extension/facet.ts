import type { EditorState } from "../editor-state";
import { type Extension, newId } from "./extension";
import type { StateField } from "./state-field";

/** The options of `Facet.define`. */
export type FacetConfig<Input, Output> = {
  /**
   * Makes the output from the inputs, which come in order of precedence. It is called at once with none, to get
   * the default. Without it, the output is the array of inputs.
   */
  combine?: (value: readonly Input[]) => Output;
  /**
   * Whether two outputs are the same, in which case the old one is kept. The default is `===`, applied to each
   * item if there is no `combine`.
   */
  compare?: (a: Output, b: Output) => boolean;
  /** Whether two values of a computed input are the same. The default is `===`. */
  compareInput?: (a: Input, b: Input) => boolean;
  /** Whether to refuse computed inputs. */
  static?: boolean;
  /** Extensions that any state with an input to this facet gets too, or a function that makes them. */
  enables?: Extension | ((self: Facet<Input, Output>) => Extension);
};

/** A facet as something that can be read and depended on, but not given inputs. */
export type FacetReader<Output> = {
  /** Carries the output's type. It does not exist at run time. */
  tag: Output;
};

/** A part of the state that a computed input can depend on. */
export type Slot<T> = FacetReader<T> | StateField<T> | "doc" | "selection";

export function identical(a: unknown, b: unknown): boolean {
  return a === b;
}

export function sameItems<T>(
  a: readonly T[],
  b: readonly T[],
  same: (a: T, b: T) => boolean = identical,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false;
  return true;
}

/** A point of extension: any number of extensions give it inputs, and a state combines them into one output. */
export class Facet<Input, Output = readonly Input[]> implements FacetReader<Output> {
  /** @internal */
  readonly id: number = newId();
  /** @internal */
  readonly combine: (inputs: readonly any[]) => Output;
  /** @internal */
  readonly compare: (a: any, b: any) => boolean;
  /** @internal */
  readonly compareInput: (a: any, b: any) => boolean;
  /** @internal The output when there are no inputs. */
  readonly default: Output;
  /** @internal What the facet enables. */
  readonly extensions: Extension | undefined;
  private readonly isStatic: boolean;

  /** Carries the output's type. It does not exist at run time. */
  declare tag: Output;

  private constructor({
    combine,
    compare,
    compareInput,
    enables,
    static: isStatic,
  }: FacetConfig<Input, Output>) {
    this.combine = combine ?? ((inputs) => inputs as Output);
    this.compare = compare ?? (combine ? identical : (a, b) => sameItems(a, b));
    this.compareInput = compareInput ?? identical;
    this.isStatic = Boolean(isStatic);
    this.default = this.combine([]);
    this.extensions = typeof enables === "function" ? enables(this) : enables;
  }

  /** This facet, typed so that it can only be read. */
  get reader(): FacetReader<Output> {
    return this;
  }

  /** Makes a new facet. */
  static define<Input, Output = readonly Input[]>(
    config: FacetConfig<Input, Output> = {},
  ): Facet<Input, Output> {
    return new Facet(config);
  }

  /** An extension that gives this facet the input `value`. */
  of(value: Input): Extension {
    return new FacetProvider([], this, InputKind.Constant, value);
  }

  /** An extension that computes an input from the state, and again whenever one of `deps` changes. */
  compute(deps: readonly Slot<any>[], get: (state: EditorState) => Input): Extension {
    return this.computed(deps, InputKind.One, get);
  }

  /** Like `compute`, for any number of inputs. */
  computeN(deps: readonly Slot<any>[], get: (state: EditorState) => readonly Input[]): Extension {
    return this.computed(deps, InputKind.Many, get);
  }

  /** An extension that takes an input from a field: its value, or what `get` makes of that. */
  from<T extends Input>(field: StateField<T>): Extension;
  from<T>(field: StateField<T>, get: (value: T) => Input): Extension;
  from<T>(field: StateField<T>, get?: (value: T) => Input): Extension {
    return this.compute([field], (state) => (get ? get(state.field(field)) : (state.field(field) as any)));
  }

  private computed(
    deps: readonly Slot<any>[],
    kind: InputKind,
    get: (state: EditorState) => unknown,
  ): Extension {
    if (this.isStatic) throw new Error("Can't compute a static facet: give it inputs with `of`");
    return new FacetProvider(deps, this, kind, get);
  }
}

export enum InputKind {
  Constant,
  One,
  Many,
}

/** The extension that gives a facet its inputs. */
export class FacetProvider {
  readonly id: number = newId();

  constructor(
    readonly dependencies: readonly Slot<any>[],
    readonly facet: Facet<any, any>,
    readonly type: InputKind,
    /** The input, or the function that computes it. */
    readonly value: any,
  ) {}

  get extension(): Extension {
    return this;
  }
}
