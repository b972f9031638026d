import { ɵisDay } from 'ngx-ftui';
import {
  CardResult,
  Field,
  forEachIndex,
  isInDays,
  isoOf,
  notesOn,
  specified,
  Table,
  toWallClock,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { CalendarParams } from './params';

/** An event as the data has it, not yet checked. */
interface RawEvent {
  readonly title: unknown;
  readonly color: unknown;
}

export interface Events extends CardResult {
  /** The events of each day, by `YYYY-MM-DD`. */
  readonly byDay: ReadonlyMap<string, readonly RawEvent[]>;
}

/** Sorts rows into the days of a calendar. */
export function* readEvents(
  table: Table,
  { x, field, types }: Pick<CalendarParams, 'x' | 'field' | 'types'>,
): Work<Events> {
  const byDay = new Map<string, RawEvent[]>();
  if (!table.rows.length) return { byDay, isEmpty: false };
  // Reading every field is costly, and is needed only to find a replacement for `date` or `title`.
  const fields = table.has('date') && table.has('title') ? [] : yield* table.fields(types);
  const defaultKey = (usualKey: string, type: Field['type']): string | undefined =>
    table.has(usualKey) ? usualKey : fields.find((candidate) => candidate.type === type)?.key;
  const dateKey = specified(x) ?? defaultKey('date', 'date') ?? 'date';
  const titleKey = specified(field) ?? defaultKey('title', 'text');

  const dates = yield* table.field(dateKey, typeOf(types, dateKey) ?? 'date');
  const titleOf = titleKey ? table.getter(titleKey) : undefined;
  yield* forEachIndex(table.rows.length, (index) => {
    if (Number.isNaN(dates.values[index])) return;
    const row = table.rows[index];
    const day = dayAt(dates, index);
    const events = byDay.get(day) ?? [];
    events.push({ title: titleOf?.(row), color: row['color'] });
    byDay.set(day, events);
  });
  return { byDay, isEmpty: false, notes: notesOn(table, [dates]), facts: { x: dateKey, field: titleKey } };
}

/** Text in ISO 8601 keeps the day that it names, whatever its zone. Any other moment falls on the user's local day. */
function dayAt(dates: Field, row: number): string {
  const literalDay = `${dates.raw(row)}`.slice(0, 10);
  if (ɵisDay(literalDay)) return literalDay;
  const time = dates.values[row];
  return isoOf(isInDays(dates.grain) ? time : toWallClock(time), 'day');
}
