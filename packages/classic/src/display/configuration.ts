// What an editor's options come to, as extensions of its view.
import { EditorState, type Extension } from "@quoin/state";
import { indentUnit } from "@quoin/language";
import { EditorView, renderWholeDocument } from "@quoin/view";
import type { Editor } from "../editor";

/** Whether the `viewportMargin` option takes in every line. */
export function drawsEverything({ options, doc }: Editor): boolean {
  return options.viewportMargin >= doc.size && options.viewportMargin > 50;
}

export function configuration(cm: Editor): Extension {
  const { options, doc } = cm;
  const editable = options.readOnly !== "nocursor";
  const attributes: Record<string, string> = {
    class: doc.direction === "rtl" ? "CodeMirror-code CodeMirror-rtl" : "CodeMirror-code",
    dir: doc.direction,
    spellcheck: String(Boolean(options.spellcheck)),
    autocorrect: options.autocorrect ? "on" : "off",
    autocapitalize: options.autocapitalize ? "on" : "off",
  };
  if (editable && options.tabindex != null) attributes.tabindex = String(options.tabindex);
  if (options.screenReaderLabel) attributes["aria-label"] = options.screenReaderLabel;
  return [
    EditorView.contentAttributes.of(attributes),
    EditorView.editable.of(editable),
    EditorState.readOnly.of(Boolean(options.readOnly)),
    EditorState.tabSize.of(Number(options.tabSize) || 4),
    EditorState.phrases.of(options.phrases ?? NO_PHRASES),
    indentUnit.of(options.indentWithTabs ? "\t" : " ".repeat(Math.max(1, options.indentUnit || 0))),
    options.lineWrapping ? EditorView.lineWrapping : [],
    drawsEverything(cm) ? renderWholeDocument() : [],
  ];
}

/** New phrases restart every plugin of the view, so having none has to be the same each time. */
const NO_PHRASES = {};
