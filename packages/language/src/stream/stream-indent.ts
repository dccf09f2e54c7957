import type { IndentOptions } from "../indent/indent-context";
import type { TreeIndentContext } from "../indent/tree-indent";
import { checkpointBefore } from "./chunks";
import { READ_LENGTH, readToken, type StreamParser, TOKENIZED_LENGTH } from "./stream-parser";
import { StringStream } from "./string-stream";

/** Indentation is unknown if the nearest known state lies more lines back than this. */
const MOST_LINES = 5000;

interface Resumption {
  readonly parser: unknown;
  /** Where the language's region starts. */
  readonly origin: number;
  readonly pos: number;
  readonly state: unknown;
}

/**
 * While a range is reindented, the states in the tree still reflect the old indentation. So each line goes on
 * from the state that the line before it was given.
 */
const resumptions = new WeakMap<IndentOptions, Resumption>();

function knownState<State>(
  parser: Required<StreamParser<State>>,
  context: TreeIndentContext,
): [number, State] {
  const { node, pos, options } = context;
  const last = resumptions.get(options);
  if (last?.parser === parser && last.origin === node.from && last.pos <= pos)
    return [last.pos, parser.copyState(last.state as State)];
  const found = node.tree && checkpointBefore(node.tree, pos - node.from);
  return found
    ? [node.from + found.pos, parser.copyState(found.state as State)]
    : [node.from, parser.startState(context.unit)];
}

/** Runs the tokenizer up to the context's position, and asks the parser for the indentation there. */
export function streamIndentation<State>(
  parser: Required<StreamParser<State>>,
  context: TreeIndentContext,
): number | null {
  const { pos, options, unit } = context;
  const { doc, tabSize } = context.state;
  const [start, state] = knownState(parser, context);
  if (doc.lineAt(pos).number - doc.lineAt(start).number > MOST_LINES) return null;

  let from = start;
  while (from < pos) {
    const line = doc.lineAt(from);
    if (line.length === 0) parser.blankLine(state, unit);
    const assumed = options.overrideIndentation?.(line.from) ?? -1;
    const text = doc.sliceString(from, Math.min(line.to, from + READ_LENGTH));
    const stream = new StringStream(text, tabSize, unit, assumed < 0 ? undefined : assumed);
    while (!stream.eol() && stream.pos < pos - from && stream.start <= TOKENIZED_LENGTH)
      readToken(parser, stream, state);
    from = line.to + 1;
  }
  if (options.overrideIndentation && from === pos)
    resumptions.set(options, { parser, origin: context.node.from, pos, state: parser.copyState(state) });

  const line = context.spanAt(pos);
  const text = doc.sliceString(line.from, Math.min(line.to, line.from + READ_LENGTH));
  return parser.indent(state, text.trimStart(), context);
}
