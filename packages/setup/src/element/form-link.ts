import type { Text } from "@quoin/state";
import { EAGER_LENGTH, replaceEntry } from "../form-field";
import type { QuoinEditorElement } from "./types";

/** "Please fill in this field", in the browser's language. */
function missingValueMessage(document: Document): string {
  return Object.assign(document.createElement("textarea"), { required: true }).validationMessage;
}

/** Keeps an element's form informed of its text and validity, without copying a long text at each edit. */
export class FormLink {
  customMessage = "";
  private given: Text | null = null;
  private form: HTMLFormElement | null = null;

  constructor(
    private readonly element: QuoinEditorElement,
    readonly internals: ElementInternals,
    private readonly currentDoc: () => Text,
  ) {}

  join(form: HTMLFormElement | null): void {
    this.form?.removeEventListener("formdata", this.patchData, true);
    this.form = form;
    form?.addEventListener("formdata", this.patchData, true);
  }

  /** Hands the text over, and returns what the form had if that was out of date. */
  save(): Text | null {
    const stale = this.given;
    if (stale === this.currentDoc()) return null;
    this.given = this.currentDoc();
    this.internals.setFormValue(this.given.toString());
    return stale;
  }

  update(): void {
    const { element, customMessage } = this;
    const { length } = this.currentDoc();
    if (length <= EAGER_LENGTH || !this.given) this.save();
    const valueMissing = element.required && length === 0;
    this.internals.setValidity(
      { valueMissing, customError: customMessage !== "" },
      customMessage || (valueMissing ? missingValueMessage(element.ownerDocument) : ""),
      element.view?.contentDOM,
    );
  }

  /** The form has read its fields by the time of this event, which is the only one that every way to submit fires. */
  private readonly patchData = ({ formData }: FormDataEvent): void => {
    const stale = this.save();
    if (stale && !this.element.matches(":disabled"))
      replaceEntry(formData, this.element.name, stale.toString(), this.currentDoc().toString());
  };
}
