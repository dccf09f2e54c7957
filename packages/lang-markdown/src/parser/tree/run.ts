import { NodeType, Tree } from "@lezer/common";
import type { TreeBuffer } from "@lezer/common";

const BRANCHING = 16;

/** A subtree and its real position. */
export interface Piece {
  readonly tree: Tree | TreeBuffer;
  readonly from: number;
}

/** A run, and the real position at which its first line starts. */
export interface PlacedRun {
  readonly run: Run;
  readonly start: number;
}

/** How a segment of inline text bears on the delimiters around it. Kinds of delimiter are bits. */
export interface DelimiterBalance {
  /** The kinds that it leaves open, brackets apart. */
  opens: number;
  /** The kinds that it looked for in vain. Its parse is wrong if one of them is open before it. */
  wants: number;
  /** How many brackets from before it it would close, making no link. */
  closedBrackets: number;
  /** How many of its own brackets it leaves open. */
  openBrackets: number;
}

/** What has to hold for a run to be used again. Lengths count from the start of its first line. */
export interface ReuseTerms {
  /** The key of the container that it is in. */
  readonly key: string;
  /** Up to the line that follows it. */
  readonly length: number;
  /** Up to the end of the text that was read in parsing it. */
  readonly horizon: number;
  /** Whether the input ended at the horizon. */
  readonly sawEnd: boolean;
  /** Present for a segment of inline text. */
  readonly delimiters?: DelimiterBalance;
}

/** The labels that were looked up, and whether each was taken to be defined. */
export type Lookups = ReadonlyMap<string, boolean>;

/**
 * Consecutive blocks of one container, under an anonymous node: the unit of reuse. Runs are grouped into
 * larger runs, so that a reparse takes over a long document in a few pieces. Never changed once built.
 */
export class Run {
  /** The number of definitions in this run and those inside it. */
  readonly definitionCount: number;
  /** Whether this run or one inside it looked a label up. */
  readonly hasLookups: boolean;
  /** A cache: the version of a label state that all those lookups agree with. */
  checkedFor: object | null = null;

  constructor(
    readonly tree: Tree,
    /** How far into its first line the tree starts. */
    readonly lead: number,
    /** Null for a run that starts or ends mid-line, or was cut short. */
    readonly terms: ReuseTerms | null,
    /** 0, or for a group, more than that of any member. */
    readonly height: number,
    /** The members of a group, or the runs in large containers among the blocks; placed relative to this. */
    readonly inner: readonly PlacedRun[],
    readonly definitions: readonly string[] = [],
    readonly lookups: readonly Lookups[] = [],
  ) {
    this.definitionCount = inner.reduce((count, { run }) => count + run.definitionCount, definitions.length);
    this.hasLookups = lookups.length > 0 || inner.some(({ run }) => run.hasLookups);
  }
}

export function pieceOf({ run, start }: PlacedRun): Piece {
  return { tree: run.tree, from: start + run.lead };
}

export function relativeTo(origin: number, runs: readonly PlacedRun[]): PlacedRun[] {
  return runs.map(({ run, start }) => ({ run, start: start - origin }));
}

export function makeTree(type: NodeType, pieces: readonly Piece[], from: number, to: number): Tree {
  const children = pieces.map((piece) => piece.tree);
  const positions = pieces.map((piece) => piece.from - from);
  return new Tree(type, children, positions, to - from);
}

/** Puts pieces, of which there is at least one, under an anonymous node. */
export function joinPieces(pieces: readonly Piece[]): Piece {
  const { from } = pieces[0];
  const to = Math.max(...pieces.map((piece) => piece.from + piece.tree.length));
  return { tree: makeTree(NodeType.none, pieces, from, to), from };
}

/** Divides `items` evenly into as few groups as the branching factor allows. */
function divide<T>(items: readonly T[], join: (group: T[]) => T): T[] {
  const count = Math.ceil(items.length / BRANCHING);
  const boundary = (index: number) => Math.floor((index * items.length) / count);
  return Array.from({ length: count }, (_, i) => join(items.slice(boundary(i), boundary(i + 1))));
}

/** Groups pieces until few enough are left to be the children of one node. */
export function balancePieces(pieces: readonly Piece[]): readonly Piece[] {
  while (pieces.length > BRANCHING) pieces = divide(pieces, joinPieces);
  return pieces;
}

/**
 * The same for runs. Reused groups stay whole: only neighbours that are lower are joined, level by level,
 * which rebuilds the path to an edit as a B-tree would.
 */
export function balanceRuns(runs: readonly PlacedRun[], mayReuseGroups: boolean): readonly PlacedRun[] {
  for (let height = 1; runs.length > BRANCHING; height++) {
    const joined: PlacedRun[] = [];
    for (let from = 0; from < runs.length;) {
      let to = from;
      while (to < runs.length && runs[to].run.height < height) to++;
      if (to - from < 2) joined.push(runs[from++]);
      else {
        for (const group of divide(runs.slice(from, to), (members) =>
          joinRuns(members, height, mayReuseGroups),
        ))
          joined.push(group);
        from = to;
      }
    }
    runs = joined;
  }
  return runs;
}

function joinRuns(members: readonly PlacedRun[], height: number, mayReuse: boolean): PlacedRun {
  const { start } = members[0];
  const inner = relativeTo(start, members);
  const { tree, from } = joinPieces(members.map(pieceOf));
  let terms: ReuseTerms | null = null;
  if (mayReuse && members.every(({ run }) => run.terms)) {
    const last = inner[inner.length - 1];
    terms = {
      key: members[0].run.terms!.key,
      length: last.start + last.run.terms!.length,
      horizon: Math.max(...inner.map(({ run, start }) => start + run.terms!.horizon)),
      sawEnd: members.some(({ run }) => run.terms!.sawEnd),
    };
  }
  return { run: new Run(tree as Tree, from - start, terms, height, inner), start };
}
