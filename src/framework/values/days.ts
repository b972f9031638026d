// A day is `YYYY-MM-DD`. All arithmetic is in UTC, so no time zone or change of clocks can shift one.
export const DAY_MS = 86_400_000;

/** Midnight UTC of a real day; `NaN` for anything else, 30 February included. */
export function timeOfDay(day: unknown): number {
  const time = typeof day === 'string' && /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  return !Number.isNaN(time) && dayAt(time) === day ? time : NaN;
}

export function isDay(day: unknown): day is string {
  return !Number.isNaN(timeOfDay(day));
}

export function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return dayAt(timeOfDay(day) + days * DAY_MS);
}

/** By the user's own clock. */
export function today(): string {
  const now = new Date();
  return dayAt(now.getTime() - now.getTimezoneOffset() * 60_000);
}
