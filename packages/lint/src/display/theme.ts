// Shapes are gradients, because a security policy may forbid `data:` images.
import type { Extension } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { SEVERITIES, type Severity } from "../diagnostic";

/** Each stands out by 3:1 from white, and from the usual dark backgrounds. */
const COLORS: Record<Severity, string> = {
  error: "#e5392f",
  warning: "#c98200",
  info: "#5a8fd6",
  hint: "#8c8c8c",
};

function perSeverity<T>(rules: (severity: Severity, color: string) => Record<string, T>): Record<string, T> {
  return Object.assign({}, ...SEVERITIES.map((severity) => rules(severity, COLORS[severity])));
}

/** One arc of a scalloped line. */
function wave(color: string): string {
  return `radial-gradient(circle at 50% 0, transparent 1.4px, ${color} 2px 2.7px, transparent 3.3px)`;
}

// In a function, since bundlers keep a top-level object that has computed parts even when it is unused.
function createLintTheme(): Extension {
  return EditorView.baseTheme({
    ".cm-lintRange": {
      paddingBottom: "1px",
      backgroundPosition: "0 100%",
      backgroundSize: "5px 3px",
      backgroundRepeat: "repeat-x",
    },
    ".cm-lintPoint": { position: "relative" },
    ".cm-lintPoint::after": {
      content: '""',
      position: "absolute",
      bottom: 0,
      left: "-3px",
      borderInline: "3px solid transparent",
      borderBottom: "5px solid",
    },
    ".cm-diagnostic": {
      display: "block",
      padding: "3px 6px 3px 8px",
      whiteSpace: "pre-wrap",
      overflowWrap: "anywhere",
    },
    ...perSeverity((severity, color) => ({
      [`.cm-lintRange-${severity}`]: { backgroundImage: wave(color) },
      [`.cm-lintPoint-${severity}::after`]: { borderBottomColor: color },
      [`.cm-diagnostic-${severity}`]: { borderLeft: `5px solid ${color}` },
      [`.cm-scrollbarMark-${severity}`]: { color, insetInlineStart: "50%" },
    })),
    "&light .cm-lintRange-active": { backgroundColor: "#ffd98080" },
    "&dark .cm-lintRange-active": { backgroundColor: "#8a6d1f80" },
    ".cm-diagnosticAction": {
      display: "inline-block",
      marginInlineStart: "8px",
      padding: "2px 5px",
      border: "none",
      borderRadius: "3px",
      backgroundColor: "#4a4a50",
      color: "white",
      font: "inherit",
      cursor: "pointer",
    },
    "&dark .cm-diagnosticAction": { backgroundColor: "#62626a" },
    ".cm-diagnosticSource": { fontSize: "75%", opacity: 0.8 },
    ".cm-tooltip-lint": { maxWidth: "min(50em, 95vw)", margin: 0, padding: 0 },
    ".cm-tooltip-lint.cm-tooltip-squeezed": { overflowY: "auto" },
    ".cm-panel.cm-panel-lint": {
      position: "relative",
      "& ul": { maxHeight: "100px", margin: 0, padding: 0, overflowY: "auto", overflowAnchor: "none" },
      "& ul u": { textDecoration: "none" },
      "& ul [aria-selected]": { backgroundColor: "#8884" },
      "& ul [aria-selected] u": { textDecoration: "underline" },
      "& ul:focus [aria-selected]": { backgroundColor: "#1a5fb4", color: "white" },
      "& [name=close]": {
        position: "absolute",
        top: 0,
        insetInlineEnd: "16px",
        minWidth: "24px",
        minHeight: "24px",
        padding: 0,
        border: "none",
        background: "none",
        color: "inherit",
        font: "inherit",
        cursor: "pointer",
      },
      "& ul:focus:has(> [aria-selected]:first-child) + [name=close]": { color: "white" },
    },
    "@media (forced-colors: active)": {
      ".cm-lintRange": { textDecoration: "underline wavy" },
      ".cm-lintRange-active, .cm-panel-lint [aria-selected]": {
        outline: "2px solid Highlight",
        outlineOffset: "-2px",
      },
      ".cm-lintPoint::after": { forcedColorAdjust: "none" },
      ".cm-diagnosticAction": { border: "1px solid" },
    },
  });
}

export const lintTheme = createLintTheme();

/** The shapes differ too, for those who cannot tell the colours apart. */
const SHAPES: Record<Severity, (color: string) => string> = {
  error: (color) => `radial-gradient(closest-side, ${color} 88%, transparent)`,
  warning: (color) =>
    `conic-gradient(from 151deg at 50% 0, transparent, ${color} 3deg 55deg, transparent 58deg)`,
  info: (color) => `linear-gradient(${color}, ${color})`,
  hint: (color) => `radial-gradient(closest-side, transparent 45%, ${color} 57% 88%, transparent)`,
};

function createGutterTheme(): Extension {
  return EditorView.baseTheme({
    ".cm-gutter-lint": { width: "1.4em" },
    ".cm-gutter-lint .cm-gutterElement": { padding: ".2em" },
    ".cm-lint-marker": { boxSizing: "border-box", width: "1em", height: "1em", padding: ".1em" },
    // As `content`, which is what themes replace.
    ...perSeverity((severity, color) => ({
      [`.cm-lint-marker-${severity}`]: { content: SHAPES[severity](color) },
    })),
  });
}

export const gutterTheme = createGutterTheme();
