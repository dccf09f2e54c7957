import { autocompletion, closeBrackets, closeBracketsKeymap, completionKeymap } from "@quoin/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@quoin/commands";
import * as language from "@quoin/language";
import { lintKeymap } from "@quoin/lint";
import { highlightSelectionMatches, searchKeymap } from "@quoin/search";
import { EditorState, type Extension } from "@quoin/state";
import * as view from "@quoin/view";

function essentials(...keymaps: (readonly view.KeyBinding[])[]): Extension {
  return [
    view.keymap.of(keymaps.flat()),
    history(),
    view.drawSelection(),
    view.highlightSpecialChars(),
    language.syntaxHighlighting(language.defaultHighlightStyle, { fallback: true }),
  ];
}

function everydayFeatures(): Extension {
  const gutters = [view.lineNumbers(), language.foldGutter(), view.highlightActiveLineGutter()];
  const selecting = [
    EditorState.allowMultipleSelections.of(true),
    view.rectangularSelection(),
    view.crosshairCursor(),
  ];
  const typing = [closeBrackets(), language.indentOnInput(), autocompletion()];
  const pointers = [
    view.dropCursor(),
    language.bracketMatching(),
    view.highlightActiveLine(),
    highlightSelectionMatches(),
  ];
  // Backspace has to try a pair of brackets before it deletes one character.
  const editingKeys = [...closeBracketsKeymap, ...defaultKeymap];
  const featureKeys = [searchKeymap, historyKeymap, language.foldKeymap, completionKeymap, lintKeymap];
  return [gutters, essentials(editingKeys, ...featureKeys), selecting, typing, pointers];
}

/** The least that makes a usable editor: the default keys, undo, a drawn selection, visible control characters and default colours. */
export const minimalSetup: Extension = essentials(defaultKeymap, historyKeymap);

/**
 * What most editors want: `minimalSetup`, and line numbers, folding, several selections, bracket matching and
 * closing, completion, and the keys for search and lint. It has no options; to change it, list the parts yourself.
 */
export const basicSetup: Extension = everydayFeatures();
