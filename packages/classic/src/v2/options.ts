import { commands } from "../editing/commands";
import type { Editor } from "../editor";
import type { Options } from "../options";
import { showBrackets } from "./brackets";

type Callback = ((cm: any, ...details: any[]) => unknown) | null;

const ownDefaults = {
  tabMode: "classic" as "classic" | "shift" | "indent" | "default",
  enterMode: "indent" as "indent" | "keep" | "flat",
  smartHome: true,
  gutter: false,
  fixedGutter: false,
  matchBrackets: false,
  tabSize: 8,
  undoDepth: 40,
  pollForIME: false,
  onChange: null as Callback,
  onCursorActivity: null as Callback,
  onGutterClick: null as Callback,
  onFocus: null as Callback,
  onBlur: null as Callback,
  onScroll: null as Callback,
  onUpdate: null as Callback,
  onHighlightComplete: null as Callback,
  onKeyEvent: null as Callback,
};

/** The options of version 2, beside those of version 5. */
export type Options2 = Options & typeof ownDefaults;

export const defaults: typeof ownDefaults & Record<string, any> = { ...ownDefaults };

/** The gutter that has the markers while there are no line numbers. */
export const MARKER_GUTTER = "CodeMirror-marker-gutter";

function tab(cm: Editor, shift: boolean): unknown {
  const { tabMode } = cm.options;
  if (tabMode === "indent" || (tabMode === "classic" && shift)) return cm.indentSelection("smart");
  if (tabMode === "classic" && !cm.somethingSelected()) return cm.replaceSelection("\t", "end");
  return cm.indentSelection(shift ? "subtract" : "add");
}

export function enter(cm: Editor, enterMode: string): void {
  cm.replaceSelection("\n", "end");
  if (enterMode === "flat") return;
  for (const { head } of cm.listSelections())
    cm.indentLine(head.line, enterMode === "keep" ? "prev" : "smart", true);
}

/** It comes after `extraKeys`. Tab is looked up by `call`, as `false` is the only way to keep it from the default map. */
function keyMapFor(cm: Editor): object {
  const bindings: Record<string, unknown> = {
    Tab: () => tab(cm, false),
    "Shift-Tab": () => tab(cm, true),
    Enter: () => enter(cm, cm.options.enterMode),
    Home: Object.assign(() => commands[cm.options.smartHome ? "goLineStartSmart" : "goLineStart"](cm), {
      motion: true,
    }),
  };
  return {
    call: (key: string) =>
      cm.options.tabMode === "default" && /^(Shift-)?Tab$/.test(key) ? false : bindings[key],
    fallthrough: "default",
  };
}

function offerKey(cm: Editor, event: KeyboardEvent): void {
  function stop(): void {
    event.preventDefault();
    event.stopPropagation();
  }
  if (cm.options.onKeyEvent?.(cm, Object.assign(event, { stop })))
    Object.assign(event, { codemirrorIgnore: true });
}

/** The old versions count edits, and version 5 the selections between them too. */
export function limitHistory({ doc, options }: Editor, depth = options.undoDepth): void {
  doc.history.undoDepth = Infinity;
  const { done } = doc.history;
  const edits = done.flatMap((entry, index) => ("changes" in entry ? index : []));
  if (edits.length > depth) done.splice(0, edits[edits.length - depth - 1] + 1);
}

function showGutter(cm: Editor): void {
  const { gutter, lineNumbers, gutters } = cm.options;
  const others = gutters.filter((name) => name !== MARKER_GUTTER);
  cm.setOption("gutters", gutter && !lineNumbers ? [...others, MARKER_GUTTER] : others);
}

/** Gives the options of version 2 their effect. Callbacks are looked up when they are due, so `setOption` changes them. */
export function install(cm: Editor): void {
  const { options } = cm;
  let highlighted: ReturnType<typeof setTimeout> | undefined;
  function reportHighlighting(): void {
    clearTimeout(highlighted);
    highlighted = setTimeout(() => {
      if (!options.onHighlightComplete) return;
      cm.getStateAfter(null, true);
      options.onHighlightComplete(cm);
    }, options.workDelay);
  }

  if (options.keyMap === "default") options.keyMap = keyMapFor(cm);
  cm.getWrapperElement().classList.add("CodeMirror-v2");
  cm.getGutterElement().classList.add("CodeMirror-gutter");
  showGutter(cm);
  limitHistory(cm);
  reportHighlighting();
  cm.on("changes", (_cm, changes) => {
    limitHistory(cm);
    reportHighlighting();
    options.onChange?.(
      cm,
      changes.reduceRight((next: object, change: object) => ({ ...change, next }), undefined),
    );
  });
  cm.on("cursorActivity", () => {
    if (options.matchBrackets) showBrackets(cm);
    options.onCursorActivity?.(cm);
  });
  cm.on("gutterClick", (_cm, line, _gutter, event) => options.onGutterClick?.(cm, line, event));
  for (const name of ["Focus", "Blur", "Scroll", "Update"])
    cm.on(name.toLowerCase(), () => options[`on${name}`]?.(cm));
  for (const type of ["keydown", "keypress", "keyup"]) cm.on(type, offerKey);
  cm.on("optionChange", (_cm, name) => {
    if (name === "gutter" || name === "lineNumbers") showGutter(cm);
    if (name === "undoDepth") limitHistory(cm);
    if (name === "mode") reportHighlighting();
  });
}
