// The extensions that the props of an `Editor` stand for. Each is made once, so equal props give the same ones.
import * as autocomplete from "@quoin/autocomplete";
import * as commands from "@quoin/commands";
import * as language from "@quoin/language";
import { lintKeymap } from "@quoin/lint";
import * as search from "@quoin/search";
import { darkTheme } from "@quoin/setup";
import { EditorState, type Extension, Prec } from "@quoin/state";
import * as view from "@quoin/view";
import type { ReactCodeMirrorProps } from "./props";

/** In order of precedence, with each one's name as an option. */
const PARTS = {
  closeBracketsKeymap: () => view.keymap.of(autocomplete.closeBracketsKeymap),
  defaultKeymap: () => view.keymap.of(commands.defaultKeymap),
  searchKeymap: () => view.keymap.of(search.searchKeymap),
  historyKeymap: () => view.keymap.of(commands.historyKeymap),
  foldKeymap: () => view.keymap.of(language.foldKeymap),
  completionKeymap: () => view.keymap.of(autocomplete.completionKeymap),
  lintKeymap: () => view.keymap.of(lintKeymap),
  lineNumbers: (): Extension => view.lineNumbers(),
  foldGutter: (): Extension => language.foldGutter(),
  highlightActiveLineGutter: (): Extension => view.highlightActiveLineGutter(),
  history: (): Extension => commands.history(),
  drawSelection: (): Extension => view.drawSelection(),
  highlightSpecialChars: (): Extension => view.highlightSpecialChars(),
  syntaxHighlighting: () => language.syntaxHighlighting(language.defaultHighlightStyle, { fallback: true }),
  allowMultipleSelections: () => EditorState.allowMultipleSelections.of(true),
  rectangularSelection: (): Extension => view.rectangularSelection(),
  crosshairCursor: (): Extension => view.crosshairCursor(),
  closeBrackets: (): Extension => autocomplete.closeBrackets(),
  indentOnInput: (): Extension => language.indentOnInput(),
  autocompletion: (): Extension => autocomplete.autocompletion(),
  dropCursor: (): Extension => view.dropCursor(),
  bracketMatching: (): Extension => language.bracketMatching(),
  highlightActiveLine: (): Extension => view.highlightActiveLine(),
  highlightSelectionMatches: (): Extension => search.highlightSelectionMatches(),
};

/** The parts of the basic set-up. Each is on unless it is set to false. */
export type BasicSetupOptions = { [Part in keyof typeof PARTS]?: boolean } & {
  /** The number of spaces in a unit of indentation. */
  tabSize?: number;
};

const made = new Map<string, Extension>();

function once(name: string, make: () => Extension): Extension {
  if (!made.has(name)) made.set(name, make());
  return made.get(name)!;
}

function basicParts(options: BasicSetupOptions): Extension {
  const parts = Object.entries(PARTS).map(([name, make]) =>
    options[name as keyof typeof PARTS] === false ? [] : once(name, make),
  );
  return [parts, options.tabSize ? language.indentUnit.of(" ".repeat(options.tabSize)) : []];
}

function themeOf(theme: ReactCodeMirrorProps["theme"] = "light"): Extension {
  // Any theme among the `extensions` wins over the default.
  if (theme === "light")
    return once(theme, () => Prec.low(view.EditorView.theme({ "&": { backgroundColor: "#fff" } })));
  if (theme === "dark") return darkTheme;
  if (theme === "none") return [];
  if (typeof theme !== "string") return theme;
  throw new RangeError(`The theme must be "light", "dark", "none" or an extension, not "${theme}"`);
}

/** A least height is no height that percentages go by, so the content and the gutters would end with the text. */
const FILL = {
  ".cm-scroller": { flexGrow: 1, minHeight: "inherit" },
  ".cm-content": { minHeight: "inherit" },
  ".cm-gutters": { height: "auto", alignSelf: "stretch" },
};

/** As a style attribute: a theme for each size would leave its rules in the page. */
function sizeOf({
  height,
  minHeight,
  maxHeight,
  width,
  minWidth,
  maxWidth,
}: ReactCodeMirrorProps): Extension {
  const style = Object.entries({ height, minHeight, maxHeight, width, minWidth, maxWidth })
    .filter(([, size]) => size)
    .map(([name, size]) => `${name.replace(/[A-Z]/, "-$&").toLowerCase()}: ${size}`);
  return style.length > 0 ? view.EditorView.editorAttributes.of({ style: style.join("; ") }) : [];
}

export function extensionsOf(props: ReactCodeMirrorProps): Extension {
  const { basicSetup = true, indentWithTab = true, placeholder } = props;
  return [
    sizeOf(props),
    props.minHeight && !props.height ? once("fill", () => view.EditorView.theme(FILL)) : [],
    placeholder ? placeholderOf(placeholder) : [],
    basicSetup ? basicParts(basicSetup === true ? {} : basicSetup) : [],
    indentWithTab ? once("tab", () => view.keymap.of([commands.indentWithTab])) : [],
    themeOf(props.theme),
    props.editable === false ? view.EditorView.editable.of(false) : [],
    props.readOnly ? EditorState.readOnly.of(true) : [],
    props.extensions ?? [],
  ];
}

const MAX_PLACEHOLDERS = 100;
const placeholders = new Map<string | HTMLElement, Extension>();

function placeholderOf(content: string | HTMLElement): Extension {
  if (placeholders.size > MAX_PLACEHOLDERS) placeholders.clear();
  if (!placeholders.has(content)) placeholders.set(content, view.placeholder(content));
  return placeholders.get(content)!;
}
