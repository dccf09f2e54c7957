import { rst } from "@quoin/lang-rst";
import { basicSetup, EditorView } from "@quoin/setup";
import { modernEditor } from "./modern.js";

window.editor = modernEditor({ EditorView, basicSetup }, rst);
