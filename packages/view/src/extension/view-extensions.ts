import { EditorSelection, type Extension, type SelectionRange, type StateEffect } from "@quoin/state";
import type { ScrollStrategy } from "../browser/scrolling";
import { baseTheme, theme, type ThemeSpec } from "../theme/theme";
import * as facets from "./facets";
import { scrollEffect, ScrollTarget } from "./scroll-target";
import { ViewPlugin } from "./view-plugin";

/** How `EditorView.scrollIntoView` scrolls. */
export interface ScrollIntoViewOptions {
  /** Where to put the position vertically. The default, `"nearest"`, scrolls as little as it can. */
  y?: ScrollStrategy;
  /** The same, horizontally. */
  x?: ScrollStrategy;
  /** Pixels to keep free above and below; 5 by default. */
  yMargin?: number;
  /** Pixels to keep free at the sides; 5 by default. */
  xMargin?: number;
}

/** The static members of `EditorView`: its facets, effects and makers of extensions. */
export abstract class ViewExtensions {
  /** Style modules to mount in the editor's root. */
  static styleModule = facets.styleModule;
  /**
   * Gets typed text before it is applied, with the range that it replaces, and returns true to take over.
   * `insert` gives the transaction that would be dispatched.
   */
  static inputHandler = facets.inputHandler;
  /** Transforms text that is pasted or dropped. */
  static clipboardInputFilter = facets.clipboardInputFilter;
  /** Transforms text that is copied or dragged. */
  static clipboardOutputFilter = facets.clipboardOutputFilter;
  /** Gets each request to scroll, and returns true to take over. */
  static scrollHandler = facets.scrollHandler;
  /** Makes an effect to dispatch when the editor gains or loses the focus. */
  static focusChangeEffect = facets.focusChangeEffect;
  /** Whether each drawn line has a text direction of its own, read from its style. */
  static perLineTextDirection = facets.perLineTextDirection;
  /** Gets the exceptions that extensions throw. See `logException`. */
  static exceptionSink = facets.exceptionSink;
  /** Called after each update. It may dispatch. */
  static updateListener = facets.updateListener;
  /** Whether the content is `contenteditable`. To stop commands from editing, see `EditorState.readOnly`. */
  static editable = facets.editable;
  /** Gets each `mousedown`, and may return its own way of selecting. */
  static mouseSelectionStyle = facets.mouseSelectionStyle;
  /** Whether dragging the selection moves it instead of copying it. */
  static dragMovesSelection = facets.dragMovesSelection;
  /** Whether a click adds a range to the selection. By default, one with Ctrl does, or with Cmd on a Mac. */
  static clickAddsSelectionRange = facets.clickAddsSelectionRange;
  /**
   * Decorations to draw. A function is called once the viewport is known, so what it returns may hold neither
   * block widgets nor replacements of line breaks.
   */
  static decorations = facets.decorations;
  /** The tag and attributes of every line, which must keep the class `cm-line`. @internal */
  static lineElement = facets.lineElement;
  /** Elements to put round groups of lines. */
  static blockWrappers = facets.blockWrappers;
  /** Decorations whose marks go outside all those of `decorations`. */
  static outerDecorations = facets.outerDecorations;
  /** Ranges that the cursor steps over, and that are deleted whole. */
  static atomicRanges = facets.atomicRanges;
  /** The marks that have `unicode-bidi: isolate`, so that cursor motion can follow what is shown. */
  static bidiIsolatedRanges = facets.bidiIsolatedRanges;
  /** The pixels that scrolling keeps between the cursor and the editor's edges; 5 by default. */
  static cursorScrollMargin = facets.cursorScrollMargin;
  /** Tells up to which screen coordinates the element `elt` covers the content, so that scrolling avoids it. */
  static coveredMargins = facets.coveredMargins;
  /** The older form of `coveredMargins`: widths at the editor's sides that count as hidden. */
  static scrollMargins = facets.scrollMargins;
  /** Whether the theme is a dark one. */
  static darkTheme = facets.darkTheme;
  /** The nonce for the editor's `<style>` element. It works without one too. */
  static cspNonce = facets.cspNonce;
  /** Attributes of the editable element. */
  static contentAttributes = facets.contentAttributes;
  /** Attributes of the outer element. */
  static editorAttributes = facets.editorAttributes;
  /** Makes long lines wrap. */
  static lineWrapping: Extension = facets.contentAttributes.of({ class: "cm-lineWrapping" });
  /** An effect that has screen readers say its text. */
  static announce = facets.announce;

  /** An effect that scrolls a position or a range into view. */
  static scrollIntoView(
    pos: number | SelectionRange,
    options: ScrollIntoViewOptions = {},
  ): StateEffect<unknown> {
    const {
      y = "nearest",
      x = "nearest",
      yMargin = facets.DEFAULT_SCROLL_MARGIN,
      xMargin = facets.DEFAULT_SCROLL_MARGIN,
    } = options;
    const range = typeof pos === "number" ? EditorSelection.cursor(pos) : pos;
    return scrollEffect.of(new ScrollTarget(range, y, x, yMargin, xMargin));
  }

  /**
   * Handles events on the content, and `scroll` on whatever scrolls it. The first handler to return true ends
   * the event's handling, the browser's included.
   */
  static domEventHandlers(handlers: facets.DOMEventHandlers<any>): Extension {
    return ViewPlugin.define(() => ({}), { eventHandlers: handlers });
  }

  /** Watches events on the content. Observers run before the handlers, and cannot stop them. */
  static domEventObservers(observers: facets.DOMEventHandlers<any>): Extension {
    return ViewPlugin.define(() => ({}), { eventObservers: observers });
  }

  /** Styles for the editors that have this extension. `&` stands for the outer element. */
  static theme(spec: ThemeSpec, options?: { dark?: boolean }): Extension {
    return theme(spec, options?.dark ?? false);
  }

  /** Styles that any theme overrides. `&light` and `&dark` stand for the outer element under such a theme. */
  static baseTheme(spec: ThemeSpec): Extension {
    return baseTheme(spec);
  }
}
