import { each, type Task } from "../survey/task";

/** Longer names are not compared. */
const LONGEST_NAME = 100;

/** Whether `a` becomes `b` by at most `edits` insertions, deletions, replacements or swaps of neighbours. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return true;
  if (edits === 0) return false;
  const rest = (skipA: number, skipB: number) =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

/** The name among `lists` that `name` is most likely a slip for; null if none is close. */
export function* nearestName(
  name: string,
  lists: readonly (readonly { name: string }[])[],
): Task<string | null> {
  if (name.length < 3 || name.length > LONGEST_NAME) return null;
  const wanted = name.toLowerCase();
  let edits = name.length < 6 ? 1 : 2;
  let best: string | null = null;
  for (const list of lists) {
    yield* each(list, (candidate) => {
      const other = candidate.name.toLowerCase();
      for (; edits > 0 && isWithin(wanted, other, edits); edits--) best = candidate.name;
    });
  }
  return best;
}
