// Keeps unsaved text through a reload. A small draft goes into `localStorage`, which can be written while the page
// is closing; a large one goes into IndexedDB, which cannot.
import type { TextFormat } from "@quoin/setup";

export interface Draft {
  readonly name: string;
  readonly format: TextFormat;
  /** The text as the file was opened. */
  readonly original: string;
  readonly text: string;
  readonly cursor: number;
}

const KEY = "quoin-draft";
/** What `localStorage`'s entry starts with when the draft is in the database. */
const ELSEWHERE = "large";
export const SMALL_DRAFT = 1_000_000;

function inDatabase<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(KEY);
    opening.onupgradeneeded = () => opening.result.createObjectStore(KEY);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(KEY, mode);
      const request = act(transaction.objectStore(KEY));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

let latest = 0;

/** A small draft is stored by the time that this returns. Null removes the draft. */
export async function storeDraft(draft: Draft | null): Promise<void> {
  const turn = ++latest;
  if (draft && draft.text.length + draft.original.length > SMALL_DRAFT) {
    await inDatabase("readwrite", (store) => store.put(draft, KEY));
    // Other tabs are told only of a value that differs.
    if (turn === latest) localStorage.setItem(KEY, `${ELSEWHERE} ${Date.now()}`);
    return;
  }
  const wasLarge = localStorage.getItem(KEY)?.startsWith(ELSEWHERE);
  if (draft) localStorage.setItem(KEY, JSON.stringify(draft));
  else localStorage.removeItem(KEY);
  if (wasLarge) await inDatabase("readwrite", (store) => store.delete(KEY));
}

export async function loadDraft(): Promise<Draft | null> {
  const stored = localStorage.getItem(KEY);
  return stored?.startsWith(ELSEWHERE)
    ? ((await inDatabase("readonly", (store) => store.get(KEY))) ?? null)
    : JSON.parse(stored ?? "null");
}

/** Calls `listener` when another tab replaces or removes the draft. */
export function onDraftReplaced(listener: () => void): void {
  addEventListener("storage", ({ key }) => (key === KEY || key === null) && listener());
}
