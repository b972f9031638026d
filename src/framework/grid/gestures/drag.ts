import { rootOf } from '../../dom/ancestors';
import { consume, Events, Listeners } from '../../dom/listeners';

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 4;
/** A finger that moves this many pixels before its long press is complete is swiping. It wobbles more than a mouse. */
const SWIPE_THRESHOLD = 10;
/** How long a finger must stay still to start a drag, where a swipe would scroll. */
const LONG_PRESS_MS = 300;

/** What a drag does. After `start` comes exactly one call of `drop` or `cancel`. */
export interface DragHandlers {
  /** Whether a finger starts the drag with a long press, so that a swipe still scrolls. */
  readonly needsLongPress?: boolean;
  start(): void;
  /** Called with the latest pointer event: after `start`, after each move of the pointer, and after each scroll. */
  move(pointer: PointerEvent): void;
  drop(): void;
  cancel(): void;
}

/**
 * Follows a press of a mouse, a pen or a finger, and calls the handlers if the press becomes a drag. `captor` is the
 * element that captures the pointer. Escape, another button and leaving the window cancel the drag, and so does the
 * returned function.
 */
export function trackDrag(down: PointerEvent, captor: Element, handlers: DragHandlers): () => void {
  const tracker = new DragTracker(down, captor, handlers);
  tracker.listen();
  return () => tracker.abort();
}

/** The state of one press, from `pointerdown` to its release. Only `trackDrag` creates it. */
class DragTracker {
  private readonly listeners = new Listeners();
  private phase: 'pressed' | 'dragging' | 'ended' = 'pressed';
  private latestPointer: PointerEvent;
  private longPressTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly down: PointerEvent,
    private readonly captor: Element,
    private readonly handlers: DragHandlers,
  ) {
    this.latestPointer = down;
  }

  private get isTouch(): boolean {
    return this.down.pointerType === 'touch';
  }

  private get startsWithLongPress(): boolean {
    return this.isTouch && !!this.handlers.needsLongPress;
  }

  listen(): void {
    if (this.startsWithLongPress) this.longPressTimer = setTimeout(() => this.start(), LONG_PRESS_MS);
    this.onWindow('pointermove', (event) => this.onPointerMove(event));
    this.onWindow('scroll', () => this.reportMove());
    // Scroll events do not leave a shadow root.
    const root = rootOf(this.captor);
    if ('host' in root) this.listeners.on(root, 'scroll', () => this.reportMove(), { capture: true });
    this.onWindow('touchmove', (event) => this.onTouchMove(event));
    this.onWindow('contextmenu', (event) => this.onContextMenu(event));
    this.onWindow('pointerup', (event) => this.onPointerUp(event));
    this.onWindow('keydown', (event) => this.onKeyDown(event));
    this.onWindow('selectstart', (event) => event.preventDefault());
    this.onWindow('dragstart', (event) => event.preventDefault());
    this.onWindow('pointercancel', () => this.abort());
    this.onWindow('blur', () => this.abort());
  }

  /** Stops listening, and cancels the drag if it has started. */
  abort(): void {
    this.listeners.stop();
    this.end('cancel');
  }

  private onWindow<K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void {
    const target = this.captor.ownerDocument.defaultView ?? window;
    // A capturing `blur` listener would hear every element that loses focus, and only the window's own blur counts.
    this.listeners.on(target, type, listener, { capture: type !== 'blur', passive: false });
  }

  private onPointerMove(event: PointerEvent): void {
    const { down } = this;
    if (event.pointerId !== down.pointerId) return;
    // Another button went down, or the release happened where this window could not see it.
    if (event.buttons !== 1) return this.abort();
    this.latestPointer = event;
    if (this.phase !== 'pressed') return this.reportMove();
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (this.startsWithLongPress) {
      if (distance >= SWIPE_THRESHOLD) this.abort();
    } else if (distance >= DRAG_THRESHOLD) {
      this.start();
    }
  }

  /** After a long press, the finger drags and must not scroll. */
  private onTouchMove(event: TouchEvent): void {
    if (this.handlers.needsLongPress && this.phase === 'dragging' && event.cancelable) event.preventDefault();
  }

  private onContextMenu(event: Event): void {
    // A long press would open the browser's menu.
    if (this.isTouch) event.preventDefault();
    else this.abort();
  }

  private onPointerUp(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return;
    this.listeners.stop();
    this.end('drop');
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.phase !== 'dragging') return;
    consume(event);
    this.end('cancel');
  }

  private start(): void {
    // The capture lasts until the release, even after Escape. So iframes get no events, and the release clicks nothing.
    this.captor.setPointerCapture(this.down.pointerId);
    this.phase = 'dragging';
    this.handlers.start();
    this.reportMove();
  }

  private reportMove(): void {
    if (this.phase === 'dragging') this.handlers.move(this.latestPointer);
  }

  private end(handler: 'drop' | 'cancel'): void {
    const wasDragging = this.phase === 'dragging';
    clearTimeout(this.longPressTimer);
    this.phase = 'ended';
    if (wasDragging) this.handlers[handler]();
  }
}
