import { Dialog, DialogRef } from '@angular/cdk/dialog';
import { OverlayRef, createGlobalPositionStrategy } from '@angular/cdk/overlay';
import { DestroyRef, Injector, Type, effect, untracked } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { ActiveView } from '../state/active-view';

/** Where a menu or dialog was opened from. */
export interface Opener {
  /** The dashboard's. */
  readonly injector: Injector;
  /** The control that opened it, and that gets focus back. */
  readonly anchor: HTMLElement;
}

export function directionAt(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** An overlay lives at the end of the body, outside the dashboard. While it is open, it follows that one's mode and font. */
export function adoptTheme(overlay: OverlayRef, anchor: Element): void {
  const { overlayElement: pane } = overlay;
  const dashboard = anchor.closest('ftui-dashboard') ?? anchor;
  const adopt = (): void => {
    const mode = dashboard.closest('[data-bs-theme]')?.getAttribute('data-bs-theme');
    if (mode) pane.setAttribute('data-bs-theme', mode);
    else pane.removeAttribute('data-bs-theme');
    pane.style.fontFamily = getComputedStyle(dashboard).fontFamily;
  };
  adopt();
  const observer = new MutationObserver(adopt);
  for (let element: Element | null = dashboard; element; element = element.parentElement) {
    observer.observe(element, { attributeFilter: ['data-bs-theme'] });
  }
  overlay.detachments().subscribe(() => observer.disconnect());
}

/** Closes an overlay when its dashboard goes or shows something else, or when `applies` turns false. */
export function closeWhenVoid(injector: Injector, close: () => void, applies: () => boolean): () => void {
  const active = injector.get(ActiveView);
  const [session, segment] = [active.session(), active.segment()];
  const watch = effect(
    () => {
      if (active.session() !== session || active.segment() !== segment || !applies()) untracked(close);
    },
    { injector },
  );
  const forget = injector.get(DestroyRef).onDestroy(close);
  return () => {
    watch.destroy();
    forget();
  };
}

export interface DialogSetup<D> {
  readonly label: string;
  readonly data: D;
  /** Whether the dialog still makes sense. Reactive. Default: while the editing controls show. */
  readonly applies?: () => boolean;
  /** With a clear backdrop, so that the grid stays in sight: away from the anchor, or as a panel at the inline end. */
  readonly side?: 'opposite' | 'panel';
}

/** Opens a modal dialog, and resolves with its result once focus is back. */
export function openDialog<R, D>(
  { injector, anchor }: Opener,
  component: Type<unknown>,
  { label, data, side, applies = injector.get(ActiveView).editable }: DialogSetup<D>,
): Promise<R | undefined> {
  const direction = directionAt(anchor);
  const position = createGlobalPositionStrategy(injector).top(side === 'panel' ? '0' : 'min(10vh, 5rem)');
  const { left, right } = anchor.getBoundingClientRect();
  const onRight = left + right > innerWidth * 1.2;
  if (!side) position.centerHorizontally();
  else if (side === 'panel') position.end('0');
  else if (onRight) position.left('1rem');
  else position.right('1rem');
  const ref: DialogRef<R> = injector.get(Dialog).open<R, D>(component, {
    injector,
    data,
    direction,
    ariaLabel: label,
    ariaModal: true,
    positionStrategy: position,
    panelClass: side === 'panel' ? 'ftui-panel' : '',
    backdropClass: side ? 'cdk-overlay-transparent-backdrop' : 'cdk-overlay-dark-backdrop',
    autoFocus: 'input, select, textarea, [type=submit]',
    restoreFocus: anchor,
  });
  adoptTheme(ref.overlayRef, anchor);
  const stop = closeWhenVoid(injector, () => ref.close(), applies);
  return firstValueFrom(ref.closed).finally(stop);
}
