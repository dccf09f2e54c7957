import { combineConfig, type EditorState, Facet } from "@quoin/state";
import type { EditorView, Rect } from "@quoin/view";
import type { Completion, CompletionSource } from "./completion";
import { placeInfo } from "./list/place-info";

/** The options of `autocompletion`. */
export interface CompletionConfig {
  /** Whether typing starts completion. True by default. */
  activateOnTyping?: boolean;
  /** Says after which picked options completion starts again. */
  activateOnCompletion?: (completion: Completion) => boolean;
  /** The pause in typing, in milliseconds, after which sources are asked. 100 by default. */
  activateOnTypingDelay?: number;
  /** False opens the list with nothing selected, so that Enter accepts nothing until the user moves into it. */
  selectOnOpen?: boolean;
  /** Sources to use instead of the "autocomplete" language data, which holds sources and arrays of options. */
  override?: readonly CompletionSource[] | null;
  /** Whether the list closes when the editor loses focus. True by default. */
  closeOnBlur?: boolean;
  /** How many options are in the DOM at once. 100 by default. */
  maxRenderedOptions?: number;
  /** False leaves out `completionKeymap`. Give your own bindings a high precedence. */
  defaultKeymap?: boolean;
  /** Prefers the space above the cursor for the list. */
  aboveCursor?: boolean;
  /** Further classes for the list's tooltip. */
  tooltipClass?: (state: EditorState) => string;
  /** Further classes for an option. */
  optionClass?: (completion: Completion) => string;
  /** False leaves out the icons. */
  icons?: boolean;
  /** Further content for each option, ordered by `position`: the icon is at 20, the label at 50, the detail at 80. */
  addToOptions?: {
    render: (completion: Completion, state: EditorState, view: EditorView) => Node | null;
    position: number;
  }[];
  /** Places the info box, given the boxes of the list, the selected option, the info and the space for tooltips. */
  positionInfo?: (
    view: EditorView,
    list: Rect,
    option: Rect,
    info: Rect,
    space: Rect,
  ) => { style?: string; class?: string };
  /** Orders options that match equally well. By default, `localeCompare` on their `sortText` or label does. */
  compareCompletions?: (a: Completion, b: Completion) => number;
  /** Lists only options that start with the typed text, in either case. */
  filterStrict?: boolean;
  /** For how many milliseconds a new list ignores keys, which were meant for the text. 75 by default. */
  interactionDelay?: number;
  /** For how many milliseconds answers are held back while another source is still at work. 100 by default. */
  updateSyncTime?: number;
}

export type Settings = Required<CompletionConfig>;

const both = (a: boolean, b: boolean) => a && b;
const either = (a: boolean, b: boolean) => a || b;

function joinClasses<T>(a: (value: T) => string, b: (value: T) => string): (value: T) => string {
  return (value) => [a(value), b(value)].filter(Boolean).join(" ");
}

const defaults: Settings = {
  override: null,
  activateOnTyping: true,
  activateOnCompletion: () => false,
  activateOnTypingDelay: 100,
  updateSyncTime: 100,
  interactionDelay: 75,
  filterStrict: false,
  compareCompletions: (a, b) => (a.sortText || a.label).localeCompare(b.sortText || b.label),
  defaultKeymap: true,
  selectOnOpen: true,
  closeOnBlur: true,
  aboveCursor: false,
  maxRenderedOptions: 100,
  icons: true,
  addToOptions: [],
  optionClass: () => "",
  tooltipClass: () => "",
  positionInfo: placeInfo,
};

export const settings = Facet.define<CompletionConfig, Settings>({
  combine: (configs) =>
    combineConfig<Settings>(configs, defaults, {
      filterStrict: either,
      icons: both,
      closeOnBlur: both,
      defaultKeymap: both,
      addToOptions: (a, b) => [...a, ...b],
      optionClass: joinClasses,
      tooltipClass: joinClasses,
    }),
});
