import { afterNextRender, DestroyRef, ElementRef, inject, InjectionToken, NgZone } from '@angular/core';
import { ancestorsOf } from '../dom/ancestors';
import { isDisplayed } from '../dom/is-displayed';
import { consume, Listeners } from '../dom/listeners';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';
import { scrollFor } from './page-keys';

/** The dashboards on the page, the one that was used last at the end. Keys go to that one. */
const BY_LAST_USE = new InjectionToken<Set<Element>>('ngx-ftui dashboards by use', {
  factory: () => new Set(),
});

const FIELDS =
  'textarea, select, [contenteditable]:not([contenteditable=false]), input:not([type=checkbox], [type=radio], [type=button], [type=range])';
const OVERLAYS = '.cdk-overlay-container, .cdk-overlay-popover, dialog, [role=dialog], .modal';

/** Undo and redo by key; Escape ends maximising, or else the selection; the page keys scroll the grid. */
export function listenForShortcuts(isHolding: () => boolean): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const dashboards = inject(BY_LAST_USE);
  const active = inject(ActiveView);
  const store = inject(DashboardStore);
  const actions = inject(UserActions);
  const interaction = inject(Interaction);
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  let pressed: WeakRef<Element> | undefined;

  const commandFor = (event: KeyboardEvent, target: Element): (() => void) | undefined => {
    if (event.key === 'Escape') {
      if (store.maximized() !== undefined && active.popOut() !== 'widget') return () => store.maximize(null);
      return store.selection().length ? () => interaction.clearSelection() : undefined;
    }
    // On a keyboard without Latin letters, the key in Z's place counts.
    const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
    if (!isZ || !(event.ctrlKey || event.metaKey) || event.altKey)
      return scrollFor(event, target, host, pressed?.deref());
    if (!store.editing() || isHolding() || target.closest(FIELDS)) return undefined;
    return () => (event.shiftKey ? actions.redo() : actions.undo());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.composedPath()[0] as Element;
    if (event.defaultPrevented || !target.closest) return;
    const command = commandFor(event, target);
    if (!command || [...dashboards].findLast(takesKeys) !== host) return;
    const overlay = [target, ...ancestorsOf(target)].find((element) => element.matches(OVERLAYS));
    if (overlay && !ancestorsOf(host).includes(overlay as HTMLElement)) return;
    consume(event);
    zone.run(command);
  };
  /** Before a dialog around the dashboard gets the key, unless an overlay has opened above and may want it. */
  const early = (event: KeyboardEvent): void => {
    const top = [...host.ownerDocument.querySelectorAll<HTMLElement>('.cdk-overlay-pane:not(:empty)')].at(-1);
    if (!top || ancestorsOf(host).includes(top)) onKeyDown(event);
  };
  const use = (): void => {
    dashboards.delete(host);
    dashboards.add(host);
  };

  afterNextRender(() => {
    const listeners = new Listeners();
    const document = host.ownerDocument;
    const isAround = (event: Event): boolean =>
      ancestorsOf(host).includes(event.composedPath()[0] as HTMLElement);
    use();
    listeners.on(host, 'pointerdown', use, { capture: true });
    listeners.on(host, 'focusin', use, { capture: true });
    listeners.on(host, 'keydown', early);
    listeners.on(document, 'keydown', (event) => isAround(event) && early(event), { capture: true });
    listeners.on(document, 'keydown', onKeyDown);
    listeners.on(
      document,
      'pointerdown',
      (event) => (pressed = new WeakRef(event.composedPath()[0] as Element)),
      { capture: true },
    );
    destroyRef.onDestroy(() => {
      listeners.stop();
      dashboards.delete(host);
    });
  });
}

function takesKeys(dashboard: Element): boolean {
  return isDisplayed(dashboard) && !ancestorsOf(dashboard).some((parent) => parent.inert);
}
