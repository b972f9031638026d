import { declaredKeyOf, VALUE_FIELDS } from '../config/saved-fields';
import { SIZES, WidgetState } from '../config/widget-config';
import { PARAM, PLACE } from '../document/document';
import { Fields, valueOf, winningEdit } from '../document/edits';
import { PlaceOrigin } from '../geometry/place';
import { Item, Rect } from '../geometry/rect';
import { MAX_COLUMNS } from '../values/limits';
import { Definition } from './definitions';

/** A widget's public state, and what the library needs besides. */
export interface Widget extends WidgetState, Omit<Item, 'locked'> {
  readonly definition: Definition;
  readonly placeOrigin: PlaceOrigin;
  /** The height that it asks for, if it has been given another to fit its content or children. */
  readonly requestedHeight?: number;
  readonly group: boolean;
  /** The key of its group, or `ROOT`. */
  readonly parentKey: string;
  /** Whether the view declares it. One that the user or code added can be removed; a declared one only hidden. */
  readonly declared: boolean;
  /** Changes whenever the user, and not the widget itself, edits its params. */
  readonly settingsStamp: string;
}

/** Lays a widget's saved fields over its definition. The place is still a wish: `placeWithoutOverlap` has the last word. */
export function resolveWidget(
  key: string,
  definition: Definition,
  declared: boolean,
  fields?: Fields,
  placeFields: readonly string[] = [PLACE],
): Widget {
  const place = fields && placeFields.map((name) => valueOf<Rect>(fields, name)).find(Boolean);
  const group = !!definition.children;
  const size =
    group && !definition.size ? { width: MAX_COLUMNS, height: 1 } : SIZES[definition.size ?? 'medium'];
  const declaredParent = String(definition.parent ?? '');
  const savedParent = valueOf<string | null>(fields, 'parent');
  const parentKey = savedParent === undefined ? declaredParent : (savedParent ?? '');
  const hasPlace = parentKey === declaredParent && (definition.x !== undefined || definition.y !== undefined);

  let params = definition.params ?? {};
  let settingsStamp = '';
  fields?.forEach((field, name) => {
    if (!name.startsWith(PARAM)) return;
    const edit = winningEdit(field);
    if (edit) params = { ...params, [name.slice(PARAM.length)]: edit.value };
    if (field.user) settingsStamp += `${name}=${field.user.stamp} `;
  });
  const widget = {
    key,
    definition,
    declared,
    placeOrigin: place ? 'chosen' : hasPlace ? 'declared' : 'none',
    group,
    parentKey,
    settingsStamp,
    id: definition.id,
    type: definition.type,
    icon: definition.icon,
    params,
    x: place?.x ?? definition.x ?? 0,
    y: place?.y ?? definition.y ?? 0,
    width: place?.width ?? definition.width ?? size.width,
    height: place?.height ?? (typeof definition.height === 'number' ? definition.height : size.height),
    minWidth: definition.minWidth,
    maxWidth: definition.maxWidth,
    minHeight: definition.minHeight,
    maxHeight: definition.maxHeight,
  } satisfies Omit<Widget, 'draw' | 'locked'> as Widget & Record<string, unknown>;
  for (const field of VALUE_FIELDS) {
    const saved = valueOf(fields, field.name);
    const hasValue = saved !== null && (!field.only || field.only.appliesTo(definition));
    widget[field.name as string] = hasValue
      ? (saved ?? definition[declaredKeyOf(field)] ?? field.fallback)
      : undefined;
  }
  return widget;
}

/** Its cells, with a height that does not depend on what is in it now. */
export function placeOf({ x, y, width, height, requestedHeight = height }: Widget): Rect {
  return { x, y, width, height: requestedHeight };
}

/** Only the public part. */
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
