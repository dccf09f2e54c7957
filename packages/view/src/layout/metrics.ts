/** The size of ordinary text, in screen pixels, from which all that is not drawn is estimated. */
export interface Metrics {
  readonly lineHeight: number;
  readonly charWidth: number;
  /** How many characters fit in a row; infinite when lines do not wrap. */
  readonly rowLength: number;
}

export const UNMEASURED: Metrics = { lineHeight: 16, charWidth: 7, rowLength: Infinity };

/** The most pixels that one line takes up along its length. Browsers lose precision, then give up, beyond it. */
export const MAX_LINE_EXTENT = 2_000_000;

/** The likely height of `lines` lines that hold `chars` characters between them. */
export function estimateHeight({ lineHeight, rowLength }: Metrics, lines: number, chars: number): number {
  // A line's last row is, on average, half full.
  const wraps = Math.max(0, Math.round(chars / rowLength - lines / 2 - 0.49));
  return lines * lineHeight + Math.min(wraps * lineHeight, lines * MAX_LINE_EXTENT);
}
