// Parses the rest of the document in short tasks, and hands the tree to the view now and then.
import { type EditorView, logException, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { drawnSpan } from "../spans";
import type { Load } from "./loads";
import { MARGIN } from "./parse-context";
import { ensureSyntaxTree, type Syntax, syntaxField, syntaxTree } from "./syntax-field";

/** The background parse goes this far unasked; beyond it, it keeps `LOOK_AHEAD` in front of the viewport. */
const BACKGROUND_LIMIT = 32 * 1024 * 1024;
const LOOK_AHEAD = 100_000;

// Times, in milliseconds.
const SLICE = 6;
/** Work waits for a pause in typing, since an edit discards the run in progress. */
const TYPING_PAUSE = 200;
/** Steady edits hold the parse up no longer than this. */
const LONGEST_WAIT = 3000;
const OPENING_PAUSE = 60;
const PUBLISH_INTERVAL = 500;

class BackgroundParser {
  private cancel: (() => void) | null = null;
  private readonly awaited = new Set<Load>();
  /** A load is acted on once, however often later parses name it. */
  private readonly seen = new WeakSet<Load>();
  private lastSlice = Date.now();
  private lastPublished = Date.now();
  private destroyed = false;
  /** The parse that threw, which is not tried again. */
  private broken: unknown = null;

  constructor(private readonly view: EditorView) {
    this.syntax.context.updateViewport(drawnSpan(view));
    this.schedule(this.viewportWaits ? 0 : OPENING_PAUSE);
  }

  get running(): boolean {
    return this.cancel !== null || this.awaited.size > 0;
  }

  private get syntax(): Syntax {
    return this.view.state.field(syntaxField);
  }

  private get goal(): number {
    return Math.max(BACKGROUND_LIMIT, this.syntax.context.viewport.to + LOOK_AHEAD);
  }

  /** Whether the state's tree stops short of something that is drawn. */
  private get viewportWaits(): boolean {
    const { treeLen, context } = this.syntax;
    return treeLen < Math.min(context.viewport.to, this.view.state.doc.length);
  }

  update(update: ViewUpdate): void {
    this.syntax.context.updateViewport(drawnSpan(this.view));
    if (!update.docChanged) return this.schedule(0);
    if (!this.cancel) this.lastSlice = Date.now();
    const typed = Math.abs(update.changes.newLength - update.changes.length) < MARGIN;
    if (!typed || Date.now() - this.lastSlice < LONGEST_WAIT) this.stop();
    this.schedule(typed ? TYPING_PAUSE : 0);
  }

  destroy(): void {
    this.destroyed = true;
    this.stop();
  }

  /** Starts waiting for the nested parsers that parsing has asked for. */
  watchLoads(): void {
    const { newLoads } = this.syntax.context;
    for (const load of newLoads) {
      if (this.seen.has(load)) continue;
      this.seen.add(load);
      this.awaited.add(load);
      // The timer keeps a parser that answers every retry with a resolved promise from freezing the page.
      void load.settled.then(() => setTimeout(() => this.afterLoad(load)));
    }
    newLoads.clear();
  }

  private afterLoad(load: Load): void {
    this.awaited.delete(load);
    if (this.destroyed) return;
    if (load.status === "failed")
      return logException(this.view.state, load.error, "Loading a nested language");
    const { context } = this.syntax;
    context.retryPlaceholders();
    context.loadCount++;
    this.schedule(0);
    // Provisional highlighting may have been waiting for this parser too.
    if (!context.isDone(context.viewport.to)) this.publish();
  }

  private stop(): void {
    this.cancel?.();
    this.cancel = null;
  }

  private schedule(delay: number): void {
    if (this.destroyed) return;
    this.watchLoads();
    const { context, tree } = this.syntax;
    if (this.cancel || context === this.broken || (context.isDone(this.goal) && tree === context.tree))
      return;
    if (delay > 0 || this.viewportWaits || typeof requestIdleCallback !== "function") {
      const timer = setTimeout(() => this.slice(), delay);
      this.cancel = () => clearTimeout(timer);
    } else {
      const request = requestIdleCallback(() => this.slice(), { timeout: 100 });
      this.cancel = () => cancelIdleCallback(request);
    }
  }

  /** One task either parses or publishes, so that the two costs never add up. */
  private slice(): void {
    this.cancel = null;
    this.lastSlice = Date.now();
    const { context, tree } = this.syntax;
    const visibleEnd = context.viewport.to;
    const due =
      context.isDone(this.goal) ||
      (this.viewportWaits && context.isDone(visibleEnd)) ||
      this.lastSlice - this.lastPublished > PUBLISH_INTERVAL;
    if (due && tree !== context.tree) {
      this.publish();
      // An application that holds transactions back has not taken the tree; its next update resumes the work.
      if (this.destroyed || this.syntax.tree === tree) return;
    } else {
      try {
        context.work(SLICE, context.isDone(visibleEnd) ? this.goal : visibleEnd + MARGIN);
      } catch (error) {
        this.broken = context;
        logException(this.view.state, error, "Parsing");
      }
    }
    this.schedule(0);
  }

  private publish(): void {
    this.lastPublished = Date.now();
    this.view.dispatch({});
  }
}

export const backgroundParser = ViewPlugin.fromClass(BackgroundParser);

/**
 * Parses up to `upto` for at most `timeout` milliseconds, and gives the view the resulting tree. Tells whether
 * the parse got that far.
 */
export function forceParsing(view: EditorView, upto = view.viewport.to, timeout = 100): boolean {
  const tree = ensureSyntaxTree(view.state, upto, timeout);
  if (tree && tree !== syntaxTree(view.state)) view.dispatch({});
  return tree !== null;
}

/** Whether the view has parsing still to do in the background, or waits for a nested language to load. */
export function syntaxParserRunning(view: EditorView): boolean {
  return view.plugin(backgroundParser)?.running ?? false;
}
