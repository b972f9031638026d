import { SIZES } from '../config/widget-config';
import {
  AT,
  Height,
  PLACE,
  Position,
  RESERVATION,
  RESTING_PLACE,
  RestingPlace,
  SHARE,
  Share,
} from '../document/document';
import { Fields, winningEdit } from '../document/edits';
import { Rect } from '../geometry/rect';
import { Definition } from './definitions';
import { rescaleColumn, rescalePosition, rescaleWidth } from './rescale';
import { Widget } from './resolve-widget';
import { ROOT } from './tree';

/** What the user did to one widget in one arrangement. Each part is saved as a field of its own. */
export interface Intent {
  /** Where the widget was put. */
  readonly at?: Position;
  readonly width?: number;
  readonly height?: Height;
  /** Where `at` has left the widget, if that is known. */
  readonly rest?: RestingPlace;
}

/** The name of a field in the same arrangement as `placeField`: `place@tablet` and `width` give `width@tablet`. */
export function fieldIn(placeField: string, name: string): string {
  return name + placeField.slice(PLACE.length);
}

/**
 * Reads a widget's intent from its saved fields, or returns `undefined` if it has none. `placeFields` names the
 * arrangements to look in, in order of priority. Columns and widths are converted to a grid of `columns`.
 */
export function intentOf(
  { definition }: Widget,
  fields: Fields | undefined,
  placeFields: readonly string[],
  columns: number,
): Intent | undefined {
  if (!fields) return undefined;
  const at = readIntentPart<Position>(AT, definition, fields, placeFields);
  const width = readIntentPart<number>('width', definition, fields, placeFields);
  const height = readIntentPart<Height>('height', definition, fields, placeFields);
  if ((at ?? width ?? height) === undefined) return undefined;

  const share = readIntentPart<Share>(SHARE, definition, fields, placeFields);
  const rest = restingPlaceOf(fields, placeFields);
  return {
    at: at && rescalePosition(at, columns),
    // A tab that runs version 0.2 changes the width without its share.
    width: width && rescaleWidth(width, share?.width === width ? share.columns : undefined, columns),
    height,
    rest: rest && { ...rest, x: rescaleColumn(rest.x, at?.columns, columns) },
  };
}

/** A resting place that is older than the position describes an earlier one. */
export function restingPlaceOf(fields: Fields, placeFields: readonly string[]): RestingPlace | undefined {
  const restEdit = winningEdit(fields.get(RESTING_PLACE));
  const positionEdit = winningEdit(fields.get(AT));
  const isCurrent =
    placeFields[0] === PLACE && restEdit && positionEdit && restEdit.stamp >= positionEdit.stamp;
  return isCurrent ? (restEdit.value as RestingPlace) : undefined;
}

/** The intent's position, if that is a position in this grid. */
export function positionIn(gridKey: string, { at }: Intent): Position | undefined {
  return (at?.in ?? ROOT) === gridKey ? at : undefined;
}

/** Whether what is saved for a widget at a breakpoint comes from version 0.1 or 0.2, which saved rows and not an order. */
export function isFixedCell(at: Position | undefined, place: Rect | undefined): boolean {
  return at ? !at.flow : !!place;
}

/**
 * A `place` that was saved later, as by a browser tab that still runs version 0.1, overrides each part of an intent. The
 * exception is a width or height that the `place` only repeats from the declared view:
 * a `place` always holds both, even after a mere move.
 */
function readIntentPart<T>(
  name: typeof AT | typeof SHARE | 'width' | 'height',
  definition: Definition,
  fields: Fields,
  placeFields: readonly string[],
): T | undefined {
  for (const placeField of placeFields) {
    const intentEdit = winningEdit(fields.get(fieldIn(placeField, name)));
    const placeEdit = winningEdit(fields.get(placeField));
    if (!placeEdit) {
      if (intentEdit) return intentEdit.value as T;
      continue;
    }
    const repeatsDeclaredSize =
      (name === 'width' || name === 'height') &&
      placeField === PLACE &&
      (placeEdit.value as Rect)[name] === declaredSizeOf(definition)[name];
    const isIntentCurrent = intentEdit && (intentEdit.stamp >= placeEdit.stamp || repeatsDeclaredSize);
    return isIntentCurrent ? (intentEdit.value as T) : undefined;
  }
  return undefined;
}

function declaredSizeOf(definition: Definition): Pick<Definition, 'width' | 'height'> {
  return { ...SIZES[definition.size ?? 'medium'], ...definition };
}

/**
 * A widget's reservation: `true` if its default place is in its declared grid, or else the key of that grid. Returns
 * `undefined` if the widget has no reservation, or a newer `place` overrides it.
 */
export function reservationOf(
  fields: Fields | undefined,
  placeFields: readonly string[],
): true | string | undefined {
  const reservation = winningEdit(fields?.get(RESERVATION));
  if (!reservation) return undefined;
  const placeEdit = placeFields.map((name) => winningEdit(fields?.get(name))).find(Boolean);
  const isOverridden = placeEdit && placeEdit.stamp > reservation.stamp;
  return isOverridden ? undefined : (reservation.value as true | string);
}
