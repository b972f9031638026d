import { Type } from '@angular/core';
import { ComponentLoader, WidgetParams } from '../../config/widget-config';
import { Importer, loadedCode } from '../../loading/code-loader';
import { Definition } from '../../resolve/definitions';
import { errorMessage } from '../../values/error-message';
import { throwError } from '../../values/rules';
import type { InputBinder } from './input-binder';

/**
 * Starts loading the data that a widget's params name, before the widget is created. It is called in the grid's
 * injection context, and returns the function that releases the request.
 */
type Prefetcher = (params: WidgetParams) => (() => void) | undefined;

const IMPORTERS = new WeakMap<ComponentLoader, Importer<Type<unknown>>>();
const PREFETCHERS = new WeakMap<ComponentLoader, Prefetcher>();

/** Only widgets with `bindParams` or `bind` download the binder. */
export const importInputBinder = async (): Promise<typeof InputBinder> =>
  (await import('./input-binder')).InputBinder;

export function needsInputBinder({ bindParams, bind }: Definition): boolean {
  return bindParams === true || !!bind;
}

/** The importer for an app's `loadComponent`. It is the same for each call, and it checks what the app's function gives. */
export function importerOf(loader: ComponentLoader): Importer<Type<unknown>> {
  const importer = IMPORTERS.get(loader) ?? (() => importComponent(loader));
  IMPORTERS.set(loader, importer);
  return importer;
}

async function importComponent(loader: ComponentLoader): Promise<Type<unknown>> {
  const loaded = await loader();
  const type = typeof loaded === 'function' ? loaded : loaded?.default;
  if (typeof type !== 'function') {
    throwError(errorMessage('what loadComponent gave', loaded, 'resolve to a component class'));
  }
  return type;
}

/** The importers that must still succeed before a widget can be created. */
export function missingCodeOf(definition: Definition): Importer[] {
  const needed: Importer[] = [];
  if (definition.loadComponent) needed.push(importerOf(definition.loadComponent));
  if (needsInputBinder(definition)) needed.push(importInputBinder);
  return needed.filter((importer) => !loadedCode(importer));
}

/** Marks a loader so that its code loads before its widget is near the viewport, and its data before it is created. */
export function withPrefetch(loader: ComponentLoader, prefetcher: Prefetcher): ComponentLoader {
  PREFETCHERS.set(loader, prefetcher);
  return loader;
}

export function prefetcherOf(loader: ComponentLoader): Prefetcher | undefined {
  return PREFETCHERS.get(loader);
}
