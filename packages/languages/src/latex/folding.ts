// Folds environments and sections. A stream language's tree is flat, so the end of a fold is searched for among
// its tokens; summaries of the tree's anonymous groups, which outlive edits, let the search skip most of them.
import { type SyntaxNode, Tree } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { SECTIONS } from "./tokenizer";

/** What a run of tokens does to the structure. */
interface Summary {
  /** Environments begun, less those ended. */
  depth: number;
  /** The lowest value that `depth` had on the way. */
  lowest: number;
  /** The index in `SECTIONS` of the highest heading. */
  heading: number;
}

const summaries = new WeakMap<Tree, Summary>();

function nothing(): Summary {
  return { depth: 0, lowest: 0, heading: Infinity };
}

function followedBy(first: Summary, second: Summary): Summary {
  return {
    depth: first.depth + second.depth,
    lowest: Math.min(first.lowest, first.depth + second.lowest),
    heading: Math.min(first.heading, second.heading),
  };
}

function ofToken(name: string): Summary {
  const depth = name === "begin" ? 1 : name === "end" ? -1 : 0;
  return {
    depth,
    lowest: Math.min(0, depth),
    heading: SECTIONS.includes(name) ? SECTIONS.indexOf(name) : Infinity,
  };
}

function groupsOf({ children }: Tree): readonly Tree[] | null {
  return children.every((child) => child instanceof Tree && child.type.isAnonymous)
    ? (children as Tree[])
    : null;
}

function summarize(tree: Tree): Summary {
  let summary = summaries.get(tree);
  if (summary) return summary;
  const groups = groupsOf(tree);
  summary = (groups ?? []).map(summarize).reduce(followedBy, nothing());
  if (!groups)
    for (const token = tree.cursor(); token.next();) summary = followedBy(summary, ofToken(token.name));
  summaries.set(tree, summary);
  return summary;
}

/** The start of the first token after `from` with which the tokens since `from` pass `test`; or null. */
function findToken(top: SyntaxNode, from: number, test: (passed: Summary) => boolean): number | null {
  let passed = nothing();
  const search = (tree: Tree, start: number): number | null => {
    if (start + tree.length <= from) return null;
    const skipped = start >= from && followedBy(passed, summarize(tree));
    if (skipped && !test(skipped)) {
      passed = skipped;
      return null;
    }
    const groups = groupsOf(tree);
    for (const [index, group] of (groups ?? []).entries()) {
      const found = search(group, start + tree.positions[index]);
      if (found !== null) return found;
    }
    for (const token = tree.cursor(); !groups && token.next();)
      if (start + token.from >= from && test((passed = followedBy(passed, ofToken(token.name)))))
        return start + token.from;
    return null;
  };
  return search(top.tree!, top.from);
}

/** No more of a line than this is searched for something that opens. */
const LINE_WINDOW = 2000;

/** A fold service for the regions whose top node passes `isLatex`. */
export function foldLatex(
  state: EditorState,
  lineStart: number,
  lineEnd: number,
  isLatex: (top: SyntaxNode) => boolean,
): { from: number; to: number } | null {
  const tree = syntaxTree(state);
  let top = tree.resolveInner(lineEnd, -1);
  while (!top.type.isTop && top.parent) top = top.parent;
  if (!isLatex(top)) return null;
  const limit = Math.min(lineEnd, lineStart + LINE_WINDOW);
  for (let token = top.childAfter(lineStart); token && token.from < limit; token = token.nextSibling) {
    const { depth, heading } = ofToken(token.name);
    if (depth <= 0 && heading === Infinity) continue;
    const end = findToken(
      top,
      token.to,
      (passed) => passed.lowest < 0 || (depth === 0 && passed.heading <= heading),
    );
    if (end === null && (depth > 0 || (!top.parent && tree.length < state.doc.length))) continue;
    const to = depth > 0 ? end! : contentEnd(state, end ?? top.to);
    if (to > lineEnd) return { from: lineEnd, to };
  }
  return null;
}

/** `pos`, less the whitespace before it. */
function contentEnd(state: EditorState, pos: number): number {
  const from = Math.max(0, pos - LINE_WINDOW);
  return from + state.sliceDoc(from, pos).trimEnd().length;
}
