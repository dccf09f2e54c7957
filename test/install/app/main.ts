import { basicSetup, EditorView } from "quoin";
import { rst } from "quoin/lang-rst";
import { syntaxTree } from "quoin/language";
import { findLanguage } from "quoin/setup/languages";
import { EditorState } from "quoin/state";

const state = EditorState.create({ extensions: [basicSetup, rst()] });
const view = new EditorView({ state, parent: document.body });

// @ts-expect-error -- the types are real, not `any`
export const wrong: string = view.state.doc.length;

Object.assign(window, { view, findLanguage, tree: () => syntaxTree(view.state).toString() });
