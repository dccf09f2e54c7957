// The stored form of a stack, which is CodeMirror's. Effects have no JSON, and are left out.
import { ChangeDesc, ChangeSet, EditorSelection } from "@quoin/state";
import type { HistoryEvent } from "./event";
import { eventsOf, stackOf } from "./stack";
import type { Stack } from "./stack";

/** The events of `stack`, oldest first. */
export function stackToJSON(stack: Stack): unknown[] {
  return eventsOf(stack).map(({ reversal, selectionsAfter }) => ({
    changes: reversal?.changes.toJSON(),
    mapped: reversal?.mapped?.toJSON(),
    startSelection: reversal?.startSelection.toJSON(),
    selectionsAfter: selectionsAfter.map((selection) => selection.toJSON()),
  }));
}

function damaged(field: string, problem: string, cause?: unknown): RangeError {
  return new RangeError(`Invalid JSON for the history: "${field}" ${problem}`, cause ? { cause } : {});
}

function read<Value>(type: { fromJSON(json: unknown): Value }, json: unknown, field: string): Value {
  if (json == null) throw damaged(field, "is missing");
  try {
    return type.fromJSON(json);
  } catch (error) {
    throw damaged(field, `is damaged (${error instanceof Error ? error.message : error})`, error);
  }
}

function readList<Item>(json: unknown, field: string, readItem: (json: any, field: string) => Item): Item[] {
  if (!Array.isArray(json)) throw damaged(field, json === undefined ? "is missing" : "is not an array");
  return json.map((item, index) => readItem(item, `${field}[${index}]`));
}

function readEvent(json: any, field: string): HistoryEvent {
  if (typeof json !== "object" || json === null) throw damaged(field, "is not an object");
  const selectionsAfter = readList(json.selectionsAfter, `${field}.selectionsAfter`, (selection, name) =>
    read(EditorSelection, selection, name),
  );
  if (json.changes == null && json.startSelection == null) return { reversal: null, selectionsAfter };
  const reversal = {
    changes: read(ChangeSet, json.changes, `${field}.changes`),
    effects: [],
    startSelection: read(EditorSelection, json.startSelection, `${field}.startSelection`),
    mapped: json.mapped == null ? undefined : read(ChangeDesc, json.mapped, `${field}.mapped`),
  };
  return { reversal, selectionsAfter };
}

/** Each step must apply to the document that taking back the newer ones leaves, or undo would fail much later. */
function checkLengths(events: readonly HistoryEvent[], field: string, docLength: number): void {
  let length = docLength;
  for (let index = events.length - 1; index >= 0; index--) {
    const { reversal, selectionsAfter } = events[index];
    const outside = selectionsAfter.findIndex(({ ranges }) => ranges.some(({ to }) => to > length));
    if (outside >= 0)
      throw damaged(
        `${field}[${index}].selectionsAfter[${outside}]`,
        `is outside a document of length ${length}`,
      );
    if (!reversal) {
      if (index > 0) throw damaged(`${field}[${index}].changes`, "is missing");
      continue;
    }
    const { changes, mapped, startSelection } = reversal;
    const mismatch = (part: string, found: number, expected: number) =>
      damaged(`${field}[${index}].${part}`, `is for a document of length ${found}, not ${expected}`);
    if (changes.length !== length) throw mismatch("changes", changes.length, length);
    if (mapped && mapped.newLength !== changes.newLength)
      throw mismatch("mapped", mapped.newLength, changes.newLength);
    if (startSelection.ranges.some(({ to }) => to > changes.newLength))
      throw damaged(
        `${field}[${index}].startSelection`,
        `is outside a document of length ${changes.newLength}`,
      );
    length = mapped ? mapped.length : changes.newLength;
  }
}

/** Reads the stack stored as `field` of `json`, for a document of `docLength`. */
export function stackFromJSON(json: any, field: "done" | "undone", docLength: number): Stack {
  const events = readList(json?.[field], field, readEvent);
  checkLengths(events, field, docLength);
  return stackOf(events);
}
