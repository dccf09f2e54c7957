// The nodes of a stretch of text that may start and end inside other nodes, and how two such stretches join.
import { NodeType, Tree, type TreeBuffer } from "@lezer/common";

/** Sibling nodes. Positions count from the start of the stretch. */
export interface Run {
  readonly children: readonly (Tree | TreeBuffer)[];
  readonly positions: readonly number[];
  /** Where the parent's text ends so far, which may be past the last child; -1 if it has none in this run. */
  readonly end: number;
}

/** A node that is not finished at the end of the stretch. */
export interface Opening {
  readonly type: NodeType;
  readonly from: number;
  readonly run: Run;
}

export interface Forest {
  /** The last children of each node that started earlier and ends here, innermost first. */
  readonly closing: readonly Run[];
  /** Children of the innermost node that is open all through the stretch. */
  readonly middle: Run;
  /** Outermost first. */
  readonly opening: readonly Opening[];
}

export const EMPTY_RUN: Run = { children: [], positions: [], end: -1 };

/** A run with more children than this is packed into anonymous nodes, which keeps the tree balanced. */
const MAX_CHILDREN = 24;

function shift(run: Run, distance: number): Run {
  if (run.end < 0) return run;
  return {
    children: run.children,
    positions: run.positions.map((pos) => pos + distance),
    end: run.end + distance,
  };
}

/** The run that holds one node, of `type`, whose children are `run`. */
function enclose(type: NodeType, from: number, run: Run, to = run.end): Run {
  const positions = run.positions.map((pos) => pos - from);
  return { children: [new Tree(type, run.children, positions, to - from)], positions: [from], end: run.end };
}

function pack(run: Run): Run {
  const last = run.children.length - 1;
  if (last < 2) return run;
  return enclose(NodeType.none, run.positions[0], run, run.positions[last] + run.children[last].length);
}

function joinRuns(a: Run, b: Run): Run {
  if (a.end < 0) return b;
  if (b.end < 0) return a;
  if (a.children.length + b.children.length > MAX_CHILDREN) [a, b] = [pack(a), pack(b)];
  return { children: a.children.concat(b.children), positions: a.positions.concat(b.positions), end: b.end };
}

/** Joins two neighbouring stretches, where `b` starts at `distance` from the start of `a`. */
export function joinForests(a: Forest, b: Forest, distance: number): Forest {
  const closing = a.closing.slice();
  const opening = a.opening.slice();
  let { middle } = a;
  const extend = (run: Run) => {
    const last = opening.pop();
    if (last) opening.push({ type: last.type, from: last.from, run: joinRuns(last.run, run) });
    else middle = joinRuns(middle, run);
  };

  for (const run of b.closing) {
    extend(shift(run, distance));
    const ended = opening.pop();
    if (ended) extend(enclose(ended.type, ended.from, ended.run));
    else {
      closing.push(middle);
      middle = EMPTY_RUN;
    }
  }
  extend(shift(b.middle, distance));
  for (const { type, from, run } of b.opening)
    opening.push({ type, from: from + distance, run: shift(run, distance) });
  return { closing, middle, opening };
}

/** The top-level nodes of a stretch that starts the document, ending those that are still open. */
export function closeForest(forest: Forest): Run {
  return joinForests(
    forest,
    { closing: forest.opening.map(() => EMPTY_RUN), middle: EMPTY_RUN, opening: [] },
    0,
  ).middle;
}
