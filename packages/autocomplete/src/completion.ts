import type { ChangeDesc, EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";
import type { CompletionContext } from "./sources/context";

/** One thing that the user can pick. */
export interface Completion {
  /** What typed text is matched against. Unless overridden, it is also what is shown, sorted and inserted. */
  label: string;
  /** Shown instead of the label. Its matched characters are marked only if the result has `getMatch`. */
  displayLabel?: string;
  /** Stands in for the label when equally good matches are put in order. */
  sortText?: string;
  /** A few words after the label. */
  detail?: string;
  /** Shown beside the list while this option is selected: text, or a function that makes the content. */
  info?: string | ((completion: Completion) => CompletionInfo | Promise<CompletionInfo>);
  /**
   * Text to insert instead of the label, or a function that makes the edit. Such a function should put
   * `pickedCompletion` on its transaction.
   */
  apply?: string | ((view: EditorView, completion: Completion, from: number, to: number) => void);
  /**
   * Names, separated by spaces, each giving the icon a class `cm-completionIcon-NAME`. These have styles:
   * variable, constant, property, function, method, class, interface, enum, type, namespace, keyword and text.
   */
  type?: string;
  /** Characters that accept this option, when it is selected, before they are typed. */
  commitCharacters?: readonly string[];
  /** From -99 to 99: moves the option down or up among those that match about as well. */
  boost?: number;
  /** The heading to list it under, or that heading's name. Options with none come first. */
  section?: string | CompletionSection;
}

/** What an `info` function gives: nothing, a node, or a node with a function to call once it is removed. */
export type CompletionInfo = Node | null | { dom: Node; destroy?(): void };

/** A group of options under a heading. */
export interface CompletionSection {
  /** Identifies the section, and is its heading by default. */
  name: string;
  /** Makes the heading, which should be styled `display: list-item`. */
  header?: (section: CompletionSection) => HTMLElement;
  /**
   * Lower ranks come first; sections with none follow, by name. Those ranked `"dynamic"` are ordered among
   * themselves by their best match.
   */
  rank?: number | "dynamic";
}

/** Finds the options for a position, now or later. Null means that it has none. */
export type CompletionSource = (
  context: CompletionContext,
) => CompletionResult | null | Promise<CompletionResult | null>;

/** A source's answer. */
export interface CompletionResult {
  /** Where the text to be replaced starts. */
  from: number;
  /** Where it ends: at the cursor, by default. */
  to?: number;
  /** The options, in any order. The editor matches them against the text in `from`–`to`. */
  options: readonly Completion[];
  /** While the text being completed passes this test, edits filter these options anew without asking the source. */
  validFor?: RegExp | ((text: string, from: number, to: number, state: EditorState) => boolean);
  /** False shows all the options as given, above those of filtered results. Not for use with `validFor`. */
  filter?: boolean;
  /**
   * The stretches of an option's shown label to mark, as start, end, start, end… For a filtered result, `matched`
   * has those found in `label`.
   */
  getMatch?: (completion: Completion, matched?: readonly number[]) => readonly number[];
  /** Gives the result that holds after typing or deleting, or null to ask the source. It runs in a state update. */
  update?: (
    current: CompletionResult,
    from: number,
    to: number,
    context: CompletionContext,
  ) => CompletionResult | null;
  /** Adjusts any positions that the options hold when the document changes. `from` and `to` need no help. */
  map?: (current: CompletionResult, changes: ChangeDesc) => CompletionResult | null;
  /** The commit characters of options that have none of their own. */
  commitCharacters?: readonly string[];
}
