// What the view's test pages load: Quoin as `Q`, CodeMirror as `CM`, and the helpers of this folder as `H`.
const helpers = [new URL("scenes.js", import.meta.url), new URL("page.js", import.meta.url)];

export const quoin = { Q: ["@quoin/state", "@quoin/view", "@quoin/commands"], H: helpers };
export const both = { ...quoin, CM: ["@codemirror/state", "@codemirror/view", "@codemirror/commands"] };

/** The screen point just after the start of the character at `pos`. */
export function pointAt(tab, pos) {
  return tab.run((pos) => {
    const { left, top, bottom } = view.coordsAtPos(pos);
    return [left + 1, (top + bottom) / 2];
  }, pos);
}

/** The document with `|` at each cursor, or `[` and `]` at the anchor and head of each range. */
export function shown(tab) {
  return tab.run(() => H.marked(view.state));
}

/** Waits for the state that `shown` would give, as the browser reports its own changes late. */
export async function reaches(tab, expected) {
  const found = await tab.run(async (expected) => {
    await H.until(() => H.marked(view.state) === expected, true);
    return H.marked(view.state);
  }, expected);
  if (found !== expected)
    throw new Error(`Expected ${JSON.stringify(expected)}, found ${JSON.stringify(found)}`);
}
