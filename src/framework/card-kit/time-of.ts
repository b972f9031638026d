/** The time of a `Date`, of milliseconds, or of text in ISO 8601; otherwise `NaN`. */
export function timeOf(value: unknown): number {
  if (typeof value === 'string') return /^\d{4}-\d\d/.test(value) ? Date.parse(value) : NaN;
  return value instanceof Date || typeof value === 'number' ? new Date(value).getTime() : NaN;
}
