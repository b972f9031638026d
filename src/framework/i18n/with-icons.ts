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
import { CUSTOM_ICONS } from './icon';

/**
 * Draws icons with the app's own component, which must have an input called `name`. For the library's icons, `name` is
 * the name of a Bootstrap icon. For an icon that a view declares, it is whatever the view says. An icon for which
 * `draws` returns `false` stays a Bootstrap icon. Default: the component draws every icon.
 *
 * @example
 * withIcons(AppIcon, (name) => name in APP_ICONS)
 */
export function withIcons(
  component: Type<unknown>,
  draws: (name: string) => boolean = () => true,
): FtuiFeature {
  const inputs = typeof component === 'function' ? reflectComponentType(component)?.inputs : undefined;
  if (!inputs?.some(({ templateName }) => templateName === 'name')) {
    throwError(errorMessage('withIcons(component)', component, 'use a component with the input `name`'));
  }
  const attach = (name: Signal<string | undefined>): Signal<boolean> => attachIcon(component, draws, name);
  return { ɵproviders: [{ provide: CUSTOM_ICONS, useValue: attach }] };
}

/** Keeps the app's component in the current icon's element while `draws` accepts the name, and returns that state. */
function attachIcon(
  component: Type<unknown>,
  draws: (name: string) => boolean,
  name: Signal<string | undefined>,
): Signal<boolean> {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const container = inject(ViewContainerRef);
  const isCustom = computed(() => !!name() && draws(name() as string));
  effect((onCleanup) => {
    if (!isCustom()) return;
    const bindings = [inputBinding('name', name)];
    const icon = untracked(() => container.createComponent(component, { bindings }));
    const iconElement: Element = icon.location.nativeElement;
    host.appendChild(iconElement);
    // An icon font's ligature is text, which must not become a button's accessible name.
    iconElement.setAttribute('aria-hidden', 'true');
    onCleanup(() => icon.destroy());
  });
  return isCustom;
}
