import type { NodeType, SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { type EditorView, logException } from "@quoin/view";
import { anchor } from "./patterns";

/** How far back `matchBefore` reads. */
const LOOK_BEHIND = 250;

/** The innermost node at the end of `pos` for which `accept` holds. */
export function nodeBefore(
  state: EditorState,
  pos: number,
  accept: (node: SyntaxNode) => boolean,
): SyntaxNode | null {
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(pos, -1);
  while (node && !accept(node)) node = node.parent;
  return node;
}

/** The question that a completion source is asked. */
export class CompletionContext {
  /** @internal Null once aborted. */
  abortListeners: (() => void)[] | null = [];
  /** @internal */
  abortOnDocChange = false;

  /** The editor makes contexts itself; make one to test a source. */
  constructor(
    /** The state to complete in. */
    readonly state: EditorState,
    /** The position to complete at. */
    readonly pos: number,
    /** True if the user asked for completion, false if typing started it. Then a source should want a prefix. */
    readonly explicit: boolean,
    /** The editor. There is none in `CompletionResult.update`. */
    readonly view?: EditorView | undefined,
  ) {}

  /** The part before `pos` of the innermost syntax node there that has one of the names in `types`. */
  tokenBefore(types: readonly string[]): { from: number; to: number; text: string; type: NodeType } | null {
    const { state, pos } = this;
    const node = nodeBefore(state, pos, ({ name }) => types.includes(name));
    return node && { from: node.from, to: pos, text: state.sliceDoc(node.from, pos), type: node.type };
  }

  /** The text that ends at `pos` and matches `expr`. It looks at most 250 characters back, within the line. */
  matchBefore(expr: RegExp): { from: number; to: number; text: string } | null {
    const { state, pos } = this;
    const before = state.doc.sliceString(Math.max(state.doc.lineAt(pos).from, pos - LOOK_BEHIND), pos);
    const text = anchor(expr, "end").exec(before)?.[0];
    return text === undefined ? null : { from: pos - text.length, to: pos, text };
  }

  /** Whether the answer is no longer wanted. */
  get aborted(): boolean {
    return !this.abortListeners;
  }

  /**
   * Calls `listener` when the answer is no longer wanted. Typing and deleting leave a question standing, since its
   * answer may still be valid, unless `onDocChange` is set.
   */
  addEventListener(type: "abort", listener: () => void, options?: { onDocChange: boolean }): void {
    if (type !== "abort") return;
    this.abortListeners?.push(listener);
    if (options?.onDocChange) this.abortOnDocChange = true;
  }

  /** @internal */
  abort(): void {
    const listeners = this.abortListeners ?? [];
    this.abortListeners = null;
    for (const listener of listeners) {
      try {
        listener();
      } catch (error) {
        logException(this.state, error, "A completion's abort listener");
      }
    }
  }
}
