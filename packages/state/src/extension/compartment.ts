import type { EditorState } from "../editor-state";
import { StateEffect, type StateEffectType } from "../transaction/state-effect";
import type { Extension } from "./extension";

/** A part of a configuration that a transaction can replace, leaving the rest alone. */
export class Compartment {
  /** The extension that places this compartment in a configuration, holding `ext` at first. */
  of(ext: Extension): Extension {
    return new CompartmentInstance(this, ext);
  }

  /** An effect that puts `content` in this compartment. */
  reconfigure(content: Extension): StateEffect<unknown> {
    return Compartment.reconfigure.of({ compartment: this, extension: content });
  }

  /** What this compartment holds in `state`, or undefined if the state does not have it. */
  get(state: EditorState): Extension | undefined {
    return state.config.compartments.get(this);
  }

  /** @internal */
  static reconfigure: StateEffectType<{ compartment: Compartment; extension: Extension }> =
    StateEffect.define();
}

/** A compartment's place in a configuration. */
export class CompartmentInstance {
  constructor(
    readonly compartment: Compartment,
    readonly inner: Extension,
  ) {}

  get extension(): Extension {
    return this;
  }
}
