import type { Transaction } from "@quoin/state";
import { type EditorView, getTooltip, logException, ViewPlugin, type ViewUpdate } from "@quoin/view";
import type { CompletionResult, CompletionSource } from "../completion";
import { settings } from "../config";
import { CompletionContext } from "../sources/context";
import {
  activates,
  advance,
  type Answer,
  answerTo,
  closeEffect,
  cursorOf,
  type Inquiry,
  isJump,
  type Question,
  startEffect,
} from "./inquiry";
import { answersEffect, sessionField } from "./session";
import { menuTooltip } from "../list/tooltip";

/** The pause before sources are asked, when it was not typing that called for them. */
const ASK_DELAY = 50;
/** A source that has let this many transactions and milliseconds pass is given up, and asked again. */
const PATIENCE = { transactions: 50, milliseconds: 1000 };

/** One run of a source. */
interface Call {
  readonly context: CompletionContext;
  readonly startedAt: number;
  /** What has happened since, which the answer must be brought through. */
  readonly missed: Transaction[];
  /** Undefined while the source is at work. */
  answer?: Answer | null;
}

type Timer = "ask" | "deliver" | "blur" | "composition";

/** Puts the session's questions to the sources, and dispatches their answers. */
class Asker {
  private readonly calls = new Map<CompletionSource, Call>();
  private readonly timers = new Map<Timer, ReturnType<typeof setTimeout>>();
  /** An input method may move the cursor as it composes, which ends completion; it then resumes afterwards. */
  private composition: { typed: boolean; moved: boolean } | null = null;
  /** Whether the user has asked for completion, and the sources are yet to hear of it. */
  private requested = false;

  constructor(private readonly view: EditorView) {
    if (this.unasked().length) this.after("ask", ASK_DELAY, () => this.ask());
  }

  update({ state, startState, transactions, docChanged, selectionSet }: ViewUpdate): void {
    if (!docChanged && !selectionSet && state.field(sessionField) === startState.field(sessionField, false))
      return;
    const restarted = transactions.some((tr) => tr.effects.some((effect) => effect.is(startEffect)));
    const { inquiries } = state.field(sessionField);
    for (const [source, call] of this.calls) {
      call.missed.push(...transactions);
      const overdue =
        call.missed.length > PATIENCE.transactions && Date.now() - call.startedAt > PATIENCE.milliseconds;
      const unwanted = transactions.some(isJump) || !inquiries.some((inquiry) => inquiry.source === source);
      if (overdue || unwanted || (docChanged && call.context.abortOnDocChange)) {
        this.calls.delete(source);
        call.context.abort();
      }
    }

    this.requested ||= restarted;
    const typing = !this.requested && transactions.some((tr) => tr.isUserEvent("input.type"));
    if (this.unasked().length)
      this.after("ask", typing ? state.facet(settings).activateOnTypingDelay : ASK_DELAY, () => this.ask());
    else this.requested = false;

    if (this.composition)
      for (const tr of transactions) {
        if (activates(tr)) this.composition.typed = true;
        else if (tr.selection && this.composition.typed) this.composition.moved = true;
      }
  }

  destroy(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    for (const { context } of this.calls.values()) context.abort();
    this.calls.clear();
  }

  blurred({ relatedTarget }: FocusEvent): void {
    const { view } = this;
    if (!view.state.facet(settings).closeOnBlur || !view.state.field(sessionField).inquiries.length) return;
    const tooltip = view.state.facet(menuTooltip);
    if (tooltip && getTooltip(view, tooltip)?.dom.contains(relatedTarget as Node | null)) return;
    // Focus can be lost in the middle of an update, when nothing may be dispatched.
    this.after("blur", 10, () => view.dispatch({ effects: closeEffect.of(null) }));
  }

  compositionStarted(): void {
    this.composition = { typed: false, moved: false };
  }

  compositionEnded(): void {
    if (this.composition?.moved)
      this.after("composition", 20, () => this.view.dispatch({ effects: startEffect.of(false) }));
    this.composition = null;
  }

  private after(name: Timer, delay: number, run: () => void): void {
    clearTimeout(this.timers.get(name));
    const timer = setTimeout(() => {
      this.timers.delete(name);
      run();
    }, delay);
    this.timers.set(name, timer);
  }

  private unasked(): Question[] {
    const { inquiries } = this.view.state.field(sessionField);
    return inquiries.filter(
      (inquiry): inquiry is Question => !inquiry.result && !this.calls.has(inquiry.source),
    );
  }

  private ask(): void {
    this.requested = false;
    for (const question of this.unasked()) void this.call(question);
    // A stale list should not linger for as long as a slow source takes while others have options.
    if (this.calls.size && this.view.state.field(sessionField).menu) this.deliverSoon();
  }

  private async call({ source, explicit }: Question): Promise<void> {
    const { view } = this;
    const context = new CompletionContext(view.state, cursorOf(view.state), explicit, view);
    const call: Call = { context, startedAt: Date.now(), missed: [] };
    this.calls.set(source, call);
    try {
      const result: CompletionResult | null = await new Promise((resolve) => resolve(source(context)));
      call.answer = result ? answerTo(source, context, result) : null;
    } catch (error) {
      call.answer = null;
      // Rejecting is how `fetch` and its kin react to being aborted.
      if (!context.aborted) logException(view.state, error, "A completion source");
    }
    if (context.aborted) return;
    if ([...this.calls.values()].every(({ answer }) => answer !== undefined)) this.deliver();
    else this.deliverSoon();
  }

  private deliverSoon(): void {
    if (!this.timers.has("deliver"))
      this.after("deliver", this.view.state.facet(settings).updateSyncTime, () => this.deliver());
  }

  private deliver(): void {
    clearTimeout(this.timers.get("deliver"));
    this.timers.delete("deliver");
    const answers = new Map<CompletionSource, Inquiry | null>();
    for (const [source, { answer, missed }] of this.calls) {
      if (answer === undefined) continue;
      this.calls.delete(source);
      const present = missed.reduce<Inquiry | null>((inquiry, tr) => advance(source, inquiry, tr), answer);
      answers.set(source, present);
    }
    if (answers.size || this.view.state.field(sessionField).menu?.stale)
      this.view.dispatch({ effects: answersEffect.of(answers) });
  }
}

export const asker = ViewPlugin.fromClass(Asker, {
  eventObservers: {
    blur(event) {
      this.blurred(event);
    },
    compositionstart() {
      this.compositionStarted();
    },
    compositionend() {
      this.compositionEnded();
    },
  },
});
