import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Extension } from "@quoin/state";
import { closeTagsWith, restOfClosingTag } from "../shared/close-tags";
import { closest, nameIn } from "../shared/nodes";
import { javascriptLanguage } from "./language";

/** Empty for a fragment's tag. */
function tagName(state: EditorState, tag: SyntaxNode | null): string {
  const name = tag?.firstChild?.nextSibling;
  return name && /^JSX(Identifier|Builtin|NamespacedName|MemberExpression)$/.test(name.name)
    ? nameIn(state, name)
    : "";
}

function closeTag(state: EditorState, pos: number, typed: ">" | "/"): string | null {
  const token = syntaxTree(state).resolveInner(pos, -1);
  const tag = token.parent;
  if (!tag || token.to !== pos) return null;
  if (typed === "/") {
    if (token.name !== "JSXStartCloseTag" || tagName(state, tag)) return null;
    const opening = closest(tag, "JSXElement")?.firstChild;
    return opening ? restOfClosingTag(state, pos, tagName(state, opening)) : null;
  }
  if (token.name !== "JSXEndTag" || (tag.name !== "JSXOpenTag" && tag.name !== "JSXFragmentTag")) return null;
  const closing = `</${tagName(state, tag)}>`;
  return state.sliceDoc(pos, pos + closing.length) === closing ? null : closing;
}

/** In JSX, adds the closing tag when an opening one is ended, and completes it after `</`. */
export const autoCloseTags: Extension = closeTagsWith(javascriptLanguage, closeTag);
