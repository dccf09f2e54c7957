import type { Extension } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { ARROW_SIZE } from "./placement";

function pixels(count: number): string {
  return `${count}px`;
}

/** The arrow is two triangles: one in the colour of the border, and over it one in that of the background. */
function arrowStyles(side: "Top" | "Bottom") {
  const edge = side === "Top" ? "bottom" : "top";
  return {
    [edge]: pixels(-ARROW_SIZE),
    "&:before": { [`border${side}`]: `${ARROW_SIZE}px solid #bbb` },
    "&:after": { [`border${side}`]: `${ARROW_SIZE}px solid #f5f5f5`, [edge]: "1px" },
  };
}

// In a function, since bundlers keep a top-level object that has computed parts even when it is unused.
function createTheme(): Extension {
  return EditorView.baseTheme({
    ".cm-tooltip": { zIndex: 500, boxSizing: "border-box" },
    "&light .cm-tooltip": { border: "1px solid #bbb", backgroundColor: "#f5f5f5" },
    "&dark .cm-tooltip": { backgroundColor: "#333338", color: "white" },
    "&light .cm-tooltip-section:not(:first-child)": { borderTop: "1px solid #bbb" },
    ".cm-tooltip-hover.cm-tooltip-squeezed": { overflowY: "auto" },
    // Undoes the browser's styles for popovers, and yields to every other rule.
    ":where(& .cm-tooltip[popover])": {
      inset: "auto",
      margin: 0,
      padding: 0,
      border: "none",
      overflow: "visible",
      color: "inherit",
    },
    ".cm-tooltip-arrow": {
      position: "absolute",
      zIndex: -1,
      width: pixels(2 * ARROW_SIZE),
      height: pixels(ARROW_SIZE),
      overflow: "hidden",
      "&:before, &:after": {
        content: '""',
        position: "absolute",
        width: 0,
        height: 0,
        borderInline: `${pixels(ARROW_SIZE)} solid transparent`,
      },
    },
    ".cm-tooltip-above .cm-tooltip-arrow": arrowStyles("Top"),
    ".cm-tooltip-below .cm-tooltip-arrow": arrowStyles("Bottom"),
    "&dark .cm-tooltip .cm-tooltip-arrow": {
      "&:before": { borderBlockColor: "#333338" },
      "&:after": { borderBlockColor: "transparent" },
    },
    "@media (forced-colors: active)": {
      ".cm-tooltip": { outline: "1px solid" },
      // Transparent borders are painted here, which makes a box of the triangle.
      ".cm-tooltip-arrow": { display: "none" },
    },
  });
}

export const tooltipTheme = createTheme();
