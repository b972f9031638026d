import { Type } from '@angular/core';
import { ComponentLoader, WidgetParams } from '../../config/widget-config';
import { Definition } from '../../resolve/definitions';
import { errorMessage } from '../../values/error-message';

/** Asks for the data that those params name, in the grid's injection context. Returns the function that lets go of it. */
type Requester = (params: WidgetParams) => (() => void) | undefined;

/** What loaders gave, so that a widget that was loaded once shows at once from then on. */
const LOADED = new WeakMap<ComponentLoader, Type<unknown>>();
const LOADING = new WeakMap<ComponentLoader, Promise<void>>();
/** The loaders of cards and charts. */
const CARDS = new WeakMap<ComponentLoader, Requester>();

/** Only widgets with `bindParams` or `bind` download the binder. */
export const loadInputBinder: ComponentLoader = () =>
  import('./input-binder').then(({ InputBinder }) => InputBinder);

export function needsInputBinder({ bindParams, bind }: Definition): boolean {
  return bindParams === true || !!bind;
}

/** The loaders that have yet to run before a widget can be created. */
export function missingCodeOf(definition: Definition): ComponentLoader[] {
  return [definition.loadComponent, needsInputBinder(definition) && loadInputBinder].filter(
    (loader): loader is ComponentLoader => !!loader && !LOADED.has(loader),
  );
}

export function loadedBy(loader: ComponentLoader): Type<unknown> | undefined {
  return LOADED.get(loader);
}

/** All who ask while it loads share one call. After a failure, the next one calls again. */
export function loadCode(loader: ComponentLoader): Promise<void> {
  const load = async (): Promise<void> => {
    const loaded = await loader();
    const type = typeof loaded === 'function' ? loaded : loaded?.default;
    if (typeof type !== 'function')
      throw new Error(errorMessage('what loadComponent gave', loaded, 'resolve to a component class'));
    LOADED.set(loader, type);
  };
  const loading = LOADING.get(loader) ?? load().finally(() => LOADING.delete(loader));
  LOADING.set(loader, loading);
  return loading;
}

/** Marks a loader as a card's: its code may load before the widget is near, and its data before it is built. */
export function withPrefetch(loader: ComponentLoader, requester: Requester): ComponentLoader {
  CARDS.set(loader, requester);
  return loader;
}

export function prefetcherOf(loader: ComponentLoader): Requester | undefined {
  return CARDS.get(loader);
}

/** A failure is left for the widget to meet, and to show. */
export function preload(definition: Definition): void {
  for (const loader of missingCodeOf(definition)) loadCode(loader).catch(() => undefined);
}
