import type { EditorState, Extension, Line } from "@quoin/state";
import { Decoration } from "../../decoration/decoration";
import { EditorView } from "../../editor-view";
import { decorateLines, indentationOf, spaces } from "./indentation";

/** Guides pass through a run of up to this many blank lines. */
const BLANK_RUN = 30;

/** A blank line belongs to the block that goes on below it. */
function depthOf(state: EditorState, line: Line): number {
  const last = Math.min(state.doc.lines, line.number + BLANK_RUN);
  let columns = indentationOf(state, line);
  for (let number = line.number + 1; columns === null && number <= last; number++)
    columns = indentationOf(state, state.doc.line(number));
  return columns ?? 0;
}

function guideImage(towards: string): string {
  const color = "var(--cm-guide-color, #8885)";
  return `repeating-linear-gradient(to ${towards}, ${color} 0 1px, transparent 1px var(--cm-guide-step))`;
}

// A hanging indent moves the content box inwards, so the guides start that much before it.
const START = "calc(-1 * var(--cm-hang, 0px))";

// In a function, since bundlers keep a top-level object that has computed parts even when it is unused.
function createTheme(): Extension {
  return EditorView.baseTheme({
    ".cm-indentGuides": {
      backgroundImage: guideImage("right"),
      backgroundPosition: `left ${START} top 0`,
      backgroundSize: "var(--cm-guide-width) 100%",
      backgroundOrigin: "content-box",
      backgroundRepeat: "no-repeat",
    },
    ".cm-indentGuides:dir(rtl)": {
      backgroundImage: guideImage("left"),
      backgroundPosition: `right ${START} top 0`,
    },
    "@media (forced-colors: active)": {
      // The line keeps its gradient; what is in it gets the user's colours again.
      ".cm-indentGuides": { forcedColorAdjust: "preserve-parent-color", "--cm-guide-color": "GrayText" },
      ":where(& .cm-indentGuides) > *": { forcedColorAdjust: "auto" },
    },
  });
}

const guideTheme = createTheme();

/**
 * Draws a thin line at each level of indentation (`cm-indentGuides`), in the colour `--cm-guide-color`. `unit` is
 * the columns of one level, the tab size by default; `getIndentUnit` of `@quoin/language` can be given for it.
 */
export function indentGuides(config: { unit?: number | ((state: EditorState) => number) } = {}): Extension {
  const { unit = (state: EditorState) => state.tabSize } = config;
  if (typeof unit === "number" && !(unit >= 1))
    throw new RangeError(`indentGuides needs a unit of 1 or more, not ${unit}`);
  const made = new Map<string, Decoration>();
  const guides = decorateLines(({ state }, line) => {
    const step = typeof unit === "number" ? unit : unit(state);
    const levels = Math.ceil(depthOf(state, line) / step);
    if (!(levels > 0)) return null;
    // The image ends just after the last guide, so that rounding cannot show the start of another.
    const style = `--cm-guide-step: ${spaces(step)}; --cm-guide-width: ${spaces((levels - 1) * step + 0.5)}`;
    if (!made.has(style))
      made.set(style, Decoration.line({ class: "cm-indentGuides", attributes: { style } }));
    return made.get(style)!;
  });
  return [guides, guideTheme];
}
