import { ensureSyntaxTree, language } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { Names } from "../structure/names";

/** Work that can be paused. */
export type Task<T> = Generator<void, T>;

/** The milliseconds that a task runs before the page gets a turn. */
const SLICE = 6;
/** A task on a document up to this length is not paused, so its result is there at once. */
const SMALL_DOCUMENT = 65_536;

/** The names in the whole document, which is parsed to its end first. Null if it has no language. */
export function* documentNames(state: EditorState): Task<Names | null> {
  while (state.facet(language)) {
    const tree = ensureSyntaxTree(state, state.doc.length, SLICE);
    if (tree) return yield* Names.of(tree, state.doc);
    yield;
  }
  return null;
}

/** The result of a task, or a promise of it. The promise gives `fallback` once `isStale` says to give up. */
export function runTask<T>(
  state: EditorState,
  task: Task<T>,
  isStale: () => boolean,
  fallback: T,
): T | Promise<T> {
  const run = (): T | Promise<T> => {
    const deadline = state.doc.length <= SMALL_DOCUMENT ? Infinity : Date.now() + SLICE;
    do {
      const step = task.next();
      if (step.done) return step.value;
    } while (Date.now() < deadline);
    return new Promise((resume) => setTimeout(resume)).then(() => (isStale() ? fallback : run()));
  };
  return run();
}
