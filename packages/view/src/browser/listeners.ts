/** Event listeners that are removed together. */
export class Listeners {
  private removers: (() => void)[] = [];

  add<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.removers.push(() => target.removeEventListener(type, listener as EventListener, options));
  }

  clear(): void {
    for (const remove of this.removers.splice(0)) remove();
  }
}
