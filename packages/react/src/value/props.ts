import type { EditorState, EditorStateConfig, Extension, StateField } from "@quoin/state";
import type { EditorView, ViewUpdate } from "@quoin/view";
import type { HTMLAttributes, Key } from "react";
import type { BasicSetupOptions } from "./set-up";
import type { Statistics } from "./statistics";

/** The props of `Editor`. Those of a `div` go to the element round the editor. */
export interface ReactCodeMirrorProps
  extends
    Pick<EditorStateConfig, "selection">,
    Omit<HTMLAttributes<HTMLDivElement>, "onChange" | "placeholder" | "defaultValue"> {
  /** The text. It may follow `onChange` late, or not at all. */
  value?: string;
  /** Names the document. A new key starts again from `value`, with a new history. */
  documentKey?: Key;
  /** The editor's height, as CSS. */
  height?: string;
  /** Its least height. */
  minHeight?: string;
  /** Its greatest height, past which it scrolls. */
  maxHeight?: string;
  /** Its width. */
  width?: string;
  /** Its least width. */
  minWidth?: string;
  /** Its greatest width. */
  maxWidth?: string;
  /** Gives the editor the focus when it is made, or when this becomes true. */
  autoFocus?: boolean;
  /** Shown while the document is empty. */
  placeholder?: string | HTMLElement;
  /** `"light"` by default. */
  theme?: "light" | "dark" | "none" | Extension;
  /** Whether to have the everyday features, or which of them to leave out. On by default. */
  basicSetup?: boolean | BasicSetupOptions;
  /** False takes the cursor away. */
  editable?: boolean;
  /** Refuses the user's edits. */
  readOnly?: boolean;
  /** Whether Tab indents. On by default. */
  indentWithTab?: boolean;
  /** Called for each change of the text, except those marked with `ExternalChange`. */
  onChange?(value: string, viewUpdate: ViewUpdate): void;
  /** Called when the editor is made, and for each update. */
  onStatistics?(data: Statistics): void;
  /** Called for each update of the view. */
  onUpdate?(viewUpdate: ViewUpdate): void;
  /** Called when a view has been made. */
  onCreateEditor?(view: EditorView, state: EditorState): void;
  /** Further extensions. They may be written inline. */
  extensions?: readonly Extension[];
  /** The document or shadow root that the editor is in. */
  root?: ShadowRoot | Document;
  /** A stored state to start from, with the fields that `EditorState.fromJSON` is to read. */
  initialState?: {
    /** What `EditorState.toJSON` gave. */
    json: any;
    /** The fields in it, by name. */
    fields?: Record<string, StateField<any>>;
  };
}

/** What the `ref` of an `Editor` holds. Its members are always current. */
export interface ReactCodeMirrorRef {
  /** The element round the editor. */
  editor?: HTMLDivElement | null;
  /** The view's state. */
  state?: EditorState;
  /** The view, while the editor is mounted. */
  view?: EditorView;
}

/** The options of `useCodeMirror`. */
export interface UseCodeMirror extends ReactCodeMirrorProps {
  /** The element to put the editor in. `setContainer` sets it too. */
  container?: HTMLDivElement | null;
}
