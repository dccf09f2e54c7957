import { basicSetup } from "quoin";
import { markdown } from "quoin/lang-markdown";
import { EditorState } from "quoin/state";

export const lines: number = EditorState.create({ extensions: [basicSetup, markdown()] }).doc.lines;
