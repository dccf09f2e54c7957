// The facets that `EditorState` has as static members. Transactions read them from here, to avoid a cycle.
import type { EditorState } from "../editor-state";
import type { TransactionSpec } from "../transaction/spec";
import type { Transaction } from "../transaction/transaction";
import { Facet } from "./facet";

export const allowMultipleSelections = Facet.define<boolean, boolean>({
  combine: (inputs) => inputs.some(Boolean),
  static: true,
});

export const tabSize = Facet.define<number, number>({
  combine: (inputs) => (inputs.length > 0 ? inputs[0] : 4),
});

export const lineSeparator = Facet.define<string, string | undefined>({
  combine: (inputs) => inputs[0],
  static: true,
});

export const readOnly = Facet.define<boolean, boolean>({
  combine: (inputs) => (inputs.length > 0 ? inputs[0] : false),
});

export const phrases = Facet.define<{ [key: string]: string }>();

export const languageData =
  Facet.define<(state: EditorState, pos: number, side: -1 | 0 | 1) => readonly { [name: string]: any }[]>();

export const changeFilter = Facet.define<(tr: Transaction) => boolean | readonly number[]>();

export const transactionFilter =
  Facet.define<(tr: Transaction) => TransactionSpec | readonly TransactionSpec[]>();

export const transactionExtender =
  Facet.define<(tr: Transaction) => Pick<TransactionSpec, "effects" | "annotations"> | null>();
