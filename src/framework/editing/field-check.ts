import { SettingsField } from '../config/settings-config';
import { Texts } from '../i18n/texts';

type FieldOfType<T> = SettingsField & { readonly type: T };

/** How far a number may be from a whole count of steps, which allows for floating-point error. */
const STEP_TOLERANCE = 1e-9;

/** The error message for a field's value, in the user's language, or `undefined` if the value is valid. */
export function findFieldError(field: SettingsField, value: unknown, texts: Texts): string | undefined {
  if (isEmpty(value)) return field.required ? texts.label('required') : undefined;
  const constraintError = findConstraintError(field, value, texts);
  if (constraintError) return constraintError;
  const validate = field.validate as ((value: unknown) => string | null | undefined) | undefined;
  const messageKey = validate?.(value);
  return messageKey ? texts.text(messageKey) : undefined;
}

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  if (typeof value === 'string') return !value.trim();
  return value == null || value === false;
}

/** Checks the constraints that belong to the field's type, such as `min` and `pattern`. */
function findConstraintError(field: SettingsField, value: unknown, texts: Texts): string | undefined {
  switch (field.type) {
    case 'number':
      return findNumberError(field, value, texts);
    case 'date':
      return findDateError(field, value, texts);
    case 'text':
      return findTextError(field, String(value), texts);
    default:
      return undefined;
  }
}

function findNumberError(field: FieldOfType<'number'>, value: unknown, texts: Texts): string | undefined {
  const { min = -Infinity, max = Infinity, step } = field;
  if (typeof value !== 'number' || !Number.isFinite(value)) return texts.label('invalid');
  if (value < min) return texts.label('tooLow', { min });
  if (value > max) return texts.label('tooHigh', { max });
  if (!step) return undefined;
  const steps = (value - (field.min ?? 0)) / step;
  const isOffStep = Math.abs(steps - Math.round(steps)) > STEP_TOLERANCE;
  return isOffStep ? texts.label('offStep', { step }) : undefined;
}

function findDateError({ min, max }: FieldOfType<'date'>, value: unknown, texts: Texts): string | undefined {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return texts.label('invalid');
  if (min && value < min) return texts.label('tooEarly', { min });
  if (max && value > max) return texts.label('tooLate', { max });
  return undefined;
}

function findTextError(field: FieldOfType<'text'>, text: string, texts: Texts): string | undefined {
  const { maxLength = Infinity, pattern } = field;
  if (text.length > maxLength) return texts.label('tooLong', { max: maxLength });
  if (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(text)) return texts.label('invalid');
  return undefined;
}
