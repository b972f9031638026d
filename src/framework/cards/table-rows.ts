import { ɵfold, ɵisDay } from 'ngx-ftui';
import { safeNumber, timeOf } from 'ngx-ftui/card-kit';
import { TableColumn, TableRow } from './params';

export type Column = TableColumn & Required<Pick<TableColumn, 'type'>>;

/** What a cell shows. */
export type TextOf = (value: unknown, column: Column) => string;

export function typed(column: TableColumn, rows: readonly TableRow[]): Column {
  const first = rows.find((row) => row[column.key] != null)?.[column.key];
  const isDate =
    first instanceof Date ||
    (typeof first === 'string' && ɵisDay(first.slice(0, 10)) && !Number.isNaN(timeOf(first)));
  return {
    ...column,
    type: column.type ?? (typeof first === 'number' ? 'number' : isDate ? 'date' : 'text'),
  };
}

/** Numbers and dates by value, text as the language sorts it; missing values last in both directions; stable. */
export function sortRows(
  rows: readonly TableRow[],
  column: Column,
  descending: boolean,
  locale: string,
  textOf: TextOf,
): TableRow[] {
  const values = rows.map((row) => row[column.key]);
  const rankOf =
    column.type === 'text'
      ? ranksOf(values, locale, (value) => textOf(value, column))
      : column.type === 'date'
        ? timeOf
        : safeNumber;
  const ranks = Float64Array.from(values, (value) => {
    const rank = (rankOf(value) ?? NaN) * (descending ? -1 : 1);
    return Number.isNaN(rank) ? Infinity : rank;
  });
  const order = Array.from(rows.keys()).sort((a, b) => ranks[a] - ranks[b] || a - b);
  return order.map((index) => rows[index]);
}

/** Collating is slow, so each distinct text takes part once. */
function ranksOf(
  values: readonly unknown[],
  locale: string,
  textOf: (value: unknown) => string,
): (value: unknown) => number | undefined {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const distinct = [...new Set(values)]
    .filter((value) => value != null && value !== '')
    .map((value) => ({ value, text: textOf(value) }));
  const ranks = new Map<unknown, number>(
    distinct.sort((a, b) => compare(a.text, b.text)).map(({ value }, rank) => [value, rank]),
  );
  return (value) => ranks.get(value);
}

/** Up to this many rows, a search also finds numbers and dates as they are shown. Formatting more would take seconds. */
const MAX_FORMATTED = 5000;

/** Each row's text for searching. */
export function searchIndex(
  rows: readonly TableRow[],
  columns: readonly Column[],
  textOf: TextOf,
): Map<TableRow, string> {
  const cell = (value: unknown, column: Column): string => {
    if (column.type === 'text') return textOf(value, column);
    const raw = value instanceof Date ? value.toJSON() : (value ?? '');
    return rows.length <= MAX_FORMATTED ? `${raw} ${textOf(value, column)}` : `${raw}`;
  };
  return new Map(
    rows.map((row) => [row, ɵfold(columns.map((column) => cell(row[column.key], column)).join('\n'))]),
  );
}

/** RFC 4180, with numbers and dates as machines read them. Text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(headings: readonly string[], rows: readonly (readonly unknown[])[]): string {
  const field = (value: unknown): string => {
    if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
    const text = String((value instanceof Date ? value.toJSON() : value) ?? '').replace(
      /^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/,
      "'",
    );
    // Semicolons too, since spreadsheets in many languages split there.
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [headings, ...rows].map((row) => `${row.map(field).join(',')}\r\n`).join('');
}
