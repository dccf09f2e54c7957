import { rst } from "quoin/lang-rst";
import { Editor } from "quoin/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";

console.log(renderToString(createElement(Editor, { value: "Some *text*", extensions: [rst()] })));
