// Finds the names that are declared around a position, for completion.
import { IterMode, NodeWeakMap, type SyntaxNode } from "@lezer/common";
import type { Completion } from "@quoin/autocomplete";
import type { EditorState } from "@quoin/state";
import { nameIn } from "./nodes";

/** Declarations further from the position than this are not offered, which bounds the cost of a request. */
const REACH = 200_000;

/** How a grammar declares names. */
export interface Scoping {
  /** The nodes whose declarations are hidden from what is outside them. */
  readonly scopes: ReadonlySet<string>;
  /** If `node` is a name that is being declared, its completion type. */
  declares(node: SyntaxNode): string | null;
  /** The name that a scope node declares in the scope around it, as a function does. */
  ownName?(scope: SyntaxNode): SyntaxNode | null;
}

/** Makes a function that lists the names in scope at a node, the innermost first. */
export function localNames(scoping: Scoping): (state: EditorState, at: SyntaxNode) => Completion[] {
  const cache = new NodeWeakMap<Completion[]>();

  function declaredIn(state: EditorState, scope: SyntaxNode, at: SyntaxNode): Completion[] {
    const found: Completion[] = [];
    const add = (node: SyntaxNode | null | undefined, into: Completion[]): void => {
      // The name being typed is no suggestion for itself.
      const type = node && (node.from !== at.from || node.to !== at.to) && scoping.declares(node);
      if (type) into.push({ label: nameIn(state, node), type });
    };
    const visit = (node: SyntaxNode, into: Completion[]): void => {
      const cursor = node.cursor(IterMode.IncludeAnonymous);
      if (!cursor.childAfter(at.from - REACH)) return;
      do {
        if (scoping.scopes.has(cursor.name)) add(scoping.ownName?.(cursor.node), into);
        else if (cursor.tree && cursor.type.isAnonymous) visitGroup(cursor.node, into);
        else {
          add(cursor.node, into);
          visit(cursor.node, into);
        }
      } while (cursor.nextSibling() && cursor.from <= at.to + REACH && cursor.to <= node.to);
    };
    // Runs of statements outlive edits elsewhere, so what they declare is worth keeping.
    const visitGroup = (group: SyntaxNode, into: Completion[]): void => {
      const inReach = group.from >= at.from - REACH && group.to <= at.to + REACH;
      if (!inReach || (group.from <= at.to && group.to >= at.from)) return visit(group, into);
      let names = cache.get(group);
      if (!names) {
        visit(group, (names = []));
        cache.set(group, names);
      }
      for (const name of names) into.push(name);
    };
    visit(scope, found);
    return found;
  }

  return (state, at) => {
    const names = new Map<string, Completion>();
    for (let node: SyntaxNode | null = at; node; node = node.type.isTop ? null : node.parent) {
      if (!node.type.isTop && !scoping.scopes.has(node.name)) continue;
      for (const name of declaredIn(state, node, at)) if (!names.has(name.label)) names.set(name.label, name);
    }
    return [...names.values()];
  };
}
