import { ChangeSet, type ChangeSpec } from "../change/change-set";
import { describe, hasMember, secondCopyError } from "../errors";
import { type EditorSelection, toSelection } from "../selection/editor-selection";
import { type Annotation, AnnotationType } from "./annotation";
import { StateEffect } from "./state-effect";
import { Transaction } from "./transaction";

/** What a transaction should do, as `EditorState.update` takes it. */
export interface TransactionSpec {
  /** The changes to the document. */
  changes?: ChangeSpec;
  /** The new selection, in positions of the document after this spec's changes. */
  selection?: EditorSelection | { anchor: number; head?: number } | undefined;
  /** Effects. Positions in them also refer to the document after this spec's changes. */
  effects?: StateEffect<any> | readonly StateEffect<any>[];
  /** Annotations. */
  annotations?: Annotation<any> | readonly Annotation<any>[];
  /** A value for the annotation `Transaction.userEvent`. */
  userEvent?: string;
  /** Whether a view should scroll to the selection afterwards. */
  scrollIntoView?: boolean;
  /** When false, change filters and transaction filters do not see the transaction. */
  filter?: boolean;
  /** When true, `changes` refers to the document that the earlier specs make, not the one they start from. */
  sequential?: boolean;
}

/** A spec with each member in its one regular form. */
export interface ResolvedSpec {
  readonly changes: ChangeSet;
  readonly selection: EditorSelection | undefined;
  readonly effects: readonly StateEffect<any>[];
  readonly annotations: readonly Annotation<any>[];
  readonly scrollIntoView: boolean;
}

const none: readonly never[] = [];

export function toArray<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return value == null ? none : Array.isArray(value) ? value : [value as T];
}

/** Reads a spec whose changes apply to a document of length `length`. */
export function resolveSpec(
  spec: TransactionSpec,
  length: number,
  separator: string | undefined,
): ResolvedSpec {
  if (spec == null) throw new TypeError(`Expected a transaction spec, but got ${describe(spec)}`);
  if ((spec as Partial<Transaction>).isUserEvent && !(spec instanceof Transaction))
    throw secondCopyError("This transaction");
  const effects = toArray(spec.effects);
  for (const effect of effects) {
    if (effect instanceof StateEffect) continue;
    if (hasMember(effect, "is")) throw secondCopyError("This effect");
    throw new TypeError(`Expected a state effect, but got ${describe(effect)}`);
  }
  const annotations = toArray(spec.annotations);
  for (const annotation of annotations)
    if (!(annotation?.type instanceof AnnotationType) && hasMember(annotation?.type, "of"))
      throw secondCopyError("This annotation");
  return {
    changes: spec.changes ? ChangeSet.of(spec.changes, length, separator) : ChangeSet.empty(length),
    selection: spec.selection ? toSelection(spec.selection) : undefined,
    effects,
    annotations: spec.userEvent ? [...annotations, Transaction.userEvent.of(spec.userEvent)] : annotations,
    scrollIntoView: Boolean(spec.scrollIntoView),
  };
}

/** One spec that does both. `later` starts from the result of `earlier` if `sequential`, else beside it. */
export function mergeSpecs(earlier: ResolvedSpec, later: ResolvedSpec, sequential: boolean): ResolvedSpec {
  const afterEarlier = sequential ? later.changes : later.changes.map(earlier.changes);
  const afterLater = sequential
    ? ChangeSet.empty(later.changes.newLength)
    : earlier.changes.map(later.changes, true);
  return {
    changes: earlier.changes.compose(afterEarlier),
    selection: later.selection?.map(afterLater) ?? earlier.selection?.map(afterEarlier),
    effects: [
      ...StateEffect.mapEffects(earlier.effects, afterEarlier),
      ...StateEffect.mapEffects(later.effects, afterLater),
    ],
    annotations: [...earlier.annotations, ...later.annotations],
    scrollIntoView: earlier.scrollIntoView || later.scrollIntoView,
  };
}
