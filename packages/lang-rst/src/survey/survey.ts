// Gathers facts from the whole tree. After an edit, only the segments that were parsed again are looked at.
import type { SyntaxNodeRef, Tree } from "@lezer/common";
import type { Text } from "@quoin/state";
import type { Dialect } from "../parser/dialect";
import type { Range } from "../parser/source";
import { segmentsProp } from "../parser/tree/reuse";
import type { Stretch } from "../parser/tree/segments";
import type { Task } from "./task";

/** How far outside its node a visitor may look, in characters. */
export const SIGHT = 1000;

/** What a visitor reads from and reports to. */
export interface Visit<Fact> {
  readonly doc: Text;
  readonly dialect: Dialect;
  readonly found: Fact[];
}

/** The facts of one segment, with positions that count from its start. They hold while its neighbours stay. */
interface Entry<Fact> {
  readonly neighbours: string;
  readonly facts: readonly Fact[];
}

function addSegments(stretch: Stretch, segments: Stretch[]): Stretch[] {
  if (!stretch.left) segments.push(stretch);
  else addSegments(stretch.right!, addSegments(stretch.left, segments));
  return segments;
}

function moved<Fact extends Range>(fact: Fact, distance: number): Fact {
  return { ...fact, from: fact.from + distance, to: fact.to + distance };
}

/**
 * One kind of fact, and what is known of it. The visitor sees each node once, in document order. It may look at
 * the node's ancestors, and at what lies within `SIGHT`.
 */
export class Survey<Fact extends Range> {
  private readonly entries = new WeakMap<Stretch, Entry<Fact>>();
  /** A segment's identity, in a form that keeps neither it nor its own neighbours alive. */
  private readonly ids = new WeakMap<Stretch, number>();
  private lastId = 0;

  constructor(private readonly visitor: (node: SyntaxNodeRef, visit: Visit<Fact>) => void) {}

  /** Identifies the segments within sight of the one at `index`, in one direction. */
  private neighboursOf(segments: readonly Stretch[], index: number, step: -1 | 1): string {
    let ids = "";
    for (
      let seen = 0, segment;
      seen <= SIGHT && (segment = segments[(index += step)]);
      seen += segment.length
    ) {
      if (!this.ids.has(segment)) this.ids.set(segment, ++this.lastId);
      ids += ` ${this.ids.get(segment)}`;
    }
    return ids;
  }

  /** The facts in `tree`, which must cover all of `doc`. There are none in another language's tree. */
  *of(tree: Tree, doc: Text): Task<Fact[]> {
    const parsed = tree.prop(segmentsProp);
    if (!parsed) return [];
    const all = [];
    const segments = addSegments(parsed.root, []);
    for (let index = 0, from = 0; index < segments.length; from += segments[index++].length) {
      const segment = segments[index];
      const neighbours = `${this.neighboursOf(segments, index, -1)},${this.neighboursOf(segments, index, 1)}`;
      let entry = this.entries.get(segment);
      if (entry?.neighbours !== neighbours) {
        const visit: Visit<Fact> = { doc, dialect: parsed.parser.dialect, found: [] };
        const to = from + segment.length;
        const enter = (node: SyntaxNodeRef) => {
          if (node.from >= from && node.from < to) this.visitor(node, visit);
        };
        tree.iterate({ from, to, enter });
        entry = { neighbours, facts: visit.found.map((fact) => moved(fact, -from)) };
        this.entries.set(segment, entry);
      }
      for (const fact of entry.facts) all.push(moved(fact, from));
      yield;
    }
    return all;
  }
}
