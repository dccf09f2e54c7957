// From specs to a transaction: merging, then change filters, transaction filters and extenders.
import { mergeAll } from "../change/merge";
import { ChangeSet } from "../change/change-set";
import type { EditorState } from "../editor-state";
import {
  changeFilter,
  lineSeparator,
  transactionExtender,
  transactionFilter,
} from "../extension/built-in-facets";
import { mergeSpecs, type ResolvedSpec, resolveSpec, toArray, type TransactionSpec } from "./spec";
import { StateEffect } from "./state-effect";
import { Transaction } from "./transaction";

function transactionOf(state: EditorState, spec: ResolvedSpec): Transaction {
  return Transaction.create(
    state,
    spec.changes,
    spec.selection,
    spec.effects,
    spec.annotations,
    spec.scrollIntoView,
  );
}

function resolveAll(state: EditorState, specs: readonly TransactionSpec[]): ResolvedSpec {
  const separator = state.facet(lineSeparator);
  const { length } = state.doc;
  if (specs.length < 2) return resolveSpec(specs.length === 0 ? {} : specs[0], length, separator);
  if (!specs.some((spec) => spec?.sequential)) {
    const resolved = specs.map((spec) => resolveSpec(spec, length, separator));
    return mergeAll(resolved, (earlier, later) => mergeSpecs(earlier, later, false));
  }
  let merged = resolveSpec(specs[0], length, separator);
  for (const spec of specs.slice(1)) {
    const sequential = Boolean(spec?.sequential);
    merged = mergeSpecs(
      merged,
      resolveSpec(spec, sequential ? merged.changes.newLength : length, separator),
      sequential,
    );
  }
  return merged;
}

/** Sorted pairs of positions that cover what the pairs in `positions` cover, and do not touch. */
function union(positions: readonly number[]): number[] {
  const pairs: [number, number][] = [];
  for (let at = 0; at + 1 < positions.length; at += 2) pairs.push([positions[at], positions[at + 1]]);
  const bounds: number[] = [];
  for (const [from, to] of pairs.sort((a, b) => a[0] - b[0])) {
    const last = bounds.length - 1;
    if (last > 0 && from <= bounds[last]) bounds[last] = Math.max(bounds[last], to);
    else bounds.push(from, to);
  }
  return bounds;
}

/** What the change filters protect from `transaction`: everything, some stretches, or nothing (null). */
function protectedRanges(transaction: Transaction): "all" | readonly number[] | null {
  let ranges: readonly number[] | null = null;
  for (const filter of transaction.startState.facet(changeFilter)) {
    const verdict = filter(transaction);
    if (verdict === false) return "all";
    if (!Array.isArray(verdict)) continue;
    // One filter's ranges may touch, to allow insertions between them.
    const isSorted = verdict.every((pos, index) => index === 0 || verdict[index - 1] <= pos);
    ranges = !ranges && isSorted ? verdict : union([...(ranges ?? []), ...verdict]);
  }
  return ranges;
}

function filterChanges(transaction: Transaction): Transaction {
  const ranges = protectedRanges(transaction);
  if (!ranges) return transaction;
  const { startState } = transaction;
  const { changes, filtered } =
    ranges === "all"
      ? { changes: ChangeSet.empty(startState.doc.length), filtered: transaction.changes.desc }
      : transaction.changes.filter(ranges);
  // The selection and the effects refer to a document in which the refused edits were made too.
  const withdrawal = filtered.mapDesc(changes).invertedDesc;
  return transactionOf(startState, {
    changes,
    selection: transaction.selection?.map(withdrawal),
    effects: StateEffect.mapEffects(transaction.effects, withdrawal),
    annotations: transaction.annotations,
    scrollIntoView: transaction.scrollIntoView,
  });
}

function runFilters(transaction: Transaction): Transaction {
  const state = transaction.startState;
  const filters = state.facet(transactionFilter);
  // The filter of the highest precedence has the last word.
  for (let index = filters.length - 1; index >= 0; index--) {
    const specs = toArray(filters[index](transaction));
    transaction =
      specs.length === 1 && specs[0] instanceof Transaction
        ? specs[0]
        : buildTransaction(state, specs, false);
  }
  return transaction;
}

function runExtenders(transaction: Transaction): Transaction {
  const state = transaction.startState;
  const extenders = state.facet(transactionExtender);
  let merged: ResolvedSpec = transaction;
  for (let index = extenders.length - 1; index >= 0; index--) {
    const addition = extenders[index](transaction);
    if (addition && Object.keys(addition).length > 0)
      merged = mergeSpecs(merged, resolveSpec(addition, transaction.changes.newLength, undefined), true);
  }
  if (merged === transaction) return transaction;
  const { changes, selection } = transaction;
  return transactionOf(state, { ...merged, changes, selection });
}

/** The transaction that `specs` describe. Filters run if `filter` is true and no spec turns them off. */
export function buildTransaction(
  state: EditorState,
  specs: readonly TransactionSpec[],
  filter: boolean,
): Transaction {
  const transaction = transactionOf(state, resolveAll(state, specs));
  for (const spec of specs) if (spec.filter === false) filter = false;
  return runExtenders(filter ? runFilters(filterChanges(transaction)) : transaction);
}
