import { EditorState, type Extension } from "@quoin/state";
import { EditorView, placeholder } from "@quoin/view";
import { nameFromLabels } from "../form-field";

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

/** Makes an editor look and act as the text area's attributes and labels say. */
export function extensionsFor(textArea: HTMLTextAreaElement): Extension {
  const content: Record<string, string> = {};
  const label = nameFromLabels(textArea.labels, textArea);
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
