import { FocusKeyManager } from '@angular/cdk/a11y';
import {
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
import { closeWhenObsolete, directionAt, Opener, placeOverlay } from './overlays';

export interface MenuEntry {
  readonly text: string;
  readonly icon?: string;
  readonly iconClass?: string;
  /** Its `data-ftui-action`. */
  readonly action?: string;
  readonly disabled?: boolean;
  /** Makes it one of several choices. */
  readonly checked?: boolean;
  /** Runs after the menu has closed and focus is back on its button. */
  readonly run?: () => void;
  /** Shown in the menu's place, with a way back. That works as well on a phone, where a submenu has no room. */
  readonly entries?: readonly MenuEntry[];
}

/** Groups of entries, with a line between them. Empty groups and `false` are left out. */
export type MenuGroups = readonly (readonly (MenuEntry | false)[])[];

/** Makes entries from the library's labels. */
export function entriesWith(
  texts: Texts,
): (label: Label, icon: string, run: () => void, action?: string) => MenuEntry {
  return (label, icon, run, action) => ({ text: texts.label(label), icon, run, action });
}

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
  readonly closed = output<MenuEntry | undefined>();
  readonly turned = output();

  protected readonly texts = inject(Texts);
  protected readonly parent = signal<MenuEntry | undefined>(undefined);
  protected readonly page = computed((): readonly (readonly MenuEntry[])[] => {
    const entries = this.parent()?.entries;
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
  private readonly keys = new FocusKeyManager(this.items, inject(Injector))
    .withWrap()
    .withHomeAndEnd()
    .withTypeAhead();

  constructor() {
    afterRenderEffect(() => {
      this.items();
      untracked(() => {
        this.turned.emit();
        this.keys.setActiveItem(this.parent() ? 1 : 0);
      });
    });
    inject(DestroyRef).onDestroy(() => this.keys.destroy());
  }

  protected choose(entry: MenuEntry): void {
    if (entry.disabled) return;
    if (entry.entries) this.parent.set(entry);
    else this.closed.emit(entry);
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape' && this.parent()) this.parent.set(undefined);
    else if (event.key === 'Escape' || event.key === 'Tab') this.closed.emit(undefined);
    else this.keys.onKeydown(event);
  }
}

export function openMenu(
  { injector, anchor }: Opener,
  label: string,
  groups: MenuGroups,
  applies = (): boolean => true,
): void {
  if (anchor.getAttribute('aria-expanded') === 'true' || !groups.flat().some(Boolean)) return;
  const positionStrategy = createFlexibleConnectedPositionStrategy(injector, anchor)
    .withFlexibleDimensions(false)
    .withViewportMargin(8)
    .withPositions(
      (['end', 'start'] as const).flatMap((x) => [
        { originX: x, overlayX: x, originY: 'bottom', overlayY: 'top', offsetY: 4 } as const,
        { originX: x, overlayX: x, originY: 'top', overlayY: 'bottom', offsetY: -4 } as const,
      ]),
    );
  const config = {
    positionStrategy,
    scrollStrategy: createRepositionScrollStrategy(injector),
    direction: directionAt(anchor),
    hasBackdrop: true,
    backdropClass: 'cdk-overlay-transparent-backdrop',
  };
  const overlay = placeOverlay({ injector, anchor }, (placed) => createOverlayRef(placed, config));
  const menu = overlay.attach(new ComponentPortal(Menu, null, injector));
  menu.setInput('label', label);
  menu.setInput('groups', groups);
  anchor.setAttribute('aria-expanded', 'true');

  const close = (entry?: MenuEntry): void => {
    stop();
    anchor.removeAttribute('aria-expanded');
    anchor.focus({ preventScroll: true });
    overlay.dispose();
    entry?.run?.();
  };
  const stop = closeWhenObsolete(injector, close, applies);
  menu.instance.closed.subscribe(close);
  menu.instance.turned.subscribe(() => overlay.updatePosition());
  overlay.backdropClick().subscribe(() => close());
}
