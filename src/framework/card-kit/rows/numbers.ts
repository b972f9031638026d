// Reads numbers that come as text, in the spellings that spreadsheets and APIs use.

/** The sign that stands before the decimal places. */
export type Decimal = '.' | ',';

/** A number as JSON or a programming language writes it. */
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A plain number whose point could also be a thousands separator, such as `35.361`. */
const POSSIBLE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const DIGITS_WITH_DECIMAL_POINT = /^(\d{1,3}(,\d{2,3})*,\d{3}|\d*)(\.\d+)?$/;
const DIGITS_WITH_DECIMAL_COMMA = /^([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d+)?(e[+-]?\d+)?$/i;
/** A number with separators, a currency sign or an accountant's parentheses, such as `($1,200.50)` or `1 234,5 €`. */
const FORMATTED_NUMBER =
  /^(\(?)([+\-−]?)(\p{Sc}?)\s?([+\-−]?)(\d[\d.,]*(?:[\s'’]\d{3})*(?:[.,]\d+)?(?:e[+-]?\d+)?)\s?(\p{Sc}?)(\)?)$/iu;

/** Both ways to read a number that is given as text. A way that is impossible gives `NaN`. */
export interface Spelling {
  /** The value if the decimal sign is a point. */
  readonly point: number;
  /** The value if the decimal sign is a comma. */
  readonly comma: number;
  readonly currency?: string;
}

/** Reads text with either decimal sign. Returns `undefined` if the text is not a number with either. */
export function spellingOf(text: string): Spelling | undefined {
  return PLAIN_NUMBER.test(text) ? plainSpellingOf(text) : formattedSpellingOf(text);
}

function plainSpellingOf(text: string): Spelling {
  const point = Number(text);
  if (!text.includes('.')) return { point, comma: point };
  return { point, comma: POSSIBLE_THOUSANDS.test(text) ? Number(text.replace('.', '')) : NaN };
}

function formattedSpellingOf(text: string): Spelling | undefined {
  const match = FORMATTED_NUMBER.exec(text);
  if (!match) return undefined;
  const [, opening, outerSign, currencyBefore, innerSign, body, currencyAfter, closing] = match;
  const isUnbalanced = !opening !== !closing;
  if (isUnbalanced || (outerSign && innerSign)) return undefined;

  const digits = body.replace(/[\s'’]/g, '');
  const sign = opening || /[-−]/.test(outerSign + innerSign) ? -1 : 1;
  const fitsPoint = DIGITS_WITH_DECIMAL_POINT.test(digits) && !digits.startsWith('0,');
  const fitsComma = DIGITS_WITH_DECIMAL_COMMA.test(digits);
  const point = fitsPoint ? sign * Number(digits.replaceAll(',', '')) : NaN;
  const comma = fitsComma ? sign * Number(digits.replaceAll('.', '').replace(',', '.')) : NaN;
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;
  return { point, comma, currency: currencyBefore || currencyAfter || undefined };
}

/** The decimal sign that a spelling proves, if it can be read in only one way. */
export function decimalProvenBy({ point, comma }: Spelling): Decimal | undefined {
  if (Number.isNaN(comma)) return '.';
  return Number.isNaN(point) ? ',' : undefined;
}

/** The value of a spelling. If the decimal sign is unknown, `1.234` is read as in JSON, and `1,234` gives `NaN`. */
export function numberOf({ point, comma }: Spelling, decimal: Decimal | undefined): number {
  if (decimal) return decimal === '.' ? point : comma;
  if (Number.isNaN(point)) return comma;
  const hasAmbiguousComma = Math.abs(point) > Math.abs(comma);
  return hasAmbiguousComma ? NaN : point;
}

/** Whether digits would change if read as a number: a postcode with a leading zero, a phone number, or a very long id. */
export function isCode(text: string): boolean {
  if (/^(0\d+|\+\d{7,})$/.test(text)) return true;
  return text.length > 15 && /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text));
}
