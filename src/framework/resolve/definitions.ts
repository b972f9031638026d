import { Allow } from '../config/allow';
import { declaredValuesOf, VALUE_FIELDS } from '../config/saved-fields';
import { When } from '../config/when';
import { CheckedWidget, SIZES } from '../config/widget-config';
import { AddedWidget } from '../document/document';
import { LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { defined } from '../values/json';
import { allows, Setup, widgetPath } from './setup';

/** A widget's declaration with its type's defaults: it always has a `component`, a `loadComponent` or `children`. */
export type Definition = CheckedWidget;

/** The definitions of a layout's declared widgets, and then of the added ones, by key. */
export function definitionsOf(
  setup: Setup,
  segment: string,
  edits: LayoutEdits | undefined,
): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  setup.view
    .get(segment)
    ?.widgets.forEach((config, key) => definitions.set(key, withTypeDefaults(setup, config)));
  // Sorted, because the order of edits differs between clients and must not decide a place.
  for (const key of [...(edits?.keys() ?? [])].sort()) {
    const added =
      key === LAYOUT_KEY || definitions.has(key) ? undefined : valueOf<AddedWidget>(edits?.get(key), 'added');
    const definition = added && defineAdded(setup, segment, key, added);
    if (definition) definitions.set(key, definition);
  }
  return definitions;
}

/** Lays a widget over its type, and both over the dashboard's defaults. */
export function withTypeDefaults({ types, defaults }: Setup, config: CheckedWidget): Definition {
  const typed = withDefaults(config.type === undefined ? undefined : types.get(config.type), config);
  if (!defaults) return typed;
  const { size, width, height, frame, color, eager, bindParams, ...limits } = defaults;
  return withDefaults(config.children ? limits : defaults, typed);
}

/** `params`, `inputs`, `bind` and `allow` merge key by key, and conditions add up. */
function withDefaults(defaults: Partial<Definition> | undefined, own: Definition): Definition {
  if (!defaults) return own;
  return {
    ...defaults,
    ...(own.size && SIZES[own.size]),
    ...own,
    params: { ...defaults.params, ...own.params },
    inputs: { ...defaults.inputs, ...own.inputs },
    ...(own.bind && { bind: { ...defaults.bind, ...own.bind } }),
    ...(own.allow && { allow: { ...defaults.allow, ...defined(own.allow) } }),
    ...(defaults.whenAll && { whenAll: defaults.whenAll.concat(own.whenAll ?? []) }),
  };
}

/** Nothing if the widget's type or original is unknown today. Its edits stay in the document all the same. */
function defineAdded(setup: Setup, segment: string, key: string, added: AddedWidget): Definition | undefined {
  const { from, type, id, children } = added;
  const { layout, widget } = from ?? { layout: segment, widget: key };
  const declared = setup.view.get(layout)?.widgets.get(widget);
  const found = declared ?? setup.runtimeWidgets.get(widgetPath(layout, widget));
  const match = found?.type === (type ?? found?.type) ? found : undefined;
  const original =
    match && withTypeDefaults(setup, from ? forCopy(match, setup.view.get(layout)?.when) : match);
  const plain =
    children || setup.types.has(type as string)
      ? withTypeDefaults(setup, children ? { id, children } : { id, type })
      : undefined;
  // A guest may be another by now, so it gives only what cannot be stored.
  const base = original && (declared || !plain) ? original : plain;
  if (!base) return undefined;
  // A document may come from anywhere, so it never decides what runs, and it can only forbid.
  const { component, loadComponent, bind, outputs, providers, settings, header } = original ?? base;
  const allow =
    added.allow && Object.fromEntries(Object.entries(added.allow).filter(([, value]) => value === false));
  const isFixed = (action: keyof Allow): boolean => !!declared && !allows(setup, segment, action, base);
  const fixedFields = VALUE_FIELDS.filter(
    ({ permission, declaredAs }) => declaredAs || (permission && isFixed(permission)),
  );
  const { params, size, width, height, minWidth, maxWidth, minHeight, maxHeight } = base;
  const own = {
    ...added,
    // Nor can it get round a limit by giving a declared widget's copy other values.
    ...declaredValuesOf(base, fixedFields),
    ...(isFixed('settings') && { params }),
    ...(isFixed('resize') && { size, width, height, minWidth, maxWidth, minHeight, maxHeight }),
    allow: allow || base.allow,
    whenAll: added.whenAll && [added.whenAll].flat(),
  };
  return { ...withDefaults(base, own), component, loadComponent, bind, outputs, providers, settings, header };
}

/** A copy also shares the condition of its original's layout. That the original must stay does not keep a copy. */
function forCopy(original: CheckedWidget, when: When | undefined): CheckedWidget {
  return {
    ...original,
    ...(original.allow?.hide === false && { allow: { ...original.allow, hide: undefined } }),
    ...(when && { whenAll: [when, ...(original.whenAll ?? [])] }),
  };
}
