import { encodings, type LineEnd } from "@quoin/setup";
import { byId } from "./elements";
import { openFile } from "./files";
import { notify } from "./notice";
import type { Session } from "./session";

/** Lets the user choose the encoding and line ends: for saving, or to read the file again. */
export function setUpFormatDialog(session: Session): void {
  const dialog = byId<HTMLDialogElement>("format-dialog");
  const encoding = byId<HTMLSelectElement>("encoding");
  const lineEnd = byId<HTMLSelectElement>("line-end");
  const bom = byId<HTMLInputElement>("bom");
  encoding.append(...encodings.map((name) => new Option(name.toUpperCase(), name)));

  byId("format").onclick = byId("notice-format").onclick = () => {
    encoding.value = session.format.encoding;
    lineEnd.value = session.format.lineEnd;
    bom.checked = session.format.bom;
    byId("reopen").hidden = !session.file;
    dialog.returnValue = "";
    dialog.showModal();
  };
  dialog.onclose = () => {
    if (dialog.returnValue === "reopen") void openFile(session, session.file!, { encoding: encoding.value });
    if (dialog.returnValue !== "use") return;
    session.setFormat({
      encoding: encoding.value,
      lineEnd: lineEnd.value as LineEnd,
      bom: bom.checked && encoding.value.startsWith("utf-"),
    });
    notify(null);
  };
}
