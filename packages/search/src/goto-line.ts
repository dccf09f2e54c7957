import type { EditorState } from "@quoin/state";
import { type Command, EditorView, getDialog, showDialog } from "@quoin/view";

const DIALOG_CLASS = "cm-goto-line";

/** The position that the user's answer stands for, or null if it cannot be read. */
function destination({ doc, selection }: EditorState, answer: string): number | null {
  const parts = /^(?<sign>[-+]?)(?<amount>\d*)(?::(?<column>\d+))?(?<percent>%?)$/.exec(
    answer.trim(),
  )?.groups;
  if (!parts) return null;
  const current = doc.lineAt(selection.main.head).number;
  const amount = Number(parts.sign + parts.amount) * (parts.percent ? doc.lines / 100 : 1);
  const number = parts.amount ? Math.round(parts.sign ? current + amount : amount) : current;
  const line = doc.line(Math.min(doc.lines, Math.max(1, number)));
  return Math.min(line.to, line.from + Number(parts.column ?? 0));
}

/**
 * Asks for a line and moves the cursor there. The answer can be a number (`12`), a distance (`+3`, `-3`) or a share
 * of the document (`50%`), and a column can follow the number (`12:4`).
 */
export const gotoLine: Command = (view) => {
  const open = getDialog(view, DIALOG_CLASS)?.dom.querySelector("input");
  if (open) {
    open.focus();
    open.select();
    return true;
  }
  const { state } = view;
  const dialog = showDialog(view, {
    class: DIALOG_CLASS,
    focus: true,
    label: state.phrase("Go to line"),
    submitLabel: state.phrase("go"),
    input: { type: "text", name: "line", value: `${state.doc.lineAt(state.selection.main.head).number}` },
  });
  void dialog.result.then((form) => {
    const pos = form && destination(view.state, form.querySelector("input")!.value);
    if (pos === null) return;
    view.dispatch({
      selection: { anchor: pos },
      effects: [dialog.close, EditorView.scrollIntoView(pos, { y: "center" })],
    });
  });
  return true;
};
