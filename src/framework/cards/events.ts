import { ɵisDay } from 'ngx-ftui';
import {
  forEachIndex,
  CardResult,
  specified,
  isInDays,
  isoOf,
  notesOn,
  Table,
  toWallClock,
  typeOf,
  Work,
} from 'ngx-ftui/card-kit';
import { CalendarParams } from './params';

export interface Events extends CardResult {
  readonly byDay: ReadonlyMap<string, readonly { readonly title: unknown; readonly color: unknown }[]>;
}

export function* readEvents(
  table: Table,
  { x, field, types }: Pick<CalendarParams, 'x' | 'field' | 'types'>,
): Work<Events> {
  const byDay = new Map<string, { title: unknown; color: unknown }[]>();
  if (!table.rows.length) return { byDay, isEmpty: false };
  const fields = table.has('date') && table.has('title') ? [] : yield* table.fields(types);
  const keyOf = (usual: string, type: string): string | undefined =>
    table.has(usual) ? usual : fields.find((other) => other.type === type)?.key;
  const [dayKey = 'date', titleKey] = [
    specified(x) ?? keyOf('date', 'date'),
    specified(field) ?? keyOf('title', 'text'),
  ];
  const days = yield* table.field(dayKey, typeOf(types, dayKey) ?? 'date');
  const titleOf = titleKey ? table.getter(titleKey) : undefined;
  yield* forEachIndex(table.rows.length, (index) => {
    const [row, time, text] = [table.rows[index], days.values[index], `${days.raw(index)}`.slice(0, 10)];
    if (Number.isNaN(time)) return;
    const day = ɵisDay(text) ? text : isoOf(isInDays(days.grain) ? time : toWallClock(time), 'day');
    const list = byDay.get(day) ?? [];
    list.push({ title: titleOf?.(row), color: row['color'] });
    byDay.set(day, list);
  });
  return { byDay, isEmpty: false, notes: notesOn(table, [days]), chosen: { x: dayKey, field: titleKey } };
}
