import type { Extension } from "@quoin/state";
import type { EditorView } from "@quoin/view";
import { FOLLOWED_ATTRIBUTES } from "./attributes";
import { ElementEditor } from "./editor";
import type { QuoinEditorElement } from "./types";

const STRINGS = ["language", "theme", "setup", "wrap", "name", "placeholder"];
const FLAGS = ["readOnly", "disabled", "required"];
const FROM_INTERNALS = ["form", "labels", "validity", "validationMessage", "willValidate"] as const;

/** Made on demand, since a server has no `HTMLElement` to extend. */
function createClass(): CustomElementConstructor {
  return class extends HTMLElement {
    static formAssociated = true;
    static observedAttributes = ["language", "value", ...FOLLOWED_ATTRIBUTES];
    readonly #editor = new ElementEditor(this as HTMLElement as QuoinEditorElement);

    static {
      const define = (
        name: string,
        accessors: PropertyDescriptor & ThisType<InstanceType<typeof this>>,
      ): void => void Object.defineProperty(this.prototype, name, { ...accessors, configurable: true });
      for (const name of STRINGS)
        define(name, {
          get() {
            return this.getAttribute(name) ?? "";
          },
          set(value) {
            this.setAttribute(name, value);
          },
        });
      for (const name of FLAGS)
        define(name, {
          get() {
            return this.hasAttribute(name.toLowerCase());
          },
          set(value) {
            this.toggleAttribute(name.toLowerCase(), Boolean(value));
          },
        });
      for (const name of FROM_INTERNALS)
        define(name, {
          get() {
            return this.#editor.form.internals[name];
          },
        });
    }

    get value(): string {
      // Content that was just added has not been observed yet.
      return this.#editor.dirty
        ? this.#editor.state.doc.toString()
        : this.defaultValue.replace(/\r\n?/g, "\n");
    }

    set value(text: string) {
      this.#editor.load(String(text ?? ""), true);
    }

    get defaultValue(): string {
      // As in a text area, the text may start on the line after the tag.
      return this.getAttribute("value") ?? (this.textContent ?? "").replace(/^\n/, "");
    }

    set defaultValue(text: string) {
      this.setAttribute("value", text);
    }

    get extensions(): Extension {
      return this.#editor.extensions;
    }

    set extensions(extensions: Extension) {
      this.#editor.setExtensions(extensions ?? []);
    }

    get view(): EditorView | null {
      return this.#editor.view;
    }

    override focus(): void {
      if (!this.matches(":disabled")) this.view?.focus();
    }

    override blur(): void {
      this.view?.contentDOM.blur();
    }

    checkValidity(): boolean {
      return this.#editor.form.internals.checkValidity();
    }

    reportValidity(): boolean {
      return this.#editor.form.internals.reportValidity();
    }

    setCustomValidity(message: string): void {
      this.#editor.form.customMessage = message;
      this.#editor.form.update();
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      for (const name of [...STRINGS, ...FLAGS, "defaultValue", "value", "extensions"])
        if (Object.hasOwn(this, name)) {
          const value = Reflect.get(this, name);
          Reflect.deleteProperty(this, name);
          Reflect.set(this, name, value);
        }
      this.#editor.connect();
    }

    disconnectedCallback(): void {
      this.#editor.disconnect();
    }

    attributeChangedCallback(name: string): void {
      if (name === "language") this.#editor.followLanguage();
      else if (name === "value") this.#editor.followDefault();
      else this.#editor.followAttributes();
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      this.#editor.form.join(form);
    }

    formDisabledCallback(): void {
      this.#editor.followAttributes();
    }

    formResetCallback(): void {
      this.#editor.load(this.defaultValue, false);
    }

    formStateRestoreCallback(text: unknown): void {
      if (typeof text === "string" && text !== this.value) this.value = text;
    }
  };
}

/** Defines `<quoin-editor>`, or the same element under another name. Does nothing if the name is taken. */
export function defineEditorElement(name: string = "quoin-editor"): void {
  if (!customElements.get(name)) customElements.define(name, createClass());
}
