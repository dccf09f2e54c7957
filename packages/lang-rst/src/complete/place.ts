import type { SyntaxNode } from "@lezer/common";
import type { CompletionContext } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Text } from "@quoin/state";
import { RstParser } from "../parser/parser";
import { segmentsProp } from "../parser/tree/reuse";

/** How much of the line is read on either side of the cursor. */
const REACH = 200;

/** Where completion was asked for. Half-typed markup has no node yet, so the text next to the cursor counts too. */
export interface Place {
  readonly state: EditorState;
  readonly doc: Text;
  readonly pos: number;
  readonly explicit: boolean;
  readonly parser: RstParser;
  /** The text before the cursor in its line, or the end of that. */
  readonly before: string;
  /** Whether `before` is all of it. */
  readonly startsLine: boolean;
  readonly after: string;
  /** The innermost rst node that covers the character at `pos`. */
  nodeAt(pos: number): SyntaxNode;
}

/** Null if the cursor is not in parsed rst. */
export function placeOf({ state, pos, explicit }: CompletionContext): Place | null {
  const tree = syntaxTree(state);
  let top: SyntaxNode | null = tree.length < pos ? null : tree.resolveInner(pos, -1);
  while (top && !top.tree?.prop(segmentsProp)) top = top.parent;
  const parser = top?.tree!.prop(segmentsProp)!.parser;
  if (!(parser instanceof RstParser)) return null;
  const { doc } = state;
  const line = doc.lineAt(pos);
  return {
    state,
    doc,
    pos,
    explicit,
    parser,
    before: doc.sliceString(Math.max(line.from, pos - REACH), pos),
    startsLine: pos - line.from <= REACH,
    after: doc.sliceString(pos, Math.min(line.to, pos + REACH)),
    nodeAt: (at) => top!.resolve(at, 1),
  };
}
