// The parts of the editor's configuration that the page's controls switch.
import { indentWithTab } from "@quoin/commands";
import type { LanguageDescription } from "@quoin/language";
import { linter } from "@quoin/lint";
import { darkTheme, lightTheme } from "@quoin/setup";
import { languages } from "@quoin/setup/languages";
import type { Extension, Text } from "@quoin/state";
import { EditorView, indentWrappedLines, keymap } from "@quoin/view";

export function themeExtension(dark: boolean): Extension {
  return dark ? darkTheme : lightTheme;
}

export function wrapExtension(wrap: boolean): Extension {
  return wrap ? [EditorView.lineWrapping, indentWrappedLines()] : [];
}

export async function keysExtension(keys: string): Promise<Extension> {
  if (keys === "vim") return (await import("@replit/codemirror-vim")).vim({ status: true });
  return keys === "emacs" ? (await import("@replit/codemirror-emacs")).emacs() : [];
}

export async function diffExtension(original: Text | null): Promise<Extension> {
  return original ? (await import("@quoin/merge")).unifiedMergeView({ original }) : [];
}

export async function languageExtension(language: LanguageDescription | null): Promise<Extension> {
  if (language?.name === "reStructuredText")
    return [await language.load(), linter((await import("@quoin/lang-rst")).rstLinter())];
  if (language?.name !== "Markdown") return language?.load() ?? [];
  const { markdown, markdownLanguage, markdownLinter } = await import("@quoin/lang-markdown");
  const syntax = { footnotes: true, frontMatter: true, alerts: true, math: true };
  return [
    markdown({ base: markdownLanguage, codeLanguages: languages, ...syntax }),
    linter(markdownLinter()),
  ];
}

export const tabIndents = keymap.of([indentWithTab]);
