import { Item, Rect } from '../layout/rect';
import { Claim } from '../layout/settle';
import { PARAM } from './document';
import { Fields, valueOf, winner } from './edits';
import { SIZES, WidgetColor, WidgetConfig, WidgetDefaults, WidgetState, WidgetType } from './widget-config';

/** A widget's declaration with its type's defaults: it always has a `component` or a `loadComponent`. */
export type Definition = WidgetDefaults &
  Pick<WidgetConfig, 'id' | 'x' | 'y' | 'draw' | 'locked' | 'type' | 'component' | 'loadComponent'>;

/** A widget's public state, and what the library needs besides. */
export interface Widget extends WidgetState, Omit<Item, 'locked'> {
  readonly definition: Definition;
  readonly claim: Claim;
  /** Whether the view declares it. One that the user or code added can be removed; a declared one only hidden. */
  readonly declared: boolean;
  /** Changes whenever the user, and not the widget itself, edits its params. */
  readonly settingsStamp: string;
}

/** Lays one widget's definition over its defaults. `params` and `inputs` merge key by key. */
export function withDefaults(defaults: WidgetType | Definition | undefined, own: Definition): Definition {
  if (!defaults) return own;
  return {
    ...defaults,
    ...(own.size && SIZES[own.size]),
    ...own,
    params: { ...defaults.params, ...own.params },
    inputs: { ...defaults.inputs, ...own.inputs },
  };
}

/** Lays a widget's saved fields over its definition. The place is still a wish: `settle` has the last word. */
export function overlayWidget(
  key: string,
  definition: Definition,
  declared: boolean,
  fields?: Fields,
  placeFields: readonly string[] = ['place'],
): Widget {
  const place = fields && placeFields.map((name) => valueOf<Rect>(fields, name)).find(Boolean);
  const size = SIZES[definition.size ?? 'medium'];
  const color = valueOf<WidgetColor | null>(fields, 'color');
  let params = definition.params ?? {};
  let settingsStamp = '';
  fields?.forEach((field, name) => {
    if (!name.startsWith(PARAM)) return;
    const edit = winner(field);
    if (edit) params = { ...params, [name.slice(PARAM.length)]: edit.value };
    if (field.user) settingsStamp += `${name}=${field.user.stamp} `;
  });
  return {
    key,
    definition,
    declared,
    claim: place ? 'chosen' : definition.x === undefined && definition.y === undefined ? 'none' : 'declared',
    settingsStamp,
    id: definition.id,
    type: definition.type,
    name: valueOf(fields, 'name') ?? definition.name,
    title: valueOf<string | null>(fields, 'title') ?? undefined,
    icon: definition.icon,
    color: color === null ? undefined : (color ?? definition.color),
    draw: valueOf(fields, 'draw') ?? definition.draw ?? true,
    locked: valueOf(fields, 'locked') ?? definition.locked ?? false,
    params,
    x: place?.x ?? definition.x ?? 0,
    y: place?.y ?? definition.y ?? 0,
    width: place?.width ?? definition.width ?? size.width,
    height: place?.height ?? definition.height ?? size.height,
    minWidth: definition.minWidth,
    maxWidth: definition.maxWidth,
    minHeight: definition.minHeight,
    maxHeight: definition.maxHeight,
  };
}

/** Only the public part. */
export function stateOf(widget: Widget): WidgetState {
  const { key, definition, declared, claim, settingsStamp, ...state } = widget;
  return state;
}
