import type { Tree } from "@lezer/common";
import { classHighlighter, type Highlighter, highlightTree } from "@lezer/highlight";
import {
  completeSyntaxTree,
  HighlightStyle,
  Language,
  LanguageDescription,
  LanguageSupport,
} from "@quoin/language";
import { EditorState } from "@quoin/state";
import { StaticStyles } from "./class-names";
import { escapeHTML } from "./markup";
import { wholeTree } from "./render";

/** Gets each piece of the code in turn, with its classes, which are empty for plain text, and its range. */
export type TokenCallback = (text: string, classes: string, from: number, to: number) => void;

/** How code is highlighted. */
export interface HighlightOptions {
  /** What gives the classes. By default Lezer's `classHighlighter`: `tok-keyword`, `tok-string` and so on. */
  highlighter?: Highlighter;
  /** Gets the tokens. No markup is made then. */
  onToken?: TokenCallback;
}

function stylesOf(highlighter: Highlighter): StaticStyles {
  return new StaticStyles(
    highlighter instanceof HighlightStyle && highlighter.module ? [highlighter.module] : [],
  );
}

function stateFor(code: string, language: Language | LanguageSupport): EditorState {
  if (!(language instanceof Language || language instanceof LanguageSupport))
    throw new TypeError(
      `To highlight takes a Language or a LanguageSupport, not ${String(language)}. For a LanguageDescription, use highlightAsync.`,
    );
  // With one separator, positions are the string's own.
  return EditorState.create({
    doc: code,
    extensions: [
      language instanceof Language ? language : language.language,
      EditorState.lineSeparator.of("\n"),
    ],
  });
}

function emit(code: string, tree: Tree, options: HighlightOptions | TokenCallback): string {
  const { highlighter = classHighlighter, onToken } =
    typeof options === "function" ? { onToken: options } : options;
  const styles = stylesOf(highlighter);
  const parts: string[] = [];
  const take: TokenCallback =
    onToken ??
    ((text, classes) =>
      parts.push(
        classes ? `<span class="${escapeHTML(classes)}">${escapeHTML(text)}</span>` : escapeHTML(text),
      ));
  let pos = 0;
  function reach(to: number, classes: string): void {
    if (to > pos) take(code.slice(pos, to), classes, pos, to);
    pos = to;
  }
  highlightTree(tree, highlighter, (from, to, classes) => {
    reach(from, "");
    reach(to, styles.classes(classes));
  });
  reach(code.length, "");
  return parts.join("");
}

/** `code` as escaped text and `<span>` elements, to go into a `<pre>`. Given a callback, it calls that instead. */
export function highlight(
  code: string,
  language: Language | LanguageSupport,
  options: HighlightOptions | TokenCallback = {},
): string {
  return emit(code, wholeTree(stateFor(code, language)), options);
}

/** `highlight`, after the language and those nested in the code have loaded. */
export async function highlightAsync(
  code: string,
  language: Language | LanguageSupport | LanguageDescription,
  options: HighlightOptions | TokenCallback = {},
): Promise<string> {
  const state = stateFor(code, language instanceof LanguageDescription ? await language.load() : language);
  return emit(code, await completeSyntaxTree(state), options);
}

/** The rules for the classes that `highlight` writes when `style` is its highlighter. */
export function highlightCss(style: HighlightStyle): string {
  return stylesOf(style).css;
}
