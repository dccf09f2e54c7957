import { onDraftReplaced, SMALL_DRAFT, storeDraft } from "./drafts";
import { reportFailure } from "./notice";
import type { Session } from "./session";

const PAUSE_MS = 800;

/** Stores a draft when typing pauses, and when the page goes away. */
export function setUpAutosave(session: Session): void {
  let timer: number | undefined;
  /** How many changes there have been, and how many of them are stored. */
  let changes = 0;
  let stored = 0;

  function store(): void {
    clearTimeout(timer);
    if (stored === changes) return;
    const { name, format, original, unsaved } = session;
    const { doc, selection } = session.view.state;
    const storing = changes;
    storeDraft(
      unsaved
        ? { name, format, original: original.toString(), text: doc.toString(), cursor: selection.main.head }
        : null,
    ).then(
      () => (stored = storing),
      (error) => reportFailure("Unsaved text will not survive a reload", error),
    );
  }

  session.watch((update) => {
    if (update && !update.docChanged) return;
    changes++;
    clearTimeout(timer);
    timer = setTimeout(store, PAUSE_MS);
  });
  // There is one draft for all tabs, so this one writes its own again when it goes away.
  onDraftReplaced(() => session.unsaved && changes++);
  addEventListener("pagehide", store);
  addEventListener("beforeunload", (event) => {
    const needsTime = session.view.state.doc.length + session.original.length > SMALL_DRAFT;
    if (stored < changes && needsTime && session.unsaved) event.preventDefault();
    store();
  });
}
