import { byId } from "../elements";
import type { Session } from "../session";
import { outlineRows } from "./outline";
import { type Row, showRows } from "./rows";
import { treeRows } from "./tree";

/** The panels wait this long, so that they cost a burst of keys or of parsing only once. */
const DELAY_MS = 120;

export function setUpPanels(session: Session): void {
  const { view } = session;
  const shown = new Map<string, string>();
  let timer: number | undefined;

  function show(id: string, rows: readonly Row[]): void {
    const description = JSON.stringify(rows);
    if (shown.get(id) !== description) showRows(byId(id), view, rows);
    shown.set(id, description);
  }

  async function refresh(): Promise<void> {
    timer = undefined;
    show("tree", treeRows(view.state));
    show("outline", await outlineRows(view.state, session.language?.name));
  }

  session.watch((update) => {
    if (!byId("side").hidden && update?.transactions.length !== 0) timer ??= setTimeout(refresh, DELAY_MS);
  });
}
