import { computed, Directive, inject, InjectionToken, input, Signal } from '@angular/core';

/** Is called in an icon's injection context, and returns whether the app draws the icon that has that name. */
export const OWN_ICONS = new InjectionToken<(name: Signal<string | undefined>) => Signal<boolean>>(
  'ngx-ftui icons',
);

/** Shows the icon with that name in its element: a Bootstrap icon's class, unless the app draws it. */
@Directive({ selector: '[ftuiIcon]', host: { class: 'ftui-icon', '[class]': 'look()' } })
export class Icon {
  readonly ftuiIcon = input<string>();

  private readonly isOwn = inject(OWN_ICONS, { optional: true })?.(this.ftuiIcon);
  protected readonly look = computed(() =>
    this.ftuiIcon() && !this.isOwn?.() ? `bi-${this.ftuiIcon()}` : '',
  );
}
