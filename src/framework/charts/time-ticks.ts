const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** The distances between ticks that have a fixed length, in milliseconds. */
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
/** The longer distances between ticks, in months. */
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000];
const LONGEST_MONTH_STEP = 1_200_000;

export interface TimeTicks {
  readonly times: readonly number[];
  readonly format: Intl.DateTimeFormatOptions;
}

/** An endless series of round times. The first is at or before the start of the axis. */
interface TickSeries {
  readonly timeAt: (index: number) => number;
  readonly format: Intl.DateTimeFormatOptions;
}

/** Up to about `maxCount` round times from `min` to `max`. They are round in UTC for whole days, and else by the user's clock. */
export function timeTicks(min: number, max: number, maxCount: number, hasWholeDays: boolean): TimeTicks {
  const zoneOffset = (time: number): number =>
    hasWholeDays ? 0 : new Date(time).getTimezoneOffset() * MINUTE;
  // The ticks are computed in wall-clock time, and then shifted back.
  const from = min - zoneOffset(min);
  const to = max - zoneOffset(max);
  const minStep = (to - from) / Math.max(maxCount, 1);
  const fixedStep = FIXED_STEPS.find((step) => step >= minStep && (!hasWholeDays || step >= DAY));
  const { timeAt, format } = fixedStep ? fixedTicks(from, fixedStep) : monthTicks(from, minStep);
  const times: number[] = [];
  for (let index = 0; timeAt(index) <= to; index++) {
    const time = timeAt(index);
    if (time >= from) times.push(time + zoneOffset(time));
  }
  return { times, format: hasWholeDays ? { ...format, timeZone: 'UTC' } : format };
}

function fixedTicks(from: number, step: number): TickSeries {
  const timeStyle = step < MINUTE ? 'medium' : 'short';
  return {
    timeAt: (index) => (Math.floor(from / step) + index) * step,
    format: step >= DAY ? { month: 'short', day: 'numeric' } : { timeStyle },
  };
}

function monthTicks(from: number, minStep: number): TickSeries {
  const step = MONTH_STEPS.find((months) => months * 30 * DAY >= minStep) ?? LONGEST_MONTH_STEP;
  const start = new Date(from);
  const monthsSinceYearZero = start.getUTCFullYear() * 12 + start.getUTCMonth();
  const firstMonth = Math.floor(monthsSinceYearZero / step) * step;
  return {
    timeAt: (index) => new Date(0).setUTCFullYear(0, firstMonth + index * step),
    format: step < 12 ? { year: 'numeric', month: 'short' } : { year: 'numeric' },
  };
}
