import { inject, Injectable, OnDestroy } from '@angular/core';
import { ancestorsOf, scaleOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { Viewport } from './viewport';

/** Bootstrap, its forks and its Angular ports all mark an open menu in this way. */
const OPEN_MENU = '.dropdown-menu.show';
/** See dropdowns.css. */
const LIFTED_CLASS = 'ftui-lifted';

/** A menu's position in the window's pixels, from the top left of its container, which also contains its button. */
interface Offset {
  readonly x: number;
  readonly y: number;
}

/**
 * Lifts an open Bootstrap dropdown into the browser's top layer when its widget would cut it off. The menu stays where it
 * is in the DOM, so its styles, its listeners and the order of focus are unchanged. The grid's tools call `listen`.
 */
@Injectable()
export class Dropdowns implements OnDestroy {
  private readonly scroller = inject(Viewport).scroller;
  private readonly listeners = new Listeners();
  private readonly lifted = new Map<HTMLElement, Offset>();
  private observer: MutationObserver | undefined;
  private animationFrame = 0;

  /** Call it once, outside the zone. */
  listen(): void {
    const { scroller, listeners } = this;
    this.observer = new MutationObserver(() => this.onMutation());
    this.observer.observe(scroller, { subtree: true, childList: true, attributeFilter: ['class'] });
    // A scroll inside a shadow root does not reach the window.
    for (const target of [window, scroller]) {
      listeners.on(target, 'scroll', () => this.positionAll(), { capture: true });
    }
    listeners.on(window, 'resize', () => this.positionAll());
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
    this.listeners.stop();
    if (this.animationFrame) cancelAnimationFrame(this.animationFrame);
  }

  private onMutation(): void {
    for (const menu of this.lifted.keys()) {
      const isStillLifted = menu.isConnected && menu.matches(`${OPEN_MENU}.${LIFTED_CLASS}`);
      if (!isStillLifted) this.release(menu);
    }
    if (this.animationFrame || !this.scroller.querySelector(OPEN_MENU)) return;
    // By the next animation frame, the dropdown's own script has positioned the menu.
    this.animationFrame = requestAnimationFrame(() => {
      this.animationFrame = 0;
      this.positionAll();
      for (const menu of this.scroller.querySelectorAll<HTMLElement>(OPEN_MENU)) {
        if (this.isCutOff(menu)) this.lift(menu);
      }
    });
  }

  private isCutOff(menu: HTMLElement): boolean {
    if (menu.hasAttribute('popover') || getComputedStyle(menu).position !== 'absolute') return false;
    const box = menu.getBoundingClientRect();
    const ancestors = ancestorsOf(menu);
    const ancestorsInGrid = ancestors.slice(0, ancestors.indexOf(this.scroller) + 1);
    return ancestorsInGrid.some((ancestor) => clips(ancestor, box));
  }

  private lift(menu: HTMLElement): void {
    const box = menu.getBoundingClientRect();
    const containerBefore = containerBoxOf(menu);
    const { width, overflow } = getComputedStyle(menu);
    // In the top layer a width in percent would refer to the window, and the browser's own styles would clip a submenu.
    menu.style.setProperty('--_width', width);
    menu.style.setProperty('--_overflow', overflow);
    menu.classList.add(LIFTED_CLASS);
    menu.popover = 'manual';
    menu.showPopover?.();
    // The container is measured again, because the widget may have scrolled to show the menu and has now scrolled back.
    const container = containerBoxOf(menu);
    const offset = { x: box.left - containerBefore.left, y: box.top - containerBefore.top };
    this.lifted.set(menu, keepInWindow(offset, box, container));
    this.positionAll();
  }

  private release(menu: HTMLElement): void {
    this.lifted.delete(menu);
    menu.classList.remove(LIFTED_CLASS);
    menu.removeAttribute('popover');
  }

  private positionAll(): void {
    for (const [menu, offset] of this.lifted) {
      const container = containerBoxOf(menu);
      const zoom = scaleOf(menu);
      menu.style.setProperty('--_left', `${(container.left + offset.x) / zoom.x}px`);
      menu.style.setProperty('--_top', `${(container.top + offset.y) / zoom.y}px`);
    }
  }
}

/** The box of the menu's container, which is its nearest ancestor that has a box. */
function containerBoxOf(menu: HTMLElement): DOMRect {
  const container = ancestorsOf(menu).find((parent) => parent.getClientRects().length);
  return (container ?? menu).getBoundingClientRect();
}

/** Whether the element's `overflow` hides more than a pixel of `box`. */
function clips(element: Element, box: DOMRect): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const clipsHorizontally = overflowX !== 'visible' && (box.left < left - 1 || box.right > right + 1);
  const clipsVertically = overflowY !== 'visible' && (box.top < top - 1 || box.bottom > bottom + 1);
  return clipsHorizontally || clipsVertically;
}

/**
 * Corrects the offset of a menu that would leave the window. The menu flips to the other side of its button if it fits
 * there, and is otherwise shifted into the window.
 */
function keepInWindow(offset: Offset, menu: DOMRect, container: DOMRect): Offset {
  const { clientWidth, clientHeight } = document.documentElement;
  const minX = -container.left;
  const maxX = clientWidth - menu.width - container.left;
  const minY = -container.top;
  const maxY = clientHeight - menu.height - container.top;
  const fits = (y: number): boolean => y >= minY && y <= maxY;
  const flippedY = container.height - offset.y - menu.height;
  const y = !fits(offset.y) && fits(flippedY) ? flippedY : offset.y;
  return {
    x: Math.max(Math.min(offset.x, maxX), minX),
    y: Math.max(Math.min(y, maxY), minY),
  };
}
