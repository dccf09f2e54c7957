// Written for CodeMirror 6, which is not installed.
import { markdown } from "@codemirror/lang-markdown";
import { syntaxTree } from "@codemirror/language";
import { basicSetup, EditorView } from "codemirror";

window.view = new EditorView({ extensions: [basicSetup, markdown()], parent: document.body });
window.tree = () => syntaxTree(window.view.state).toString();
