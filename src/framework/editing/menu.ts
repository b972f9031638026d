import { FocusKeyManager } from '@angular/cdk/a11y';
import {
  ConnectedPosition,
  createFlexibleConnectedPositionStrategy,
  createOverlayRef,
  createRepositionScrollStrategy,
} from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  input,
  output,
  signal,
  untracked,
  viewChildren,
  ViewEncapsulation,
} from '@angular/core';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import type { Label } from '../label';
import { closeWhenObsolete, createOverlay, directionAt, Opener } from './overlays';

export interface MenuEntry {
  readonly text: string;
  readonly icon?: string;
  readonly iconClass?: string;
  /** The value of the entry's `data-ftui-action` attribute. */
  readonly action?: string;
  readonly disabled?: boolean;
  /** If set, the entry is a radio item: one of several choices. */
  readonly checked?: boolean;
  /** Runs after the menu has closed and focus is back on the button that opened the menu. */
  readonly run?: () => void;
  /** A submenu. It replaces the menu's entries and has a Back entry, so it also fits on a phone. */
  readonly entries?: readonly MenuEntry[];
}

/** Groups of entries, with a separator between them. Empty groups and `false` are left out. */
export type MenuGroups = readonly (readonly (MenuEntry | false)[])[];

/** Returns a function that makes a menu entry whose text is one of the library's labels. */
export function entryFactory(
  texts: Texts,
): (label: Label, icon: string, run: () => void, action?: string) => MenuEntry {
  return (label, icon, run, action) => ({ text: texts.label(label), icon, run, action });
}

/** A popup menu with keyboard navigation. `openMenu` shows it in an overlay. */
@Component({
  selector: 'ftui-menu',
  imports: [Icon],
  templateUrl: './menu.html',
  styleUrl: './menu.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Menu {
  readonly label = input.required<string>();
  readonly groups = input.required<MenuGroups>();
  /** Emits the chosen entry, or `undefined` if the user dismisses the menu. */
  readonly closed = output<MenuEntry | undefined>();
  /** Emits after other entries have rendered, which may have changed the menu's size. */
  readonly entriesRendered = output();

  protected readonly texts = inject(Texts);
  /** The entry whose submenu is open. */
  protected readonly parentEntry = signal<MenuEntry | undefined>(undefined);
  protected readonly visibleGroups = computed((): readonly (readonly MenuEntry[])[] => {
    const entries = this.parentEntry()?.entries;
    const groups = entries ? [entries] : this.groups();
    return groups.map((group) => group.filter((entry) => entry !== false)).filter((group) => group.length);
  });
  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('item');
  private readonly items = computed(() =>
    this.buttons().map(({ nativeElement: button }) => ({
      focus: (): void => button.focus(),
      getLabel: (): string => button.textContent?.trim() ?? '',
    })),
  );
  private readonly keyManager = new FocusKeyManager(this.items, inject(Injector))
    .withWrap()
    .withHomeAndEnd()
    .withTypeAhead();

  constructor() {
    afterRenderEffect(() => {
      this.items();
      untracked(() => {
        this.entriesRendered.emit();
        // In a submenu, the first item is Back.
        this.keyManager.setActiveItem(this.parentEntry() ? 1 : 0);
      });
    });
    inject(DestroyRef).onDestroy(() => this.keyManager.destroy());
  }

  protected choose(entry: MenuEntry): void {
    if (entry.disabled) return;
    if (entry.entries) this.parentEntry.set(entry);
    else this.closed.emit(entry);
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    switch (event.key) {
      case 'Escape':
        event.preventDefault();
        if (this.parentEntry()) this.parentEntry.set(undefined);
        else this.closed.emit(undefined);
        break;
      case 'Tab':
        this.closed.emit(undefined);
        break;
      default:
        this.keyManager.onKeydown(event);
    }
  }
}

/** Where a menu may open, in order of preference: below or above its button, aligned to the button's end or start. */
const POSITIONS: ConnectedPosition[] = [
  { originX: 'end', overlayX: 'end', originY: 'bottom', overlayY: 'top', offsetY: 4 },
  { originX: 'end', overlayX: 'end', originY: 'top', overlayY: 'bottom', offsetY: -4 },
  { originX: 'start', overlayX: 'start', originY: 'bottom', overlayY: 'top', offsetY: 4 },
  { originX: 'start', overlayX: 'start', originY: 'top', overlayY: 'bottom', offsetY: -4 },
];

/**
 * Opens a menu at the opener's trigger, unless the menu is already open or has no entries. The menu closes by itself when
 * `applies`, which is reactive, turns false.
 */
export function openMenu(
  opener: Opener,
  label: string,
  groups: MenuGroups,
  applies = (): boolean => true,
): void {
  const { injector, trigger } = opener;
  const isOpen = trigger.getAttribute('aria-expanded') === 'true';
  const hasEntries = groups.flat().some(Boolean);
  if (isOpen || !hasEntries) return;
  const positionStrategy = createFlexibleConnectedPositionStrategy(injector, trigger)
    .withFlexibleDimensions(false)
    .withViewportMargin(8)
    .withPositions(POSITIONS);
  const config = {
    positionStrategy,
    scrollStrategy: createRepositionScrollStrategy(injector),
    direction: directionAt(trigger),
    hasBackdrop: true,
    backdropClass: 'cdk-overlay-transparent-backdrop',
  };
  const overlay = createOverlay(opener, (overlayInjector) => createOverlayRef(overlayInjector, config));
  const menu = overlay.attach(new ComponentPortal(Menu, null, injector));
  menu.setInput('label', label);
  menu.setInput('groups', groups);
  trigger.setAttribute('aria-expanded', 'true');

  const close = (chosenEntry?: MenuEntry): void => {
    stopWatching();
    trigger.removeAttribute('aria-expanded');
    trigger.focus({ preventScroll: true });
    overlay.dispose();
    chosenEntry?.run?.();
  };
  const stopWatching = closeWhenObsolete(injector, close, applies);
  menu.instance.closed.subscribe(close);
  menu.instance.entriesRendered.subscribe(() => overlay.updatePosition());
  overlay.backdropClick().subscribe(() => close());
}
