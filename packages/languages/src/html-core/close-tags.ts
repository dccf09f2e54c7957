import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Extension } from "@quoin/state";
import { closeTagsWith, restOfClosingTag } from "../shared/close-tags";
import { elementsAround, isClosed, isVoid, tagName } from "./elements";
import { htmlCoreLanguage } from "./language";

const RAW_TEXT = /^(script|style|textarea)$/;
const LONGEST_SEARCH = 100_000;

/** A new element takes the closing tag of a parent with its name, which leaves one further out unclosed. */
function lacksClosingTag(state: EditorState, element: SyntaxNode, name: string): boolean {
  // A new script runs on to the closing tag of the next one.
  if (RAW_TEXT.test(name)) {
    const from = element.firstChild!.to;
    if (state.sliceDoc(from, Math.min(element.to, from + LONGEST_SEARCH)).includes(`<${name}`)) return true;
  }
  for (let node: SyntaxNode | null = element; node?.name === "Element"; node = node.parent) {
    if (tagName(state, node.firstChild) !== name) break;
    if (!isClosed(node)) return true;
  }
  return false;
}

function closeTag(state: EditorState, pos: number, typed: ">" | "/"): string | null {
  const token = syntaxTree(state).resolveInner(pos, -1);
  if (typed === "/") {
    if (token.name !== "IncompleteCloseTag" || token.to !== pos) return null;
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
export const autoCloseTags: Extension = closeTagsWith(htmlCoreLanguage, closeTag);
