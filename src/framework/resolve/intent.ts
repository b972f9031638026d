import { SIZES } from '../config/widget-config';
import { AT, Height, PLACE, Position, RESERVATION } from '../document/document';
import { Fields, winningEdit } from '../document/edits';
import { Rect } from '../geometry/rect';
import { resolveWidget, Widget } from './resolve-widget';

/** What was done to one widget in one arrangement. */
export interface Intent {
  readonly at?: Position;
  readonly width?: number;
  readonly height?: Height;
}

/** The name of a field in the arrangement that `placeField` belongs to. */
export function fieldIn(placeField: string, name: string): string {
  return name + placeField.slice(PLACE.length);
}

/**
 * A widget's intent, if it has any. A `place` that is newer replaces it, as when a tab on version 0.1 has written one;
 * but not in a size that it only repeats from the declared view.
 */
export function intentOf(
  { definition }: Widget,
  fields: Fields | undefined,
  placeFields: readonly string[],
): Intent | undefined {
  if (!fields) return undefined;
  const declared = { ...SIZES[definition.size ?? 'medium'], ...definition };
  const read = <T>(name: keyof Intent): T | undefined => {
    for (const placeField of placeFields) {
      const [place, own] = [placeField, fieldIn(placeField, name)].map((field) =>
        winningEdit(fields.get(field)),
      );
      const repeats =
        name !== AT && placeField === PLACE && (place?.value as Rect | undefined)?.[name] === declared[name];
      if (own && (!place || own.stamp >= place.stamp || repeats)) return own.value as T;
      if (place) break;
    }
    return undefined;
  };
  const intent = { at: read<Position>(AT), width: read<number>('width'), height: read<Height>('height') };
  return (intent.at ?? intent.width ?? intent.height) === undefined ? undefined : intent;
}

/** The value of a widget's `defaultPlace` field, unless a newer `place` has replaced it. */
export function reservationOf(
  fields: Fields | undefined,
  placeFields: readonly string[],
): true | string | undefined {
  const mark = winningEdit(fields?.get(RESERVATION));
  const place = mark && placeFields.map((name) => winningEdit(fields?.get(name))).find(Boolean);
  return mark && (!place || mark.stamp >= place.stamp) ? (mark.value as true | string) : undefined;
}

/** What takes a marked widget's slot: itself as declared. One that was added or declared hidden has none, and is not drawn. */
export function standInFor(
  widget: Widget,
  mark: true | string,
  fields: Fields,
  placeFields: readonly string[],
): Widget {
  const { key, definition, declared } = widget;
  const places = new Map([...fields].filter(([name]) => placeFields.includes(name)));
  const standIn = resolveWidget(key, definition, declared, places, placeFields);
  const draw = standIn.placeOrigin === 'chosen' || (declared && standIn.draw);
  return { ...standIn, draw, parentKey: mark === true ? standIn.parentKey : mark };
}
