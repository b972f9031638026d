import { Dialog, DialogConfig, DialogRef } from '@angular/cdk/dialog';
import { createGlobalPositionStrategy, OverlayContainer, OverlayRef } from '@angular/cdk/overlay';
import { effect, EnvironmentInjector, Injector, Type, untracked } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { ancestorsOf, layerOf, unzoom } from '../dom/ancestors';
import { consume } from '../dom/listeners';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Measurements } from '../state/measurements';

/** What an overlay would inherit if it were inside its dashboard. */
const ADOPTED = [
  'font-family',
  'color-scheme',
  ...[
    'accent',
    'accent-text',
    'text-color',
    'muted-color',
    'frame-bg',
    'frame-border',
    'button-radius',
    'menu-bg',
    'dialog-bg',
    'dialog-radius',
  ].map((name) => `--ftui-${name}`),
];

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

/**
 * Creates an overlay with the injector that `create` gets, so that it lands where it works: in the CDK's container, or in
 * the modal or shadow root around the anchor. While it is open, it follows the dashboard's theme.
 */
export function placeOverlay<T extends OverlayRef | { overlayRef: OverlayRef }>(
  { injector, anchor }: Opener,
  create: (injector: Injector) => T,
): T {
  const layer = layerOf(anchor);
  const container = Object.assign(anchor.ownerDocument.createElement('div'), {
    className: 'cdk-overlay-container',
  });
  const providers = [
    Dialog,
    { provide: OverlayContainer, useValue: { getContainerElement: () => container } },
  ];
  layer?.appendChild(container);
  const result = create(layer ? Injector.create({ parent: injector, providers }) : injector);
  const overlay = result instanceof OverlayRef ? result : result.overlayRef;
  unzoom(overlay.hostElement);
  overlay.addPanelClass(['ftui-overlay', 'ftui-ours']);
  const stop = adoptTheme(overlay.overlayElement, anchor.closest('ftui-dashboard') ?? anchor);
  overlay.detachments().subscribe(() => {
    stop();
    container.remove();
  });
  return result;
}

/** Returns the function that stops following. */
function adoptTheme(pane: HTMLElement, dashboard: Element): () => void {
  const line = [dashboard, ...ancestorsOf(dashboard)];
  const adopt = (): void => {
    const mode = line.map((element) => element.getAttribute('data-bs-theme')).find(Boolean);
    if (mode) pane.setAttribute('data-bs-theme', mode);
    else pane.removeAttribute('data-bs-theme');
    const style = getComputedStyle(dashboard);
    for (const name of ADOPTED) pane.style.setProperty(name, style.getPropertyValue(name));
  };
  adopt();
  const observer = new MutationObserver(adopt);
  // An app may turn dark by an attribute of any name.
  line.forEach((element) => observer.observe(element, { attributes: true }));
  return () => observer.disconnect();
}

/** Closes an overlay when its dashboard goes, is hidden or shows something else, or when `applies` turns false. */
export function closeWhenObsolete(injector: Injector, close: () => void, applies: () => boolean): () => void {
  const active = injector.get(ActiveView);
  const { shown } = injector.get(Measurements);
  const [session, segment] = [active.session(), active.segment()];
  const watch = effect(
    () => {
      if (active.session() !== session || active.segment() !== segment || !shown() || !applies())
        untracked(close);
    },
    // Not the dashboard's, whose effects stand still in a kept route.
    { injector: injector.get(EnvironmentInjector) },
  );
  const forget = injector.get(DashboardConfig).destroyRef.onDestroy(close);
  const release = active.updateGate.engage();
  return () => {
    // After what the overlay's result leads to.
    setTimeout(release);
    watch.destroy();
    forget();
  };
}

export type Side = 'left' | 'right' | 'sheet';

export interface DialogSetup<D> {
  readonly label: string;
  readonly data: D;
  /** Whether the dialog still makes sense. Reactive. Default: while the editing controls show. */
  readonly applies?: () => boolean;
  /** With a clear backdrop, so that the grid stays in sight: at that side, or as a panel at the inline end. */
  readonly side?: Side | 'panel';
}

/** Opens a modal dialog, and resolves with its result once focus is back. */
export function openDialog<R, D>(
  { injector, anchor }: Opener,
  component: Type<unknown>,
  { label, data, side, applies = injector.get(ActiveView).editable }: DialogSetup<D>,
): Promise<R | undefined> {
  const direction = directionAt(anchor);
  const position = createGlobalPositionStrategy(injector).top(side === 'panel' ? '0' : 'min(10vh, 5rem)');

  if (!side) position.centerHorizontally();
  else if (side === 'panel') position.end('0');
  else if (side === 'sheet') position.centerHorizontally().bottom('0');
  else position[side]('1rem');
  const config: DialogConfig<D, DialogRef<R>> = {
    injector,
    data,
    direction,
    ariaLabel: label,
    ariaModal: true,
    positionStrategy: position,
    panelClass: side ? `ftui-${side}` : '',
    backdropClass: side ? 'cdk-overlay-transparent-backdrop' : 'cdk-overlay-dark-backdrop',
    autoFocus: 'input, select, textarea, [type=submit], .ftui-dialog-body button',
    restoreFocus: anchor,
  };
  const ref = placeOverlay({ injector, anchor }, (placed) =>
    placed.get(Dialog).open<R, D>(component, config),
  );
  const { hostElement } = ref.overlayRef;
  // The CDK hears keys at the body, which is too late for a dialog around the dashboard. A list that the app's own
  // settings have opened is the CDK's to close.
  hostElement.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || hostElement.querySelector('[aria-expanded=true]'))
      return;
    consume(event);
    ref.close();
  });
  const stop = closeWhenObsolete(injector, () => ref.close(), applies);
  return firstValueFrom(ref.closed).finally(stop);
}
