/** A range of the document. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The same positions as `spans`, in order, with those that are at most `slack` apart joined. */
export function joinSpans(spans: readonly Span[], slack = 0): Span[] {
  const joined: Span[] = [];
  for (const { from, to } of [...spans].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to + slack)
      joined[joined.length - 1] = { from: last.from, to: Math.max(last.to, to) };
    else joined.push({ from, to });
  }
  return joined;
}

/** What is left of `whole` without `holes`, which are in order and apart. */
export function subtractSpans(whole: Span, holes: readonly Span[]): Span[] {
  const left: Span[] = [];
  let from = whole.from;
  for (const hole of holes) {
    if (hole.to <= whole.from || hole.from >= whole.to) continue;
    if (hole.from > from) left.push({ from, to: hole.from });
    from = hole.to;
  }
  if (from < whole.to) left.push({ from, to: whole.to });
  return left;
}

export function sameSpans(a: readonly Span[], b: readonly Span[]): boolean {
  return (
    a.length === b.length && a.every(({ from, to }, index) => from === b[index].from && to === b[index].to)
  );
}

/** The text of a selection range. Mapping through a replacement that swallows a range leaves its ends crossed. */
export function ordered({ from, to }: Span): Span {
  return { from: Math.min(from, to), to: Math.max(from, to) };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
