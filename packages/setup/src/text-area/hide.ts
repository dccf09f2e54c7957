/** Unseen but focusable, at the editor's corner. A browser shows "Please fill in this field" only on such an element. */
const UNSEEN = {
  display: "block",
  position: "absolute",
  opacity: "0",
  height: "1.5em",
  pointerEvents: "none",
};

/** Hides a text area, and passes the focus that it is offered on to `focus`, until `signal` aborts. */
export function hideTextArea(textArea: HTMLTextAreaElement, focus: () => void, signal: AbortSignal): void {
  const { style } = textArea;
  const before = Object.fromEntries(
    Object.keys(UNSEEN).map((name) => [name, style[name as keyof typeof UNSEEN]]),
  );
  const hide = (): void => void Object.assign(style, before, { display: "none" });
  function offerForMessage(): void {
    Object.assign(style, UNSEEN);
    // `checkValidity()` fires the event too, and then no focus follows.
    setTimeout(() => signal.aborted || textArea.matches(":focus") || hide());
  }
  hide();
  textArea.addEventListener("invalid", offerForMessage, { signal });
  textArea.addEventListener("blur", hide, { signal });
  // A label clicks its control, even a hidden one.
  for (const type of ["click", "keydown"]) textArea.addEventListener(type, focus, { signal });
  signal.addEventListener("abort", () => Object.assign(style, before));
}
