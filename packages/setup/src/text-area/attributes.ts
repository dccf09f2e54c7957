import { EditorState, type Extension } from "@quoin/state";
import { EditorView, placeholder } from "@quoin/view";

const COPIED = [
  "aria-label",
  "aria-labelledby",
  "aria-describedby",
  "aria-invalid",
  "tabindex",
  "spellcheck",
  "lang",
];

/** The attributes of a text area that `extensionsFor` reads. */
export const FOLLOWED_ATTRIBUTES: string[] = [
  ...COPIED,
  "readonly",
  "disabled",
  "required",
  "placeholder",
  "dir",
];

/** A label's text, without that of the text area and the editor, which it may wrap. */
function labelText(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== node.ELEMENT_NODE || (node as Element).matches("textarea, .cm-editor")) return "";
  return Array.from(node.childNodes, labelText).join("");
}

/** Makes an editor look and act as the text area's attributes and labels say. */
export function extensionsFor(textArea: HTMLTextAreaElement): Extension {
  const content: Record<string, string> = {};
  const label = Array.from(textArea.labels, labelText).join(" ").trim();
  if (label) content["aria-label"] = label;
  if (textArea.required) content["aria-required"] = "true";
  for (const name of COPIED) if (textArea.hasAttribute(name)) content[name] = textArea.getAttribute(name)!;
  const disabled = textArea.matches(":disabled");
  if (disabled) content["aria-disabled"] = "true";
  return [
    EditorView.contentAttributes.of(content),
    textArea.dir ? EditorView.editorAttributes.of({ dir: textArea.dir }) : [],
    textArea.readOnly || disabled ? EditorState.readOnly.of(true) : [],
    disabled ? EditorView.editable.of(false) : [],
    textArea.placeholder ? placeholder(textArea.placeholder) : [],
  ];
}
