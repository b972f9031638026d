import { isoOf } from '../rows/dates';
import { Column } from './columns';

const NEGATIVE_NUMBER = /^-[\d.,]+$/;
/** Text that a spreadsheet would run as a formula. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Semicolons count too, since spreadsheets in many languages split there. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

/** Writes one line by RFC 4180. Text that a spreadsheet would run gets a leading apostrophe, unless it is only a number. */
export function csvLine(cells: readonly (string | number)[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = FORMULA.test(value) && !NEGATIVE_NUMBER.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The value to export for a cell: a date or a plain amount in the form that machines read, and else the cell's `text`. */
export function csvValue({ field }: Column, row: number, text: string): string | number {
  const value = field.values[row];
  if (field.type === 'text' || Number.isNaN(value)) return text;
  if (field.type === 'date') return isoOf(value, field.grain);
  return field.isIdentifier || field.currency ? text : value;
}
