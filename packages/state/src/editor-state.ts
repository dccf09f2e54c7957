import { ChangeSet, type ChangeSpec } from "./change/change-set";
import { categorizerFor, type CharCategory, wordEdge } from "./characters/words";
import { hasMember, jsonError, secondCopyError } from "./errors";
import * as facets from "./extension/built-in-facets";
import { Configuration, configurationAfter } from "./extension/configuration";
import type { Extension } from "./extension/extension";
import type { Facet, FacetReader } from "./extension/facet";
import { StateField } from "./extension/state-field";
import {
  checkSelection,
  EditorSelection,
  selectionFromJSON,
  toSelection,
} from "./selection/editor-selection";
import type { SelectionRange } from "./selection/selection-range";
import { type Text, toText } from "./text/text";
import { buildTransaction } from "./transaction/build";
import { mergeRangeEdits } from "./transaction/by-range";
import { toArray, type TransactionSpec } from "./transaction/spec";
import type { StateEffect } from "./transaction/state-effect";
import type { Transaction } from "./transaction/transaction";

/** The options of `EditorState.create`. */
export interface EditorStateConfig {
  /** The document; empty by default. A string is split into lines as `EditorState.lineSeparator` says. */
  doc?: string | Text;
  /** The selection; by default a cursor at the start. */
  selection?: EditorSelection | { anchor: number; head?: number };
  /** The state's extensions. */
  extensions?: Extension;
}

/** A command that needs no view, so that it also runs outside a browser. Returns whether it applied. */
export type StateCommand = (target: {
  state: EditorState;
  dispatch: (transaction: Transaction) => void;
}) => boolean;

// How far the computing of a slot has come.
const PENDING = 0;
const COMPUTING = 1;
const UNCHANGED = 2;
const CHANGED = 3;

/** An editor's document, selection and the values of its extensions. It never changes: `update` gives the next. */
export class EditorState {
  /** @internal */
  readonly config: Configuration;
  /** The document. */
  readonly doc: Text;
  /** The selection. */
  readonly selection: EditorSelection;
  /** @internal The values of the configuration's dynamic slots. */
  readonly values: any[];
  /** The progress of each slot, while the state is being built. Slots are computed as they are asked for. */
  private status: number[] | null = null;
  /** What the slots are being computed from: a transaction, a state of another configuration, or nothing. */
  private origin: Transaction | EditorState | null = null;

  private constructor(config: Configuration, doc: Text, selection: EditorSelection, values: any[]) {
    this.config = config;
    this.doc = doc;
    this.selection = selection;
    this.values = values;
  }

  private computeSlots(origin: Transaction | EditorState | null): this {
    const count = this.config.dynamicSlots.length;
    if (count === 0) return this;
    this.origin = origin;
    this.status = [];
    for (let index = 0; index < count; index++) this.status.push(PENDING);
    for (let index = 0; index < count; index++) this.computeSlot(index);
    this.origin = this.status = null;
    return this;
  }

  private computeSlot(index: number): number {
    const status = this.status!;
    if (status[index] === COMPUTING) throw new Error("Cyclic dependency between fields and/or facets");
    if (status[index] !== PENDING) return status[index];
    status[index] = COMPUTING;
    const slot = this.config.dynamicSlots[index];
    const { origin } = this;
    let changed = true;
    if (!origin) this.values[index] = slot.create(this);
    else if (origin instanceof EditorState) changed = slot.reconfigure(this, index, origin);
    else changed = slot.update(this, index, origin);
    return (status[index] = changed ? CHANGED : UNCHANGED);
  }

  /** @internal Computes `slots`, and says whether any has a new value. Only for a state being built. */
  anyChanged(slots: readonly number[]): boolean {
    let changed = false;
    for (const index of slots) if (this.computeSlot(index) === CHANGED) changed = true;
    return changed;
  }

  /** @internal The value at one of the configuration's addresses. */
  valueAt(address: number): any {
    if (address < 0) return this.config.staticValues[~address];
    if (this.status) this.computeSlot(address);
    return this.values[address];
  }

  /** The value of a field. If the state lacks the field, throws, or gives undefined when `require` is false. */
  field<T>(field: StateField<T>): T;
  field<T>(field: StateField<T>, require: false): T | undefined;
  field<T>(field: StateField<T>, require: boolean = true): T | undefined {
    const address = this.config.addresses.get(field);
    if (address !== undefined) return this.valueAt(address);
    if (!require) return undefined;
    if (!(field instanceof StateField) && hasMember(field, "init")) throw secondCopyError("This field");
    throw new RangeError("Field is not present in this state: add it to the state's extensions");
  }

  /** The output of a facet. */
  facet<Output>(facet: FacetReader<Output>): Output {
    const address = this.config.addresses.get(facet);
    return address === undefined ? (facet as Facet<unknown, Output>).default : this.valueAt(address);
  }

  /**
   * The transaction that does all of `specs`. Each spec's changes refer to this state's document, unless it is
   * `sequential`; its selection and effects refer to the document after its own changes. The last selection wins.
   */
  update(...specs: readonly TransactionSpec[]): Transaction {
    return buildTransaction(this, specs, true);
  }

  /** @internal Computes the state after `transaction`, and stores it there. */
  applyTransaction(transaction: Transaction): void {
    const config = configurationAfter(this, transaction.effects);
    // New fields are created for the old document, and then see the transaction like all the others.
    const values =
      config === this.config
        ? this.values.slice()
        : new EditorState(config, this.doc, this.selection, blankValues(config))
            .computeSlots(this)
            .values.slice();
    let selection = transaction.newSelection;
    if (selection.ranges.length > 1 && !this.facet(facets.allowMultipleSelections))
      selection = selection.asSingle();
    // Fields may read `transaction.state` while they are updated.
    transaction._state = new EditorState(config, transaction.newDoc, selection, values);
    try {
      transaction._state.computeSlots(transaction);
    } catch (error) {
      transaction._state = null;
      throw error;
    }
  }

  /** A spec that puts `text` in place of each selection range, with a cursor after it. */
  replaceSelection(text: string | Text): TransactionSpec {
    const insert = toText(text, this.facet(facets.lineSeparator));
    return this.changeByRange(({ from, to }) => ({
      changes: { from, to, insert },
      range: EditorSelection.cursor(from + insert.length, -1),
    }));
  }

  /**
   * Calls `f` for each selection range, and merges the results into one spec. Each call works as if it were the
   * only one: its changes refer to this state's document, its range and effects to the document after them.
   */
  changeByRange(
    f: (range: SelectionRange) => {
      range: SelectionRange;
      changes?: ChangeSpec;
      effects?: StateEffect<any> | readonly StateEffect<any>[];
    },
  ): { changes: ChangeSet; selection: EditorSelection; effects: readonly StateEffect<any>[] } {
    const { changes, ranges, effects } = mergeRangeEdits(
      this.selection.ranges.map((range) => {
        // A replacement that swallows a range leaves it inside-out. Typing must go on all the same.
        const result = f(range.from > range.to ? EditorSelection.cursor(range.head) : range);
        return {
          changes: this.changes(result.changes),
          ranges: [result.range],
          effects: toArray(result.effects),
        };
      }),
    );
    return { changes, selection: EditorSelection.create(ranges, this.selection.mainIndex), effects };
  }

  /** The change set for `spec`, with this state's document length and line separator. */
  changes(spec: ChangeSpec = []): ChangeSet {
    if (spec instanceof ChangeSet) return spec;
    return ChangeSet.of(spec, this.doc.length, this.facet(facets.lineSeparator));
  }

  /** Splits a string into lines as this state's line separator says. */
  toText(string: string): Text {
    return toText(string, this.facet(facets.lineSeparator));
  }

  /** A stretch of the document, by default all of it, with `lineBreak` between its lines. */
  sliceDoc(from: number = 0, to: number = this.doc.length): string {
    return this.doc.sliceString(from, to, this.lineBreak);
  }

  /**
   * A form of the document and the selection that JSON can hold. Each of `fields` that the state has is stored
   * too, under its key, which must not be `doc` or `selection`.
   */
  toJSON(fields?: { [prop: string]: StateField<any> }): any {
    const json: Record<string, unknown> = { doc: this.sliceDoc(), selection: this.selection.toJSON() };
    // `JSON.stringify` passes a string here.
    for (const [name, field] of Object.entries(fields ?? {})) {
      if (!(field instanceof StateField) || !this.config.addresses.has(field)) continue;
      if (!field.spec.toJSON) throw new TypeError(`The field "${name}" cannot be stored: it has no toJSON`);
      json[name] = field.spec.toJSON(this.field(field), this);
    }
    return json;
  }

  /** Reads what `toJSON` wrote, given the same `fields`. The extensions come from `config`. */
  static fromJSON(
    json: any,
    config: EditorStateConfig = {},
    fields?: { [prop: string]: StateField<any> },
  ): EditorState {
    if (typeof json?.doc !== "string") throw jsonError("EditorState", "doc", "a string", json?.doc);
    const stored = Object.entries(fields ?? {})
      .filter(([name]) => Object.hasOwn(json, name))
      .map(([name, field]) => storedField(field, name, json[name]));
    return EditorState.create({
      doc: json.doc,
      selection: selectionFromJSON(json.selection, "EditorState", "selection."),
      extensions: config.extensions ? [...stored, config.extensions] : stored,
    });
  }

  /** A new state. Later states come from transactions. */
  static create(config: EditorStateConfig = {}): EditorState {
    const configuration = new Configuration(config.extensions || []);
    const doc = toText(config.doc || "", configuration.staticFacet(facets.lineSeparator));
    let selection = config.selection ? toSelection(config.selection) : EditorSelection.single(0);
    checkSelection(selection, doc.length);
    if (!configuration.staticFacet(facets.allowMultipleSelections)) selection = selection.asSingle();
    return new EditorState(configuration, doc, selection, blankValues(configuration)).computeSlots(null);
  }

  /**
   * When true, the selection may have several ranges. A browser shows only one, so a view needs `drawSelection`
   * or the like too.
   */
  static allowMultipleSelections: Facet<boolean, boolean> = facets.allowMultipleSelections;

  /** The columns from one tab stop to the next. The first input counts; the default is 4. */
  static tabSize: Facet<number, number> = facets.tabSize;

  /** The output of the facet `EditorState.tabSize`. */
  get tabSize(): number {
    return this.facet(facets.tabSize);
  }

  /**
   * The one string that separates lines, so that a file's line ends survive editing. Without it, "\n", "\r\n" and
   * "\r" all do, and "\n" is written.
   */
  static lineSeparator: Facet<string, string | undefined> = facets.lineSeparator;

  /** The string that this state writes between lines. */
  get lineBreak(): string {
    return this.facet(facets.lineSeparator) || "\n";
  }

  /**
   * When its first input is true, commands and input leave the document alone. Transactions can still change it,
   * and the view stays focusable (see `EditorView.editable`).
   */
  static readOnly: Facet<boolean, boolean> = facets.readOnly;

  /** The output of the facet `EditorState.readOnly`. */
  get readOnly(): boolean {
    return this.facet(facets.readOnly);
  }

  /** Translations for `phrase`, as objects from the original to the translated text. */
  static phrases: Facet<{ [key: string]: string }> = facets.phrases;

  /**
   * The translation of `phrase`, or the phrase itself. If values follow, they replace `$1` (or just `$`), `$2` and
   * so on, and `$$` becomes a dollar sign.
   */
  phrase(phrase: string, ...insert: any[]): string {
    const text = this.facet(facets.phrases).find((table) => Object.hasOwn(table, phrase))?.[phrase] ?? phrase;
    if (insert.length === 0) return text;
    return text.replace(/\$\$|\$(\d*)/g, (marker, digits?: string) => {
      if (digits === undefined) return "$";
      const index = digits === "" ? 0 : Number(digits) - 1;
      return index in insert ? insert[index] : marker;
    });
  }

  /** Functions that give the data of the language at a position, for `languageDataAt`. */
  static languageData: Facet<
    (state: EditorState, pos: number, side: -1 | 0 | 1) => readonly { [name: string]: any }[]
  > = facets.languageData;

  /**
   * Every value that the languages at `pos` give for `name`, such as "commentTokens", "autocomplete", "wordChars"
   * or "closeBrackets". Where two languages meet, `side` chooses; by default, the one before.
   */
  languageDataAt<T>(name: string, pos: number, side: -1 | 0 | 1 = -1): readonly T[] {
    const values: T[] = [];
    for (const source of this.facet(facets.languageData))
      for (const data of source(this, pos, side)) if (Object.hasOwn(data, name)) values.push(data[name]);
    return values;
  }

  /** A function that gives the category of a grapheme cluster, heeding the "wordChars" of the language at `at`. */
  charCategorizer(at: number): (char: string) => CharCategory {
    return categorizerFor(this.languageDataAt<string>("wordChars", at)[0] ?? "");
  }

  /** The word that `pos` is in or next to, or null. */
  wordAt(pos: number): SelectionRange | null {
    const line = this.doc.lineAt(pos);
    const categorize = this.charCategorizer(pos);
    const from = wordEdge(this.doc, pos, line.from, categorize);
    const to = wordEdge(this.doc, pos, line.to, categorize);
    return from < to ? EditorSelection.range(from, to) : null;
  }

  /**
   * Functions that may refuse a transaction's changes. Each gives true to allow them, false to refuse them all,
   * or pairs of positions to protect: `[2, 8, 20, 25]` refuses changes in 2–8 and 20–25.
   */
  static changeFilter: Facet<(tr: Transaction) => boolean | readonly number[]> = facets.changeFilter;

  /**
   * Functions that may replace a transaction, after the change filters. Each gives the transaction itself, or the
   * specs for another. Reading `tr.state` in one computes a state that may be thrown away.
   */
  static transactionFilter: Facet<(tr: Transaction) => TransactionSpec | readonly TransactionSpec[]> =
    facets.transactionFilter;

  /** Functions that may add effects and annotations to a transaction. They run last, and despite `filter: false`. */
  static transactionExtender: Facet<
    (tr: Transaction) => Pick<TransactionSpec, "effects" | "annotations"> | null
  > = facets.transactionExtender;
}

function blankValues(config: Configuration): unknown[] {
  return config.dynamicSlots.map(() => null);
}

/** The extension that starts `field` from `json`, which was stored under `name`. */
function storedField(field: StateField<unknown>, name: string, json: unknown): Extension {
  const { spec } = field;
  if (!spec.fromJSON) throw new TypeError(`The field "${name}" cannot be read: it has no fromJSON`);
  return field.init((state) => {
    try {
      return spec.fromJSON!(json, state);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new RangeError(`Invalid JSON representation for EditorState: in ${name}: ${reason}`, { cause });
    }
  });
}
