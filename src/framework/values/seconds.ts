import { errorMessage } from './error-message';
import { throwError } from './rules';

/** Whether a value is a usable interval: a number of seconds from 1 to one day. */
export function isSeconds(seconds: unknown): seconds is number {
  return typeof seconds === 'number' && seconds >= 1 && seconds <= 86_400;
}

/** Throws unless an option is a usable interval. Timers take no more than about 24 days. */
export function checkSeconds(seconds: unknown, place: string): void {
  if (!isSeconds(seconds))
    throwError(errorMessage(place, seconds, 'use a number of seconds from 1 to 86400'));
}
