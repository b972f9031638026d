import { computed, Directive, inject, InjectionToken, input, Signal } from '@angular/core';

/**
 * The function that `withIcons` provides. Each icon calls it in its injection context. It renders the app's icon
 * component where the app has an icon of that name, and returns a signal of whether the app has one.
 */
export const CUSTOM_ICONS = new InjectionToken<(name: Signal<string | undefined>) => Signal<boolean>>(
  'ngx-ftui icons',
);

/** Shows the named icon in the host element. It sets a Bootstrap icon's class, unless the app draws that icon. */
@Directive({ selector: '[ftuiIcon]', host: { class: 'ftui-icon', '[class]': 'iconClass()' } })
export class Icon {
  readonly ftuiIcon = input<string>();

  readonly #isCustom = inject(CUSTOM_ICONS, { optional: true })?.(this.ftuiIcon);
  protected readonly iconClass = computed(() => {
    // The name may come from a saved document. Each further word in it would become a class of its own.
    const name = /\S+/.exec(this.ftuiIcon() ?? '')?.[0];
    return name && !this.#isCustom?.() ? `bi-${name}` : '';
  });
}
