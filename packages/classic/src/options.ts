// The options of an editor: their defaults, and what changing each of them does.
import type { Extension } from "@quoin/state";
import { specialCharPlaceholder } from "./display/decorate";
import type { GutterSpec } from "./display/gutters";
import type { Editor } from "./editor";
import { type KeyMap, resolveKeyMap } from "./input/key-maps";
import { isWindows } from "./input/key-names";
import type { MouseBehavior } from "./input/mouse-selection";
import { replaceRange } from "./model/change";
import type { Doc } from "./model/doc";
import { Pos } from "./model/pos";
import { classList } from "./model/text-tools";
import type { ModeSpec } from "./modes/mode";
import { getMode } from "./modes/registry";

const builtInDefaults = {
  value: "" as string | Doc,
  mode: null as ModeSpec,
  lineSeparator: null as string | null,
  theme: "default",
  indentUnit: 2,
  smartIndent: true,
  tabSize: 4,
  indentWithTabs: false,
  electricChars: true,
  specialChars:
    // eslint-disable-next-line no-control-regex -- showing control characters is the purpose
    /[\u0000-\u001f\u007f-\u009f\u00ad\u061c\u200b\u200e\u200f\u2028\u2029\u202d\u202e\u2066\u2067\u2069\ufeff\ufff9-\ufffc]/g,
  specialCharPlaceholder,
  direction: "ltr",
  rtlMoveVisually: !isWindows,
  keyMap: "default" as string | KeyMap,
  extraKeys: null as string | KeyMap | null,
  configureMouse: null as ((cm: Editor, repeat: string, event: MouseEvent) => Partial<MouseBehavior>) | null,
  lineWrapping: false,
  lineNumbers: false,
  firstLineNumber: 1,
  lineNumberFormatter: (line: number): string | number => line,
  gutters: [] as GutterSpec[],
  fixedGutter: true,
  scrollbarStyle: "native",
  coverGutterNextToScrollbar: false,
  inputStyle: "textarea",
  readOnly: false as boolean | "nocursor",
  disableInput: false,
  screenReaderLabel: null as string | null,
  showCursorWhenSelecting: false,
  lineWiseCopyCut: true,
  pasteLinesPerSelection: true,
  selectionsMayTouch: false,
  undoDepth: 200,
  historyEventDelay: 1250,
  tabindex: null as number | null,
  autofocus: null as boolean | null,
  phrases: null as Record<string, string> | null,
  dragDrop: true,
  allowDropFileTypes: null as string[] | null,
  cursorBlinkRate: 530,
  cursorScrollMargin: 0,
  cursorHeight: 1,
  singleCursorHeightPerLine: true,
  resetSelectionOnContextMenu: true,
  workTime: 100,
  workDelay: 100,
  pollInterval: 100,
  flattenSpans: true,
  addModeClass: false,
  maxHighlightLength: 10_000,
  viewportMargin: 10,
  spellcheck: false,
  autocorrect: false,
  autocapitalize: false,
  wholeLineUpdateBefore: true,
  moveInputWithCursor: true,
};

/** An editor's options; addons define further ones. */
export type Options = typeof builtInDefaults & {
  /** Quoin extensions for the editor's view. */
  extensions?: Extension | null;
  [option: string]: any;
};

export type OptionHandler = (cm: Editor, value: any, old: any) => void;

/** The old value that an option's handler gets when the editor is made. */
export const Init = { toString: (): string => "CodeMirror.Init" };

export const defaults: Options = { ...builtInDefaults };
export const optionHandlers: Record<string, OptionHandler> = {};

/** With `notOnInit`, the handler is called only for changes. */
export function defineOption(
  name: string,
  value: unknown,
  handler?: OptionHandler | null,
  notOnInit?: boolean,
): void {
  defaults[name] = value;
  if (handler)
    optionHandlers[name] = notOnInit ? (cm, now, old) => old !== Init && handler(cm, now, old) : handler;
}

function onChange(names: string, handler: OptionHandler, notOnInit = true): void {
  for (const name of names.split(" ")) defineOption(name, defaults[name] ?? null, handler, notOnInit);
}

function onSet(names: string, handler: OptionHandler): void {
  onChange(names, handler, false);
}

function restyle(cm: Editor): void {
  cm.doc.highlighter.reset();
  cm.state.modeGen++;
  cm.display.redrawLines();
}

export function loadMode(cm: Editor): void {
  cm.doc.mode = getMode(cm.options, cm.doc.modeOption);
  restyle(cm);
}

/** Tabs are drawn as themselves, whatever the option says. */
export function specialCharsFor(pattern: RegExp | undefined): RegExp {
  return new RegExp(`\t|${(pattern ?? defaults.specialChars).source}`, pattern?.unicode ? "gu" : "g");
}

function splitAtSeparator(cm: Editor, separator: string | null): void {
  const { doc } = cm;
  doc.lineSep = separator;
  if (!separator) return;
  for (let line = doc.lastLine(); line >= doc.first; line--) {
    const pieces = doc.getLine(line)!.split(separator);
    for (let end = doc.lengthOf(line); pieces.length > 1; end -= separator.length) {
      end -= pieces.pop()!.length;
      replaceRange(doc, separator, new Pos(line, end - separator.length), new Pos(line, end));
    }
  }
}

onChange("value", (cm, value) => cm.setValue(value));
onChange("mode", (cm, mode) => {
  cm.doc.modeOption = mode;
  loadMode(cm);
});
onChange("indentUnit", (cm) => {
  loadMode(cm);
  cm.display.reconfigure();
});
onChange("tabSize", (cm) => {
  restyle(cm);
  cm.display.reconfigure();
});
onChange("flattenSpans addModeClass maxHighlightLength", restyle);
onChange("lineSeparator", splitAtSeparator);
onChange("specialChars", (cm, pattern) => {
  cm.state.specialChars = specialCharsFor(pattern);
  cm.refresh();
});
onChange("specialCharPlaceholder", (cm) => cm.refresh());
onChange("inputStyle", () => {
  throw new Error("The inputStyle of an editor cannot be changed once it runs");
});
onChange(
  "indentWithTabs spellcheck autocorrect autocapitalize tabindex screenReaderLabel viewportMargin phrases",
  (cm) => cm.display.reconfigure(),
);
onSet("theme", ({ display }, theme) => {
  const { classList: classes } = display.wrapper;
  classes.remove(...[...classes].filter((name) => name.startsWith("cm-s-")));
  classes.add(...classList(theme).map((name) => `cm-s-${name}`));
  display.refresh();
});
onSet("keyMap", (cm, name, old) => {
  const next = resolveKeyMap(name);
  const previous = old === Init ? undefined : resolveKeyMap(old);
  previous?.detach?.(cm, next);
  next?.attach?.(cm, previous ?? null);
});
onSet("lineWrapping", ({ display }, wraps, old) => {
  display.wrapper.classList.toggle("CodeMirror-wrap", Boolean(wraps));
  if (old !== Init) display.reconfigure();
});
onSet("gutters", ({ display }) => {
  display.gutterColumns.configure();
  display.redrawLines();
});
onChange("lineNumbers firstLineNumber lineNumberFormatter fixedGutter", optionHandlers.gutters);
onSet("scrollbarStyle", ({ display }) => {
  display.scrollbars.choose();
  display.redrawLines();
});
onChange(
  "coverGutterNextToScrollbar showCursorWhenSelecting cursorHeight singleCursorHeightPerLine cursorBlinkRate",
  (cm) => {
    cm.curOp!.selectionChanged = true;
  },
);
onChange("readOnly", ({ display }, readOnly) => {
  if (readOnly === "nocursor") display.lineDiv.blur();
  display.reconfigure();
});
onSet("undoDepth", (cm, depth) => void (cm.doc.history.undoDepth = depth));
onChange("direction", (cm, direction) => cm.doc.setDirection(direction));
optionHandlers.extensions = (cm, extensions, old) => {
  if (extensions || old !== Init) cm.display.setExtensions(extensions);
};
