import {
  MountedTree,
  type NodeSet,
  type Parser,
  type PartialParse,
  Tree,
  type TreeFragment,
} from "@lezer/common";
import { type BlockContext, lookBehind, START_CONTEXT } from "./block/context";
import { Lines } from "./block/lines";
import { Char } from "./characters";
import type { Dialect } from "./dialect";
import { SEGMENT_LENGTH } from "./limits";
import { Node } from "./nodes";
import { parseBlocks } from "./second-pass";
import type { Range, Source } from "./source";
import { buildForest } from "./tree/build";
import type { EmbeddedReuse } from "@quoin/prose/embedded";
import { closeForest } from "./tree/forest";
import { NODE_SIZE, type NodeList } from "./tree/node-list";
import { Reuse, segmentsProp } from "./tree/reuse";
import { forestOf, joinStretches, type Stretch } from "./tree/segments";

/** What a parse needs of its parser. */
export interface ParseSetup extends Parser {
  readonly nodeSet: NodeSet;
  readonly dialect: Dialect;
  readonly segmentLength: number;
}

/** Embedded code that is yet to be parsed. Its ranges are positions of the input. */
interface Job {
  readonly node: number;
  readonly parser: Parser;
  readonly ranges: readonly Range[];
  parse: PartialParse | null;
}

/** A segment that waits for its embedded code. */
interface Draft {
  readonly segment: Stretch;
  readonly nodes: NodeList;
  /** Last first. */
  readonly jobs: Job[];
  readonly mounts: Map<number, MountedTree>;
  /** Null if there are no jobs. */
  readonly old: EmbeddedReuse | null;
}

/** An LR parser's step is one token, far less work than a step of this parse. */
const INNER_STEPS = 32;
/** The tree is put together this often, in segments, so that the last step has little left to do. */
const JOIN_INTERVAL = 64;

/** Each step parses or reuses a segment, or works on the code embedded in one. */
export class RstParse implements PartialParse {
  parsedPos: number;
  stoppedAt: number | null = null;
  /** Null once the text has ended. */
  private context: BlockContext | null = START_CONTEXT;
  private root: Stretch | null = null;
  private draft: Draft | null = null;
  private segmentCount = 0;
  private readonly reuse: Reuse;

  constructor(
    private readonly parser: ParseSetup,
    private readonly source: Source,
    fragments: readonly TreeFragment[],
  ) {
    this.parsedPos = source.ranges[0].from;
    this.reuse = new Reuse(parser, fragments, source);
  }

  stopAt(pos: number): void {
    if (this.stoppedAt !== null && this.stoppedAt < pos) {
      throw new RangeError(`A parse that stops at ${this.stoppedAt} cannot be made to stop later, at ${pos}`);
    }
    this.stoppedAt = pos;
  }

  advance(): Tree | null {
    if (this.draft) this.parseEmbedded(this.draft);
    else if (!this.context || (this.root && this.stoppedAt !== null && this.parsedPos >= this.stoppedAt)) {
      return this.finish(this.root!);
    } else {
      const reused = this.reuse.take(this.parsedPos, this.context);
      if (reused) this.append(reused);
      else this.parseEmbedded((this.draft = this.parseSegment(this.context)));
    }
    return null;
  }

  private append(stretch: Stretch): void {
    this.root = this.root ? joinStretches(this.root, stretch) : stretch;
    this.parsedPos += stretch.length;
    this.context = stretch.after;
    if (++this.segmentCount % JOIN_INTERVAL === 0) forestOf(this.root);
  }

  private parseSegment(context: BlockContext): Draft {
    const { source, parsedPos: pos } = this;
    const { segmentLength, dialect } = this.parser;
    const behind = lookBehind(context);
    const base = source.offsetAt(pos) - behind;
    const lines = new Lines(source, base, behind, behind > 0);
    if (context.atStart && lines.text.charCodeAt(0) === Char.ByteOrderMark) lines.skipByteOrderMark();

    // Ending where an old segment starts lets the parse fall back into step with the old tree.
    const boundary = this.reuse.nextBoundary(pos, pos + Math.min(segmentLength, SEGMENT_LENGTH) * 1.5);
    const cutFrom = boundary === null ? behind + segmentLength : source.offsetAt(boundary) - base;
    const { nodes, cut } = parseBlocks(lines, context, Math.max(cutFrom, lines.start + 1), dialect);

    const { data } = nodes;
    for (let node = 0; node < data.length; node += NODE_SIZE) {
      const [from, to] = [base + data[node + 1], base + data[node + 2]];
      data[node + 2] = source.positionAt(to, -1) - pos;
      data[node + 1] = from === to ? data[node + 2] : source.positionAt(from, 1) - pos;
    }
    const jobs = [...(nodes.embeddings ?? [])].reverse().map(([node, { parser, ranges }]): Job => {
      const mapped = ranges.flatMap(({ from, to }) => source.rangesBetween(base + from, base + to));
      return { node, parser, ranges: mapped, parse: null };
    });

    const reach = source.positionAt(base + lines.reach, 1);
    const segment: Stretch = {
      length: source.positionAt(base + cut.offset, 1) - pos,
      reach: reach - pos,
      sawEnd: lines.sawEnd,
      gaps: source.describeGaps(source.positionAt(base, 1), reach),
      before: context,
      after: cut.context,
      height: 0,
      left: null,
      right: null,
      forest: null,
    };
    const old = jobs.length > 0 ? this.reuse.embedded({ from: pos, to: pos + segment.length }) : null;
    return { segment, nodes, jobs, mounts: new Map(), old };
  }

  private advanceJob(job: Job, old: EmbeddedReuse): Tree | null {
    const { parser, ranges } = job;
    if (!job.parse) {
      const reused = old.wholeTree(parser, ranges);
      if (reused) return reused;
      job.parse = parser.startParse(this.source.input, old.fragmentsFor(parser, ranges), ranges);
    }
    return job.parse.advance();
  }

  private parseEmbedded({ segment, nodes, jobs, mounts, old }: Draft): void {
    for (let steps = 0; jobs.length > 0; steps++) {
      if (steps === INNER_STEPS) return;
      const job = jobs[jobs.length - 1];
      const tree = this.advanceJob(job, old!);
      if (!tree) continue;
      const start = this.parsedPos + nodes.data[job.node + 1];
      const overlay = job.ranges.map(({ from, to }) => ({ from: from - start, to: to - start }));
      mounts.set(job.node, new MountedTree(tree, overlay, job.parser));
      jobs.pop();
    }
    let openCount = 0;
    for (let frame = segment.after?.frame; frame?.parent; frame = frame.parent) openCount++;
    segment.forest = buildForest(nodes.data, mounts, openCount, this.parser.nodeSet);
    this.draft = null;
    this.append(segment);
  }

  private finish(root: Stretch): Tree {
    const { parser } = this;
    const { children, positions } = closeForest(forestOf(root));
    return new Tree(parser.nodeSet.types[Node.Document], children, positions, root.length, [
      [segmentsProp, { parser, root }],
    ]);
  }
}
