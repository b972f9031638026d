import {
  DAY_MS,
  DayOrder,
  fromWallClock,
  Grain,
  GRAINS,
  isInDays,
  isYearLast,
  momentAt,
  Time,
  timeOfNumber,
  timeOfText,
  toWallClock,
} from './dates';
import { Field, RequestedType } from './field';
import { FieldSurvey } from './field-survey';
import { Decimal, numberOf, spellingOf } from './numbers';
import { asText, isMissing, Row } from './values';
import { forEachIndex, Work } from './work';

const IDENTIFIER_KEY = /(^|[^a-z])(id|ID|Id|[cC]ode|[zZ]ip|[yY]ear|YEAR)$|[a-z](Id|ID|Code|Year)$/;
const NO_UNREADABLE_VALUES = { count: 0, example: '', ambiguous: false };

/** Reads one field of all rows as the requested type or, without one, as the type that its values suggest. */
export function* readField(
  rows: readonly Row[],
  key: string,
  getValue: (row: Row) => unknown,
  requested?: RequestedType,
): Work<Field> {
  const raw = (row: number): unknown => getValue(rows[row]);
  if (requested === 'text') return textField(key, raw);
  const survey = new FieldSurvey();
  yield* forEachIndex(rows.length, (row) => survey.add(raw(row)));
  const type = requested ? baseTypeOf(requested) : survey.typeFor(key);
  if (type === 'text') return textField(key, raw);

  const decimal = decimalFor(requested, survey);
  const { currency } = survey;
  const toNumber = (value: unknown): number => parseNumber(value, decimal, currency);
  const values = new Float64Array(rows.length);
  let grain: Grain = 'day';
  if (type === 'date') {
    const dayOrder = requested === 'dmy' || requested === 'mdy' ? requested : survey.dayOrder;
    const toTime = timeParser(dayOrder, survey, toNumber);
    grain = yield* readTimes(values, (row) => toTime(raw(row)));
  }

  const unreadable = { ...NO_UNREADABLE_VALUES };
  yield* forEachIndex(rows.length, (row) => {
    if (type === 'number') values[row] = toNumber(raw(row));
    if (!Number.isNaN(values[row]) || isMissing(raw(row))) return;
    unreadable.count++;
    if (unreadable.count > 1) return;
    const example = asText(raw(row)).trim().slice(0, 40);
    unreadable.example = example;
    unreadable.ambiguous = type === 'number' ? !!spellingOf(example) : isYearLast(example);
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
    isIdentifier: IDENTIFIER_KEY.test(key),
  };
}

function textField(key: string, raw: Field['raw']): Field {
  return {
    key,
    raw,
    type: 'text',
    values: new Float64Array(),
    grain: 'day',
    isIdentifier: true,
    unreadable: NO_UNREADABLE_VALUES,
  };
}

function baseTypeOf(requested: Exclude<RequestedType, 'text'>): 'number' | 'date' {
  return requested === 'date' || requested === 'dmy' || requested === 'mdy' ? 'date' : 'number';
}

function decimalFor(requested: RequestedType | undefined, survey: FieldSurvey): Decimal | undefined {
  if (requested === 'decimal-comma') return ',';
  return survey.decimal ?? (requested === 'number' ? '.' : undefined);
}

/** Returns a finite number or `NaN`. `currency` is the field's only currency, if it has exactly one. */
function parseNumber(value: unknown, decimal: Decimal | undefined, currency: string | undefined): number {
  if (typeof value !== 'string') {
    return typeof value === 'bigint' || Number.isFinite(value) ? Number(value) : NaN;
  }
  const spelling = spellingOf(value.trim());
  if (!spelling) return NaN;
  // Amounts in several currencies cannot be compared.
  if (spelling.currency && !currency) return NaN;
  const number = numberOf(spelling, decimal);
  return Number.isFinite(number) ? number : NaN;
}

/** Makes the function that reads one value of a date field: a `Date`, a date as text, or a number. */
function timeParser(
  dayOrder: DayOrder | undefined,
  survey: FieldSurvey,
  toNumber: (value: unknown) => number,
): (value: unknown) => Time | undefined {
  const fromNumber = timeOfNumber(survey.min, survey.max);
  return (value) => {
    if (value instanceof Date) return momentAt(value.getTime());
    const time = typeof value === 'string' ? timeOfText(value.trim(), dayOrder) : undefined;
    return time ?? fromNumber(toNumber(value));
  };
}

/** Fills `values` with times, and returns their grain. Moments count as days if all are at UTC or local midnight. */
function* readTimes(values: Float64Array, timeAt: (row: number) => Time | undefined): Work<Grain> {
  const isMoment = new Uint8Array(values.length);
  let finestGrainIndex = 0;
  let areAllUtcMidnight = true;
  let areAllLocalMidnight = true;
  yield* forEachIndex(values.length, (row) => {
    const { time = NaN, grain = 'year' } = timeAt(row) ?? {};
    values[row] = time;
    finestGrainIndex = Math.max(finestGrainIndex, GRAINS.indexOf(grain));
    if (isInDays(grain)) return;
    isMoment[row] = 1;
    areAllUtcMidnight &&= time % DAY_MS === 0;
    areAllLocalMidnight &&= toWallClock(time) % DAY_MS === 0;
  });
  const finestGrain = GRAINS[finestGrainIndex];
  if (isInDays(finestGrain)) return finestGrain;
  if (areAllUtcMidnight) return 'day';

  if (areAllLocalMidnight) {
    // A day is stored as its midnight in UTC.
    yield* forEachIndex(values.length, (row) => {
      if (isMoment[row]) values[row] = toWallClock(values[row]);
    });
    return 'day';
  }
  // Among real moments, a day without a time stands for its local midnight.
  yield* forEachIndex(values.length, (row) => {
    if (!isMoment[row]) values[row] = fromWallClock(values[row]);
  });
  return finestGrain;
}
