import { Allow } from '../config/allow';
import { declaredValuesOf, VALUE_FIELDS } from '../config/saved-fields';
import { When } from '../config/when';
import { CheckedWidget, SIZES } from '../config/widget-config';
import { AddedWidget, CopyBase } from '../document/document';
import { LAYOUT_KEY, LayoutEdits, valueOf } from '../document/edits';
import { defined } from '../values/json';
import { rescaleWidth } from './rescale';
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
  for (const [key, config] of setup.view.get(segment)?.widgets ?? []) {
    definitions.set(key, withTypeDefaults(setup, config));
  }
  // Sorted, because the order of edits differs between clients and must not decide a place.
  const editedKeys = [...(edits?.keys() ?? [])].sort();
  for (const key of editedKeys) {
    if (key === LAYOUT_KEY || definitions.has(key)) continue;
    const added = valueOf<AddedWidget>(edits?.get(key), 'added');
    const definition = added && defineAddedWidget(setup, segment, key, added);
    if (definition) definitions.set(key, definition);
  }
  return definitions;
}

/** Lays a widget's config over its type, and both over the dashboard's defaults. */
export function withTypeDefaults({ types, defaults }: Setup, config: CheckedWidget): Definition {
  const type = config.type === undefined ? undefined : types.get(config.type);
  const withType = withDefaults(type, config);
  if (!defaults) return withType;
  // A group takes none of the defaults that are named here.
  const { size, width, height, frame, color, eager, bindParams, ...groupDefaults } = defaults;
  return withDefaults(config.children ? groupDefaults : defaults, withType);
}

/** Lays `config` over `defaults`. `params`, `inputs`, `bind` and `allow` merge key by key, and conditions add up. */
function withDefaults(defaults: Partial<Definition> | undefined, config: Definition): Definition {
  if (!defaults) return config;
  return {
    ...defaults,
    ...(config.size && SIZES[config.size]),
    ...config,
    params: { ...defaults.params, ...config.params },
    inputs: { ...defaults.inputs, ...config.inputs },
    ...(config.bind && { bind: { ...defaults.bind, ...config.bind } }),
    ...(config.allow && { allow: { ...defaults.allow, ...defined(config.allow) } }),
    ...(defaults.whenAll && { whenAll: defaults.whenAll.concat(config.whenAll ?? []) }),
  };
}

/**
 * Makes the definition of an added widget from its `added` field and what it is based on: its original (the widget that
 * it copies, or the runtime widget that code added), or its type. A copy whose original is gone is based on what it has
 * stored of the original. Returns `undefined` if none of these is known today. The widget's edits stay in the document all
 * the same.
 */
function defineAddedWidget(
  setup: Setup,
  segment: string,
  key: string,
  added: AddedWidget,
): Definition | undefined {
  const { layout, widget } = added.from ?? { layout: segment, widget: key };
  const declared = setup.view.get(layout)?.widgets.get(widget);
  const candidate = declared ?? setup.runtimeWidgets.get(widgetPath(layout, widget));
  if (added.base && !isOriginalOf(added.base, candidate)) {
    const { from, base } = added.base;
    return defineAddedWidget(setup, segment, key, { ...added.base, ...added, from, base });
  }
  const original = candidate && defineOriginal(setup, layout, candidate, added);
  const fromType = defineFromType(setup, added);
  // Code may add a different runtime widget under the same id on each visit. So if the type is known, a runtime widget
  // supplies only the parts that cannot be stored.
  const base = declared ? (original ?? fromType) : (fromType ?? original);
  if (!base) return undefined;

  const isRestricted = (action: keyof Allow): boolean => !!declared && !allows(setup, segment, action, base);
  const rescaled = added.width
    ? { ...added, width: rescaleWidth(added.width, added.columns, setup.columns) }
    : added;
  const isCopy = !!declared && !!added.base && !added.moved;
  const inherited = isCopy ? withoutLaterChanges(setup, base, added, isRestricted) : base;
  const definition = withDefaults(inherited, trustedPartOf(rescaled, inherited, isRestricted));
  // A document may come from anywhere, so it never decides which code runs.
  const { component, loadComponent, bind, outputs, providers, settings, header } = original ?? base;
  return { ...definition, component, loadComponent, bind, outputs, providers, settings, header };
}

/**
 * A copy has stored the name, state and params that its original had. This takes those out of the original's definition, so
 * that hiding or renaming the original, or publishing params for it, leaves the copy as it is. What the user may not change
 * stays, and so do the params that the app declares.
 */
function withoutLaterChanges(
  setup: Setup,
  original: Definition,
  { from, base }: AddedWidget,
  isRestricted: (action: keyof Allow) => boolean,
): Definition {
  const ownFields = VALUE_FIELDS.filter(({ permission }) => !permission || !isRestricted(permission));
  const result = { ...original, ...declaredValuesOf({ id: original.id }, ownFields) };
  if (!setup.layer || !from || isRestricted('settings')) return result;
  const byApp = setup.layer.view.get(from.layout)?.widgets.get(from.widget) ?? {
    id: original.id,
    type: original.type,
  };
  const shared = Object.entries(original.params ?? {}).filter(([key]) => base?.sharedParams?.includes(key));
  return { ...result, params: { ...withTypeDefaults(setup, byApp).params, ...Object.fromEntries(shared) } };
}

/** Whether a widget can still be the one that a copy was made from. A release may have given its id to another. */
export function isOriginalOf({ type, children }: CopyBase, candidate: CheckedWidget | undefined): boolean {
  return !!candidate && candidate.type === (type ?? candidate.type) && !candidate.children === !children;
}

/** The definition that an added widget inherits from `candidate`, or `undefined` if their types differ by now. */
function defineOriginal(
  setup: Setup,
  candidateSegment: string,
  candidate: CheckedWidget,
  added: AddedWidget,
): Definition | undefined {
  if (candidate.type !== (added.type ?? candidate.type)) return undefined;
  const layoutWhen = setup.view.get(candidateSegment)?.when;
  return withTypeDefaults(setup, added.from ? configForCopy(candidate, layoutWhen) : candidate);
}

/** A copy shares the condition of its original's layout. It does not inherit `allow.hide: false`. */
function configForCopy(original: CheckedWidget, layoutWhen: When | undefined): CheckedWidget {
  return {
    ...original,
    ...(original.allow?.hide === false && { allow: { ...original.allow, hide: undefined } }),
    ...(layoutWhen && { whenAll: [layoutWhen, ...(original.whenAll ?? [])] }),
  };
}

/** The definition of an added group, or of an added widget of a registered type. Otherwise `undefined`. */
function defineFromType(setup: Setup, { id, type, children }: AddedWidget): Definition | undefined {
  if (children) return withTypeDefaults(setup, { id, children });
  return setup.types.has(type as string) ? withTypeDefaults(setup, { id, type }) : undefined;
}

/**
 * An `added` field without anything that would lift a restriction. Its `allow` can only forbid. And where a declared
 * widget may not be changed, its copy gets the declared values, whatever the document says.
 */
function trustedPartOf(
  added: AddedWidget,
  base: Definition,
  isRestricted: (action: keyof Allow) => boolean,
): Definition {
  const prohibitions = Object.entries(added.allow ?? {}).filter(([, value]) => value === false);
  // A field with `declaredAs`, such as the published title, is declared under a key that a document may never set.
  const fixedFields = VALUE_FIELDS.filter(
    ({ permission, declaredAs }) => declaredAs || (permission && isRestricted(permission)),
  );
  const { params, size, width, height, minWidth, maxWidth, minHeight, maxHeight } = base;
  return {
    ...added,
    ...declaredValuesOf(base, fixedFields),
    ...(isRestricted('settings') && { params }),
    ...(isRestricted('resize') && { size, width, height, minWidth, maxWidth, minHeight, maxHeight }),
    allow: added.allow ? Object.fromEntries(prohibitions) : base.allow,
    // These add to the conditions of `base`.
    whenAll: added.whenAll && [added.whenAll].flat(),
  };
}
