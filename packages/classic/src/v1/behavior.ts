// Version 1's keys and callbacks.
import type { KeyMap } from "../input/key-maps";
import { Pass } from "../modes/mode";
import { showBrackets } from "../v2/brackets";
import { enter, limitHistory } from "../v2/options";
import type { Editor1 } from "./editor";

const BRACKET_MARKS = ".CodeMirror-matchingbracket, .CodeMirror-nonmatchingbracket";

export function keysFor({ cm, options }: Editor1): KeyMap {
  function tab(shift: boolean): void {
    if (options.tabMode === "spaces" && !shift) cm.replaceSelection("    ");
    else if (options.tabMode === "indent") cm.indentSelection("smart");
    else cm.indentSelection(shift ? "subtract" : "add");
  }
  const save = (): unknown => (options.saveFunction ? void options.saveFunction() : Pass);
  const ownsTab = options.tabMode !== "default";
  return {
    Tab: ownsTab && (() => tab(false)),
    "Shift-Tab": ownsTab && (() => tab(true)),
    Enter: () => enter(cm, options.enterMode),
    "Ctrl-Enter": () => cm.setOption("mode", cm.getOption("mode")),
    "Ctrl-[": () => showBrackets(cm, true),
    "Ctrl-Backspace": "undo",
    "Ctrl-S": save,
    "Cmd-S": save,
  };
}

export function connect(editor: Editor1): void {
  const { cm, options } = editor;
  let changed: ReturnType<typeof setTimeout> | undefined;
  let parens: Element[] = [];
  const announced = new WeakMap<Element, string>();

  limitHistory(cm, options.undoDepth);
  cm.on("changes", () => {
    limitHistory(cm, options.undoDepth);
    // An edit is reported when it is complete, which typing is once it pauses.
    clearTimeout(changed);
    changed = setTimeout(
      () => options.onChange?.(),
      cm.doc.history.lastOrigin?.startsWith("+") ? options.undoDelay : 0,
    );
  });
  cm.on("cursorActivity", () => {
    if (options.autoMatchParens) showBrackets(cm);
    if (!options.cursorActivity) return;
    const { node } = cm.view.domAtPos(cm.doc.offsetOf(cm.getCursor()), -1);
    options.cursorActivity(node.nodeType === Node.TEXT_NODE ? node.parentNode! : node);
  });
  cm.on("keydown", (_cm, event: KeyboardEvent) => {
    const { grab } = editor;
    if (!grab || grab.filter?.(event.keyCode) === false) return;
    event.preventDefault();
    grab.callback(Object.assign(event, { stop: () => event.stopPropagation() }));
  });
  function showSpans(): void {
    const content = cm.getInputField();
    const marked = [...content.querySelectorAll(BRACKET_MARKS)];
    for (const span of parens) if (!marked.includes(span)) options.unmarkParen?.(span);
    for (const span of marked)
      if (!parens.includes(span)) options.markParen?.(span, span.matches(".CodeMirror-matchingbracket"));
    parens = marked;
    for (const span of options.activeTokens ? content.querySelectorAll("span[class^=cm-]") : []) {
      const value = span.textContent;
      if (announced.get(span) !== value)
        options.activeTokens!(span, { value, style: span.className }, editor);
      announced.set(span, value);
    }
  }
  // The view would undo what these callbacks do to its elements.
  const showUnobserved = (): void => cm.display.view.observer.ignore(showSpans);
  cm.on("update", showUnobserved);
  showUnobserved();
}
