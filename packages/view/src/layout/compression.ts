/** Browsers lay out no element much taller than this, and place text less and less exactly on the way there. */
const MAX_HEIGHT = 7_000_000;

/** A vertical range, in the height map's pixels. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/**
 * Fits a document of any height into an element: what is drawn keeps its size, and the space that stands for
 * the rest shrinks. Converts between the height map's pixels and those on the page.
 */
export class Compression {
  /** The scale of what is not drawn; 1 for all but huge documents. */
  readonly factor: number;

  constructor(
    height: number,
    private readonly drawn: readonly Band[],
  ) {
    const kept = drawn.reduce((sum, { top, bottom }) => sum + bottom - top, 0);
    this.factor = height > MAX_HEIGHT && kept < MAX_HEIGHT ? (MAX_HEIGHT - kept) / (height - kept) : 1;
  }

  toPage(height: number): number {
    if (this.factor === 1) return height;
    let kept = 0;
    for (const { top, bottom } of this.drawn) if (height > top) kept += Math.min(height, bottom) - top;
    return kept + (height - kept) * this.factor;
  }

  fromPage(height: number): number {
    if (this.factor === 1) return height;
    let kept = 0;
    for (const { top, bottom } of this.drawn) {
      const start = this.toPage(top);
      if (height > start) kept += Math.min(height - start, bottom - top);
    }
    return kept + (height - kept) / this.factor;
  }
}
