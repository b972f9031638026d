const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const FIXED_STEPS = [
  1000,
  5000,
  15_000,
  MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  3 * HOUR,
  6 * HOUR,
  12 * HOUR,
  DAY,
  2 * DAY,
  7 * DAY,
  14 * DAY,
];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000];

export interface TimeTicks {
  readonly times: readonly number[];
  readonly format: Intl.DateTimeFormatOptions;
}

/** At most about `most` round times between two others: in UTC for data in days, else by the user's clock. */
export function timeTicks(min: number, max: number, most: number, inDays: boolean): TimeTicks {
  const offset = (time: number): number => (inDays ? 0 : new Date(time).getTimezoneOffset() * MINUTE);
  const [from, to] = [min - offset(min), max - offset(max)];
  const wanted = (to - from) / Math.max(most, 1);
  const fixed = FIXED_STEPS.find((step) => step >= wanted && (!inDays || step >= DAY));
  const months = MONTH_STEPS.find((step) => step * 30 * DAY >= wanted) ?? 1_200_000;
  const start = new Date(from);
  const firstMonth = Math.floor((start.getUTCFullYear() * 12 + start.getUTCMonth()) / months) * months;
  const at = (index: number): number =>
    fixed
      ? (Math.floor(from / fixed) + index) * fixed
      : new Date(0).setUTCFullYear(0, firstMonth + index * months);
  const times: number[] = [];
  for (let index = 0; at(index) <= to; index++) {
    if (at(index) >= from) times.push(at(index) + offset(at(index)));
  }
  const format: Intl.DateTimeFormatOptions = !fixed
    ? { year: 'numeric', ...(months < 12 && { month: 'short' }) }
    : fixed >= DAY
      ? { month: 'short', day: 'numeric' }
      : { timeStyle: fixed < MINUTE ? 'medium' : 'short' };
  return { times, format: { ...format, ...(inDays && { timeZone: 'UTC' }) } };
}
