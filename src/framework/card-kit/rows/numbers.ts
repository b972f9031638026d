/** Which sign stands before the decimals. */
export type Decimal = '.' | ',';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SPELLINGS = {
  '.': /^(\d{1,3}(,\d{2,3})*,\d{3}|\d*)(\.\d+)?$/,
  ',': /^([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d+)?(e[+-]?\d+)?$/i,
};
const DRESSED =
  /^(\(?)([+\-−]?)(\p{Sc}?)\s?([+\-−]?)(\d[\d.,]*(?:[\s'’]\d{3})*(?:[.,]\d+)?(?:e[+-]?\d+)?)\s?(\p{Sc}?)(\)?)$/iu;

/** A number as text, in each way that it can be read. */
export interface Spelling {
  readonly point: number;
  readonly comma: number;
  readonly currency?: string;
}

/** Nothing if the text is no number in either way. */
export function spellingOf(text: string): Spelling | undefined {
  if (PLAIN.test(text)) {
    const point = Number(text);
    return {
      point,
      comma: !text.includes('.')
        ? point
        : /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text)
          ? Number(text.replace('.', ''))
          : NaN,
    };
  }
  const [, open, first, before, second, body, after, close] = DRESSED.exec(text) ?? [];
  if (!body || !open !== !close || (first && second)) return undefined;
  const digits = body.replace(/[\s'’]/g, '');
  const sign = open || /[-−]/.test(first + second) ? -1 : 1;
  const point =
    SPELLINGS['.'].test(digits) && !digits.startsWith('0,') ? sign * Number(digits.replaceAll(',', '')) : NaN;
  const comma = SPELLINGS[','].test(digits)
    ? sign * Number(digits.replaceAll('.', '').replace(',', '.'))
    : NaN;
  return Number.isNaN(point) && Number.isNaN(comma)
    ? undefined
    : { point, comma, currency: before || after || undefined };
}

/** The decimal sign that this spelling proves, if it can be read in one way alone. */
export function decimalProvenBy({ point, comma }: Spelling): Decimal | undefined {
  return Number.isNaN(comma) ? '.' : Number.isNaN(point) ? ',' : undefined;
}

/** With no decimal sign known, `1.234` is as JSON has it, and `1,234` is not read. */
export function numberOf(spelling: Spelling, decimal: Decimal | undefined): number {
  const { point, comma } = spelling;
  if (decimal) return decimal === '.' ? point : comma;
  return Number.isNaN(point) ? comma : Math.abs(point) > Math.abs(comma) ? NaN : point;
}

/** Whether digits would not come back from a number as they were written: with a leading zero, or too many. */
export function isCode(text: string): boolean {
  return (
    /^(0\d+|\+\d{7,})$/.test(text) ||
    (text.length > 15 && /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)))
  );
}
