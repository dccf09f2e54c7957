/* global A */
// Helpers that run in the test page, as `window.F`.
import { frames } from "../../../../test/support/in-page.js";

export function lines(count, line = (number) => `line ${number}`) {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");
}

export function all(selector, root = document) {
  return [...root.querySelectorAll(selector)];
}

export function texts(selector) {
  return all(selector).map((element) => element.textContent);
}

/** The screen box of an element, or of the first that matches a selector. */
export function box(target) {
  const element = typeof target === "string" ? document.querySelector(target) : target;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return { left, top, right, bottom };
}

/** Tags, classes and text, without what may differ from one implementation to another. */
export function outline(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const classes = [...node.classList].filter((name) => !name.startsWith("ͼ")).sort();
  const children = [...node.childNodes].filter((child) => !child.matches?.(".cm-widgetBuffer, br"));
  return `<${[node.localName, ...classes].join(".")}>${children.map(outline).join("")}</>`;
}

export function element(tag, text, style = {}) {
  const dom = document.createElement(tag);
  dom.textContent = text;
  Object.assign(dom.style, style);
  return dom;
}

/** A `div` with `style`, in `parent`. */
export function container(style, parent = document.body) {
  return parent.appendChild(element("div", "", style));
}

export function blockWidget(library, height) {
  return new (class extends library.WidgetType {
    toDOM() {
      return element("div", "widget", { height: `${height}px` });
    }
  })();
}

/** Resolves with the result of `test` once that is truthy. */
export async function until(test) {
  for (const start = performance.now(); performance.now() - start < 8000; await frames(1)) {
    const result = test();
    if (result) return result;
  }
  throw new Error(`Never true: ${test}`);
}

export async function dispatch(...specs) {
  view.dispatch(...specs);
  await frames();
}

export async function scrollTo(top, left = 0) {
  view.scrollDOM.scrollTo(left, top);
  await frames(3);
}

/** The changes to the DOM under `root` while `run` runs and is drawn. */
export async function mutations(root, run) {
  const records = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  await run();
  await frames();
  observer.disconnect();
  return records.map(({ type, attributeName }) => attributeName ?? type);
}

/** A point on the character after `pos`. */
export function pointAt(pos) {
  const { left, top, bottom } = view.coordsAtPos(pos, 1);
  return [left + 2, (top + bottom) / 2];
}

export function middleOf(target) {
  const { left, top, right, bottom } = box(target);
  return [(left + right) / 2, (top + bottom) / 2];
}

/** What axe-core, which is loaded as `window.A`, finds wrong with the editor. */
export async function violations() {
  const found = await A.default.run(view.dom);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}
