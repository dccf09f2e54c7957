import type { EditorView } from "../../editor-view";

/**
 * The blinking of a cursor layer. It is a CSS animation, which costs an idle page nothing; but while one runs,
 * every frame and every reading of the layout recomputes styles. So it is off while the user types or scrolls,
 * when the cursor has to be visible anyway.
 */
export class Blink {
  private rate = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private heldUntil = 0;

  constructor(
    private readonly view: EditorView,
    private readonly layer: HTMLElement,
  ) {
    view.scrollDOM.addEventListener("scroll", this.hold, { passive: true });
  }

  setRate(rate: number): void {
    this.rate = rate;
    // It resumes after a hold of half a blink, so it starts with the other half.
    Object.assign(this.layer.style, { animationDuration: `${rate}ms`, animationDelay: `${-rate / 2}ms` });
  }

  /** Keeps the cursor on for half a blink from now. */
  readonly hold = (): void => {
    this.heldUntil = performance.now() + this.rate / 2;
    if (this.timer !== undefined || this.rate === 0) return;
    this.layer.style.animationName = "none";
    this.resumeInTime();
  };

  destroy(): void {
    clearTimeout(this.timer);
    this.view.scrollDOM.removeEventListener("scroll", this.hold);
  }

  private readonly resumeInTime = (): void => {
    const wait = this.heldUntil - performance.now();
    this.timer = wait > 0 ? setTimeout(this.resumeInTime, wait) : undefined;
    if (wait <= 0) this.layer.style.animationName = "";
  };
}
