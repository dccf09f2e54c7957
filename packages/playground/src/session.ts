import type { LanguageDescription } from "@quoin/language";
import { lintGutter } from "@quoin/lint";
import { basicSetup, type TextFormat } from "@quoin/setup";
import { findLanguage } from "@quoin/setup/languages";
import { Compartment, EditorState, type Extension, Text } from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import { languageExtension, tabIndents } from "./extensions";
import { reportFailure } from "./notice";

/** What is opened: a file, a sample, or a draft of either. */
export interface Source {
  readonly name: string;
  readonly format: TextFormat;
  readonly text: string;
  /** The text of the file, if `text` is an unsaved version of it. */
  readonly original?: string;
  readonly cursor?: number;
  /** To read it again in another encoding. */
  readonly file?: File;
}

const PARTS = ["keys", "language", "theme", "wrap", "diff"] as const;
type Part = (typeof PARTS)[number];

/** The editor, and the document that is open in it. */
export class Session {
  readonly view: EditorView;
  name = "";
  format: TextFormat = { encoding: "utf-8", bom: false, lineEnd: "\n" };
  file: File | undefined;
  language: LanguageDescription | null = null;
  original = Text.empty;
  private saved = Text.empty;
  private readonly parts = new Map(
    PARTS.map((part) => [part, { compartment: new Compartment(), extension: [] as Extension, turn: 0 }]),
  );
  private readonly watchers: ((update: ViewUpdate | null) => void)[] = [];

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ state: this.stateFor(Text.empty, 0), parent });
  }

  get unsaved(): boolean {
    const { doc } = this.view.state;
    return doc !== this.saved && !doc.eq(this.saved);
  }

  /** Calls `watcher` after each update of the editor, and with null after any other change. */
  watch(watcher: (update: ViewUpdate | null) => void): void {
    this.watchers.push(watcher);
  }

  /** Of several extensions that are loading for one part, the last asked for wins. */
  async configure(part: Part, loading: Extension | Promise<Extension>): Promise<void> {
    const entry = this.parts.get(part)!;
    const turn = ++entry.turn;
    try {
      const extension = loading instanceof Promise ? await loading : loading;
      if (turn !== entry.turn) return;
      entry.extension = extension;
      this.view.dispatch({ effects: entry.compartment.reconfigure(extension) });
    } catch (error) {
      reportFailure("A part of the editor could not be loaded", error);
    }
  }

  open({ name, format, text, original, cursor = 0, file }: Source): void {
    Object.assign(this, { name, format, file });
    for (const part of ["language", "diff"] as const) this.parts.get(part)!.extension = [];
    const state = this.stateFor(text, cursor);
    this.saved = this.original = original === undefined ? state.doc : state.toText(original);
    this.view.setState(state);
    this.view.dispatch({ effects: EditorView.scrollIntoView(cursor, { y: "center" }) });
    this.setLanguage(findLanguage(name));
    this.view.focus();
  }

  setLanguage(language: LanguageDescription | null): void {
    this.language = language;
    void this.configure("language", languageExtension(language));
    this.changed(null);
  }

  setFormat(format: TextFormat): void {
    this.format = format;
    this.changed(null);
  }

  markSaved(): void {
    this.saved = this.view.state.doc;
    this.changed(null);
  }

  private changed(update: ViewUpdate | null): void {
    for (const watcher of this.watchers) watcher(update);
  }

  private stateFor(doc: string | Text, cursor: number): EditorState {
    const parts = [...this.parts.values()].map(({ compartment, extension }) => compartment.of(extension));
    const extensions = [
      parts,
      basicSetup,
      tabIndents,
      lintGutter(),
      EditorView.updateListener.of((update) => this.changed(update)),
    ];
    return EditorState.create({ doc, selection: { anchor: cursor }, extensions });
  }
}
