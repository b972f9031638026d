import { Rule } from '../values/rules';
import { COLORS } from './widget-config';

/** Whether a value is a `WidgetColor`. */
export function isColor(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return /^#([\da-f]{3}){1,2}$/i.test(value) || COLORS.some((name) => name === value);
}

export const COLOR: Rule = { accepts: isColor, remedy: `use #rrggbb, or one of ${COLORS.join(', ')}` };
