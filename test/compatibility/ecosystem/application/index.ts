// An application that knows CodeMirror's package names only. It is checked and bundled, through the alias.
import { autocompletion, completeFromList, completionKeymap } from "@codemirror/autocomplete";
import { collab } from "@codemirror/collab";
import { defaultKeymap, history, historyKeymap, redo, undo } from "@codemirror/commands";
import { html } from "@codemirror/lang-html";
import { javascript, javascriptLanguage } from "@codemirror/lang-javascript";
import { markdown } from "@codemirror/lang-markdown";
import { python } from "@codemirror/lang-python";
import { PostgreSQL, schemaCompletionSource, sql } from "@codemirror/lang-sql";
import { type LanguageSupport, StreamLanguage, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { languages } from "@codemirror/language-data";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import { type Diagnostic, linter, lintKeymap } from "@codemirror/lint";
import { unifiedMergeView } from "@codemirror/merge";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { Annotation, Compartment, EditorState, type Extension, StateField } from "@codemirror/state";
import { oneDark, oneDarkHighlightStyle } from "@codemirror/theme-one-dark";
import { Decoration, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { GFM } from "@lezer/markdown";
import { emacs } from "@replit/codemirror-emacs";
import { getCM, vim, Vim } from "@replit/codemirror-vim";
import CodeMirror, { type ReactCodeMirrorRef } from "@uiw/react-codemirror";
import { basicSetup, EditorView } from "codemirror";
import { createElement, createRef } from "react";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import * as Y from "yjs";

const supports: LanguageSupport[] = [
  javascript({ typescript: true }),
  python(),
  html(),
  sql({ dialect: PostgreSQL }),
  markdown({ codeLanguages: languages, defaultCodeLanguage: javascriptLanguage, extensions: GFM }),
];

const edits = StateField.define<number>({
  create: () => 0,
  update: (count, tr) => count + Number(tr.docChanged),
});

const marks = ViewPlugin.fromClass(
  class {
    decorations = Decoration.none;
    update({ state }: ViewUpdate): void {
      this.decorations = Decoration.set(Decoration.line({ class: syntaxTree(state).type.name }).range(0));
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

export const optional: Extension[] = [
  emacs(),
  collab(),
  yCollab(new Y.Doc().getText(), null),
  unifiedMergeView({ original: "" }),
  StreamLanguage.define(ruby),
  syntaxHighlighting(oneDarkHighlightStyle),
  autocompletion({ override: [completeFromList(["a"]), schemaCompletionSource({ schema: {} })] }),
  linter((): Diagnostic[] => []),
  keymap.of([
    ...yUndoManagerKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    ...completionKeymap,
    ...lintKeymap,
  ]),
];

const extensions = [
  vim(),
  basicSetup,
  history(),
  search(),
  oneDark,
  edits,
  marks,
  new Compartment().of(supports[0]),
];
export const view = new EditorView({
  state: EditorState.create({ doc: "let a", extensions }),
  parent: document.body,
});
view.dispatch({ annotations: Annotation.define<boolean>().of(true) });
Vim.defineEx("undoTwice", "undoT", () => undo(view) && undo(view));
export const commands = [redo, openSearchPanel];
export const sameView: EditorView | undefined = getCM(view)?.cm6;

const ref = createRef<ReactCodeMirrorRef>();
export const element = createElement(CodeMirror, {
  ref,
  theme: oneDark,
  extensions: supports,
  onUpdate: (update: ViewUpdate) => update.state.field(edits),
});
export const inReact: EditorView | undefined = ref.current?.view;

// @ts-expect-error The third parties' types have not decayed to `any`.
export const notANumber: number = vim();
// @ts-expect-error Likewise.
export const notAString: string = python().language;
