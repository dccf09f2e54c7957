import type { Extension } from "@quoin/state";
import { Decoration } from "../../decoration/decoration";
import { EditorView } from "../../editor-view";
import { decorateLines, indentationOf, spaces } from "./indentation";

/** A longer line is drawn in windows, whose sizes are worked out for rows of the full width. */
const LONGEST = 4000;

// A border, because the padding is the theme's.
const hangingTheme = EditorView.baseTheme({
  ".cm-lineWrapping .cm-hangingIndent": {
    "--cm-hang": "var(--cm-hanging-indent)",
    borderInlineStart: "var(--cm-hang) solid transparent",
    textIndent: "calc(-1 * var(--cm-hang))",
  },
  ".cm-hangingIndent > *": { textIndent: 0 },
  // A transparent border would be painted here; an image in its place is left alone.
  "@media (forced-colors: active)": {
    ".cm-hangingIndent": { borderImage: "linear-gradient(transparent, transparent) 1" },
  },
});

/**
 * Starts the further rows of a wrapped line (`cm-hangingIndent`) under its first character that is not
 * whitespace, and `extra` columns further in. No row is indented by more than `max` columns, 40 by default.
 */
export function indentWrappedLines(config: { extra?: number; max?: number } = {}): Extension {
  const { extra = 0, max = 40 } = config;
  if (!(extra >= 0 && max >= 0))
    throw new RangeError(`indentWrappedLines needs an extra and a max of 0 or more, not ${extra} and ${max}`);
  const made: Decoration[] = [];
  const hanging = decorateLines(({ state }, line) => {
    const own = line.length > LONGEST ? null : indentationOf(state, line);
    let columns = own === null ? 0 : Math.min(own + extra, max);
    // Tab stops are counted from where the further rows start, and must stay those of the other lines.
    if (columns % state.tabSize !== 0 && line.text.includes("\t")) columns -= columns % state.tabSize;
    if (columns === 0) return null;
    const style = `--cm-hanging-indent: min(${spaces(columns)}, 50vw)`;
    return (made[columns] ??= Decoration.line({ class: "cm-hangingIndent", attributes: { style } }));
  });
  return [hanging, hangingTheme];
}
