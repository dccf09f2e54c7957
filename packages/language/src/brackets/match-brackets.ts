import { NodeProp, type NodeType, type SyntaxNode, type Tree } from "@lezer/common";
import type { EditorState, Range } from "@quoin/state";
import type { Decoration } from "@quoin/view";
import { syntaxTree } from "../parse/syntax-field";
import type { Span } from "../spans";

/** After this many siblings, the search for a bracket's partner skips to the far end of their parent. */
const MOST_SIBLINGS = 2000;

/** Options for bracket matching. */
export interface Config {
  /** Whether a bracket after the cursor counts too, not only one before it. True by default. */
  afterCursor?: boolean;
  /** The pairs to look for where the syntax tree marks none. `"()[]{}"` by default. */
  brackets?: string;
  /** How many characters to search for the partner of such a bracket. 10,000 by default. */
  maxScanDistance?: number;
  /** Decorates a match, in place of the classes `cm-matchingBracket` and `cm-nonmatchingBracket`. */
  renderMatch?: (match: MatchResult, state: EditorState) => readonly Range<Decoration>[];
}

/** A bracket and what was found at its other end. */
export interface MatchResult {
  /** The bracket at which the search began. */
  start: { from: number; to: number };
  /** The bracket at the other end, if there is one. */
  end?: { from: number; to: number };
  /** Whether there is one, and of the right kind. */
  matched: boolean;
}

/** On a large opening or closing node, such as an HTML tag: picks the part that acts as the bracket. */
export const bracketMatchingHandle = new NodeProp<(node: SyntaxNode) => SyntaxNode | null>();

/** The partner of the character `bracket`, if it is one that is closed in direction `dir`. */
function partnerCharacter(bracket: string, dir: -1 | 1, pairs: string): string | undefined {
  const index = bracket.length === 1 ? pairs.indexOf(bracket) : -1;
  return index >= 0 && index % 2 === (dir > 0 ? 0 : 1) ? pairs[index + dir] : undefined;
}

/** The names of the nodes that can end what a node of this type starts, in direction `dir`. */
function partnerNames(type: NodeType, dir: -1 | 1, pairs: string): readonly string[] | undefined {
  const declared = type.prop(dir > 0 ? NodeProp.closedBy : NodeProp.openedBy);
  const character = declared ? undefined : partnerCharacter(type.name, dir, pairs);
  return character ? [character] : declared;
}

function handleOf(node: SyntaxNode): Span | undefined {
  const pick = node.type.prop(bracketMatchingHandle);
  const handle = pick ? pick(node) : node;
  return handle ? { from: handle.from, to: handle.to } : undefined;
}

function matchInTree(bracket: SyntaxNode, start: Span, dir: -1 | 1, pairs: string): MatchResult {
  const partners = partnerNames(bracket.type, dir, pairs)!;
  const step = (node: SyntaxNode): SyntaxNode | null => (dir > 0 ? node.nextSibling : node.prevSibling);
  let depth = 0;
  let count = 0;
  for (let node = step(bracket); node; node = step(node)) {
    if (++count === MOST_SIBLINGS) {
      node = (dir > 0 ? bracket.parent!.lastChild : bracket.parent!.firstChild)!;
      depth = 0;
    }
    const present = node.from < node.to;
    if (depth === 0 && present && partners.includes(node.name))
      return { start, end: handleOf(node), matched: true };
    if (partnerNames(node.type, dir, pairs)) depth++;
    else if (partnerNames(node.type, dir > 0 ? -1 : 1, pairs) && depth-- === 0)
      return { start, end: present ? handleOf(node) : undefined, matched: false };
  }
  return { start, matched: false };
}

/** Counts only brackets in tokens of the starting one's type, so code and strings do not disturb each other. */
function matchInText(
  { doc }: EditorState,
  tree: Tree,
  pos: number,
  dir: -1 | 1,
  pairs: string,
  distance: number,
): MatchResult | null {
  const at = dir > 0 ? pos : pos - 1;
  const partner =
    at < 0 || at >= doc.length ? undefined : partnerCharacter(doc.sliceString(at, at + 1), dir, pairs);
  if (!partner) return null;
  const { type } = tree.resolveInner(pos, dir);
  const start = { from: at, to: at + 1 };
  const room = dir > 0 ? doc.length - start.to : start.from;
  const reach = Math.min(room, distance);
  let depth = 0;
  for (let done = 0; done < reach;) {
    const size = Math.min(reach - done, 1024);
    const from = dir > 0 ? start.to + done : start.from - done - size;
    const text = doc.sliceString(from, from + size);
    for (let offset = dir > 0 ? 0 : size - 1; offset >= 0 && offset < size; offset += dir) {
      const character = text[offset];
      if (!pairs.includes(character) || tree.resolveInner(from + offset, 1).type !== type) continue;
      if (partnerCharacter(character, dir, pairs)) depth++;
      else if (depth-- === 0)
        return { start, end: { from: from + offset, to: from + offset + 1 }, matched: character === partner };
    }
    done += size;
  }
  // A search that gave up proves nothing.
  return reach === room ? { start, matched: false } : null;
}

/**
 * Looks for the partner of the opening bracket after `pos` (`dir` 1), or of the closing one before it (-1).
 * Null if there is no such bracket, or if `maxScanDistance` was not enough to tell.
 */
export function matchBrackets(
  state: EditorState,
  pos: number,
  dir: -1 | 1,
  config: Config = {},
): MatchResult | null {
  const pairs = config.brackets || "()[]{}";
  const tree = syntaxTree(state);
  for (let node: SyntaxNode | null = tree.resolveInner(pos, dir); node; node = node.parent) {
    if (node.from === node.to || !partnerNames(node.type, dir, pairs)) continue;
    const handle = handleOf(node);
    const character = dir > 0 ? pos : pos - 1;
    if (handle && character >= handle.from && character < handle.to)
      return matchInTree(node, handle, dir, pairs);
  }
  return matchInText(state, tree, pos, dir, pairs, config.maxScanDistance || 10_000);
}
