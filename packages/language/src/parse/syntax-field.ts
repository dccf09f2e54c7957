// The syntax tree as part of the state, and how much parsing a transaction does.
import { Tree } from "@lezer/common";
import { type EditorState, Facet, StateField, type Transaction } from "@quoin/state";
import type { Language } from "../language";
import { EDIT_BUDGET, VISIBLE_BUDGET } from "./pace";
import { MARGIN, ParseContext } from "./parse-context";

/** A document up to this length is parsed whole, at once. */
const SMALL_DOCUMENT = 16_384;
/** Of a longer one, this much is parsed at once. */
const FIRST_SCREEN = 4096;
/** Work of those sizes is bounded already; this limit, in milliseconds, only guards against a stuck parser. */
const SAFETY_LIMIT = 250;
/** Up to this length an edit gets the longer budget, so that it nearly always ends with the whole tree. */
const MEDIUM_DOCUMENT = 65_536;
/** The budget of an edit that follows one which ran out of time, as in a huge block. */
const STRAINED_BUDGET = 2;

/** Mirrors the public `language` facet, which depends on this module. */
export const activeLanguage = Facet.define<Language | null, Language | null>({
  combine: (values) => values[0] ?? null,
});

/** A state's view of its parse: the context moves on, but a state's tree never changes. */
export interface Syntax {
  readonly context: ParseContext;
  readonly tree: Tree;
  readonly treeLen: number;
  readonly reach: number;
}

function snapshot(context: ParseContext): Syntax {
  return { context, tree: context.tree, treeLen: context.treeLen, reach: context.reach };
}

function start(state: EditorState): Syntax {
  const { length } = state.doc;
  const upto = length <= SMALL_DOCUMENT ? length : FIRST_SCREEN;
  const context = ParseContext.create(state.facet(activeLanguage)!.parser, state, { from: 0, to: upto });
  context.attempt(length <= SMALL_DOCUMENT ? SAFETY_LIMIT : VISIBLE_BUDGET, upto);
  return snapshot(context);
}

/** Restores as much of the tree as is cheap: all of it, or else up to the viewport, or else none. */
function catchUp(context: ParseContext, transaction: Transaction): void {
  const { pace, reach, viewport } = context;
  const { length } = transaction.newDoc;
  if (length <= SMALL_DOCUMENT) return void context.attempt(SAFETY_LIMIT, length);
  // The edit lies beyond what was ever parsed.
  if (context.isDone(reach)) return;

  const needed = Math.min(reach, Math.max(viewport.to, transaction.newSelection.main.to) + MARGIN);
  if (pace.strained) {
    pace.strained = !context.isDone(needed) && !context.attempt(STRAINED_BUDGET, needed);
    return;
  }
  const budget = length <= MEDIUM_DOCUMENT ? VISIBLE_BUDGET : pace.mayRepair() ? EDIT_BUDGET : 0;
  context.repair(budget, needed);
  if (budget > 0 && !context.isDone(reach)) pace.repairCost = Infinity;
  pace.strained = !context.isDone(needed);
}

export const syntaxField = StateField.define<Syntax>({
  create: start,
  update(syntax, transaction) {
    const { startState, state } = transaction;
    if (startState.facet(activeLanguage) !== state.facet(activeLanguage)) return start(state);
    if (!transaction.docChanged)
      return syntax.tree === syntax.context.tree ? syntax : snapshot(syntax.context);
    const context = syntax.context.changes(transaction.changes, state);
    catchUp(context, transaction);
    return snapshot(context);
  },
});

/**
 * The state's syntax tree. In a large document it may cover only the beginning; without a language it is
 * `Tree.empty`.
 */
export function syntaxTree(state: EditorState): Tree {
  return state.field(syntaxField, false)?.tree ?? Tree.empty;
}

/**
 * A tree that reaches at least `upto`, or null if that takes more than `timeout` milliseconds of parsing. The
 * work is kept either way, but `syntaxTree` shows it only from the next transaction on.
 */
export function ensureSyntaxTree(state: EditorState, upto: number, timeout = 50): Tree | null {
  const context = state.field(syntaxField, false)?.context;
  if (!context) return null;
  const { viewport } = context;
  context.retryPlaceholders();
  context.updateViewport({ from: 0, to: upto });
  try {
    return context.work(timeout, upto) ? context.tree : null;
  } finally {
    context.viewport = viewport;
  }
}

/** Whether the document has been parsed up to `upto`, by default its end, nested languages included. */
export function syntaxTreeAvailable(state: EditorState, upto = state.doc.length): boolean {
  const context = state.field(syntaxField, false)?.context;
  return context !== undefined && context.isDone(upto) && !context.awaitsParser(upto);
}

/** Whether edits have left the state's tree shorter than it was. */
export function awaitsRepair(state: EditorState): boolean {
  const syntax = state.field(syntaxField, false);
  return syntax !== undefined && syntax.treeLen < syntax.reach;
}
