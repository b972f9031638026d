// A day is `YYYY-MM-DD`. All arithmetic is in UTC, so no time zone or change of clocks can shift one.
export const DAY_MS = 86_400_000;

/** Returns midnight UTC of a real day in milliseconds, and `NaN` for anything else, such as 30 February. */
export function timeOfDay(day: unknown): number {
  if (typeof day !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(day)) return NaN;
  const time = Date.parse(day);
  // `Date.parse` may roll a day that does not exist over into the next month.
  return !Number.isNaN(time) && dayAt(time) === day ? time : NaN;
}

/** Whether a value is a real day in the form `YYYY-MM-DD`. */
export function isDay(day: unknown): day is string {
  return !Number.isNaN(timeOfDay(day));
}

/** Returns the day in UTC of a time in milliseconds. */
export function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return dayAt(timeOfDay(day) + days * DAY_MS);
}

/** Returns the current day in the user's time zone. */
export function today(): string {
  const now = new Date();
  return dayAt(now.getTime() - now.getTimezoneOffset() * 60_000);
}
