import { DestroyRef, inject, InjectionToken, NgZone } from '@angular/core';
import { ancestorsOf } from '../../dom/ancestors';
import { isDisplayed } from '../../dom/is-displayed';
import { consume, Listeners } from '../../dom/listeners';
import { ActiveView } from '../../state/active-view';
import { DashboardStore } from '../../state/dashboard-store';
import { Interaction } from '../../state/interaction';
import { UserActions } from '../../widget/user-actions';
import { DragSession } from '../gestures/drag-session';
import { Viewport } from '../render/viewport';
import { scrollCommandFor } from './page-keys';

/** The dashboards on the page, in the order of their last use. Keys go to the most recently used dashboard. */
const BY_LAST_USE = new InjectionToken<Set<Element>>('ngx-ftui dashboards by use', {
  factory: () => new Set(),
});

/** The controls in which Ctrl+Z is left to the browser. */
const TEXT_FIELDS =
  'textarea, select, [contenteditable]:not([contenteditable=false]), input:not([type=checkbox], [type=radio], [type=button], [type=range])';
const OVERLAYS = '.cdk-overlay-container, .cdk-overlay-popover, dialog, [role=dialog], .modal';

/**
 * Listens for the dashboard's keyboard shortcuts. Ctrl+Z undoes and Ctrl+Shift+Z redoes. Escape restores a maximised
 * widget, or else clears the selection. The page keys scroll the grid. Call this in the injection context of the
 * grid's tools, outside Angular's zone.
 */
export function listenForShortcuts(): void {
  const host = inject(Viewport).scroller.closest('ftui-dashboard') as HTMLElement;
  const dragSession = inject(DragSession);
  const dashboards = inject(BY_LAST_USE);
  const active = inject(ActiveView);
  const store = inject(DashboardStore);
  const actions = inject(UserActions);
  const interaction = inject(Interaction);
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  let lastPressed: WeakRef<Element> | undefined;

  function escapeCommand(): (() => void) | undefined {
    const canRestore = store.maximized() !== undefined && active.popOut() !== 'widget';
    if (canRestore) return () => store.maximize(null);
    return store.selection().length ? () => interaction.clearSelection() : undefined;
  }

  function commandFor(event: KeyboardEvent, target: Element): (() => void) | undefined {
    if (event.key === 'Escape') return escapeCommand();
    if (!isUndoOrRedo(event)) return scrollCommandFor(event, target, host, lastPressed?.deref());
    if (!store.editing() || dragSession.draggedWidget || target.closest(TEXT_FIELDS)) return undefined;
    return () => (event.shiftKey ? actions.redo() : actions.undo());
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = targetOf(event);
    // The target may be the document, which has no `closest`.
    if (event.defaultPrevented || !target.closest) return;
    const command = commandFor(event, target);
    if (!command || [...dashboards].findLast(canTakeKeys) !== host) return;
    const overlay = [target, ...ancestorsOf(target)].find((element) => element.matches(OVERLAYS));
    if (overlay && !isAroundHost(overlay)) return;
    consume(event);
    zone.run(command);
  }

  /** Takes a key before a dialog around the dashboard gets it, unless another overlay has opened on top and may want it. */
  function onEarlyKeyDown(event: KeyboardEvent): void {
    const topOverlay = [...host.ownerDocument.querySelectorAll('.cdk-overlay-pane:not(:empty)')].at(-1);
    if (!topOverlay || isAroundHost(topOverlay)) onKeyDown(event);
  }

  /** A key whose target is around the dashboard, such as a dialog's container, never passes through the host. */
  function onCapturedKeyDown(event: KeyboardEvent): void {
    if (isAroundHost(targetOf(event))) onEarlyKeyDown(event);
  }

  function isAroundHost(element: Element): boolean {
    return ancestorsOf(host).includes(element as HTMLElement);
  }

  function markAsLastUsed(): void {
    dashboards.delete(host);
    dashboards.add(host);
  }

  function rememberPressed(event: Event): void {
    lastPressed = new WeakRef(targetOf(event));
  }

  const listeners = new Listeners();
  const document = host.ownerDocument;
  markAsLastUsed();
  listeners.on(host, 'pointerdown', markAsLastUsed, { capture: true });
  listeners.on(host, 'focusin', markAsLastUsed, { capture: true });
  listeners.on(host, 'keydown', onEarlyKeyDown);
  listeners.on(document, 'keydown', onCapturedKeyDown, { capture: true });
  listeners.on(document, 'keydown', onKeyDown);
  listeners.on(document, 'pointerdown', rememberPressed, { capture: true });
  destroyRef.onDestroy(() => {
    listeners.stop();
    dashboards.delete(host);
  });
}

/** An event's real target, which `event.target` hides if it is inside a shadow root. */
function targetOf(event: Event): Element {
  return event.composedPath()[0] as Element;
}

function isUndoOrRedo(event: KeyboardEvent): boolean {
  // On a keyboard without Latin letters, the key in Z's position counts.
  const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ';
  return isZ && (event.ctrlKey || event.metaKey) && !event.altKey;
}

function canTakeKeys(dashboard: Element): boolean {
  return isDisplayed(dashboard) && !ancestorsOf(dashboard).some((parent) => parent.inert);
}
