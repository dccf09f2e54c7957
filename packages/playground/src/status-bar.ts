import { diagnosticCount, openLintPanel } from "@quoin/lint";
import { describeFormat } from "@quoin/setup";
import { findLanguage, languages } from "@quoin/setup/languages";
import type { EditorState } from "@quoin/state";
import { byId, counted, setText } from "./elements";
import type { Session } from "./session";

function describeSelection({ doc, selection }: EditorState): string {
  const { head } = selection.main;
  const line = doc.lineAt(head);
  const selected = selection.ranges.reduce((sum, { from, to }) => sum + to - from, 0);
  const parts = [`Line ${line.number}, column ${head - line.from + 1}`];
  if (selection.ranges.length > 1) parts.push(counted(selection.ranges.length, "cursor"));
  if (selected > 0) parts.push(`${counted(selected, "character")} selected`);
  return parts.join(" · ");
}

export function setUpStatusBar(session: Session): void {
  const language = byId<HTMLSelectElement>("language");
  language.append(new Option("Plain text", ""), ...languages.map(({ name }) => new Option(name)));
  language.onchange = () => session.setLanguage(language.value ? findLanguage(language.value) : null);
  byId("problems").onclick = () => openLintPanel(session.view);

  session.watch((update) => {
    const { state } = session.view;
    const name = `${session.name}${session.unsaved ? " •" : ""}`;
    if (byId("name").textContent !== name) document.title = `${name} – Quoin`;
    setText("name", name);
    setText("position", describeSelection(state));
    setText("problems", counted(diagnosticCount(state), "problem"));
    if (update) return;
    setText("format", describeFormat(session.format));
    language.value = session.language?.name ?? "";
  });
}
