import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  viewChildren,
} from '@angular/core';
import { scaleOf } from '../../dom/ancestors';
import { consume, isModified } from '../../dom/listeners';
import { EditingLoader } from '../../editing/editing-loader';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { SizeObserver } from '../../responsive/size-observer';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';

/** The width, in pixels, to keep free for the button that opens the menu of the overflowing tabs. */
const MORE_BUTTON_WIDTH = 56;

/** Shows a tab for each layout. Tabs that do not fit go into a menu, but the active tab always shows. */
@Component({
  selector: 'ftui-tabs',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'navigation', '[attr.aria-label]': 'texts.label("layouts")' },
  template: `
    @for (tab of tabs(); track tab.segment) {
      <a
        #link
        class="ftui-tab"
        [attr.data-ftui-layout]="tab.segment"
        [attr.href]="tab.href"
        [attr.role]="tab.href ? null : 'link'"
        [attr.tabindex]="tab.href ? null : 0"
        [attr.aria-current]="tab.segment === active.segment() ? 'page' : null"
        [class.ftui-overflow]="overflow().includes(tab.segment)"
        (click)="open($event, tab.segment)"
        (keydown.enter)="tab.href || open($event, tab.segment)"
      >
        @if (tab.icon) {
          <span [ftuiIcon]="tab.icon" aria-hidden="true"></span>
        }
        <bdi class="text-truncate">{{ tab.text }}</bdi>
      </a>
    }
    @if (overflow().length) {
      <button
        #more
        type="button"
        class="ftui-control ftui-more"
        aria-haspopup="menu"
        [title]="texts.label('moreLayouts')"
        [attr.aria-label]="texts.label('moreLayouts') + ': +' + overflow().length"
        (click)="openMore(more)"
      >
        <bdi dir="ltr">+{{ overflow().length }}</bdi>
        <span ftuiIcon="chevron-down" aria-hidden="true"></span>
      </button>
    }
  `,
})
export class Tabs {
  protected readonly active = inject(ActiveView);
  protected readonly texts = inject(Texts);
  readonly #config = inject(DashboardConfig);
  readonly #loader = inject(EditingLoader);
  readonly #sizes = inject(SizeObserver);
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly links = viewChildren<ElementRef<HTMLElement>>('link');

  protected readonly tabs = computed(() =>
    this.active.tabs().map((tab) => ({
      ...tab,
      text: this.texts.title(tab) || tab.segment,
      href: this.#config.inputs.navigator.href?.(tab.segment),
    })),
  );
  /** The segments of the tabs that do not fit. */
  protected readonly overflow = signal<readonly string[]>([], {
    equal: (a, b) => a.join('/') === b.join('/'),
  });

  constructor() {
    // Each tab is observed too, since its text, its font and its icon may all arrive later.
    afterRenderEffect((onCleanup) => {
      // When either changes, observing anew reports the sizes again, which updates the overflow.
      this.tabs();
      this.active.segment();
      const elements = [this.#element, ...this.links().map((link) => link.nativeElement)];
      const stopFunctions = elements.map((element) =>
        this.#sizes.observe(element, () => this.#updateOverflow()),
      );
      onCleanup(() => stopFunctions.forEach((stop) => stop()));
    });
  }

  protected open(event: Event, layout: string): void {
    const isLeftToBrowser = isModified(event) && (event.currentTarget as Element).hasAttribute('href');
    if (isLeftToBrowser) return;
    if (event.type === 'keydown') consume(event);
    else event.preventDefault();
    this.active.go({ layout });
  }

  protected openMore(trigger: HTMLElement): void {
    this.#loader.openTabsMenu(
      trigger,
      this.active.tabs().filter((tab) => this.overflow().includes(tab.segment)),
    );
  }

  #updateOverflow(): void {
    const segments = this.tabs().map((tab) => tab.segment);
    const scale = scaleOf(this.#element).x;
    const widths = this.links().map((link) => link.nativeElement.getBoundingClientRect().width / scale);
    // Half a pixel allows for rounding.
    const availableWidth = this.#element.getBoundingClientRect().width / scale + 0.5;
    const totalWidth = widths.reduce((sum, width) => sum + width, 0);
    if (totalWidth <= availableWidth) return this.overflow.set([]);

    const activeIndex = segments.indexOf(this.active.segment() ?? '');
    let remainingWidth = availableWidth - MORE_BUTTON_WIDTH - (widths[activeIndex] ?? 0);
    const overflow: string[] = [];
    for (const [index, segment] of segments.entries()) {
      if (index === activeIndex) continue;
      remainingWidth -= widths[index];
      if (remainingWidth < 0) overflow.push(segment);
    }
    this.overflow.set(overflow);
  }
}
