import { ɵisRecord } from 'ngx-ftui';
import { CardResult } from '../card-data';
import { specified } from '../rows/default-fields';
import { Field, FieldType, FieldTypes, notesOn, readField } from '../rows/field';
import { listNames, Note } from '../rows/data-error';
import { leafKeysOf, Row, Table, typeOf } from '../rows/table';
import { Work } from '../rows/work';

export interface TableColumn {
  /** A nested field's is its path: `'site.name'`. */
  readonly key: string;
  /** A translation key. Default: the key. */
  readonly label?: string;
  /** Default: as all its values suggest. */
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

export interface Column extends TableColumn {
  readonly field: Field;
  readonly extra: (row: Row) => unknown;
}

export interface Columns extends CardResult {
  readonly table: Table;
  readonly columns: readonly Column[];
}

/** The declared columns, or one for each field. One that no row has stays empty, and is named. */
export function* columnsOf(
  table: Table,
  declared: readonly TableColumn[] | undefined,
  types: FieldTypes | undefined,
): Work<Columns> {
  const wanted: readonly TableColumn[] =
    specified(declared?.filter(ɵisRecord)) ?? leafKeysOf(table).map((key) => ({ key }));
  const columns: Column[] = [];
  const absent = wanted
    .filter(({ key, cell = 'link' }) => !table.has(`${key}`) && /^(link|badge)$/.test(cell))
    .map(({ key }) => key);
  if (absent.length && absent.length === wanted.length) table.getter(absent[0]);
  for (const column of wanted) {
    const { key, type = typeOf(types, key), from = key } = column;
    const field = yield* table.has(`${key}`)
      ? table.field(key, type)
      : readField([], key, () => undefined, 'text');
    columns.push({ ...column, field, extra: table.has(`${from}`) ? table.getter(from) : () => undefined });
  }
  const notes = absent.map((field): Note => ({
    label: 'noSuchField',
    values: { field, fields: listNames(table.keys) },
  }));
  return {
    table,
    columns,
    isEmpty: false,
    notes: [...notes, ...notesOn(table, [])],
    chosen: { columns: wanted },
  };
}

/** Numbers and dates by value, and text as the language sorts it. What has no value comes last in both directions. */
export function comparerOf(
  { field }: Column,
  descending: boolean,
  locale: string,
  textAt: (row: number) => string,
): (a: number, b: number) => number {
  const sign = descending ? -1 : 1;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const byText = (a: number, b: number): number => {
    const [first, second] = [textAt(a), textAt(b)];
    return first === second ? 0 : first && second ? sign * compare(first, second) : first ? -1 : 1;
  };
  if (field.type === 'text') return byText;
  const { values } = field;
  return (a, b) => {
    const difference = values[a] - values[b];
    return Number.isNaN(difference)
      ? Number(Number.isNaN(values[a])) - Number(Number.isNaN(values[b])) || byText(a, b)
      : sign * difference;
  };
}
