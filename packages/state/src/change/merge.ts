// Merging many changes that all start from one document, in near-linear time.
import type { Text } from "../text/text";
import type { ChangeSet } from "./change-set";
import { SectionWriter } from "./sections";

/** Up to this many items are merged one by one, which settles every tie as CodeMirror does. */
const MERGED_IN_TURN = 64;

/**
 * Merges a non-empty list in order. A long one is merged in halves, since merging each item into a growing
 * result takes quadratic time.
 */
export function mergeAll<T>(items: readonly T[], merge: (earlier: T, later: T) => T): T {
  if (items.length <= MERGED_IN_TURN) return items.reduce((earlier, later) => merge(earlier, later));
  const half = items.length >> 1;
  return merge(mergeAll(items.slice(0, half), merge), mergeAll(items.slice(half), merge));
}

function mergeTwo(earlier: ChangeSet, later: ChangeSet): ChangeSet {
  return earlier.compose(later.map(earlier));
}

interface Edit {
  from: number;
  to: number;
  text: Text;
  /** The index of the change set that it is from. */
  source: number;
}

/** For each source of `edits`, in order, its edits alone. */
function bySource(edits: Edit[], length: number): SectionWriter[] {
  const writers: SectionWriter[] = [];
  edits.sort((a, b) => a.source - b.source);
  for (let index = 0; index < edits.length;) {
    const writer = new SectionWriter();
    let pos = 0;
    for (const { source } = edits[index]; edits[index]?.source === source; index++) {
      const { from, to, text } = edits[index];
      writer.keep(from - pos);
      writer.edit(to - from, text.length, text);
      pos = to;
    }
    writer.keep(length - pos);
    writers.push(writer);
  }
  return writers;
}

/**
 * The change set that does all of `sets`. Edits with kept text between them cannot affect each other, so of many
 * sets only the edits that touch are merged, group by group.
 */
export function mergeChanges(
  sets: readonly ChangeSet[],
  finish: (writer: SectionWriter) => ChangeSet,
): ChangeSet {
  if (sets.length <= MERGED_IN_TURN) return mergeAll(sets, mergeTwo);
  const edits: Edit[] = [];
  for (const [source, set] of sets.entries())
    set.iterChanges((from, to, _newFrom, _newTo, text) => edits.push({ from, to, text, source }), true);
  edits.sort((a, b) => a.from - b.from);

  const { length } = sets[0];
  const writer = new SectionWriter();
  let pos = 0;
  const write = (from: number, to: number, _newFrom: number, _newTo: number, text: Text) => {
    writer.keep(from - pos);
    writer.edit(to - from, text.length, text);
    pos = to;
  };
  for (let first = 0, next = 1; first < edits.length; first = next++) {
    const { from, to, text } = edits[first];
    for (let end = to; next < edits.length && edits[next].from <= end; next++)
      end = Math.max(end, edits[next].to);
    if (next === first + 1) write(from, to, 0, 0, text);
    else mergeAll(bySource(edits.slice(first, next), length).map(finish), mergeTwo).iterChanges(write, true);
  }
  writer.keep(length - pos);
  return finish(writer);
}
