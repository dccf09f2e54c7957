import { EditorSelection, EditorState, type Extension } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { type Key, useReducer, useState } from "react";
import { useLatest } from "../core/hooks";
import { useClientLayoutEffect } from "../core/layout-effect";
import { isRenewal, LiveExtensions } from "../core/live-extensions";
import { Session } from "../core/session";
import type { ReactCodeMirrorProps } from "./props";
import { extensionsOf } from "./set-up";
import { statisticsOf } from "./statistics";
import { ValueSync } from "./value-sync";

/** An editor that is described by props. */
export class ValueEditor {
  readonly session: Session;
  private readonly live = new LiveExtensions();
  private readonly sync: ValueSync;
  private documentKey: Key | undefined;
  /** The stored state that the last document started from, which is not the next one's. */
  private usedJSON: unknown;
  private focusedFor: EditorView | null = null;
  private readonly listener = EditorView.updateListener.of((update) => {
    if (isRenewal(update)) return;
    this.props.current.onUpdate?.(update);
    this.props.current.onStatistics?.(statisticsOf(update.state));
  });

  constructor(
    private readonly props: { readonly current: ReactCodeMirrorProps },
    readonly render: () => void,
  ) {
    this.documentKey = props.current.documentKey;
    this.sync = new ValueSync(props.current.value, () => props.current.onChange);
    this.session = new Session(this.newState());
  }

  mount(parent: HTMLElement): void {
    const view = this.session.mount(parent, { root: this.props.current.root });
    this.props.current.onCreateEditor?.(view, view.state);
    this.props.current.onStatistics?.(statisticsOf(view.state));
    this.render();
  }

  /** Brings the editor up to the latest props. */
  follow(): void {
    const { view } = this.session;
    const { documentKey, value, autoFocus } = this.props.current;
    if (!view) return;
    if (documentKey !== this.documentKey) {
      this.documentKey = documentKey;
      this.sync.restart(value);
      view.setState(this.newState());
      view.scrollDOM.scrollTo(0, 0);
      this.props.current.onStatistics?.(statisticsOf(view.state));
    }
    this.live.set(view, this.extensions());
    this.sync.receive(view, value);
    if (autoFocus && this.focusedFor !== view) view.focus();
    this.focusedFor = autoFocus ? view : null;
  }

  private extensions(): Extension {
    return [this.sync.extension, this.listener, extensionsOf(this.props.current)];
  }

  private newState(): EditorState {
    const { value, selection, initialState } = this.props.current;
    const extensions = this.live.of(this.extensions());
    if (initialState && initialState.json !== this.usedJSON) {
      this.usedJSON = initialState.json;
      return EditorState.fromJSON(initialState.json, { extensions }, initialState.fields);
    }
    const state = EditorState.create({ doc: value, extensions });
    if (!selection) return state;
    // It may have been meant for the last document, or for one that is still to come.
    const within = (pos: number): number => Math.min(pos, state.doc.length);
    const { ranges, mainIndex } =
      "ranges" in selection ? selection : EditorSelection.single(selection.anchor, selection.head);
    const fitted = ranges.map(({ anchor, head }) => EditorSelection.range(within(anchor), within(head)));
    return EditorState.create({
      doc: state.doc,
      extensions,
      selection: EditorSelection.create(fitted, mainIndex),
    });
  }
}

/** The editor for `props`, in the element that `getParent` gives. It is made anew when `parentKey` changes. */
export function useValueEditor(
  props: ReactCodeMirrorProps,
  getParent: () => HTMLElement | null | undefined,
  parentKey?: unknown,
): ValueEditor {
  const { value } = props;
  if (value !== undefined && typeof value !== "string")
    throw new TypeError(`The editor's value must be a string, not ${value === null ? "null" : typeof value}`);
  const latest = useLatest(props);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [editor] = useState(() => new ValueEditor(latest, render));
  useClientLayoutEffect(() => {
    const parent = getParent();
    if (parent) editor.mount(parent);
    return () => editor.session.unmount();
  }, [editor, parentKey, props.root]);
  useClientLayoutEffect(() => editor.follow());
  return editor;
}
