import { ɵisRecord } from 'ngx-ftui';
import { DataError, listNames } from './data-error';
import { Field, FieldTypes, RequestedType, typeOf } from './field';
import { readField } from './read-field';
import { asText, isMissing, Row } from './values';
import { forEachIndex, Work } from './work';

/** A response with more rows than this is refused. */
export const MAX_DATA_ROWS = 1_000_000;
const MAX_FIELDS = 500;
const MAX_NESTING = 3;

/** A response as rows, with every field that any row has. The key of a nested field is its path, joined by dots. */
export class Table {
  /** The fields that have been read, by requested type and key. */
  private readonly cache = new Map<string, Field>();

  constructor(
    readonly rows: readonly Row[],
    /** Each field's path, by its key. */
    private readonly paths: ReadonlyMap<string, readonly string[]>,
    /** The plain values that the response had among its rows. */
    readonly nonRows: readonly unknown[] = [],
  ) {}

  get keys(): string[] {
    return [...this.paths.keys()];
  }

  has(key: string): boolean {
    return this.paths.has(key.trim());
  }

  /** The error for a field that no row has. It lists the fields that exist. */
  missingFieldError(key: string): DataError {
    return new DataError('noSuchField', { field: key, fields: listNames(this.keys) });
  }

  /** Returns a function that gets the field's value from a row. Throws if no row has the field. */
  getter(key: string): (row: Row) => unknown {
    const path = this.paths.get(String(key).trim());
    if (!path) throw this.missingFieldError(key);
    const [name] = path;
    // A name such as "constructor" needs the slower way, which ignores inherited properties.
    if (path.length === 1 && !(name in Object.prototype)) return (row) => row[name];
    return (row) => valueAtPath(row, path);
  }

  /** Reads a field as numbers, whatever else it holds. */
  amounts(key: string, types: FieldTypes | undefined): Work<Field> {
    const type = typeOf(types, key);
    return this.field(key, type === 'number' || type === 'decimal-comma' ? type : 'amount');
  }

  /** Reads a field as the given type or, without one, as its values suggest. */
  *field(key: string, type?: RequestedType): Work<Field> {
    const cacheKey = `${type} ${key}`;
    const field = this.cache.get(cacheKey) ?? (yield* readField(this.rows, key, this.getter(key), type));
    this.cache.set(cacheKey, field);
    return field;
  }

  /** Reads every field that holds values. */
  *fields(types: FieldTypes | undefined): Work<Field[]> {
    const fields: Field[] = [];
    for (const key of leafKeysOf(this)) fields.push(yield* this.field(key, typeOf(types, key)));
    return fields;
  }
}

/** Reads a list of objects, or a list of plain values, which become the field `value`. Empty rows are dropped. */
export function* readTable(data: unknown): Work<Table> {
  if (data != null && !Array.isArray(data)) throw wrongShapeError(data);
  const list: readonly unknown[] = data ?? [];
  if (list.length > MAX_DATA_ROWS) {
    throw new DataError('tooManyRows', { count: list.length, max: MAX_DATA_ROWS });
  }
  const paths = new Map<string, readonly string[]>();
  const untrimmedKeys = new Set<string>();

  /** Adds the record's fields to `paths`. Returns whether the record has any value. */
  function collectFields(record: Row, path: readonly string[], keyPrefix: string): boolean {
    let hasValue = false;
    for (const name of Object.keys(record)) {
      const value = record[name];
      const key = keyPrefix ? keyPrefix + name : name;
      if (!untrimmedKeys.has(key) && untrimmedKeys.size < MAX_FIELDS) {
        untrimmedKeys.add(key);
        paths.set(key.trim(), [...path, name]);
      }
      if (typeof value === 'object' && path.length < MAX_NESTING && hasFields(value)) {
        collectFields(value, [...path, name], `${key}.`);
      }
      hasValue ||= !isMissing(value);
    }
    return hasValue;
  }

  const rows: Row[] = [];
  const plainValues: unknown[] = [];
  yield* forEachIndex(list.length, (index) => {
    const entry = list[index];
    if (isMissing(entry)) return;
    if (typeof entry !== 'object' || entry instanceof Date) plainValues.push(entry);
    else if (collectFields(entry as Row, [], '')) rows.push(entry as Row);
  });
  if (rows.length || !plainValues.length) return new Table(rows, paths, plainValues);
  yield* forEachIndex(plainValues.length, (index) => rows.push({ value: plainValues[index] }));
  return new Table(rows, new Map([['value', ['value']]]));
}

/** The keys of the fields that hold values, as opposed to nested fields. */
export function leafKeysOf({ keys }: Table): string[] {
  const parentKeys = new Set(keys.map((key) => key.slice(0, Math.max(key.lastIndexOf('.'), 0))));
  return keys.filter((key) => key && !parentKeys.has(key));
}

function wrongShapeError(data: unknown): DataError {
  return hasFields(data)
    ? new DataError('notRows', { fields: listNames(Object.keys(data)) })
    : new DataError('notAList', { value: asText(data).slice(0, 60) });
}

function hasFields(value: unknown): value is Row {
  return ɵisRecord(value) && !(value instanceof Date);
}

function valueAtPath(row: Row, path: readonly string[]): unknown {
  let value: unknown = row;
  for (const name of path) value = hasFields(value) && Object.hasOwn(value, name) ? value[name] : undefined;
  return value;
}
