import type { Extension } from "@quoin/state";
import type { EditorView } from "@quoin/view";

/**
 * A `<quoin-editor>`: an editor that takes part in forms as a `<textarea>` does. It fires `input` at each edit, and
 * `change` when it loses the focus after one.
 */
export interface QuoinEditorElement extends HTMLElement {
  /** The text. Setting it fires no event. */
  value: string;
  /** The text that it starts with and that a reset restores: the `value` attribute, or else its content. */
  defaultValue: string;
  /** Further extensions. They take precedence over those that the attributes choose. */
  extensions: Extension;
  /** The view, while the element is in a document. The state outlives it. */
  readonly view: EditorView | null;
  /** Reflects the attribute: a language's name, alias or MIME type, or a file's name. */
  language: string;
  /** Reflects the attribute: "light" (the default), "dark", or "auto" to follow the system. */
  theme: string;
  /** Reflects the attribute: "basic" (the default) for `basicSetup`, or "minimal". */
  setup: string;
  /** Reflects the attribute: "off" stops lines from wrapping. */
  wrap: string;
  /** Reflects the attribute: the name under which the form submits the text. */
  name: string;
  /** Reflects the attribute: a hint to show while the editor is empty. */
  placeholder: string;
  /** Reflects the `readonly` attribute. */
  readOnly: boolean;
  /** Reflects the attribute. A disabled editor takes no focus, and is not submitted. */
  disabled: boolean;
  /** Reflects the attribute: the form is invalid while the editor is empty. */
  required: boolean;
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
  /** The labels that name it. */
  readonly labels: NodeList;
  /** Which constraints it fails. */
  readonly validity: ValidityState;
  /** What the browser shows if it is invalid. */
  readonly validationMessage: string;
  /** Whether the form validates it. */
  readonly willValidate: boolean;
  /** Whether it is valid. Fires `invalid` if not. */
  checkValidity(): boolean;
  /** `checkValidity`, which also shows the message. */
  reportValidity(): boolean;
  /** Makes it invalid with this message, or valid again with "". */
  setCustomValidity(message: string): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "quoin-editor": QuoinEditorElement;
  }
}
