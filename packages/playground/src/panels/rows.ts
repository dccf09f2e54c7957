import { EditorView } from "@quoin/view";

/** An entry of a side panel. One with a range is a button that selects it. */
export interface Row {
  readonly label: string;
  readonly depth: number;
  readonly detail?: string;
  readonly range?: { readonly from: number; readonly to: number };
  readonly current?: boolean;
}

function drawRow(view: EditorView, { label, depth, detail = "", range, current }: Row): HTMLElement {
  const row = document.createElement(range ? "button" : "p");
  row.style.setProperty("--depth", String(Math.min(depth, 14)));
  row.append(
    Object.assign(document.createElement("span"), { textContent: label }),
    Object.assign(document.createElement("small"), { textContent: detail }),
  );
  if (!range) return row;
  // A panel is one stop for Tab, not hundreds.
  row.tabIndex = current ? 0 : -1;
  if (current) row.setAttribute("aria-current", "true");
  row.onclick = () => {
    const [anchor, head] = [range.to, range.from].map((pos) => Math.min(pos, view.state.doc.length));
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(head, { y: "center" }) });
    view.focus();
  };
  row.onkeydown = (event) => {
    const buttons = [...row.parentElement!.querySelectorAll<HTMLElement>("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) buttons[buttons.indexOf(row) + step]?.focus();
    return step === undefined;
  };
  return row;
}

/** Shows `rows` in `list`, scrolled to the current one. */
export function showRows(list: HTMLElement, view: EditorView, rows: readonly Row[]): void {
  list.replaceChildren(...rows.map((row) => drawRow(view, row)));
  const current = list.querySelector<HTMLElement>("[aria-current]");
  if (!current) return list.querySelector("button")?.setAttribute("tabindex", "0");
  const top = current.offsetTop - list.scrollTop;
  if (top < 0 || top + current.offsetHeight > list.clientHeight)
    list.scrollTop += top - list.clientHeight / 2;
}
