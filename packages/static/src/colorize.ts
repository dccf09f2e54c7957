import type { Highlighter } from "@lezer/highlight";
import { defaultHighlightStyle, HighlightStyle, type LanguageDescription } from "@quoin/language";
import { findLanguage } from "@quoin/setup/languages";
import { highlightAsync, highlightCss } from "./highlight";

/** How `colorize` works. */
export interface ColorizeOptions {
  /** The languages that `data-lang` may name. By default those of `@quoin/setup/languages`. */
  languages?: readonly LanguageDescription[];
  /** What gives the classes; `defaultHighlightStyle` by default. A `HighlightStyle`'s rules are added to the page. */
  highlighter?: Highlighter;
}

const adopted = new WeakMap<Node, Set<HighlightStyle>>();

/** A constructed sheet needs no nonce. */
function adopt(element: Element, style: HighlightStyle): void {
  const found = element.getRootNode();
  const root = "adoptedStyleSheets" in found ? (found as Document | ShadowRoot) : element.ownerDocument;
  const styles = adopted.get(root) ?? new Set();
  if (styles.has(style)) return;
  adopted.set(root, styles.add(style));
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet();
  sheet.replaceSync(highlightCss(style));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

async function colorizeOne(
  pre: HTMLElement,
  { languages, highlighter = defaultHighlightStyle }: ColorizeOptions,
): Promise<void> {
  const language = findLanguage(pre.dataset.lang!, languages);
  if (!language) return;
  const { ownerDocument } = pre;
  const holder = pre.querySelector(":scope > code:only-child") ?? pre;
  const code = holder.textContent ?? "";
  const tokens = ownerDocument.createDocumentFragment();
  const onToken = (textContent: string, className: string): void =>
    tokens.append(
      className
        ? Object.assign(ownerDocument.createElement("span"), { className, textContent })
        : textContent,
    );
  await highlightAsync(code, language, { highlighter, onToken });
  // The page may have changed the code while its language loaded.
  if (holder.textContent !== code) return;
  if (highlighter instanceof HighlightStyle) adopt(pre, highlighter);
  holder.replaceChildren(tokens);
}

/**
 * Highlights the `<pre data-lang="…">` elements in `root`. The attribute holds a language's name, alias or MIME
 * type; an element whose language is not known is left as it is.
 */
export async function colorize(root: ParentNode = document, options: ColorizeOptions = {}): Promise<void> {
  const selector = "pre[data-lang]";
  const elements = (root as Element).matches?.(selector)
    ? [root as HTMLElement]
    : [...root.querySelectorAll<HTMLElement>(selector)];
  await Promise.all(elements.map((pre) => colorizeOne(pre, options)));
}
