import type { ChangeDesc } from "../change/change-desc";
import type { Extension } from "../extension/extension";

/** The options of `StateEffect.define`. */
export interface StateEffectSpec<Value> {
  /** Adjusts the positions in a value to a change, or gives undefined to drop the effect. */
  map?: (value: Value, mapping: ChangeDesc) => Value | undefined;
}

/** A kind of effect, made by `StateEffect.define`. */
export class StateEffectType<Value> {
  /** Maps a value of this kind through a change. */
  readonly map: (value: any, mapping: ChangeDesc) => any | undefined;

  /** @internal */
  constructor(map: (value: any, mapping: ChangeDesc) => any) {
    this.map = map;
  }

  /** An effect of this kind. */
  of(value: Value): StateEffect<Value> {
    return new StateEffect(this, value);
  }
}

/** Something that a transaction does besides changing the document and selection, usually to a field. */
export class StateEffect<Value> {
  /** @internal */
  readonly type: StateEffectType<any>;
  /** What the effect carries. */
  readonly value: Value;

  /** @internal */
  constructor(type: StateEffectType<Value>, value: Value) {
    this.type = type;
    this.value = value;
  }

  /** This effect after a change, or undefined if the change does away with it. */
  map(mapping: ChangeDesc): StateEffect<Value> | undefined {
    const value = this.type.map(this.value, mapping);
    if (value === undefined) return undefined;
    return value === this.value ? this : new StateEffect<Value>(this.type, value);
  }

  /** Whether this effect is of the kind `type`. */
  is<T>(type: StateEffectType<T>): this is StateEffect<T> {
    return this.type === type;
  }

  /** Makes a new kind of effect. Its values should not be undefined, which mapping takes for "dropped". */
  static define<Value = null>(spec: StateEffectSpec<Value> = {}): StateEffectType<Value> {
    return new StateEffectType(spec.map ?? ((value) => value));
  }

  /** Maps each of `effects`, leaving out the dropped ones. */
  static mapEffects(effects: readonly StateEffect<any>[], mapping: ChangeDesc): readonly StateEffect<any>[] {
    if (effects.length === 0) return effects;
    return effects.map((effect) => effect.map(mapping)).filter((effect) => effect !== undefined);
  }

  /** Replaces the state's extensions, appended ones too. Compartments that remain keep their content. */
  static reconfigure: StateEffectType<Extension> = StateEffect.define();

  /** Adds extensions at the end of the state's. */
  static appendConfig: StateEffectType<Extension> = StateEffect.define();
}
