import { Dialog, DialogRef } from '@angular/cdk/dialog';
import { createGlobalPositionStrategy } from '@angular/cdk/overlay';
import { DestroyRef, effect, Injector, Type, untracked } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { DashboardState } from '../state/dashboard-state';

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

/** An overlay lives at the end of the body, outside any `data-bs-theme` that is set further in. */
export function adoptTheme(overlay: Element, anchor: Element): void {
  const theme = anchor.closest('[data-bs-theme]')?.getAttribute('data-bs-theme');
  if (theme) overlay.setAttribute('data-bs-theme', theme);
}

/** Closes an overlay when its dashboard goes or shows something else, or when `applies` turns false. */
export function closeWhenVoid(injector: Injector, close: () => void, applies: () => boolean): () => void {
  const state = injector.get(DashboardState);
  const [session, segment] = [state.session(), state.segment()];
  const watch = effect(
    () => {
      if (state.session() !== session || state.segment() !== segment || !applies()) untracked(close);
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
  /** At the side, with a clear backdrop, so that a preview stays in sight. */
  readonly aside?: boolean;
}

/** Opens a modal dialog, and resolves with its result once focus is back. */
export function openDialog<R, D>(
  { injector, anchor }: Opener,
  component: Type<unknown>,
  { label, data, aside, applies = injector.get(DashboardState).editable }: DialogSetup<D>,
): Promise<R | undefined> {
  const direction = directionAt(anchor);
  const position = createGlobalPositionStrategy(injector).top('min(10vh, 5rem)');
  const { left, right } = anchor.getBoundingClientRect();
  const onRight = left + right > innerWidth * 1.2;
  if (!aside) position.centerHorizontally();
  else if (onRight) position.left('1rem');
  else position.right('1rem');
  const ref: DialogRef<R> = injector.get(Dialog).open<R, D>(component, {
    injector,
    data,
    direction,
    ariaLabel: label,
    ariaModal: true,
    positionStrategy: position,
    backdropClass: aside ? 'cdk-overlay-transparent-backdrop' : 'cdk-overlay-dark-backdrop',
    autoFocus: 'input, select, textarea, [type=submit]',
    restoreFocus: anchor,
  });
  adoptTheme(ref.overlayRef.overlayElement, anchor);
  const stop = closeWhenVoid(injector, () => ref.close(), applies);
  return firstValueFrom(ref.closed).finally(stop);
}
