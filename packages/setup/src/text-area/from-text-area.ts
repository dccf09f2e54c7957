import { Compartment, EditorState, type EditorStateConfig, Prec, type Text } from "@quoin/state";
import { EditorView, type EditorViewConfig, type ViewUpdate } from "@quoin/view";
import { EAGER_LENGTH } from "../form-field";
import { extensionsFor, FOLLOWED_ATTRIBUTES } from "./attributes";
import { followForm } from "./form";
import { hideTextArea } from "./hide";

/** An editor that stands in for a text area. */
export interface TextAreaEditor extends EditorView {
  /** The hidden text area. */
  readonly textArea: HTMLTextAreaElement;
  /** Copies the text to the text area now. Forms and readers of its `value` have no need of this. */
  save(): void;
  /** Removes the editor, and shows the text area again with the editor's text. `destroy` does the same. */
  toTextArea(): void;
}

const replaced = new WeakSet<HTMLTextAreaElement>();

function findAccessor(object: object, name: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(object, name) ?? findAccessor(Object.getPrototypeOf(object), name);
}

/** Puts `descriptor` in place of a property until `signal` aborts. Frameworks may have put their own there before. */
function override(object: object, name: string, descriptor: PropertyDescriptor, signal: AbortSignal): void {
  const own = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { ...descriptor, configurable: true });
  signal.addEventListener("abort", () =>
    own ? Object.defineProperty(object, name, own) : Reflect.deleteProperty(object, name),
  );
}

function checkTextArea(textArea: HTMLTextAreaElement): void {
  if (textArea?.nodeName !== "TEXTAREA")
    throw new TypeError(
      `fromTextArea takes a <textarea> element, not ${textArea?.nodeName ? `<${textArea.localName}>` : String(textArea)}`,
    );
  if (!textArea.parentNode) throw new RangeError("The text area has no parent to put the editor in");
  if (replaced.has(textArea))
    throw new RangeError("This text area already has an editor; call its toTextArea() first");
}

/**
 * Hides a text area and puts an editor in its place. The form submits, validates and resets the editor's text, a
 * label focuses it, and the text area's `value`, `focus()` and `input` event keep working.
 */
export function fromTextArea(
  textArea: HTMLTextAreaElement,
  config: EditorStateConfig & Pick<EditorViewConfig, "root" | "dispatchTransactions"> = {},
): TextAreaEditor {
  checkTextArea(textArea);
  const stop = new AbortController();
  const { signal } = stop;
  const value = findAccessor(textArea, "value");
  const attributes = new Compartment();
  let saved: Text | null = null;
  let loading = false;

  function save(): string | null {
    if (saved === view.state.doc || signal.aborted) return null;
    const stale = value.get!.call(textArea);
    saved = view.state.doc;
    value.set!.call(textArea, saved.toString());
    return stale;
  }

  function load(text: string): void {
    const { state } = view;
    const insert = state.toText(text.replace(/\r\n?|\n/g, state.lineBreak));
    loading = true;
    try {
      if (!insert.eq(state.doc))
        view.dispatch({ changes: { from: 0, to: state.doc.length, insert }, filter: false });
    } finally {
      loading = false;
    }
  }

  function onUpdate({ docChanged, focusChanged, startState, state }: ViewUpdate): void {
    // Validation comes before any event that we could save in, so the text area must never be wrongly empty.
    if (focusChanged || (docChanged && Math.min(startState.doc.length, state.doc.length) <= EAGER_LENGTH))
      save();
    if (docChanged && !loading) textArea.dispatchEvent(new Event("input", { bubbles: true }));
  }

  const { doc, selection, extensions = [], root, dispatchTransactions } = config;
  const hadFocus = textArea.matches(":focus");
  const { selectionStart: start, selectionEnd: end, ownerDocument } = textArea;
  const state = EditorState.create({
    doc: doc ?? textArea.value,
    selection: selection ?? (hadFocus && doc == null ? { anchor: start, head: end } : undefined),
    extensions: [
      extensions,
      Prec.low(attributes.of(extensionsFor(textArea))),
      EditorView.updateListener.of(onUpdate),
    ],
  });
  const view = new EditorView({
    state,
    root,
    dispatchTransactions,
    parent: textArea.parentElement ?? (textArea.parentNode as DocumentFragment),
  });
  textArea.after(view.dom);
  replaced.add(textArea);
  if (doc == null) saved = state.doc;
  save();

  const focus = (): void => view.focus();
  const accessors = {
    get: (): string => (save(), value.get!.call(textArea)),
    set(text: string): void {
      value.set!.call(textArea, text);
      load(value.get!.call(textArea));
    },
  };
  override(textArea, "value", accessors, signal);
  override(textArea, "focus", { value: focus }, signal);
  hideTextArea(textArea, focus, signal);
  followForm({ textArea, save, load }, signal);
  const observer = new MutationObserver(() =>
    view.dispatch({ effects: attributes.reconfigure(extensionsFor(textArea)) }),
  );
  observer.observe(textArea, { attributeFilter: FOLLOWED_ATTRIBUTES });
  if (hadFocus || (textArea.autofocus && ownerDocument.activeElement === ownerDocument.body)) focus();

  const destroyView = view.destroy.bind(view);
  function toTextArea(): void {
    if (signal.aborted) return;
    const { hasFocus, state } = view;
    save();
    stop.abort();
    observer.disconnect();
    replaced.delete(textArea);
    destroyView();
    if (!hasFocus) return;
    textArea.focus();
    textArea.setSelectionRange(state.selection.main.from, state.selection.main.to);
  }
  return Object.assign(view, { textArea, save: () => void save(), toTextArea, destroy: toTextArea });
}
