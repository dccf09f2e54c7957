// Helpers for the completion tests that run in the page, as `window.H`.
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

export async function until(condition) {
  for (const deadline = Date.now() + 20_000; !condition(); await pause())
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
}

export const settled = (library, view) => until(() => library.completionStatus(view.state) !== "pending");

export const texts = (selector, root = document) =>
  [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);

/** An editor with the cursor at the end, whose completion does not wait for the user. */
export function editor(library, sources, { doc = "", extensions = [], ...config } = {}) {
  const quick = { interactionDelay: 0, activateOnTypingDelay: 0, override: sources, ...config };
  return T.editor(library, {
    doc,
    selection: { anchor: doc.length },
    extensions: [library.autocompletion(quick), extensions],
  });
}

/** Opens the list, and waits until it is drawn. */
export async function open(library, sources, config) {
  const view = await editor(library, sources, config);
  library.startCompletion(view);
  await settled(library, view);
  await T.frames();
  return view;
}

/** A source that offers `options` for the word before the cursor. */
export function offering(options, extra = { validFor: /^\w*$/ }) {
  options = options.map((option) => (typeof option === "string" ? { label: option } : option));
  return (context) => ({ from: context.matchBefore(/\w*/).from, options, ...extra });
}
