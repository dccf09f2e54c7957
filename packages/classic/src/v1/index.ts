// CodeMirror 1's API.
import { CodeMirror as Core } from "../codemirror";
import { type Place, saveOnSubmit } from "../create";
import { type Config, pageConfig } from "./config";
import { Editor1, InvalidLineHandle } from "./editor";

export type { Config, Editor1 as Editor };

function elementOf<T extends HTMLElement>(target: T | string): T {
  const found = typeof target === "string" ? document.getElementById(target) : target;
  if (!found) throw new Error(`There is no element with the id "${target}"`);
  return found as T;
}

const statics = {
  InvalidLineHandle,
  isProbablySupported: (): boolean => true,

  /** A `place` that puts the editor where an element is, given as such or by its id. */
  replace(target: HTMLElement | string): Place {
    const old = elementOf(target);
    return (wrapping) => old.replaceWith(wrapping);
  },

  /** Makes an editor that stands in for a textarea, given as such or by its id. */
  fromTextArea(
    target: HTMLTextAreaElement | string,
    given?: Partial<Config> | null,
  ): Editor1 & { save(): void; toTextArea(): void } {
    const textarea = elementOf(target);
    const { width, height } = textarea.style;
    const options = { ...(width && { width }), ...(height && { height }), ...given };
    const editor = new Editor1((wrapping) => textarea.after(wrapping), {
      ...options,
      content: options.content ?? textarea.value,
    });
    const save = (): void => void (textarea.value = editor.getCode());
    const release = textarea.form && saveOnSubmit(textarea.form, save, true);
    textarea.style.display = "none";
    function toTextArea(): void {
      save();
      release?.();
      editor.wrapping.remove();
      textarea.style.display = "";
    }
    return Object.assign(editor, { save, toTextArea });
  },
};

/** Makes an editor with CodeMirror 1's API. It inherits the statics of version 5, so that mode files load on it. */
const CodeMirror: typeof Editor1 & typeof statics & Record<string, any> = Object.assign(
  Object.setPrototypeOf(Editor1, Core),
  statics,
);

// Pages set defaults on this object as soon as the script has loaded.
if (globalThis.document) pageConfig();

export default CodeMirror;
