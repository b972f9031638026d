/** How finely a time is given, from coarse to fine. */
export const GRAINS = ['year', 'month', 'day', 'minute', 'second', 'millisecond'] as const;
export type Grain = (typeof GRAINS)[number];
/** Whether `03/04/2026` starts with the day or the month. */
export type DayOrder = 'dmy' | 'mdy';

export const DAY_MS = 86_400_000;

/** A year, month or day is its midnight in UTC, so that no time zone shifts it. Anything finer is a moment. */
export interface Time {
  readonly time: number;
  readonly grain: Grain;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)?\s?(Z|(?:GMT|UTC)?[+-]\d\d(?::?\d\d)?|GMT|UTC)?(?: \(.*\))?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\b/;
const NAMED =
  /^(?:[a-z]{3,9},? (?=.*[a-z]{3}))?(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?)(?:st|nd|rd|th)?,?[ -])?(\d{4})$/i;

/** The order that this text proves, by a part that can be no month. */
export function orderProvenBy(text: string): DayOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  return Number(first) > 12 ? 'dmy' : Number(second) > 12 ? 'mdy' : undefined;
}

/** Whether it is a date whose order of day and month is open. */
export function isYearLast(text: string): boolean {
  return YEAR_LAST.test(text);
}

/** A time with no zone is by the user's clock. Nothing for what is no date, or could be two. */
export function timeOfText(text: string, order: DayOrder | undefined): Time | undefined {
  const clock = text.includes(':') ? CLOCK.exec(text) : null;
  const [year, month, day] = partsOf(clock ? text.slice(0, clock.index) : text, order) ?? [];
  if (year === undefined || !month || month > 12 || day === 0) return undefined;
  const midnight = Date.UTC(year, month - 1, day ?? 1);
  if (year < 100 || midnight >= Date.UTC(year, month)) return undefined;
  if (!clock) return { time: midnight, grain: day ? 'day' : 'month' };

  const [, hours, minutes, seconds = '0', fraction = '', half, zone] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (!day || hour > 24 || Number(minutes) > 59 || Number(seconds) > 60) return undefined;
  const rest = [hour, Number(minutes), Number(seconds), Number(fraction.slice(0, 3).padEnd(3, '0'))] as const;
  const [, sign, zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone ?? '') ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  return momentAt(
    zone
      ? Date.UTC(year, month - 1, day, ...rest) - offset
      : new Date(year, month - 1, day, ...rest).getTime(),
  );
}

function partsOf(
  text: string,
  order: DayOrder | undefined,
): [year: number, month: number, day?: number] | undefined {
  let match = YEAR_FIRST.exec(text);
  // `2026.5` is a number.
  if (match)
    return match[4]
      ? [+match[1], +match[3], +match[4]]
      : match[2] === '.'
        ? undefined
        : [+match[1], +match[3]];
  if ((match = YEAR_LAST.exec(text)) && match[0] === text) {
    const [first, second, year] = [+match[1], +match[3], +match[4]];
    const known = order ?? (match[2] === '.' || first === second ? 'dmy' : orderProvenBy(text));
    return known && (known === 'dmy' ? [year, second, first] : [year, first, second]);
  }
  if ((match = /^(\d\d?)\/(\d{4})$/.exec(text))) return [+match[2], +match[1]];
  if (!(match = NAMED.exec(text))) return undefined;
  const [, before, name, after, year] = match;
  const month = MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  return (before ?? after) ? [+year, month, +(before ?? after)] : [+year, month];
}

export function momentAt(time: number): Time | undefined {
  if (!(Math.abs(time) <= 8.64e15)) return undefined;
  return { time, grain: time % 1000 ? 'millisecond' : time % 60_000 ? 'second' : 'minute' };
}

/** How a field's numbers are read as times, by the least and the greatest. Not at all where they fit no way. */
export function timeOfNumber(least: number, most: number): (value: number) => Time | undefined {
  if (least >= 1000 && most <= 9999)
    return (year) => (Number.isInteger(year) ? { time: Date.UTC(year, 0), grain: 'year' } : undefined);
  if (least >= 18_000_101 && most <= 22_001_231)
    return (day) => timeOfText(`${day}`.replace(/(....)(..)/, '$1-$2-'), undefined);
  const size = Math.max(-least, most);
  return (value) => (size < 1e7 ? undefined : momentAt(size < 1e11 ? Math.round(value * 1000) : value));
}

/** A moment as if the user's clock were UTC, and back. */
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

export function isInDays(grain: Grain): boolean {
  return GRAINS.indexOf(grain) <= GRAINS.indexOf('day');
}

/** `2026`, `2026-01`, `2026-01-31`, or a moment in ISO 8601. */
export function isoOf(time: number, grain: Grain): string {
  return new Date(time).toISOString().slice(0, { year: 4, month: 7, day: 10 }[grain as string]);
}
