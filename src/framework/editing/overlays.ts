import { Dialog, DialogConfig, DialogRef } from '@angular/cdk/dialog';
import {
  createGlobalPositionStrategy,
  GlobalPositionStrategy,
  OverlayContainer,
  OverlayRef,
} from '@angular/cdk/overlay';
import { effect, EnvironmentInjector, Injector, Type, untracked } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { ancestorsOf } from '../dom/ancestors';
import { consume } from '../dom/listeners';
import { layerOf, unzoom } from '../dom/overlay-layer';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { Measurements } from '../state/measurements';

/** The CSS properties that an overlay would inherit if it were inside its dashboard. */
const INHERITED_PROPERTIES = [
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
  /** The dashboard's injector. */
  readonly injector: Injector;
  /** The control that opened the overlay. It gets focus back when the overlay closes. */
  readonly trigger: HTMLElement;
}

/** The text direction at an element. */
export function directionAt(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/**
 * Creates an overlay in a container where it gets input and styles: the CDK's container, or a new container in the modal
 * or shadow root around the trigger. `create` must use the injector that it is passed, which provides that container.
 * While the overlay is open, it follows the dashboard's theme.
 */
export function createOverlay<T extends OverlayRef | { overlayRef: OverlayRef }>(
  { injector, trigger }: Opener,
  create: (injector: Injector) => T,
): T {
  const layer = layerOf(trigger);
  const container = trigger.ownerDocument.createElement('div');
  container.className = 'cdk-overlay-container';
  const providers = [
    Dialog,
    { provide: OverlayContainer, useValue: { getContainerElement: () => container } },
  ];
  layer?.appendChild(container);
  const result = create(layer ? Injector.create({ parent: injector, providers }) : injector);
  const overlay = result instanceof OverlayRef ? result : result.overlayRef;
  unzoom(overlay.hostElement);
  overlay.addPanelClass(['ftui-overlay', 'ftui-ours']);
  const stopFollowingTheme = followTheme(
    overlay.overlayElement,
    trigger.closest('ftui-dashboard') ?? trigger,
  );
  overlay.detachments().subscribe(() => {
    stopFollowingTheme();
    container.remove();
  });
  return result;
}

/** Copies a dashboard's theme to an overlay's pane, now and after each change. Returns the function that stops this. */
function followTheme(pane: HTMLElement, dashboard: Element): () => void {
  const themeSources = [dashboard, ...ancestorsOf(dashboard)];
  const copyTheme = (): void => {
    const mode = themeSources.map((element) => element.getAttribute('data-bs-theme')).find(Boolean);
    if (mode) pane.setAttribute('data-bs-theme', mode);
    else pane.removeAttribute('data-bs-theme');
    const style = getComputedStyle(dashboard);
    for (const name of INHERITED_PROPERTIES) pane.style.setProperty(name, style.getPropertyValue(name));
  };
  copyTheme();
  const observer = new MutationObserver(copyTheme);
  // All attributes are observed, since an app may switch to dark mode with an attribute of any name.
  themeSources.forEach((element) => observer.observe(element, { attributes: true }));
  return () => observer.disconnect();
}

/**
 * Calls `close` when the dashboard is destroyed, is hidden or shows another session or layout, or when `applies` turns
 * false. Updates from elsewhere wait meanwhile. Returns the function to call once the overlay has closed.
 */
export function closeWhenObsolete(injector: Injector, close: () => void, applies: () => boolean): () => void {
  const active = injector.get(ActiveView);
  const { shown } = injector.get(Measurements);
  const session = active.session();
  const segment = active.segment();
  const watcher = effect(
    () => {
      const showsSameLayout = active.session() === session && active.segment() === segment;
      if (!showsSameLayout || !shown() || !applies()) untracked(close);
    },
    // The effects of the dashboard's own injector do not run while a `RouteReuseStrategy` has detached its route.
    { injector: injector.get(EnvironmentInjector) },
  );
  const removeDestroyListener = injector.get(DashboardConfig).destroyRef.onDestroy(close);
  const releaseUpdates = active.updateGate.block();
  return () => {
    // The timer lets the caller act on the overlay's result before the waiting updates arrive.
    setTimeout(releaseUpdates);
    watcher.destroy();
    removeDestroyListener();
  };
}

/** Where a dialog opens if not in the centre. A `sheet` is at the bottom, and a `panel` fills the inline end. */
export type DialogSide = 'left' | 'right' | 'sheet' | 'panel';

export interface DialogSetup<D> {
  /** The dialog's heading and accessible name. */
  readonly label: string;
  readonly data: D;
  /** The dialog closes when this turns false. Reactive. Default: whether the editing controls show. */
  readonly applies?: () => boolean;
  /** Opens the dialog at this side, with a clear backdrop, so that the grid stays visible. Default: centred. */
  readonly side?: DialogSide;
}

/** Opens a modal dialog, and resolves with its result once focus is back on the trigger. */
export function openDialog<R, D>(
  opener: Opener,
  component: Type<unknown>,
  { label, data, side, applies = opener.injector.get(ActiveView).editable }: DialogSetup<D>,
): Promise<R | undefined> {
  const { injector, trigger } = opener;
  const config: DialogConfig<D, DialogRef<R>> = {
    injector,
    data,
    direction: directionAt(trigger),
    ariaLabel: label,
    ariaModal: true,
    positionStrategy: positionAt(side, injector),
    panelClass: side ? `ftui-${side}` : '',
    backdropClass: side ? 'cdk-overlay-transparent-backdrop' : 'cdk-overlay-dark-backdrop',
    autoFocus: 'input, select, textarea, [type=submit], .ftui-dialog-body button',
    restoreFocus: trigger,
  };
  const dialog = createOverlay(opener, (overlayInjector) =>
    overlayInjector.get(Dialog).open<R, D>(component, config),
  );
  closeOnEscape(dialog);
  const stopWatching = closeWhenObsolete(injector, () => dialog.close(), applies);
  return firstValueFrom(dialog.closed).finally(stopWatching);
}

function positionAt(side: DialogSide | undefined, injector: Injector): GlobalPositionStrategy {
  const position = createGlobalPositionStrategy(injector).top(side === 'panel' ? '0' : 'min(10vh, 5rem)');
  if (!side) return position.centerHorizontally();
  if (side === 'panel') return position.end('0');
  if (side === 'sheet') return position.centerHorizontally().bottom('0');
  return position[side]('1rem');
}

/** The CDK listens for Escape at the body. By then, a dialog around the dashboard would have had the key and closed. */
function closeOnEscape<R>(dialog: DialogRef<R>): void {
  const { hostElement } = dialog.overlayRef;
  hostElement.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    // If the app's own settings component has opened a list, the key goes on to the CDK, which closes that list.
    if (hostElement.querySelector('[aria-expanded=true]')) return;
    consume(event);
    dialog.close();
  });
}
