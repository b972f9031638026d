// Reads dates and times that come as text or as numbers.

/** How precisely a time is given, from coarse to fine. */
export const GRAINS = ['year', 'month', 'day', 'minute', 'second', 'millisecond'] as const;
export type Grain = (typeof GRAINS)[number];
/** Whether `03/04/2026` starts with the day or the month. */
export type DayOrder = 'dmy' | 'mdy';

export const DAY_MS = 86_400_000;
/** The furthest that a `Date` can be from 1970. */
const MAX_TIME = 8.64e15;
const ISO_LENGTHS: Partial<Record<Grain, number>> = { year: 4, month: 7, day: 10 };

/** A year, month or day is stored as its first midnight in UTC, so that no time zone shifts it. Finer times are moments. */
export interface Time {
  readonly time: number;
  readonly grain: Grain;
}

interface DateParts {
  readonly year: number;
  /** From 1 to 12, if it is valid. */
  readonly month: number;
  readonly day?: number;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
/** The time of day at the end of a text, such as `T17:45:00.5Z`, ` 5:45 PM` or ` 10:00:00 GMT+0100 (CET)`. */
const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)?\s?(Z|(?:GMT|UTC)?[+-]\d\d(?::?\d\d)?|GMT|UTC)?(?: \(.*\))?$/i;
/** `2026-01-31`, `2026/1/31` or `2026-01`. */
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
/** `31.01.2026` or `1/31/2026`. */
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\b/;
/** `1/2026`. */
const MONTH_AND_YEAR = /^(\d\d?)\/(\d{4})$/;
/** `Jan 1 2000`, `March 3rd, 2001`, `05-May-2003` or `Sat, 31 Jan 2026`. */
const WITH_MONTH_NAME =
  /^(?:[a-z]{3,9},? (?=.*[a-z]{3}))?(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?)(?:st|nd|rd|th)?,?[ -])?(\d{4})$/i;

/** The order of day and month that a text proves, by having a part that is too large for a month. */
export function orderProvenBy(text: string): DayOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (Number(first) > 12) return 'dmy';
  return Number(second) > 12 ? 'mdy' : undefined;
}

/** Whether a text is a date such as `03/04/2026`, whose form does not tell the day from the month. */
export function isYearLast(text: string): boolean {
  return YEAR_LAST.test(text);
}

/**
 * Reads a date, with or without a time of day. A time without a zone is local. Returns `undefined` if the text is not a
 * date, or if it could be two dates and `order` does not decide.
 */
export function timeOfText(text: string, order: DayOrder | undefined): Time | undefined {
  const clock = text.includes(':') ? CLOCK.exec(text) : null;
  const parts = datePartsOf(clock ? text.slice(0, clock.index) : text, order);
  if (!parts) return undefined;
  const { year, month, day } = parts;
  if (year < 100 || month < 1 || month > 12 || day === 0) return undefined;
  const midnight = Date.UTC(year, month - 1, day ?? 1);
  const isPastEndOfMonth = midnight >= Date.UTC(year, month);
  if (isPastEndOfMonth) return undefined;
  return clock ? momentOf(parts, clock) : { time: midnight, grain: day ? 'day' : 'month' };
}

/** Combines a date with a match of `CLOCK`. */
function momentOf({ year, month, day }: DateParts, clock: RegExpExecArray): Time | undefined {
  const [, hourText, minuteText, secondText = '0', fraction = '', amOrPm, zone] = clock;
  let hour = Number(hourText);
  if (amOrPm) hour = (hour % 12) + (/p/i.test(amOrPm) ? 12 : 0);
  const minute = Number(minuteText);
  const second = Number(secondText);
  if (!day || hour > 24 || minute > 59 || second > 60) return undefined;
  const millisecond = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const time = zone
    ? Date.UTC(year, month - 1, day, hour, minute, second, millisecond) - offsetOf(zone)
    : new Date(year, month - 1, day, hour, minute, second, millisecond).getTime();
  return momentAt(time);
}

/** The milliseconds by which a zone such as `+02:00` or `GMT` is ahead of UTC. */
function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * 60_000;
  return sign === '-' ? -offset : offset;
}

function datePartsOf(text: string, order: DayOrder | undefined): DateParts | undefined {
  return (
    yearFirstParts(text) ?? yearLastParts(text, order) ?? monthAndYearParts(text) ?? monthNameParts(text)
  );
}

function yearFirstParts(text: string): DateParts | undefined {
  const match = YEAR_FIRST.exec(text);
  if (!match) return undefined;
  const [, year, separator, month, day] = match;
  // `2026.5` is a number.
  if (!day && separator === '.') return undefined;
  return { year: Number(year), month: Number(month), day: day ? Number(day) : undefined };
}

function yearLastParts(text: string, order: DayOrder | undefined): DateParts | undefined {
  const match = YEAR_LAST.exec(text);
  if (!match || match[0] !== text) return undefined;
  const first = Number(match[1]);
  const separator = match[2];
  const second = Number(match[3]);
  const year = Number(match[4]);
  // Dates with points have the day first. If both parts are equal, the order does not matter.
  const knownOrder = order ?? (separator === '.' || first === second ? 'dmy' : orderProvenBy(text));
  if (!knownOrder) return undefined;
  return knownOrder === 'dmy' ? { year, month: second, day: first } : { year, month: first, day: second };
}

function monthAndYearParts(text: string): DateParts | undefined {
  const match = MONTH_AND_YEAR.exec(text);
  return match ? { year: Number(match[2]), month: Number(match[1]), day: undefined } : undefined;
}

function monthNameParts(text: string): DateParts | undefined {
  const match = WITH_MONTH_NAME.exec(text);
  if (!match) return undefined;
  const [, dayBefore, monthName, dayAfter, year] = match;
  const month = MONTHS.findIndex((fullName) => fullName.startsWith(monthName.toLowerCase())) + 1;
  const day = dayBefore ?? dayAfter;
  return { year: Number(year), month, day: day ? Number(day) : undefined };
}

/** A moment, with the coarsest grain that holds it. Returns `undefined` for a time that no `Date` can hold. */
export function momentAt(time: number): Time | undefined {
  if (Number.isNaN(time) || Math.abs(time) > MAX_TIME) return undefined;
  if (time % 1000) return { time, grain: 'millisecond' };
  return { time, grain: time % 60_000 ? 'second' : 'minute' };
}

/**
 * Chooses by the range of a field's numbers how to read them as times: as years, as `YYYYMMDD`, or as seconds or
 * milliseconds since 1970. If none of these fits, the returned function always gives `undefined`.
 */
export function timeOfNumber(min: number, max: number): (value: number) => Time | undefined {
  if (min >= 1000 && max <= 9999) {
    return (year) => (Number.isInteger(year) ? { time: Date.UTC(year, 0), grain: 'year' } : undefined);
  }
  if (min >= 18_000_101 && max <= 22_001_231) {
    return (day) => timeOfText(`${day}`.replace(/(....)(..)/, '$1-$2-'), undefined);
  }
  const magnitude = Math.max(-min, max);
  if (magnitude < 1e7) return () => undefined;
  if (magnitude < 1e11) return (seconds) => momentAt(Math.round(seconds * 1000));
  return momentAt;
}

/** Shifts a moment so that its UTC date and time are what the user's clock shows. */
export function toWallClock(time: number): number {
  const date = new Date(time);
  return Date.UTC(
    date.getFullYear(),
    date.getMonth(),
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  );
}

/** The inverse of `toWallClock`, to the minute. */
export function fromWallClock(time: number): number {
  const date = new Date(time);
  return new Date(
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
  ).getTime();
}

/** Whether times of this grain are whole days, months or years, as opposed to moments. */
export function isInDays(grain: Grain): boolean {
  return GRAINS.indexOf(grain) <= GRAINS.indexOf('day');
}

/** Writes a time in ISO 8601: `2026`, `2026-01`, `2026-01-31`, or a whole moment. */
export function isoOf(time: number, grain: Grain): string {
  return new Date(time).toISOString().slice(0, ISO_LENGTHS[grain]);
}
