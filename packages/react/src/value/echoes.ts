import type { Text } from "@quoin/state";

/** How long after the user has typed on a reported text may still come back. */
const LIFETIME_MS = 30_000;
/** The same for those that the owner has probably skipped. */
const SKIPPED_LIFETIME_MS = 2000;

/** The texts that `onChange` has reported, and that have not come back as `value` yet. They share their structure. */
export class Echoes {
  private expected: { readonly text: Text; until: number }[] = [];

  expect(text: Text, now: number): void {
    const last = this.expected.at(-1);
    if (last) last.until = Math.min(last.until, now + LIFETIME_MS);
    this.expected.push({ text, until: Infinity });
    while (this.expected[0].until < now) this.expected.shift();
  }

  /** Whether `text` was expected. It no longer is, and those before it have little time left. */
  take(text: Text, now: number): boolean {
    this.expected = this.expected.filter(({ until }) => until >= now);
    const index = this.expected.findIndex((entry) => entry.text.eq(text));
    if (index < 0) return false;
    this.expected.splice(index, 1);
    // Reported twice, and last: either the owner is up to date, or the texts between are about to come.
    const skipped = this.expected.at(-1)?.text.eq(text) ? this.expected : this.expected.slice(0, index);
    for (const entry of skipped) entry.until = Math.min(entry.until, now + SKIPPED_LIFETIME_MS);
    return true;
  }

  clear(): void {
    this.expected = [];
  }
}
