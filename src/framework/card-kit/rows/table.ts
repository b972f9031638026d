import { ɵisRecord } from 'ngx-ftui';
import { Field, FieldType, FieldTypes, readField, RequestedType, asText } from './field';
import { DataError, listNames } from './data-error';
import { forEachIndex, Work } from './work';

export type Row = Readonly<Record<string, unknown>>;

/** More rows than this are refused. */
export const MAX_DATA_ROWS = 1_000_000;
const MAX_FIELDS = 500;
const MAX_NESTING = 3;

export function isMissing(value: unknown): boolean {
  return value == null || value !== value || (typeof value === 'string' && !value.trim());
}

const isNested = (value: unknown): value is Row => ɵisRecord(value) && !(value instanceof Date);

/** An answer as rows, with the fields that any of them has. A nested field's key is its path, with dots. */
export class Table {
  private readonly read = new Map<string, Field>();

  constructor(
    readonly rows: readonly Row[],
    /** Each field's path, by its key. */
    private readonly paths: ReadonlyMap<string, readonly string[]>,
    /** What the list had besides rows. */
    readonly nonRows: readonly unknown[] = [],
  ) {}

  get keys(): string[] {
    return [...this.paths.keys()];
  }

  has(key: string): boolean {
    return this.paths.has(key.trim());
  }

  /** What gets that field from a row. It throws if no row has it. */
  getter(key: string): (row: Row) => unknown {
    const path = this.paths.get(String(key).trim());
    if (!path) throw new DataError('noSuchField', { field: key, fields: listNames(this.keys) });
    const [first] = path;
    if (path.length === 1 && !(first in Object.prototype)) return (row) => row[first];
    return (row) =>
      path.reduce<unknown>(
        (part, name) => (isNested(part) && Object.hasOwn(part, name) ? part[name] : undefined),
        row,
      );
  }

  /** The field as numbers, whatever else is in it. */
  amounts(key: string, types: FieldTypes | undefined): Work<Field> {
    const type = typeOf(types, key);
    return this.field(key, type === 'number' || type === 'decimal-comma' ? type : 'amount');
  }

  /** The field as that type, or as its values suggest. */
  *field(key: string, type?: RequestedType): Work<Field> {
    const name = `${type} ${key}`;
    const field = this.read.get(name) ?? (yield* readField(this.rows, key, this.getter(key), type));
    this.read.set(name, field);
    return field;
  }

  *fields(types: FieldTypes | undefined): Work<Field[]> {
    const fields: Field[] = [];
    for (const key of leafKeysOf(this)) fields.push(yield* this.field(key, typeOf(types, key)));
    return fields;
  }
}

export function typeOf(types: FieldTypes | undefined, key: string): FieldType | undefined {
  return types && Object.hasOwn(types, key) ? types[key] : undefined;
}

/** Reads a list of objects, or of plain values, which become the field `value`. Empty rows are no rows. */
export function* readTable(data: unknown): Work<Table> {
  if (data != null && !Array.isArray(data)) throw wrongShapeError(data);
  const list: readonly unknown[] = data ?? [];
  if (list.length > MAX_DATA_ROWS)
    throw new DataError('tooManyRows', { count: list.length, max: MAX_DATA_ROWS });
  const paths = new Map<string, readonly string[]>();
  const seen = new Set<string>();
  const [rows, nonRows]: [Row[], unknown[]] = [[], []];
  /** Returns whether there is any value in it. */
  const look = (record: Row, path: readonly string[], prefix: string): boolean => {
    let filled = false;
    for (const name of Object.keys(record)) {
      const value = record[name];
      const key = prefix ? prefix + name : name;
      if (!seen.has(key) && seen.size < MAX_FIELDS) paths.set((seen.add(key), key.trim()), [...path, name]);
      if (typeof value === 'object' && path.length < MAX_NESTING && isNested(value))
        look(value, [...path, name], `${key}.`);
      filled ||= !isMissing(value);
    }
    return filled;
  };
  yield* forEachIndex(list.length, (index) => {
    const entry = list[index];
    if (typeof entry !== 'object' || entry instanceof Date)
      return void (isMissing(entry) || nonRows.push(entry));
    if (entry && look(entry as Row, [], '')) rows.push(entry as Row);
  });
  if (rows.length) return new Table(rows, paths, nonRows);
  yield* forEachIndex(nonRows.length, (index) => rows.push({ value: nonRows[index] }));
  return new Table(rows, rows.length ? new Map([['value', ['value']]]) : paths);
}

export function wrongShapeError(data: unknown): DataError {
  return isNested(data)
    ? new DataError('notRows', { fields: listNames(Object.keys(data)) })
    : new DataError('notAList', { value: asText(data).slice(0, 60) });
}

/** The keys of the fields that hold values, and not other fields. */
export function leafKeysOf({ keys }: Table): string[] {
  const parents = new Set(keys.map((key) => key.slice(0, Math.max(key.lastIndexOf('.'), 0))));
  return keys.filter((key) => key && !parents.has(key));
}
