import { SettingsField } from '../config/settings-config';
import { Texts } from '../i18n/texts';

/** What is wrong with a field's value, in the user's language; nothing if it is valid. */
export function findFieldError(field: SettingsField, value: unknown, texts: Texts): string | undefined {
  const empty =
    value == null ||
    value === false ||
    (Array.isArray(value) && !value.length) ||
    (typeof value === 'string' && !value.trim());
  if (empty) return field.required ? texts.label('required') : undefined;
  const broken = findBrokenRule(field, value, texts);
  if (broken) return broken;
  const key = (field.validate as ((value: unknown) => string | null | undefined) | undefined)?.(value);
  return key ? texts.text(key) : undefined;
}

function findBrokenRule(field: SettingsField, value: unknown, texts: Texts): string | undefined {
  if (field.type === 'number') {
    const { min = -Infinity, max = Infinity, step } = field;
    if (typeof value !== 'number' || !Number.isFinite(value)) return texts.label('invalid');
    if (value < min) return texts.label('tooLow', { min });
    if (value > max) return texts.label('tooHigh', { max });
    const steps = step ? (value - (field.min ?? 0)) / step : 0;
    if (Math.abs(steps - Math.round(steps)) > 1e-9) return texts.label('offStep', { step: step ?? 0 });
  } else if (field.type === 'date') {
    const { min, max } = field;
    if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return texts.label('invalid');
    if (min && value < min) return texts.label('tooEarly', { min });
    if (max && value > max) return texts.label('tooLate', { max });
  } else if (field.type === 'text') {
    const { maxLength = Infinity, pattern } = field;
    if (String(value).length > maxLength) return texts.label('tooLong', { max: maxLength });
    if (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(String(value))) return texts.label('invalid');
  }
  return undefined;
}
