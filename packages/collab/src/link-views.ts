import { Annotation, ChangeSet, Compartment, StateEffect, Transaction } from "@quoin/state";
import { EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";

const forwardedBy = Annotation.define<Link>();

/**
 * Views on one document. A listener may edit its view before that has caught up with the others, so each view's
 * backlog is kept, and its edits are mapped over that.
 */
class Link {
  /** For each view, the changes that lead from its document to the shared one. */
  readonly backlogs = new Map<EditorView, ChangeSet>();

  record({ view, transactions }: ViewUpdate): void {
    for (const transaction of transactions) {
      const { changes } = transaction;
      const backlog = this.backlogs.get(view);
      if (!backlog || changes.empty || transaction.annotation(forwardedBy) === this) continue;
      const shared = changes.map(backlog);
      for (const [other, missed] of this.backlogs)
        this.backlogs.set(other, other === view ? missed.map(changes, true) : missed.compose(shared));
    }
  }

  flush(): void {
    for (const [view, changes] of this.backlogs) {
      if (changes.empty) continue;
      this.backlogs.set(view, ChangeSet.empty(changes.newLength));
      const annotations = [
        forwardedBy.of(this),
        Transaction.addToHistory.of(false),
        Transaction.remote.of(true),
      ];
      view.dispatch({ changes, annotations, filter: false });
    }
  }
}

/**
 * Keeps two or more views on the same document. Each has its own selection, extensions and undo history. An empty
 * view gets the first one's text; any other difference is an error. Returns a function that ends the link. A view
 * also leaves it when it is destroyed or given a new state.
 */
export function linkViews(...views: EditorView[]): () => void {
  if (new Set(views).size < Math.max(2, views.length))
    throw new RangeError("linkViews needs two or more different views");
  const { doc } = views[0].state;
  const odd = views.findIndex(({ state }) => state.doc.length > 0 && !state.doc.eq(doc));
  if (odd >= 0)
    throw new RangeError(
      `Cannot link views with different documents: view ${odd + 1} (length ${views[odd].state.doc.length}) differs from the first (length ${doc.length})`,
    );

  const link = new Link();
  const slot = new Compartment();
  // Plugins see updates in their order; listeners may not, but only they may dispatch.
  const recorder = ViewPlugin.define((view) => ({
    update: (update: ViewUpdate) => link.record(update),
    destroy: () => void link.backlogs.delete(view),
  }));
  const extension = slot.of([recorder, EditorView.updateListener.of(() => link.flush())]);
  for (const view of views) view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  for (const view of views) {
    const { length } = view.state.doc;
    link.backlogs.set(view, ChangeSet.of(length > 0 ? [] : { from: 0, insert: doc }, length));
  }
  link.flush();

  return () => {
    for (const view of [...link.backlogs.keys()]) view.dispatch({ effects: slot.reconfigure([]) });
  };
}
