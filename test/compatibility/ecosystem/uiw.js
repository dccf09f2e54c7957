// The page's part in the test of `@uiw/react-codemirror`.
import { javascript } from "@codemirror/lang-javascript";
import CodeMirror from "@uiw/react-codemirror";
import { createElement, StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";

const extensions = [javascript()];

function App() {
  const [props, setProps] = useState({ value: "" });
  window.setProps = (more) => setProps((old) => ({ ...old, ...more }));
  const onChange = (value) => window.setProps({ value });
  const onCreateEditor = (view) => (window.view = view);
  return [
    createElement(CodeMirror, {
      key: 0,
      autoFocus: true,
      placeholder: "Code",
      extensions,
      onChange,
      onCreateEditor,
      ...props,
    }),
    createElement("output", { key: 1 }, props.value),
  ];
}

export function mountUiw() {
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  root.render(createElement(StrictMode, null, createElement(App)));
  T.track({ destroy: () => root.unmount() });
}
