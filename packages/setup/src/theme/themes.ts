import { type HighlightStyle, syntaxHighlighting } from "@quoin/language";
import type { Extension } from "@quoin/state";
import { chromeOf } from "./chrome";
import { highlightStyleOf } from "./highlight";
import { darkPalette, lightPalette } from "./palettes";

/** The syntax colours of `lightTheme`. */
export const lightHighlightStyle: HighlightStyle = highlightStyleOf(lightPalette);

/** The syntax colours of `darkTheme`. */
export const darkHighlightStyle: HighlightStyle = highlightStyleOf(darkPalette);

/** A light theme for prose and code. Its text has the contrast that WCAG AA asks for. */
export const lightTheme: Extension = [chromeOf(lightPalette), syntaxHighlighting(lightHighlightStyle)];

/** A dark theme for prose and code. Its text has the contrast that WCAG AA asks for. */
export const darkTheme: Extension = [chromeOf(darkPalette), syntaxHighlighting(darkHighlightStyle)];
