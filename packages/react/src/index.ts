"use client";

export { useEditorEffect, useEditorEventCallback, useEditorState, useReconfigure } from "./core/hooks";
export { reactPanel, reactTooltip } from "./portals/overlays";
export { reactWidget, type ReactWidgetOptions } from "./portals/widget";
export { CodeMirror, CodeMirrorEditor, type CodeMirrorProps } from "./state-held/code-mirror";
export { react } from "./state-held/origins";
export { useSyncExtensions } from "./state-held/use-sync-extensions";
export { Editor, Editor as default } from "./value/editor";
export type { ReactCodeMirrorProps, ReactCodeMirrorRef, UseCodeMirror } from "./value/props";
export type { BasicSetupOptions } from "./value/set-up";
export type { Statistics } from "./value/statistics";
export { useCodeMirror, type UseCodeMirrorResult } from "./value/use-code-mirror";
export { ExternalChange } from "./value/value-sync";
