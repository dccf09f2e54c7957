import type { EditorState, EditorStateConfig, StateEffect, Transaction } from "@quoin/state";
import type { EditorView } from "./editor-view";

/** What a view is made from. */
export interface EditorViewConfig extends EditorStateConfig {
  /** The state to show. Without it, one is made from `doc`, `selection` and `extensions`. */
  state?: EditorState;
  /** An element to append the editor to. */
  parent?: Element | DocumentFragment;
  /** The document or shadow root that the editor will be in. By default, that of `parent`. */
  root?: Document | ShadowRoot;
  /** Where to scroll at first: an effect from `EditorView.scrollIntoView` or `scrollSnapshot`. */
  scrollTo?: StateEffect<any>;
  /** Gets every dispatched transaction. To apply them, it calls `view.update`. */
  dispatchTransactions?: (trs: readonly Transaction[], view: EditorView) => void;
  /** The older form of `dispatchTransactions`, which gets one transaction at a time. */
  dispatch?: (tr: Transaction, view: EditorView) => void;
}
