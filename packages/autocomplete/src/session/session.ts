import { type EditorState, StateEffect, StateField, type Transaction } from "@quoin/state";
import type { Completion, CompletionSource } from "../completion";
import { settings } from "../config";
import { Ranking } from "../ranking/ranking";
import { completeFromList } from "../sources/helpers";
import { activates, advance, type Answer, cursorOf, type Inquiry, startEffect } from "./inquiry";

/** The open list. */
export interface Menu {
  readonly options: Ranking;
  /** -1 if no option is selected. */
  readonly selected: number;
  /** The position that the list points at. */
  readonly pos: number;
  readonly openedAt: number;
  /** Whether the options are left over from before an edit, and shown only to avoid flicker until new ones come. */
  readonly stale: boolean;
}

/** The state of completion in an editor. */
export interface Session {
  /** The DOM id of the list. */
  readonly id: string;
  readonly inquiries: readonly Inquiry[];
  readonly menu: Menu | null;
}

/** Delivers what sources answered. Null puts a source to rest. */
export const answersEffect = StateEffect.define<ReadonlyMap<CompletionSource, Inquiry | null>>();
export const selectEffect = StateEffect.define<number>();

const listSources = new WeakMap<readonly (string | Completion)[], CompletionSource>();

function sourcesAt(state: EditorState): readonly CompletionSource[] {
  type Given = CompletionSource | readonly (string | Completion)[];
  const given =
    state.facet(settings).override ?? state.languageDataAt<Given>("autocomplete", cursorOf(state));
  const sources = given.map((source) => {
    if (typeof source === "function") return source;
    if (!listSources.has(source)) listSources.set(source, completeFromList(source));
    return listSources.get(source)!;
  });
  return [...new Set(sources)];
}

function advanceAll(inquiries: readonly Inquiry[], tr: Transaction): readonly Inquiry[] {
  if (!inquiries.length && !activates(tr) && !tr.effects.some((effect) => effect.is(startEffect)))
    return inquiries;
  const next = sourcesAt(tr.state).flatMap((source) => {
    const before = inquiries.find((inquiry) => inquiry.source === source);
    // A source that comes into play while others are at work joins them.
    const joins = !before && inquiries.length > 0 && !sourcesAt(tr.startState).includes(source);
    let after = advance(source, before ?? (joins ? { source, explicit: false } : null), tr);
    for (const effect of tr.effects)
      if (effect.is(answersEffect) && effect.value.has(source)) after = effect.value.get(source) ?? null;
    return after ?? [];
  });
  return sameItems(next, inquiries, Object.is) ? inquiries : next;
}

function sameItems<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

export const answersIn = (inquiries: readonly Inquiry[]): Answer[] =>
  inquiries.filter((inquiry): inquiry is Answer => !!inquiry.result);

export const isWaiting = (inquiries: readonly Inquiry[]): boolean => inquiries.some(({ result }) => !result);

function rebuildMenu(old: Menu | null, inquiries: readonly Inquiry[], tr: Transaction): Menu | null {
  const waiting = isWaiting(inquiries);
  const delivered = tr.effects.some((effect) => effect.is(answersEffect));
  if (old && waiting && !delivered) return { ...old, stale: true };
  const answers = answersIn(inquiries);
  const options = new Ranking(answers, tr.state);
  if (options.empty) return old && waiting ? { ...old, stale: true } : null;

  const initial = tr.state.facet(settings).selectOnOpen ? 0 : -1;
  const chosen = old && old.selected !== initial && old.options.at(old.selected);
  const kept = chosen ? options.indexOf(chosen.completion) : -1;
  return {
    options,
    selected: kept < 0 ? initial : kept,
    pos: Math.min(...answers.map(({ from }) => from)),
    openedAt: old ? old.openedAt : Date.now(),
    stale: false,
  };
}

function advanceMenu(session: Session, inquiries: readonly Inquiry[], tr: Transaction): Menu | null {
  if (!inquiries.length) return null;
  let { menu } = session;
  if (menu && tr.docChanged) menu = { ...menu, pos: tr.changes.mapPos(menu.pos) };
  const [before, after] = [session.inquiries, inquiries].map(answersIn);
  const outdated =
    tr.selection ||
    tr.effects.some((effect) => effect.is(answersEffect)) ||
    !sameItems(before, after, (a, b) => a.result === b.result) ||
    before.some(({ from, to }) => tr.changes.touchesRange(from, to)) ||
    (menu?.stale && !isWaiting(inquiries));
  if (outdated) menu = rebuildMenu(menu, inquiries, tr);
  for (const effect of tr.effects)
    if (menu && effect.is(selectEffect) && effect.value !== menu.selected)
      menu = { ...menu, selected: menu.options.at(effect.value) ? effect.value : -1 };
  return menu;
}

export const sessionField = StateField.define<Session>({
  create: () => ({ id: `cm-ac-${Math.random().toString(36).slice(2, 8)}`, inquiries: [], menu: null }),
  update(session, tr) {
    let inquiries = advanceAll(session.inquiries, tr);
    const menu = advanceMenu(session, inquiries, tr);
    // When nothing matches, the next key asks afresh.
    if (!menu && inquiries.length && !isWaiting(inquiries)) inquiries = [];
    return inquiries === session.inquiries && menu === session.menu
      ? session
      : { id: session.id, inquiries, menu };
  },
});

/** The list, if it is open and its options can be picked. */
export function liveMenu(state: EditorState): Menu | null {
  const menu = state.field(sessionField, false)?.menu;
  return menu && !menu.stale ? menu : null;
}
