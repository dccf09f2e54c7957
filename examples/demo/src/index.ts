import { basicSetup, EditorView, lightTheme } from "quoin";
import { colorSwatches } from "../../color-swatches/src/index";
import { ini } from "../../lang-ini/src/index";

const doc = `; Click a swatch, fold a section, or start a line with "b".

[light]
background = #fffdf8
accent = #b4441c

[dark]
background = #1c1b22
accent = #f0a070
`;

const view = new EditorView({
  doc,
  extensions: [basicSetup, lightTheme, ini(), colorSwatches()],
  parent: document.body,
});

// For trying things in the console.
Object.assign(window, { view });
