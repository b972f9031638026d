import {
  DAY_MS,
  DayOrder,
  fromWallClock,
  Grain,
  GRAINS,
  isInDays,
  isYearLast,
  momentAt,
  orderProvenBy,
  Time,
  timeOfNumber,
  timeOfText,
  toWallClock,
} from './dates';
import { Decimal, isCode, numberOf, decimalProvenBy, spellingOf } from './numbers';
import { Note } from './data-error';
import { isMissing, Row, Table } from './table';
import { forEachIndex, Work } from './work';

/**
 * What a field holds, where its values leave that open. `'number'` reads `1,234` as 1234, and `'decimal-comma'` as
 * 1.234. `'dmy'` and `'mdy'` are dates such as `03/04/2026`, with the day or the month first.
 */
export type FieldType = 'text' | 'number' | 'decimal-comma' | 'date' | 'dmy' | 'mdy';
export type FieldTypes = Readonly<Record<string, FieldType>>;
/** Or what a card needs of a field, which settles nothing that is open. */
export type RequestedType = FieldType | 'amount';

/** One field of all rows, judged by all its values. */
export interface Field {
  readonly key: string;
  readonly type: 'text' | 'number' | 'date';
  readonly raw: (index: number) => unknown;
  /** Numbers or times, by row; `NaN` where one is missing or cannot be read. Empty for text. */
  readonly values: Float64Array;
  /** Of times. */
  readonly grain: Grain;
  /** Whether its numbers are ids, codes or years: they show as written, and are not summed unasked. */
  readonly isIdentifier: boolean;
  readonly currency?: string;
  /** A value such as `35.361`, if nothing in the field shows that its point is no thousands separator. */
  readonly doubtfulExample?: string;
  /** The values that are there and could not be read. */
  readonly unreadable: { readonly count: number; readonly example: string; readonly ambiguous: boolean };
}

const PLAIN_KEY = /(^|[^a-z])(id|ID|Id|[cC]ode|[zZ]ip|[yY]ear|YEAR)$|[a-z](Id|ID|Code|Year)$/;
const TIME_KEY = /time|date|stamp|epoch|^ts?$|_(at|ts)$/i;
/** What spreadsheets and APIs write for "none". It says nothing of the type. */
const PLACEHOLDER = /^(#?n\/?a|null|nan|none|[-–—?.])$/i;
const NOTHING_UNREAD = { count: 0, example: '', ambiguous: false };

/** A value as text, as near to how it was written as can be. */
export function asText(value: unknown): string {
  if (value == null || value !== value) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value) && value.every((part) => typeof part !== 'object')) return value.join(', ');
  try {
    return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));
  } catch {
    // It contains itself.
    return `{${Object.keys(value).join(', ')}}`;
  }
}

/** What the values say of their field. */
class FieldSurvey {
  numbers = 0;
  dates = 0;
  others = 0;
  hasCodes = false;
  doubtfulExample: string | undefined;
  least = Infinity;
  most = -Infinity;
  readonly decimals = new Set<Decimal | undefined>();
  readonly orders = new Set<DayOrder | undefined>();
  readonly currencies = new Set<string | undefined>();

  add(value: unknown): void {
    if (typeof value === 'string') return this.addText(value.trim());
    if (typeof value === 'bigint') return this.addText(`${value}`);
    if (typeof value === 'number') return void (Number.isFinite(value) && this.addNumber(value));
    if (value instanceof Date) this.dates++;
    else if (value != null) this.others++;
  }

  private addNumber(value: number): void {
    this.numbers++;
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
  }

  private addText(text: string): void {
    if (!/\d/.test(text)) return void (text && !PLACEHOLDER.test(text) && this.others++);
    const spelling = spellingOf(text);
    if (spelling) {
      this.addNumber(spelling.point || spelling.comma || 0);
      this.hasCodes ||= isCode(text);
      this.decimals.add(decimalProvenBy(spelling));
      if (Math.abs(spelling.comma) > Math.abs(spelling.point)) this.doubtfulExample ??= text;
      this.currencies.add(spelling.currency);
    } else if (timeOfText(text, undefined) || isYearLast(text)) {
      this.dates++;
      this.orders.add(orderProvenBy(text));
    } else this.others++;
  }

  typeFor(key: string): Field['type'] {
    const { numbers, dates, others, least, most } = this;
    if (dates > numbers + others) return 'date';
    if (numbers <= dates + others || this.hasCodes) return 'text';
    const isEpoch = (least >= 1e9 / 2 && most < 5e9) || (least >= 1e12 / 2 && most < 5e12);
    return isEpoch && (TIME_KEY.test(key) || /[a-z]At$/.test(key)) ? 'date' : 'number';
  }
}

/** The one that all who say anything agree on. */
function unanimous<T>(votes: ReadonlySet<T | undefined>): T | undefined {
  const specified = [...votes].filter((vote) => vote !== undefined);
  return specified.length === 1 ? specified[0] : undefined;
}

export function* readField(
  rows: readonly Row[],
  key: string,
  get: (row: Row) => unknown,
  reading?: RequestedType,
): Work<Field> {
  const raw = (index: number): unknown => get(rows[index]);
  const text: Field = {
    key,
    raw,
    type: 'text',
    values: new Float64Array(),
    grain: 'day',
    isIdentifier: true,
    unreadable: NOTHING_UNREAD,
  };
  if (reading === 'text') return text;
  const survey = new FieldSurvey();
  yield* forEachIndex(rows.length, (index) => survey.add(raw(index)));
  const type = !reading ? survey.typeFor(key) : /^(date|dmy|mdy)$/.test(reading) ? 'date' : 'number';
  if (type === 'text') return text;

  const decimal =
    reading === 'decimal-comma'
      ? ','
      : (unanimous(survey.decimals) ?? (reading === 'number' ? '.' : undefined));
  const currency = unanimous(survey.currencies);
  const toNumber = (value: unknown): number => {
    if (typeof value !== 'string')
      return typeof value === 'bigint' || Number.isFinite(value) ? Number(value) : NaN;
    const spelling = spellingOf(value.trim());
    // Amounts in several currencies cannot be compared.
    const number = spelling && (!spelling.currency || currency) ? numberOf(spelling, decimal) : NaN;
    return Number.isFinite(number) ? number : NaN;
  };
  const order = reading === 'dmy' || reading === 'mdy' ? reading : unanimous(survey.orders);
  const fromNumber = timeOfNumber(survey.least, survey.most);
  const toTime = (value: unknown): Time | undefined =>
    value instanceof Date
      ? momentAt(value.getTime())
      : ((typeof value === 'string' ? timeOfText(value.trim(), order) : undefined) ??
        fromNumber(toNumber(value)));

  const values = new Float64Array(rows.length);
  const grain = type === 'date' ? yield* readTimes(values, (index) => toTime(raw(index))) : 'day';
  const unreadable = { ...NOTHING_UNREAD };
  yield* forEachIndex(rows.length, (index) => {
    if (type === 'number') values[index] = toNumber(raw(index));
    if (!Number.isNaN(values[index]) || isMissing(raw(index)) || unreadable.count++) return;
    unreadable.example = asText(raw(index)).trim().slice(0, 40);
    unreadable.ambiguous =
      type === 'number' ? !!spellingOf(unreadable.example) : isYearLast(unreadable.example);
  });
  return {
    key,
    raw,
    type,
    values,
    grain,
    unreadable,
    currency,
    doubtfulExample: decimal ? undefined : survey.doubtfulExample,
    isIdentifier: PLAIN_KEY.test(key),
  };
}

/** Fills in the times, and returns their grain. Moments that are all at midnight, in UTC or here, are days. */
function* readTimes(values: Float64Array, timeAt: (index: number) => Time | undefined): Work<Grain> {
  const isDay = new Uint8Array(values.length);
  let [finest, atUtc, atLocal] = [0, true, true];
  yield* forEachIndex(values.length, (index) => {
    const { time = NaN, grain = 'year' } = timeAt(index) ?? {};
    values[index] = time;
    finest = Math.max(finest, GRAINS.indexOf(grain));
    isDay[index] = Number(isInDays(grain));
    if (isDay[index]) return;
    atUtc &&= time % DAY_MS === 0;
    atLocal &&= toWallClock(time) % DAY_MS === 0;
  });
  if (isInDays(GRAINS[finest])) return GRAINS[finest];
  if (atUtc) return 'day';
  yield* forEachIndex(values.length, (index) => {
    if (atLocal ? !isDay[index] : isDay[index])
      values[index] = (atLocal ? toWallClock : fromWallClock)(values[index]);
  });
  return atLocal ? 'day' : GRAINS[finest];
}

/** What a card that has used these fields must say of them. */
export function notesOn(table: Table, fields: readonly (Field | undefined)[]): Note[] {
  const notes = [...new Set(fields)].flatMap((field): Note[] => {
    const { count = 0, example = '', ambiguous } = field?.unreadable ?? {};
    return field && count
      ? [{ label: ambiguous ? 'leftOutAmbiguous' : 'leftOut', values: { count, example, field: field.key } }]
      : [];
  });
  for (const field of new Set(fields))
    if (field?.doubtfulExample)
      notes.push({ label: 'pointAssumed', values: { field: field.key, example: field.doubtfulExample } });
  const { nonRows } = table;
  return nonRows.length
    ? [
        ...notes,
        {
          label: 'notRowsLeftOut',
          values: { count: nonRows.length, example: asText(nonRows[0]).slice(0, 40) },
        },
      ]
    : notes;
}
