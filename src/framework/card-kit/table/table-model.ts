import { computed, DOCUMENT, inject, linkedSignal, Signal, signal } from '@angular/core';
import { ɵdownload, ɵsearchTextOf, ɵTexts, ɵWidgetRef } from 'ngx-ftui';
import { Formats } from '../formats';
import { asText } from '../rows/field';
import { firstInOrder, indexesWhere } from '../rows/order';
import { Row } from '../rows/table';
import { forEachIndex, ready, Work } from '../rows/work';
import { computedInSlices, WorkRunner } from '../rows/work-runner';
import { safeNumber } from '../safe-values';
import { Column, Columns, comparerOf, TableColumn } from './columns';
import { csvLine, csvValue } from './csv';

const MAX_PAGE_SIZE = 500;
/** Rows are put in order so many at a time, as far as the user pages. */
const ORDERED = 1000;
/** Up to this many rows, a search also finds numbers and dates as they are shown. Formatting more would take seconds. */
const MAX_FORMATTED = 5000;

export interface Sort {
  readonly key: string;
  readonly descending?: boolean;
}

export interface TableSettings {
  /** Default 25, and at most 500. */
  readonly pageSize?: number | null;
  readonly sort?: Sort | null;
  /** Default `false`. */
  readonly striped?: boolean;
  /** Default `true`. */
  readonly filter?: boolean;
}

/** The state of one table: its search, order and page. Create it in an injection context. */
export class TableModel {
  readonly texts = inject(ɵTexts);
  private readonly formats = new Formats();
  private readonly document = inject(DOCUMENT);
  private readonly link = inject(ɵWidgetRef);
  private readonly runner = new WorkRunner();

  readonly name = computed(() => this.texts.name(this.link.state()));
  readonly columns = computed(() => this.read()?.columns ?? []);
  readonly query = signal('');
  readonly sort = linkedSignal(
    computed(() => this.settings().sort || undefined, {
      equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    }),
  );
  /** A new search or order starts at the first page; a refresh stays where it is. */
  readonly wantedPage = linkedSignal({
    source: computed(() => JSON.stringify([this.query(), this.sort()])),
    computation: () => 0,
  });
  private readonly size = computed(() =>
    Math.min(Math.max(Math.floor(safeNumber(this.settings().pageSize) ?? 25), 1), MAX_PAGE_SIZE),
  );
  private readonly words = computed(() =>
    this.settings().filter === false ? '' : ɵsearchTextOf(this.query()).trim(),
  );
  private readonly reach = computed(
    () => Math.ceil(((Math.max(this.wantedPage(), 0) + 1) * this.size()) / ORDERED) * ORDERED,
  );
  /** Each row's text for searching, made as a search first needs it. */
  private readonly index = computed(() => (this.read(), this.formats.locale(), [] as string[]));

  private readonly matches = computedInSlices(() => {
    const [read, index, words] = [this.read(), this.index(), this.words().split(/\s+/).filter(Boolean)];
    const count = read?.table.rows.length ?? 0;
    const searched = (column: Column, row: number): string =>
      column.field.type === 'text'
        ? this.textAt(column, row)
        : `${asText(column.field.raw(row))} ${count <= MAX_FORMATTED ? this.textAt(column, row) : ''}`;
    const textOf = (row: number): string =>
      (index[row] ??= ɵsearchTextOf(read?.columns.map((column) => searched(column, row)).join('\n') ?? ''));
    return read && indexesWhere(count, (row) => words.every((word) => textOf(row).includes(word)));
  });
  private readonly ordered = computedInSlices(() => this.order(this.reach()));

  readonly isBusy = computed(() => this.matches().isBusy || this.ordered().isBusy);
  /** The last page stays while the next is worked out. */
  private readonly found = linkedSignal<
    unknown,
    { read: Columns; rows: ArrayLike<number>; total: number } | undefined
  >({
    source: () => [this.read(), this.ordered(), this.isBusy()],
    computation: (_, before) => {
      const [read, rows] = [this.read(), this.ordered().value];
      return this.isBusy()
        ? before?.value
        : read && rows && { read, rows, total: this.matches().value?.length ?? 0 };
    },
  });

  readonly page = computed(() => {
    const { read, rows = [], total = 0 } = this.found() ?? {};
    const size = this.size();
    const last = Math.max(Math.ceil(total / size) - 1, 0);
    const number = Math.min(
      Math.max(this.wantedPage(), 0),
      last,
      Math.max(Math.ceil(rows.length / size) - 1, 0),
    );
    const indexes = Array.prototype.slice.call(rows, number * size, (number + 1) * size) as number[];
    const columns = read?.columns ?? [];
    const formats = columns.map(({ field, format }) =>
      field.type === 'number'
        ? this.formats.apart(
            indexes.map((row) => field.values[row]),
            format as Intl.NumberFormatOptions,
          )
        : undefined,
    );
    return {
      number,
      last,
      columns,
      rows: indexes.map((row) => ({
        data: read?.table.rows[row] as Row,
        cells: columns.map((column, at) => ({
          column,
          value: column.field.raw(row),
          text: this.textAt(column, row, formats[at]),
        })),
      })),
      range: this.formats.message({
        label: 'rowRange',
        values: { from: Math.min(number * size + 1, total), to: number * size + indexes.length, total },
      }),
    };
  });

  constructor(
    private readonly read: Signal<Columns | undefined>,
    readonly settings: () => TableSettings,
    private readonly onSort?: (sort: Sort) => void,
  ) {}

  heading({ key, label }: TableColumn): string {
    return this.texts.text(`${label ?? key}`);
  }

  sortBy({ key }: Column): void {
    const sort = { key, descending: this.sort()?.key === key && !this.sort()?.descending };
    this.sort.set(sort);
    this.onSort?.(sort);
  }

  /** All rows that match, in the order shown. */
  exportCsv(): void {
    const [columns, order] = [this.columns(), this.order(Infinity)];
    // The byte order mark tells Excel that it is UTF-8.
    const lines = [`\ufeff${csvLine(columns.map((column) => this.heading(column)))}`];
    const withAncestors = (row: number): string =>
      csvLine(columns.map((column) => csvValue(column, row, this.literalAt(column, row))));
    function* write(): Work<void> {
      const rows = order ? yield* order : [];
      yield* forEachIndex(rows.length, (at) => lines.push(withAncestors(rows[at])));
    }
    if (order) this.runner.run(write(), () => ɵdownload(this.document, this.name(), 'csv', lines.join('')));
  }

  private order(count: number): Work<ArrayLike<number>> | undefined {
    const [rows, sort] = [this.matches().value, this.sort()];
    const column = this.columns().find(({ key }) => key === sort?.key);
    const compare =
      column &&
      comparerOf(column, !!sort?.descending, this.formats.locale(), (row) =>
        this.literalAt(column, row).trim(),
      );
    return rows && (compare ? firstInOrder(rows, compare, count) : ready(rows));
  }

  private literalAt({ field, translate }: Column, row: number): string {
    const text = asText(field.raw(row));
    return translate && text ? this.texts.text(text) : text;
  }

  private textAt(column: Column, row: number, number?: (value: number) => string): string {
    const { field, format } = column;
    const value = field.values[row];
    if (field.type === 'text') return this.literalAt(column, row);
    if (Number.isNaN(value)) return this.literalAt(column, row).trim() || '–';
    if (field.type === 'date')
      return this.formats.time(value, field.grain, format as Intl.DateTimeFormatOptions);
    if (!format && (field.isIdentifier || field.currency || Math.abs(value) > Number.MAX_SAFE_INTEGER))
      return this.literalAt(column, row);
    return number ? number(value) : this.formats.number(value, format as Intl.NumberFormatOptions);
  }
}
