import { declaredKeyOf, VALUE_FIELDS, ValueField } from '../config/saved-fields';
import { SIZES, WidgetParams, WidgetState } from '../config/widget-config';
import { PARAM, SavedPlace } from '../document/document';
import { Fields, valueOf, winningEdit } from '../document/edits';
import { PlaceOrigin } from '../geometry/place';
import { Item, Rect } from '../geometry/rect';
import { MAX_COLUMNS } from '../values/limits';
import { Definition } from './definitions';
import { rescalePlace } from './rescale';

/** A widget's public state, and what the library needs besides. */
export interface Widget extends WidgetState, Omit<Item, 'locked'> {
  readonly definition: Definition;
  /** Where the widget's requested place comes from, which decides who gets contested cells. */
  readonly placeOrigin: PlaceOrigin;
  /** The declared or saved height. It is set only where `height` has been fitted to the content or children. */
  readonly requestedHeight?: number;
  /** Whether the widget is a group, with a grid of its own. */
  readonly group: boolean;
  /** The key of the group that the widget is in, or `ROOT`. */
  readonly parentKey: string;
  /** Whether the view declares the widget. An added widget can be removed, but a declared widget can only be hidden. */
  readonly declared: boolean;
  /** A text that changes whenever the user, and not the widget itself, edits the params. */
  readonly settingsStamp: string;
}

/**
 * Lays a widget's saved fields over its definition. The place in the result is only the requested place, from the saved
 * `place` or the definition. It may overlap others, and no intent has been applied to it.
 */
export function resolveWidget(
  key: string,
  definition: Definition,
  declared: boolean,
  fields?: Fields,
  place?: Rect,
): Widget {
  const defaultSize = defaultSizeOf(definition);
  const declaredParams = definition.params ?? {};

  // The empty key is the top level. A saved `null` puts the widget there.
  const declaredParentKey = String(definition.parent ?? '');
  const savedParent = valueOf<string | null>(fields, 'parent');
  const parentKey = savedParent === undefined ? declaredParentKey : (savedParent ?? '');
  // A declared place means nothing in another grid.
  const hasDeclaredPlace =
    parentKey === declaredParentKey && (definition.x !== undefined || definition.y !== undefined);
  const originWithoutSavedPlace = hasDeclaredPlace ? 'declared' : 'none';

  const widget = {
    key,
    definition,
    declared,
    placeOrigin: place ? 'chosen' : originWithoutSavedPlace,
    group: !!definition.children,
    parentKey,
    settingsStamp: fields ? settingsStampOf(fields) : '',
    id: definition.id,
    type: definition.type,
    icon: definition.icon,
    params: fields ? withSavedParams(declaredParams, fields) : declaredParams,
    x: place?.x ?? definition.x ?? 0,
    y: place?.y ?? definition.y ?? 0,
    width: place?.width ?? definition.width ?? defaultSize.width,
    height: place?.height ?? (typeof definition.height === 'number' ? definition.height : defaultSize.height),
    minWidth: definition.minWidth,
    maxWidth: definition.maxWidth,
    minHeight: definition.minHeight,
    maxHeight: definition.maxHeight,
  } satisfies Omit<Widget, 'draw' | 'locked'> as Widget & Record<string, unknown>;
  for (const field of VALUE_FIELDS) widget[field.name as string] = resolveValue(field, definition, fields);
  return widget;
}

/** The value of the first of `placeFields` that is saved for a widget, in a grid of that many columns. */
export function savedPlaceOf(
  fields: Fields | undefined,
  placeFields: readonly string[],
  columns: number,
): Rect | undefined {
  const place = fields && placeFields.map((name) => valueOf<SavedPlace>(fields, name)).find(Boolean);
  return place && rescalePlace(place, columns);
}

/**
 * The size where no `width` or `height` is declared. A group without a `size` fills the width, and grows from one
 * row.
 */
function defaultSizeOf({ size, children }: Definition): Pick<Rect, 'width' | 'height'> {
  return children && !size ? { width: MAX_COLUMNS, height: 1 } : SIZES[size ?? 'medium'];
}

/** A field's saved value, or else its declared value, or else its fallback. A saved `null` means "no value". */
function resolveValue(field: ValueField, definition: Definition, fields: Fields | undefined): unknown {
  const saved = valueOf(fields, field.name);
  const appliesToWidget = !field.only || field.only.appliesTo(definition);
  if (saved === null || !appliesToWidget) return undefined;
  return saved ?? definition[declaredKeyOf(field)] ?? field.fallback;
}

/** Returns `declaredParams` itself if no param is saved. */
function withSavedParams(declaredParams: WidgetParams, fields: Fields): WidgetParams {
  let params = declaredParams;
  for (const [name, field] of fields) {
    const edit = name.startsWith(PARAM) ? winningEdit(field) : undefined;
    if (edit) params = { ...params, [name.slice(PARAM.length)]: edit.value };
  }
  return params;
}

function settingsStampOf(fields: Fields): string {
  let stamps = '';
  for (const [name, { user }] of fields) {
    if (user && name.startsWith(PARAM)) stamps += `${name}=${user.stamp} `;
  }
  return stamps;
}

/** The widget's place, with the requested height in place of a height that was fitted to its content or children. */
export function placeOf({ x, y, width, height, requestedHeight = height }: Widget): Rect {
  return { x, y, width, height: requestedHeight };
}

/** The public part of a widget, with the height limits that the app declared. */
export function stateOf(widget: Widget): WidgetState {
  const {
    key,
    definition,
    declared,
    placeOrigin,
    requestedHeight,
    group,
    parentKey,
    settingsStamp,
    neverSwaps,
    ...state
  } = widget;
  return { ...state, minHeight: definition.minHeight, maxHeight: definition.maxHeight };
}
