import { createElement, StrictMode, version } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";

export { createElement as h, hydrateRoot };

let render;
let current;

export function prepare(major) {
  if (!version.startsWith(`${major}.`)) throw new Error(`This is React ${version}, not ${major}`);
  console.error = console.warn = (...parts) =>
    reportError(new Error(parts.map((part) => part?.stack ?? part).join(" ")));
  Object.defineProperty(window, "view", { get: () => Q.EditorView.findFromDOM(document.body) });
}

/** Renders `Component` in strict mode, and focuses its editor. */
export function mount(Component, props = {}) {
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  T.track({ destroy: () => root.unmount() });
  window.log = [];
  current = {};
  render = () => root.render(createElement(StrictMode, null, createElement(Component, current)));
  window.unmount = () => root.unmount();
  set(props);
  view?.focus();
  return T.frames();
}

export function set(props) {
  current = { ...current, ...props };
  flushSync(render);
}
