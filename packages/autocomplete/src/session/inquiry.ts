import { type EditorState, StateEffect, type Transaction } from "@quoin/state";
import type { CompletionResult, CompletionSource } from "../completion";
import { settings } from "../config";
import { pickedCompletion } from "../insert";
import type { Offer } from "../ranking/ranking";
import { CompletionContext } from "../sources/context";
import { anchor } from "../sources/patterns";

/** A source that is to be asked, or has been and is yet to answer. */
export interface Question {
  readonly source: CompletionSource;
  readonly explicit: boolean;
  readonly result?: undefined;
}

/** A source's answer, for as long as it holds. */
export interface Answer extends Offer {
  readonly explicit: boolean;
  /** Deleting back past this position withdraws the answer. */
  readonly floor: number;
}

/** Where completion stands with one source. A source at rest has none. */
export type Inquiry = Question | Answer;

/** Asks all sources. Its value tells whether the user asked for that. */
export const startEffect = StateEffect.define<boolean>();
export const closeEffect = StateEffect.define<null>();

export const cursorOf = (state: EditorState): number => state.selection.main.from;

/** Whether `tr` is an edit that answers can follow. */
function isKeystroke(tr: Transaction): boolean {
  return tr.isUserEvent("input.type") || tr.isUserEvent("delete.backward");
}

/** Whether `tr` puts the cursor somewhere else, so that earlier questions and answers no longer apply. */
export function isJump(tr: Transaction): boolean {
  return !isKeystroke(tr) && (!!tr.selection || chainsCompletion(tr));
}

function chainsCompletion(tr: Transaction): boolean {
  const picked = tr.isUserEvent("input.complete") && tr.annotation(pickedCompletion);
  return !!picked && tr.startState.facet(settings).activateOnCompletion(picked);
}

/** Whether `tr` starts completion without the user asking for it. */
export function activates(tr: Transaction): boolean {
  return tr.isUserEvent("input.type") ? tr.startState.facet(settings).activateOnTyping : chainsCompletion(tr);
}

export function answerTo(
  source: CompletionSource,
  context: CompletionContext,
  result: CompletionResult,
): Answer {
  const { pos, explicit, state } = context;
  const { from, to = pos, options } = result;
  if (!(from >= 0 && from <= state.doc.length && to >= 0))
    throw new RangeError(
      `Completion range ${from}–${to} is outside a document of length ${state.doc.length}`,
    );
  if (!Array.isArray(options))
    throw new TypeError(`A completion result's options are ${options}, not an array`);
  const unlabelled = options.findIndex((option) => typeof option?.label !== "string");
  if (unlabelled >= 0) throw new TypeError(`Option ${unlabelled} of a completion result has no label`);
  const end = Math.min(to ?? pos, state.doc.length);
  return { source, explicit, result, from, to: end, floor: Math.min(pos, from + (explicit ? 0 : 1)) };
}

function mapAnswer(answer: Answer, { changes }: Transaction): Answer | null {
  if (changes.empty) return answer;
  const result = answer.result.map ? answer.result.map(answer.result, changes) : answer.result;
  const [from, floor] = [answer.from, answer.floor].map((pos) => changes.mapPos(pos));
  return result && { ...answer, result, from, floor, to: changes.mapPos(answer.to, 1) };
}

function isStillValid({ result: { validFor }, from, to }: Answer, state: EditorState): boolean {
  if (!validFor) return false;
  const text = state.sliceDoc(from, to);
  return typeof validFor === "function"
    ? validFor(text, from, to, state)
    : anchor(validFor, "both").test(text);
}

function followKeystroke(before: Answer, tr: Transaction): Inquiry | null {
  const { state } = tr;
  const pos = cursorOf(state);
  const answer = mapAnswer(before, tr);
  const backedOut =
    tr.isUserEvent("delete.backward") && (cursorOf(tr.startState) === before.from || pos < before.floor);
  if (!answer || backedOut || pos > answer.to) return null;
  if (isStillValid(answer, state)) return answer;
  const { source, explicit, from, to } = answer;
  const result = answer.result.update?.(answer.result, from, to, new CompletionContext(state, pos, false));
  return result ? { ...answer, result, from: result.from, to: result.to ?? pos } : { source, explicit };
}

function followEdit(inquiry: Inquiry, tr: Transaction): Inquiry | null {
  if (isJump(tr)) return null;
  if (isKeystroke(tr)) return inquiry.result ? followKeystroke(inquiry, tr) : inquiry;
  if (!tr.docChanged) return inquiry;
  if (!inquiry.result) return tr.changes.touchesRange(cursorOf(tr.startState)) ? null : inquiry;
  return tr.changes.touchesRange(inquiry.from, inquiry.to) ? null : mapAnswer(inquiry, tr);
}

/** Where completion stands with `source` after `tr`. */
export function advance(source: CompletionSource, inquiry: Inquiry | null, tr: Transaction): Inquiry | null {
  inquiry &&= followEdit(inquiry, tr);
  if (!inquiry && activates(tr)) inquiry = { source, explicit: false };
  for (const effect of tr.effects) {
    if (effect.is(startEffect)) inquiry = { source, explicit: effect.value };
    else if (effect.is(closeEffect)) inquiry = null;
  }
  return inquiry;
}
