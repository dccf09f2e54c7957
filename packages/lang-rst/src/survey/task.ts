// Work that may be long, done in slices so that typing goes on meanwhile.
import type { Tree } from "@lezer/common";
import { ensureSyntaxTree, language } from "@quoin/language";
import type { EditorState } from "@quoin/state";

/** Work that yields wherever it can be paused. */
export type Task<Result> = Generator<void, Result, void>;

/** Milliseconds of work between two pauses. */
const SLICE = 5;
/** A document up to this length is dealt with at once, so that callers get a result rather than a promise. */
const SMALL_DOCUMENT = 16_384;

function runSlice<Result>(task: Task<Result>, budget: number): IteratorResult<void, Result> {
  const deadline = performance.now() + budget;
  for (;;) {
    const step = task.next();
    if (step.done || performance.now() >= deadline) return step;
  }
}

async function runRest<Result>(task: Task<Result>, isStale: () => boolean): Promise<Result | null> {
  for (;;) {
    await new Promise((resume) => setTimeout(resume));
    if (isStale()) return null;
    const step = runSlice(task, SLICE);
    if (step.done) return step.value;
  }
}

/** The result of a task on `state`, or a promise if it takes long. That gives null if nobody needs it any more. */
export function runTask<Result>(
  state: EditorState,
  task: Task<Result>,
  isStale: () => boolean,
): Result | Promise<Result | null> {
  const step = runSlice(task, state.doc.length <= SMALL_DOCUMENT ? Infinity : SLICE);
  return step.done ? step.value : runRest(task, isStale);
}

/** Parses the rest of the document. Gives null if it has no language. */
export function* wholeTree(state: EditorState): Task<Tree | null> {
  while (state.facet(language)) {
    const tree = ensureSyntaxTree(state, state.doc.length, SLICE);
    if (tree) return tree;
    yield;
  }
  return null;
}

/** Calls `action` on each of `items`, pausing now and then. */
export function* each<Item>(items: readonly Item[], action: (item: Item) => void): Task<void> {
  for (let index = 0; index < items.length; index++) {
    action(items[index]);
    if (index % 256 === 255) yield;
  }
}
