import { DestroyRef, ElementRef, InjectionToken, NgZone, afterNextRender, inject } from '@angular/core';
import { Listeners } from '../dom/listeners';
import { ActiveView } from '../state/active-view';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { UserActions } from '../widget/user-actions';

/** The dashboards on the page, the one that was used last at the end. Keys go to that one. */
const BY_LAST_USE = new InjectionToken<Set<Element>>('ngx-ftui dashboards by use', {
  factory: () => new Set(),
});

const FIELDS =
  'textarea, select, [contenteditable]:not([contenteditable=false]), input:not([type=checkbox], [type=radio], [type=button], [type=range])';
const OVERLAYS = '.cdk-overlay-container, .cdk-overlay-popover, dialog, [role=dialog], .modal';

/** Undo and redo by key; Escape ends maximising, or else the selection. */
export function listenForShortcuts(isHolding: () => boolean): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const dashboards = inject(BY_LAST_USE);
  const active = inject(ActiveView);
  const store = inject(DashboardStore);
  const actions = inject(UserActions);
  const interaction = inject(Interaction);
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);

  const commandFor = (event: KeyboardEvent, target: Element): (() => void) | undefined => {
    if (event.key === 'Escape') {
      if (store.maximized() !== undefined && active.popOut() !== 'widget') return () => store.maximize(null);
      return store.selection().length ? () => interaction.clearSelection() : undefined;
    }
    // On a keyboard without Latin letters, the key in Z's place counts.
    const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
    const pressed = isZ && (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!pressed || !store.editing() || isHolding() || target.closest(FIELDS)) return undefined;
    return () => (event.shiftKey ? actions.redo() : actions.undo());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    if (event.defaultPrevented || [...dashboards].at(-1) !== host || !(target instanceof Element)) return;
    const overlay = target.closest(OVERLAYS);
    const command = overlay && !overlay.contains(host) ? undefined : commandFor(event, target);
    if (!command) return;
    event.preventDefault();
    zone.run(command);
  };
  const use = (): void => {
    dashboards.delete(host);
    dashboards.add(host);
  };

  afterNextRender(() => {
    const listeners = new Listeners();
    use();
    listeners.on(host, 'pointerdown', use, { capture: true });
    listeners.on(host, 'focusin', use, { capture: true });
    listeners.on(host.ownerDocument, 'keydown', onKeyDown);
    destroyRef.onDestroy(() => {
      listeners.stop();
      dashboards.delete(host);
    });
  });
}
