import {
  computed,
  effect,
  ElementRef,
  inject,
  inputBinding,
  reflectComponentType,
  Signal,
  Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { FtuiFeature } from '../state/features';
import { errorMessage } from '../values/error-message';
import { throwError } from '../values/rules';
import { OWN_ICONS } from './icon';

/**
 * Draws icons with the app's own component, which has the input `name`. That is a Bootstrap icon's name for the
 * library's own, and whatever a view says for the others. Those that `draws` refuses stay Bootstrap icons.
 *
 * @example
 * withIcons(AppIcon, (name) => name in APP_ICONS)
 */
export function withIcons(
  component: Type<unknown>,
  draws: (name: string) => boolean = () => true,
): FtuiFeature {
  const inputs = typeof component === 'function' ? reflectComponentType(component)?.inputs : undefined;
  if (!inputs?.some(({ templateName }) => templateName === 'name'))
    throwError(errorMessage('withIcons(component)', component, 'use a component with the input `name`'));

  const attach = (name: Signal<string | undefined>): Signal<boolean> => {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const views = inject(ViewContainerRef);
    const isOwn = computed(() => !!name() && draws(name() as string));
    effect((onCleanup) => {
      if (!isOwn()) return;
      const icon = untracked(() =>
        views.createComponent(component, { bindings: [inputBinding('name', name)] }),
      );
      // A font's ligature is text, which must not become a button's name.
      host.appendChild<Element>(icon.location.nativeElement).setAttribute('aria-hidden', 'true');
      onCleanup(() => icon.destroy());
    });
    return isOwn;
  };
  return { ɵproviders: [{ provide: OWN_ICONS, useValue: attach }] };
}
