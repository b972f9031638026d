import { Type } from '@angular/core';
import { ComponentLoader } from '../config/widget-config';
import { mistake } from '../values/mistake';

/** What loaders gave, so that a widget that was loaded once shows at once from then on. */
const LOADED = new WeakMap<ComponentLoader, Type<unknown>>();
const EARLY = new WeakSet<ComponentLoader>();

export function loadedBy(loader: ComponentLoader): Type<unknown> | undefined {
  return LOADED.get(loader);
}

export async function loadCode(loader: ComponentLoader): Promise<void> {
  const loaded = await loader();
  const type = typeof loaded === 'function' ? loaded : loaded?.default;
  if (typeof type !== 'function')
    throw new Error(mistake('what loadComponent gave', loaded, 'resolve to a component class'));
  LOADED.set(loader, type);
}

/** Marks a loader as one that may run before its widget is near. An app's own are not. */
export function loadsEarly(loader: ComponentLoader): ComponentLoader {
  EARLY.add(loader);
  return loader;
}

/** A failure is left for the widget to meet, and to show. */
export function preload(loader: ComponentLoader | undefined): void {
  if (loader && EARLY.delete(loader)) loadCode(loader).catch(() => EARLY.add(loader));
}
