import { byId, setText } from "./elements";

/** Shows a message above the editor, or none. With `aboutFormat` it offers the choice of encoding and line ends. */
export function notify(message: string | null, aboutFormat = false): void {
  byId("notice").hidden = message === null;
  byId("notice-format").hidden = !aboutFormat;
  setText("notice-text", message ?? "");
}

export function reportFailure(action: string, error: unknown): void {
  notify(`${action}. ${error instanceof Error ? error.message : error}`);
}
