import type { Doc } from "./doc";

/** One document's side of a link with another. */
export interface Link {
  readonly doc: Doc;
  readonly sharedHist: boolean;
  /** Whether `doc` is the one that this was made from. */
  readonly isParent?: boolean;
}

/** Every document linked to `doc`, directly or not, and whether all links on the way share their history. */
export function linkedDocs(doc: Doc, cameFrom?: Doc, shared = true): Link[] {
  return (doc.linked ?? []).flatMap((link) => {
    const sharedHist = shared && link.sharedHist;
    return link.doc === cameFrom
      ? []
      : [{ doc: link.doc, sharedHist }, ...linkedDocs(link.doc, doc, sharedHist)];
  });
}
