import { ɵisRecord } from 'ngx-ftui';
import { CardResult } from '../card-result';
import { specified } from '../rows/default-fields';
import { Field, FieldType, FieldTypes, typeOf } from '../rows/field';
import { notesOn } from '../rows/field-notes';
import { readField } from '../rows/read-field';
import { leafKeysOf, Table } from '../rows/table';
import { Row } from '../rows/values';
import { Work } from '../rows/work';

/** A column that a table declares. */
export interface TableColumn {
  /** The key of the field. For a nested field it is the path, as in `'site.name'`. */
  readonly key: string;
  /** A translation key. Default: the key. */
  readonly label?: string;
  /** Default: inferred from all the column's values. */
  readonly type?: FieldType;
  /** Default: `'end'` for numbers. */
  readonly align?: 'start' | 'center' | 'end';
  /** In pixels. Default: as the content needs. */
  readonly width?: number;
  /** Default `true`. */
  readonly sortable?: boolean;
  readonly format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Takes the column's texts as translation keys. Default `false`. */
  readonly translate?: boolean;
  /** `'badge'`, `'link'`, or a name from `withCards({ cells })`. */
  readonly cell?: string;
  /** The key of the row's field with a badge's colour or a link's URL. */
  readonly from?: string;
}

/** A column together with its data. */
export interface Column extends TableColumn {
  readonly field: Field;
  /** A row's value in the field that `from` names: a badge's colour or a link's URL. */
  readonly fromValue: (row: Row) => unknown;
}

export interface Columns extends CardResult {
  readonly table: Table;
  readonly columns: readonly Column[];
}

/**
 * Reads the declared columns or, if there are none, a column for each field. A column whose field no row has stays empty and
 * gets a note. If that is true of all columns, it is an error.
 */
export function* columnsOf(
  table: Table,
  declared: readonly TableColumn[] | undefined,
  types: FieldTypes | undefined,
): Work<Columns> {
  const definitions: readonly TableColumn[] =
    specified(declared?.filter(ɵisRecord)) ?? leafKeysOf(table).map((key) => ({ key }));
  const missingKeys = definitions
    .filter((column) => needsField(column) && !table.has(`${column.key}`))
    .map(({ key }) => key);
  const missingFieldErrors = missingKeys.map((key) => table.missingFieldError(key));
  if (missingKeys.length && missingKeys.length === definitions.length) throw missingFieldErrors[0];

  const columns: Column[] = [];
  for (const definition of definitions) columns.push(yield* readColumn(table, definition, types));
  return {
    table,
    columns,
    isEmpty: false,
    notes: [...missingFieldErrors, ...notesOn(table, [])],
    facts: { columns: definitions },
  };
}

/** An app's cell component gets the whole row, so its column needs no field. */
function needsField({ cell }: TableColumn): boolean {
  return cell === undefined || cell === 'link' || cell === 'badge';
}

function* readColumn(table: Table, definition: TableColumn, types: FieldTypes | undefined): Work<Column> {
  const { key, type = typeOf(types, key), from = key } = definition;
  const noValue = (): undefined => undefined;
  const field = table.has(`${key}`)
    ? yield* table.field(key, type)
    : yield* readField([], key, noValue, 'text');
  return { ...definition, field, fromValue: table.has(`${from}`) ? table.getter(from) : noValue };
}

/**
 * Returns a function that compares two rows by a column: numbers and dates by value, and text as the language sorts it.
 * Rows without a value come last in both directions.
 */
export function comparerOf(
  { field }: Column,
  descending: boolean,
  locale: string,
  textAt: (row: number) => string,
): (a: number, b: number) => number {
  const direction = descending ? -1 : 1;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const { values } = field;

  function byText(a: number, b: number): number {
    const textA = textAt(a);
    const textB = textAt(b);
    if (textA === textB) return 0;
    if (textA && textB) return direction * compare(textA, textB);
    return textA ? -1 : 1;
  }

  function byValue(a: number, b: number): number {
    const difference = values[a] - values[b];
    if (!Number.isNaN(difference)) return direction * difference;
    const missingLast = Number(Number.isNaN(values[a])) - Number(Number.isNaN(values[b]));
    return missingLast || byText(a, b);
  }

  return field.type === 'text' ? byText : byValue;
}
