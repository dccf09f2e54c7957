import { type Input, type PartialParse, Tree, type TreeFragment } from "@lezer/common";
import { getIndentUnit } from "../indent/indent-unit";
import { DocInput } from "../parse/doc-input";
import { ParseContext } from "../parse/parse-context";
import type { Span } from "../spans";
import { checkpointsOf, chunkAt, makeChunk, makeGroup, sameState } from "./chunks";
import { READ_LENGTH, readToken, type StreamParser, TOKENIZED_LENGTH } from "./stream-parser";
import { StringStream } from "./string-stream";
import type { TokenTypes } from "./token-types";

/** A chunk ends with the line that takes it past this length. */
const CHUNK_LENGTH = 1024;
/** A token takes four numbers in Lezer's buffer format: its type, start, end and size. */
const NODE_SIZE = 4;

/** One line as the tokenizer sees it. In a nested language it may be put together from several ranges. */
interface InputLine {
  text: string;
  /** Where each part starts: in `text`, and in the document. */
  readonly parts: { offset: number; pos: number }[];
  end: number;
  /** Whether a line break ends it, rather than the end of the input. */
  terminated: boolean;
}

function documentPos({ parts }: InputLine, offset: number, side: -1 | 1): number {
  let index = parts.length - 1;
  while (index > 0 && parts[index].offset + (side < 0 ? 1 : 0) > offset) index--;
  return parts[index].pos + offset - parts[index].offset;
}

/** A run of a stream parser. Each step reuses or makes one chunk, and leaves `parsedPos` at a line's start. */
export class StreamParse<State> implements PartialParse {
  parsedPos: number;
  stoppedAt: number | null = null;
  private readonly start: number;
  private readonly end: number;
  private readonly tabSize: number;
  private readonly unit: number;
  /** The state at `parsedPos`, shared with the tree. */
  private checkpoint: State;
  private readonly chunks: Tree[] = [];
  private readonly positions: number[] = [];
  private rangeIndex = 0;
  private fragmentIndex = 0;

  constructor(
    private readonly parser: Required<StreamParser<State>>,
    private readonly types: TokenTypes,
    private readonly input: Input,
    private readonly fragments: readonly TreeFragment[],
    private readonly ranges: readonly Span[],
  ) {
    const state = ParseContext.get()?.state;
    this.tabSize = state?.tabSize ?? 4;
    this.unit = state ? getIndentUnit(state) : 4;
    this.parsedPos = this.start = ranges[0].from;
    this.end = ranges[ranges.length - 1].to;
    const opening = this.findOldChunk(true);
    this.checkpoint = opening ? (checkpointsOf(opening)!.before as State) : parser.startState(this.unit);
  }

  stopAt(pos: number): void {
    this.stoppedAt = pos;
  }

  advance(): Tree | null {
    if (this.finished) {
      const tree = new Tree(this.types.top, this.chunks, this.positions, this.parsedPos - this.start);
      return tree.balance({ makeTree: makeGroup });
    }
    const from = this.parsedPos;
    const old = this.findOldChunk();
    const states = checkpointsOf(old ?? undefined);
    this.positions.push(from - this.start);
    if (old && sameState(states!.before, this.checkpoint)) {
      this.chunks.push(old);
      this.checkpoint = states!.after as State;
      this.moveTo(from + old.length);
    } else {
      this.chunks.push(this.tokenizeChunk());
    }
    return null;
  }

  private get finished(): boolean {
    return this.parsedPos >= Math.min(this.end, this.stoppedAt ?? this.end);
  }

  /** Goes to `pos`, or to the next range if the current one ends there. */
  private moveTo(pos: number): void {
    while (pos >= this.ranges[this.rangeIndex].to && this.rangeIndex + 1 < this.ranges.length)
      pos = this.ranges[++this.rangeIndex].from;
    this.parsedPos = pos;
  }

  /** Unchanged chunks that start at `parsedPos`; with `opening`, only those that began their tree. */
  private findOldChunk(opening = false): Tree | null {
    const { fragments, parsedPos: pos } = this;
    while (this.fragmentIndex < fragments.length && fragments[this.fragmentIndex].to <= pos)
      this.fragmentIndex++;
    const fragment = fragments[this.fragmentIndex];
    if (!fragment || fragment.from > pos || fragment.tree.type !== this.types.top) return null;
    if (opening && pos + fragment.offset !== 0) return null;
    const limit = Math.min(fragment.to, this.ranges[this.rangeIndex].to);
    return chunkAt(fragment.tree, pos + fragment.offset, limit + fragment.offset);
  }

  private tokenizeChunk(): Tree {
    const { parser, parsedPos: from, rangeIndex, checkpoint: before } = this;
    const state = parser.copyState(before);
    const buffer: number[] = [];
    let line: InputLine;
    do {
      line = this.readLine();
      if (line.text) this.tokenizeLine(line, state, buffer);
      else parser.blankLine(state, this.unit);
      // Ending where an old chunk starts gives the next step the chance to reuse it.
    } while (!this.finished && this.parsedPos - from < CHUNK_LENGTH && !this.findOldChunk());
    this.checkpoint = state;

    const length = this.parsedPos - from;
    const tokens = Tree.build({
      buffer,
      nodeSet: this.types.nodeSet,
      topID: 0,
      start: from,
      length,
      maxBufferLength: 2 * READ_LENGTH,
    });
    const reusable = line.terminated && rangeIndex === this.rangeIndex;
    return makeChunk(tokens.children, tokens.positions, length, reusable ? { before, after: state } : null);
  }

  private readLine(): InputLine {
    const line: InputLine = { text: "", parts: [], end: 0, terminated: false };
    do {
      const from = this.parsedPos;
      const limit = this.ranges[this.rangeIndex].to;
      line.end = this.lineEnd(from, limit);
      line.terminated = line.end < limit;
      const room = READ_LENGTH - line.text.length;
      if (room > 0) {
        line.parts.push({ offset: line.text.length, pos: from });
        line.text += this.input.read(from, Math.min(line.end, from + room));
      }
      this.moveTo(line.terminated ? line.end + 1 : limit);
    } while (!line.terminated && this.parsedPos < this.end);
    return line;
  }

  private lineEnd(from: number, limit: number): number {
    const { input } = this;
    for (let pos = from; pos < limit;) {
      if (pos - from > READ_LENGTH && input instanceof DocInput)
        return Math.min(limit, input.doc.lineAt(pos).to);
      const chunk = input.chunk(pos);
      const index = chunk.indexOf("\n");
      if (index >= 0) return Math.min(limit, pos + index);
      pos += chunk.length || limit;
    }
    return limit;
  }

  private tokenizeLine(line: InputLine, state: State, buffer: number[]): void {
    const stream = new StringStream(line.text, this.tabSize, this.unit);
    while (!stream.eol() && stream.start <= TOKENIZED_LENGTH) {
      const style = readToken(this.parser, stream, state);
      const id = style ? this.types.idOf(style) : 0;
      if (id === 0) continue;
      const from = documentPos(line, stream.start, 1);
      const to =
        stream.pos >= READ_LENGTH ? line.end : documentPos(line, Math.min(stream.pos, line.text.length), -1);
      const last = buffer.length - NODE_SIZE;
      if (this.parser.mergeTokens && last >= 0 && buffer[last] === id && buffer[last + 2] === from)
        buffer[last + 2] = to;
      else buffer.push(id, from, to, NODE_SIZE);
    }
  }
}
