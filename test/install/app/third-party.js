import { syntaxTree } from "quoin/language";
import { EditorState } from "quoin/state";
import { colorSwatches } from "quoin-color-swatches";
import { ini } from "quoin-lang-ini";

const state = EditorState.create({ doc: "ink = #000000", extensions: [ini(), colorSwatches()] });
console.log(syntaxTree(state).toString());
