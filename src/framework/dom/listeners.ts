/** The type of each event, by its name. TypeScript lacks `resume`, of the Page Lifecycle API. */
export type Events = WindowEventMap & DocumentEventMap & { resume: Event };

/** Event listeners that are removed together. An `AbortSignal` would do the same, but makes zone.js throw under jsdom. */
export class Listeners {
  readonly #removers: (() => void)[] = [];

  on<K extends keyof Events>(
    target: EventTarget,
    type: K,
    listener: (event: Events[K]) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.#removers.push(() => target.removeEventListener(type, listener as EventListener, options));
  }

  stop(): void {
    this.#removers.splice(0).forEach((remove) => remove());
  }
}

/** Stops an event that has been handled, so that neither the browser nor the surrounding page acts on it too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Lets a touch drag that starts on the element prevent scrolling. A browser allows that only if a non-passive
 * `touchmove` listener was there before the touch began.
 */
export function allowTouchDrag(element: Element | null): void {
  element?.addEventListener('touchmove', () => undefined, { passive: false });
}

/** Whether a click on a link asks for another tab or window, or a download. */
export function isModified({ ctrlKey, metaKey, shiftKey, altKey, button }: Partial<MouseEvent>): boolean {
  return !!(ctrlKey || metaKey || shiftKey || altKey || button);
}
