import type { Input, Parser, Tree } from "@lezer/common";
import { ContextTracker, ExternalTokenizer } from "@lezer/lr";
import type { BlockContext } from "./context";

/** Where the grammar gets its tokens. */
export interface TokenStream {
  /** Makes `term` and `end` describe the next token. `context` is null before the first. */
  peek(context: BlockContext | null): void;
  readonly term: number;
  readonly end: number;
  /** Moves past that token, and gives the context that holds after it. */
  shift(): BlockContext;
}

// Lezer has no way to hand a tokenizer an argument. A segment is parsed without pausing, so one will do.
let stream: TokenStream | null = null;

/**
 * Runs `parser` with the grammar reading from `tokens`. It takes no callback: the minifier of webpack 5.114 inlines
 * one here, and confuses its variables with the parameters.
 */
export function parseTokens(
  tokens: TokenStream,
  parser: Parser,
  input: Input,
  range: { from: number; to: number },
): Tree {
  const outer = stream;
  stream = tokens;
  try {
    return parser.parse(input, [], [range]);
  } finally {
    stream = outer;
  }
}

export const blockTokens = new ExternalTokenizer(
  (input, stack) => {
    stream!.peek(stack.context);
    input.acceptTokenTo(stream!.term, stream!.end);
  },
  { contextual: true },
);

export const blockContext = new ContextTracker<BlockContext | null>({
  start: null,
  shift: () => stream!.shift(),
  // Whole segments are reused, by comparing their contexts in full, so nodes need no hash.
  strict: false,
});
