import { inject, Injectable, OnDestroy } from '@angular/core';
import { ancestorsOf, scaleOf } from '../../dom/ancestors';
import { Listeners } from '../../dom/listeners';
import { Viewport } from './viewport';

/** Bootstrap, its forks and its Angular ports all mark an open menu in this way. */
const OPEN_MENU = '.dropdown-menu.show';
/** See dropdowns.css. */
const LIFTED = 'ftui-lifted';

/** Where a menu is, in the window's pixels from the corner of the element that holds it and its button. */
interface Offset {
  readonly x: number;
  readonly y: number;
}

/**
 * Lifts an open Bootstrap dropdown into the browser's top layer when its widget would cut it off. The menu stays where it
 * is in the DOM, so its styles, its listeners and the order of focus are as they were.
 */
@Injectable()
export class Dropdowns implements OnDestroy {
  private readonly scroller = inject(Viewport).scroller;
  private readonly listeners = new Listeners();
  private readonly lifted = new Map<HTMLElement, Offset>();
  private observer: MutationObserver | undefined;
  private frame = 0;

  /** Call it once, outside the zone. */
  listen(): void {
    const { scroller, listeners } = this;
    this.observer = new MutationObserver(() => this.onMutation());
    this.observer.observe(scroller, { subtree: true, childList: true, attributeFilter: ['class'] });
    // A scroll inside a shadow root does not reach the window.
    for (const target of [window, scroller])
      listeners.on(target, 'scroll', () => this.placeAll(), { capture: true });
    listeners.on(window, 'resize', () => this.placeAll());
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
    this.listeners.stop();
    if (this.frame) cancelAnimationFrame(this.frame);
  }

  private onMutation(): void {
    for (const menu of this.lifted.keys()) {
      if (!menu.isConnected || !menu.matches(`${OPEN_MENU}.${LIFTED}`)) this.release(menu);
    }
    if (this.frame || !this.scroller.querySelector(OPEN_MENU)) return;
    // By the next frame, the dropdown's own script has placed the menu.
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      this.placeAll();
      for (const menu of this.scroller.querySelectorAll<HTMLElement>(OPEN_MENU)) {
        if (this.isCutOff(menu)) this.lift(menu);
      }
    });
  }

  private isCutOff(menu: HTMLElement): boolean {
    if (menu.hasAttribute('popover') || getComputedStyle(menu).position !== 'absolute') return false;
    const box = menu.getBoundingClientRect();
    const ancestors = ancestorsOf(menu);
    return ancestors.slice(0, ancestors.indexOf(this.scroller) + 1).some((parent) => {
      const { overflowX, overflowY } = getComputedStyle(parent);
      const { top, right, bottom, left } = parent.getBoundingClientRect();
      const isCutAcross = overflowX !== 'visible' && (box.left < left - 1 || box.right > right + 1);
      const isCutDown = overflowY !== 'visible' && (box.top < top - 1 || box.bottom > bottom + 1);
      return isCutAcross || isCutDown;
    });
  }

  private lift(menu: HTMLElement): void {
    const box = menu.getBoundingClientRect();
    const holderBefore = holderOf(menu);
    const { width, overflow } = getComputedStyle(menu);
    // In the top layer a width in percent would refer to the window, and the browser's own styles would clip a submenu.
    menu.style.setProperty('--_width', width);
    menu.style.setProperty('--_overflow', overflow);
    menu.classList.add(LIFTED);
    menu.popover = 'manual';
    menu.showPopover?.();
    // The widget may have scrolled to show the menu, and has now scrolled back.
    const holder = holderOf(menu);
    const wanted = { x: box.left - holderBefore.left, y: box.top - holderBefore.top };
    this.lifted.set(menu, keepInWindow(wanted, box, holder));
    this.placeAll();
  }

  private release(menu: HTMLElement): void {
    this.lifted.delete(menu);
    menu.classList.remove(LIFTED);
    menu.removeAttribute('popover');
  }

  private placeAll(): void {
    for (const [menu, offset] of this.lifted) {
      const holder = holderOf(menu);
      const zoom = scaleOf(menu);
      menu.style.setProperty('--_left', `${(holder.left + offset.x) / zoom.x}px`);
      menu.style.setProperty('--_top', `${(holder.top + offset.y) / zoom.y}px`);
    }
  }
}

/** The box of the nearest element around a menu that has one. */
function holderOf(menu: HTMLElement): DOMRect {
  const holder = ancestorsOf(menu).find((parent) => parent.getClientRects().length);
  return (holder ?? menu).getBoundingClientRect();
}

/** A menu that would leave the window opens to the other side of its button if it fits there, and is otherwise moved in. */
function keepInWindow(wanted: Offset, menu: DOMRect, holder: DOMRect): Offset {
  const { clientWidth, clientHeight } = document.documentElement;
  const fits = (y: number): boolean => holder.top + y >= 0 && holder.top + y + menu.height <= clientHeight;
  const flipped = holder.height - wanted.y - menu.height;
  const y = !fits(wanted.y) && fits(flipped) ? flipped : wanted.y;
  return {
    x: Math.max(Math.min(wanted.x, clientWidth - menu.width - holder.left), -holder.left),
    y: Math.max(Math.min(y, clientHeight - menu.height - holder.top), -holder.top),
  };
}
