import { isoOf } from '../rows/dates';
import { Column } from './columns';

/** One line by RFC 4180. Text that a spreadsheet would run gets a leading apostrophe, unless it is only a number. */
export function csvLine(cells: readonly (string | number)[]): string {
  const field = (value: string | number): string => {
    if (typeof value === 'number') return String(value);
    const text = /^-[\d.,]+$/.test(value) ? value : value.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'");
    // Semicolons too, since spreadsheets in many languages split there.
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `${cells.map(field).join(',')}\r\n`;
}

/** A number or date as machines read it; anything else as it was written. */
export function csvValue({ field }: Column, row: number, text: string): string | number {
  const value = field.values[row];
  if (field.type === 'text' || Number.isNaN(value)) return text;
  return field.type === 'date'
    ? isoOf(value, field.grain)
    : field.isIdentifier || field.currency
      ? text
      : value;
}
