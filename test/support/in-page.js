// Helpers that run in the test page, as `window.T`.
export { seeded } from "./random.js";

const views = [];

/** Destroys `view` after the test. */
export function track(view) {
  views.push(view);
  return view;
}

/** Resolves after `count` animation frames have been drawn. */
export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Makes a focused editor of `library` (`Q`, `CM`) in the body, as `window.view`, and waits for its layout. */
export async function editor(library, { height, width, ...config } = {}) {
  const size = { ...(height && { height: `${height}px` }), ...(width && { width: `${width}px` }) };
  const extensions = [
    config.extensions ?? [],
    library.EditorView.theme({ "&": size, ".cm-scroller": height ? { overflow: "auto" } : {} }),
  ];
  const view = track(new library.EditorView({ parent: document.body, ...config, extensions }));
  window.view = view;
  view.focus();
  await frames();
  return view;
}

export function reset() {
  for (const view of views.splice(0)) view.destroy();
  document.body.replaceChildren();
  document.body.removeAttribute("style");
  window.scrollTo(0, 0);
}
