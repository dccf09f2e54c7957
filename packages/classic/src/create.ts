// Making an editor.
import { Display } from "./display/display";
import { attachDoc, type Editor } from "./editor";
import { isMobile } from "./input/key-names";
import { listen, setFocused } from "./input/listen";
import { Doc } from "./model/doc";
import { defaults, Init, optionHandlers, type Options, specialCharsFor } from "./options";

/** An element to append the editor to, or a function that puts the editor's element into the page. */
export type Place = ParentNode | ((wrapper: HTMLElement) => unknown) | null | undefined;

export const initHooks: ((cm: Editor) => void)[] = [];

/** Handlers that are added right after the editor is made still hear of its first focus. */
const FIRST_FOCUS_MS = 20;

export function initialize(cm: Editor, place: Place, given?: Partial<Options> | null): void {
  const options = (cm.options = { ...defaults, ...given });
  const { value, mode, lineSeparator, direction } = options;
  const doc =
    value instanceof Doc ? value : new Doc(String(value ?? ""), mode, null, lineSeparator, direction);
  if (doc.cm) throw new Error("This document is already in use.");
  if (mode) doc.modeOption = mode;
  cm.doc = doc;
  cm.curOp = null;
  cm.state = {
    keyMaps: [],
    overlays: [],
    modeGen: 0,
    overwrite: false,
    focused: false,
    suppressEdits: false,
    selectingText: false,
    draggingText: false,
    keySeq: null,
    specialChars: specialCharsFor(options.specialChars),
  };
  const { wrapper } = new Display(cm);
  if (typeof place === "function") place(wrapper);
  else place?.appendChild(wrapper);

  cm.operation(() => {
    attachDoc(cm, doc);
    if (options.autofocus && !isMobile) {
      cm.focus();
      setTimeout(() => cm.hasFocus() && setFocused(cm, true), FIRST_FOCUS_MS);
    }
    listen(cm);
    for (const [name, handler] of Object.entries(optionHandlers)) handler(cm, options[name], Init);
    options.finishInit?.(cm);
    for (const hook of initHooks) hook(cm);
  });
}

/** An editor that stands in for a `<textarea>`. */
export interface TextAreaEditor extends Editor {
  /** Copies the text into the textarea. */
  save(): void;
  /** The textarea that it stands in for. */
  getTextArea(): HTMLTextAreaElement;
  /** Saves, and puts the textarea back. */
  toTextArea(): void;
}

/** Has `save` called before the form is sent, by the user or by `form.submit()`. Returns what ends that. */
export function saveOnSubmit(form: HTMLFormElement, save: () => void, patchSubmit: boolean): () => void {
  const { submit } = form;
  let active = true;
  function patched(this: HTMLFormElement): void {
    if (active) save();
    submit.call(form);
  }
  form.addEventListener("submit", save);
  // A control named "submit" hides the method.
  if (patchSubmit && typeof submit === "function") form.submit = patched;
  return () => {
    active = false;
    form.removeEventListener("submit", save);
    if (form.submit === patched) form.submit = submit;
  };
}

export function fromTextArea(
  create: (place: Place, options: Partial<Options>) => Editor,
  textarea: HTMLTextAreaElement,
  given?: Partial<Options> | null,
): TextAreaEditor {
  if (!textarea?.parentNode)
    throw new TypeError(`fromTextArea needs a <textarea> that has a parent, but got ${textarea}`);
  const options: Partial<Options> = { ...given, value: textarea.value };
  if (!options.tabindex && textarea.tabIndex) options.tabindex = textarea.tabIndex;
  if (!options.placeholder && textarea.placeholder) options.placeholder = textarea.placeholder;
  const { activeElement } = textarea.getRootNode() as Document;
  options.autofocus ??=
    activeElement === textarea ||
    (textarea.hasAttribute("autofocus") && activeElement === textarea.ownerDocument.body);
  options.finishInit = (cm: Editor): void => {
    const save = (): void => void (textarea.value = cm.getValue());
    const release = textarea.form && saveOnSubmit(textarea.form, save, !options.leaveSubmitMethodAlone);
    cm.save = save;
    cm.getTextArea = () => textarea;
    cm.toTextArea = () => {
      cm.toTextArea = () => {};
      save();
      release?.();
      cm.getWrapperElement().remove();
      textarea.style.display = "";
    };
  };
  textarea.style.display = "none";
  return create((wrapper) => textarea.after(wrapper), options) as TextAreaEditor;
}
