import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  Transaction,
  type TransactionSpec,
} from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import { findLanguage, languages } from "../languages/index";
import { extensionsFor } from "./attributes";
import { FormLink } from "./form-link";
import type { QuoinEditorElement } from "./types";

const STYLE = `:host { display: flex; flex-direction: column; min-height: 3em; border: 1px solid #8888 }
:host([hidden]) { display: none }
:host(:disabled) { opacity: 0.6 }`;

/** Marks a change that the page made, not the user. */
const loaded = Annotation.define<true>();

/** The editor inside a `<quoin-editor>`. It has a view while the element is connected, and a state always. */
export class ElementEditor {
  view: EditorView | null = null;
  readonly form: FormLink;
  /** Whether the text no longer follows the default value. */
  dirty = false;
  extensions: Extension = [];
  private readonly root: ShadowRoot;
  private readonly parts = {
    own: new Compartment(),
    language: new Compartment(),
    attributes: new Compartment(),
  };
  private readonly systemDark = matchMedia("(prefers-color-scheme: dark)");
  private detachedState: EditorState;
  private editedSinceFocus = false;

  constructor(private readonly element: QuoinEditorElement) {
    this.root = element.attachShadow({ mode: "open", delegatesFocus: true });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.root.adoptedStyleSheets = [sheet];
    this.form = new FormLink(element, element.attachInternals(), () => this.state.doc);
    this.detachedState = EditorState.create({
      extensions: [
        Object.values(this.parts).map((part) => part.of([])),
        EditorView.editorAttributes.of({ part: "editor" }),
        EditorView.updateListener.of((update) => this.onUpdate(update)),
      ],
    });
    // The element fires its own, for commands too, and not for typing in the search panel.
    this.root.addEventListener("input", (event) => event.stopPropagation());
    // A label, or a form's message, hands the focus to the first element that can take it: the scroller.
    this.root.addEventListener("focusin", ({ target }) => {
      if (target === this.view?.scrollDOM && this.view.state.facet(EditorView.editable)) this.view.focus();
    });
    element.addEventListener("focusout", () => this.onLeave());
    // The parser adds the content after the element is connected.
    const everything = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.followDefault()).observe(element, everything);
  }

  get state(): EditorState {
    return this.view?.state ?? this.detachedState;
  }

  connect(): void {
    if (this.view || !this.element.isConnected) return;
    this.followDefault();
    this.view = new EditorView({ state: this.detachedState, parent: this.root, root: this.root });
    this.followAttributes();
    this.systemDark.addEventListener("change", this.followAttributes);
    const document = this.element.ownerDocument;
    // Labels may come later in the page.
    if (document.readyState === "loading")
      document.addEventListener("DOMContentLoaded", this.followAttributes, { once: true });
    if (this.element.autofocus && document.activeElement === document.body) this.element.focus();
  }

  disconnect(): void {
    this.systemDark.removeEventListener("change", this.followAttributes);
    this.detachedState = this.state;
    this.view?.destroy();
    this.view = null;
  }

  load(text: string, dirty: boolean): void {
    const { state } = this;
    const insert = state.toText(text.replace(/\r\n?|\n/g, state.lineBreak));
    // Undo does not go back to before the first text.
    const annotations = [loaded.of(true), Transaction.addToHistory.of(this.dirty)];
    this.dirty = dirty;
    if (!insert.eq(state.doc))
      this.apply({ changes: { from: 0, to: state.doc.length, insert }, annotations, filter: false });
    this.form.update();
  }

  followDefault(): void {
    if (!this.dirty) this.load(this.element.defaultValue, false);
  }

  setExtensions(extensions: Extension): void {
    this.apply({ effects: this.parts.own.reconfigure(extensions) });
    this.extensions = extensions;
  }

  readonly followAttributes = (): void => {
    if (this.view)
      this.apply({
        effects: this.parts.attributes.reconfigure(extensionsFor(this.element, this.systemDark.matches)),
      });
    this.form.update();
  };

  followLanguage(): void {
    const name = this.element.language;
    const language = findLanguage(name);
    const use = (support: Extension): void => {
      if (this.element.language === name) this.apply({ effects: this.parts.language.reconfigure(support) });
    };
    use(language?.support ?? []);
    if (language && !language.support) language.load().then(use, reportError);
    if (!language && !/^(|text|plain|text\/plain|.*\.txt)$/i.test(name)) {
      const known = languages.map((each) => each.name).join(", ");
      console.warn(
        `<${this.element.localName}> shows plain text: "${name}" is none of the languages ${known}`,
      );
    }
  }

  private apply(spec: TransactionSpec): void {
    if (this.view) this.view.dispatch(spec);
    else this.detachedState = this.detachedState.update(spec).state;
  }

  private onUpdate({ docChanged, transactions }: ViewUpdate): void {
    if (!docChanged) return;
    this.form.update();
    if (!transactions.some((each) => each.docChanged && !each.annotation(loaded))) return;
    this.dirty = this.editedSinceFocus = true;
    this.element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  private onLeave(): void {
    this.form.save();
    if (!this.editedSinceFocus) return;
    this.editedSinceFocus = false;
    this.element.dispatchEvent(new Event("change", { bubbles: true }));
  }
}
