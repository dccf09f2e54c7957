import { replaceEntry } from "../form-field";

/** What a form's events need of the editor that stands in for one of its text areas. */
export interface FormField {
  readonly textArea: HTMLTextAreaElement;
  /** Brings the text area up to date. Returns the value that it had, or null if it was up to date. */
  save(): string | null;
  /** Puts `text` in the editor. */
  load(text: string): void;
}

/** Makes the text area's form submit and reset the editor's text, until `signal` aborts. */
export function followForm({ textArea, save, load }: FormField, signal: AbortSignal): void {
  const { form } = textArea;
  if (!form) return;
  const early = { capture: true, signal };
  form.addEventListener("submit", save, early);

  // `form.submit()` and `new FormData(form)` fire only this event, and have read the text area by then.
  function patchData({ formData }: FormDataEvent): void {
    const stale = save();
    if (stale !== null) replaceEntry(formData, textArea.name, stale, textArea.value);
  }
  form.addEventListener("formdata", patchData, early);

  // Any listener may cancel a reset, so act when the event has reached the root, or else when it is over.
  function awaitReset(event: Event): void {
    const root = form!.getRootNode();
    const timer = setTimeout(finish);
    root.addEventListener("reset", finish);
    function finish(): void {
      clearTimeout(timer);
      root.removeEventListener("reset", finish);
      if (!event.defaultPrevented && !signal.aborted) load(textArea.defaultValue);
    }
  }
  form.addEventListener("reset", awaitReset, early);
}
