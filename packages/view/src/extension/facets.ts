// The view's facets. `EditorView` publishes and documents them.
import {
  type EditorState,
  type Extension,
  Facet,
  type RangeSet,
  type SelectionRange,
  StateEffect,
  type Transaction,
} from "@quoin/state";
import type { StyleModule } from "style-mod";
import type { Rect } from "../browser/dom";
import type { ScrollStrategy } from "../browser/scrolling";
import { type Attrs, mergeAttributes, NO_ATTRIBUTES } from "../decoration/attributes";
import type { BlockWrapper } from "../decoration/block-wrapper";
import type { DecorationSet } from "../decoration/decoration";
import type { EditorView } from "../editor-view";
import type { MakeSelectionStyle } from "../input/selection-style";
import type { ViewUpdate } from "./view-update";

/** An action on an editor. Returns whether it applied. */
export type Command = (target: EditorView) => boolean;

/** Event types by name; `any` for a name that TypeScript does not know. */
export interface DOMEventMap extends HTMLElementEventMap {
  [other: string]: any;
}

/** Event handlers by event name. One that returns true has handled its event. */
export type DOMEventHandlers<This> = {
  [event in keyof DOMEventMap]?: (this: This, event: DOMEventMap[event], view: EditorView) => boolean | void;
};

/** A value, or a function that gets it from the view. */
export type Source<T> = T | ((view: EditorView) => T);

export type AttrSource = Attrs | ((view: EditorView) => Attrs | null);

export function resolveSources<T extends object>(sources: readonly Source<T>[], view: EditorView): T[] {
  return sources.map((source) => (typeof source === "function" ? source(view) : source));
}

/** `own` with the attributes of `sources` on top, those of higher precedence last. */
export function collectAttributes(view: EditorView, own: Attrs, sources: readonly AttrSource[]): Attrs {
  return sources.reduceRight<Attrs>(
    (attrs, source) =>
      mergeAttributes(attrs, (typeof source === "function" ? source(view) : source) ?? NO_ATTRIBUTES),
    own,
  );
}

function anyTrue(values: readonly boolean[]): boolean {
  return values.includes(true);
}

type InputHandler = (
  view: EditorView,
  from: number,
  to: number,
  text: string,
  insert: () => Transaction,
) => boolean;
type ScrollOptions = { x: ScrollStrategy; y: ScrollStrategy; xMargin: number; yMargin: number };
type CoveredMargin = { left?: number; right?: number; top?: number; bottom?: number; elt: Element };

export const DEFAULT_SCROLL_MARGIN = 5;

export const styleModule = Facet.define<StyleModule>();
export const themeClass = Facet.define<string, string>({ combine: (classes) => classes.join(" ") });
export const darkTheme = Facet.define<boolean, boolean>({ combine: anyTrue });
export const cspNonce = Facet.define<string, string>({ combine: (values) => values[0] ?? "" });
export const contentAttributes = Facet.define<AttrSource>();
export const editorAttributes = Facet.define<AttrSource>();
export const editable = Facet.define<boolean, boolean>({ combine: (values) => values[0] ?? true });

export const inputHandler = Facet.define<InputHandler>();
export const clipboardInputFilter = Facet.define<(text: string, state: EditorState) => string>();
export const clipboardOutputFilter = Facet.define<(text: string, state: EditorState) => string>();
export const focusChangeEffect =
  Facet.define<(state: EditorState, focusing: boolean) => StateEffect<any> | null>();
export const mouseSelectionStyle = Facet.define<MakeSelectionStyle>();
export const dragMovesSelection = Facet.define<(event: MouseEvent) => boolean>();
export const clickAddsSelectionRange = Facet.define<(event: MouseEvent) => boolean>();

export const exceptionSink = Facet.define<(exception: any) => void>();
export const updateListener = Facet.define<(update: ViewUpdate) => void>();

export const decorations = Facet.define<Source<DecorationSet>>();
export const outerDecorations = Facet.define<Source<DecorationSet>>();
export const blockWrappers = Facet.define<Source<RangeSet<BlockWrapper>>>();
export const atomicRanges = Facet.define<(view: EditorView) => RangeSet<any>>();
export const bidiIsolatedRanges = Facet.define<Source<DecorationSet>>();
export const perLineTextDirection = Facet.define<boolean, boolean>({ combine: anyTrue });

export const scrollHandler =
  Facet.define<(view: EditorView, range: SelectionRange, options: ScrollOptions) => boolean>();
export const coveredMargins = Facet.define<(view: EditorView) => CoveredMargin | null>();
export const scrollMargins = Facet.define<(view: EditorView) => Partial<Rect> | null>();
export const cursorScrollMargin = Facet.define<number | { x: number; y: number }, { x: number; y: number }>({
  combine: ([margin = DEFAULT_SCROLL_MARGIN]) =>
    typeof margin === "number" ? { x: margin, y: margin } : margin,
});

export const announce = StateEffect.define<string>();

export const drawEverything = Facet.define<boolean, boolean>({ combine: anyTrue });

/**
 * Draws the whole document instead of the part in view, long lines included. Every update then costs in
 * proportion to the document.
 */
export function renderWholeDocument(): Extension {
  return drawEverything.of(true);
}

/** The element that a line is drawn as. */
export interface LineElement {
  readonly tagName: string;
  readonly attrs: Attrs;
}

const PLAIN_LINE: LineElement = { tagName: "div", attrs: { class: "cm-line" } };

/** Lines that are drawn already keep their tag, so this belongs in a view's first state. */
export const lineElement = Facet.define<LineElement, LineElement>({
  combine: (values) => values[0] ?? PLAIN_LINE,
});
