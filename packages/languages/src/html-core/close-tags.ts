import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Extension } from "@quoin/state";
import { closeTagsWith, restOfClosingTag } from "../shared/close-tags";
import { elementsAround, isClosed, isVoid, tagName } from "./elements";
import { htmlCoreLanguage } from "./language";

/** A new element takes the closing tag of a parent with its name, which leaves one further out unclosed. */
function lacksClosingTag(state: EditorState, element: SyntaxNode, name: string): boolean {
  for (let node: SyntaxNode | null = element; node?.name === "Element"; node = node.parent) {
    if (tagName(state, node.firstChild) !== name) break;
    if (!isClosed(node)) return true;
  }
  return false;
}

function closeTag(state: EditorState, pos: number, typed: ">" | "/"): string | null {
  const token = syntaxTree(state).resolveInner(pos, -1);
  if (typed === "/") {
    if (token.name !== "StartCloseTag" || token.to !== pos || token.parent!.name !== "IncompleteCloseTag")
      return null;
    const [element] = elementsAround(token);
    const name = tagName(state, element?.firstChild);
    return name && lacksClosingTag(state, element, name) ? restOfClosingTag(state, pos, name) : null;
  }
  const tag = token.parent;
  if (token.name !== "EndTag" || tag?.name !== "OpenTag" || state.sliceDoc(pos - 2, pos) === "/>")
    return null;
  const name = tagName(state, tag);
  return name && !isVoid(name) && lacksClosingTag(state, tag.parent!, name) ? `</${name}>` : null;
}

/** Adds the closing tag when an opening one is ended, and completes it after `</`. */
export const autoCloseTags: Extension = closeTagsWith(
  (state, pos) => htmlCoreLanguage.isActiveAt(state, pos),
  closeTag,
);
