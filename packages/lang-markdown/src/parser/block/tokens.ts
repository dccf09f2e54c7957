// Connects the block grammar to the scanner. The scanner reads whole lines as strings, because that is what
// extensions are given, so the tokenizer does not go through the parser's character stream.
import { ContextTracker, ExternalTokenizer } from "@lezer/lr";
import { End, OuterEnd, pause, rest, Suspension } from "./blocks.generated.terms";
import type { BlockScanner } from "./scanner";
import { opensContainer } from "./token";

/** The containers that were opened in this stretch and are still open, as a linked list. */
interface Nesting {
  readonly scanner: BlockScanner;
  readonly outer: Nesting | null;
  /** Whether the stretch's last token has been shifted. */
  readonly ended?: boolean;
}

export function trackContainers(scanner: BlockScanner): ContextTracker<Nesting> {
  return new ContextTracker<Nesting>({
    start: { scanner, outer: null },
    strict: false,
    shift(nesting, term) {
      if (term === pause) return nesting;
      if (term === rest) return { ...nesting, ended: true };
      if (term !== Suspension) scanner.shift();
      if (opensContainer(term)) return { scanner, outer: nesting };
      return term === End || term === Suspension ? nesting.outer! : nesting;
    },
  });
}

/** Stands in the compiled grammar until a parse supplies a tracker for its own scanner. */
export const openContainers = new ContextTracker<null>({ start: null });

export const blockTokens = new ExternalTokenizer(
  (input, stack) => {
    const { scanner, outer, ended }: Nesting = stack.context;
    if (ended) return;
    const { length } = scanner.cx.input;
    const token = scanner.peek(input.pos < length);
    if (token) {
      const term = token.term === End && !outer ? OuterEnd : token.term;
      input.acceptTokenTo(term, Math.max(input.pos, Math.min(token.to, length)));
    } else if (scanner.isPaused) {
      input.acceptTokenTo(pause, input.pos + 1);
    } else if (outer) {
      input.acceptToken(Suspension);
    } else {
      input.acceptTokenTo(rest, length);
    }
  },
  { contextual: true },
);
