import { computed, DOCUMENT, inject, linkedSignal, Signal, signal } from '@angular/core';
import { ɵdownload, ɵsearchTextOf, ɵTexts, ɵWidgetRef } from 'ngx-ftui';
import { Formats } from '../formats';
import { firstInOrder, indexesWhere } from '../rows/order';
import { asText, Row } from '../rows/values';
import { forEachIndex, ready, Work } from '../rows/work';
import { computedInSlices, WorkRunner } from '../rows/work-runner';
import { safeNumber } from '../safe-values';
import { Column, Columns, comparerOf, TableColumn } from './columns';
import { csvLine, csvValue } from './csv';

const DEFAULT_PAGE_SIZE = 25;
const MAX_PAGE_SIZE = 500;
/** Rows are sorted in batches of this size, only as far as the user has paged. */
const SORT_BATCH = 1000;
/** Up to this many rows, a search also finds numbers and dates as they are shown. Formatting more would take seconds. */
const MAX_FORMATTED_FOR_SEARCH = 5000;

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

/** The outcome of searching and sorting. */
interface Listing {
  readonly data: Columns;
  /** The indexes of the matching rows, as far as they have been sorted. */
  readonly rows: ArrayLike<number>;
  readonly matchCount: number;
}

interface PageRow {
  readonly data: Row;
  readonly cells: readonly { readonly column: Column; readonly value: unknown; readonly text: string }[];
}

/** The state of one table: its search, order and page. Create it in an injection context. */
export class TableModel {
  readonly texts = inject(ɵTexts);
  private readonly formats = new Formats();
  private readonly document = inject(DOCUMENT);
  private readonly widgetRef = inject(ɵWidgetRef);
  private readonly runner = new WorkRunner();

  readonly name = computed(() => this.texts.name(this.widgetRef.state()));
  readonly columns = computed(() => this.data()?.columns ?? []);
  readonly query = signal('');
  readonly sort = linkedSignal(
    computed(() => this.settings().sort || undefined, {
      equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    }),
  );
  /** A new search or order starts at the first page, but a refresh keeps the page. The index may be out of range. */
  readonly requestedPage = linkedSignal({
    source: computed(() => JSON.stringify([this.query(), this.sort()])),
    computation: () => 0,
  });
  private readonly pageSize = computed(() => {
    const size = Math.floor(safeNumber(this.settings().pageSize) ?? DEFAULT_PAGE_SIZE);
    return Math.min(Math.max(size, 1), MAX_PAGE_SIZE);
  });
  private readonly normalizedQuery = computed(() =>
    this.settings().filter === false ? '' : ɵsearchTextOf(this.query()).trim(),
  );
  private readonly countToSort = computed(() => {
    const endOfPage = (Math.max(this.requestedPage(), 0) + 1) * this.pageSize();
    return Math.ceil(endOfPage / SORT_BATCH) * SORT_BATCH;
  });
  /** A cache of each row's searchable text, which searches fill. It starts empty for new data or another language. */
  private readonly searchTexts = computed((): string[] => {
    this.data();
    this.formats.locale();
    return [];
  });

  private readonly matches = computedInSlices(() => {
    const data = this.data();
    return data && this.search(data);
  });
  private readonly sorted = computedInSlices(() => this.sortMatches(this.countToSort()));

  readonly isBusy = computed(() => this.matches().isBusy || this.sorted().isBusy);
  /** The previous listing stays while the next is computed. */
  private readonly listing = linkedSignal<unknown, Listing | undefined>({
    source: () => [this.data(), this.sorted(), this.isBusy()],
    computation: (_, previous) => {
      if (this.isBusy()) return previous?.value;
      const data = this.data();
      const rows = this.sorted().value;
      return data && rows && { data, rows, matchCount: this.matches().value?.length ?? 0 };
    },
  });

  readonly page = computed(() => {
    const { data, rows = [], matchCount = 0 } = this.listing() ?? {};
    const size = this.pageSize();
    const lastIndex = Math.max(Math.ceil(matchCount / size) - 1, 0);
    const lastSortedIndex = Math.max(Math.ceil(rows.length / size) - 1, 0);
    const index = Math.min(Math.max(this.requestedPage(), 0), lastIndex, lastSortedIndex);
    const start = index * size;
    const pageRows = Array.prototype.slice.call(rows, start, start + size) as number[];
    return {
      index,
      lastIndex,
      columns: data?.columns ?? [],
      rows: data ? this.formatRows(data, pageRows) : [],
      range: this.formats.message({
        label: 'rowRange',
        values: { from: Math.min(start + 1, matchCount), to: start + pageRows.length, total: matchCount },
      }),
    };
  });

  constructor(
    private readonly data: Signal<Columns | undefined>,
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

  /** Downloads all matching rows, in the order shown. */
  exportCsv(): void {
    const sorting = this.sortMatches(Infinity);
    if (!sorting) return;
    const columns = this.columns();
    // The byte order mark tells Excel that the file is UTF-8.
    const lines = [`\ufeff${csvLine(columns.map((column) => this.heading(column)))}`];
    this.runner.run(this.addCsvLines(lines, columns, sorting), () =>
      ɵdownload(this.document, this.name(), 'csv', lines.join('')),
    );
  }

  private *addCsvLines(
    lines: string[],
    columns: readonly Column[],
    sorting: Work<ArrayLike<number>>,
  ): Work<void> {
    const rows = yield* sorting;
    yield* forEachIndex(rows.length, (index) => lines.push(this.csvLineAt(columns, rows[index])));
  }

  private csvLineAt(columns: readonly Column[], row: number): string {
    return csvLine(columns.map((column) => csvValue(column, row, this.literalAt(column, row))));
  }

  /** Finds the rows that contain every word of the query. */
  private search(data: Columns): Work<Uint32Array> {
    const words = this.normalizedQuery().split(/\s+/).filter(Boolean);
    const cache = this.searchTexts();
    return indexesWhere(data.table.rows.length, (row) => {
      if (!words.length) return true;
      cache[row] ??= this.searchTextAt(data, row);
      return words.every((word) => cache[row].includes(word));
    });
  }

  private searchTextAt({ table, columns }: Columns, row: number): string {
    const includesFormatted = table.rows.length <= MAX_FORMATTED_FOR_SEARCH;
    const cellTexts = columns.map((column) => {
      if (column.field.type === 'text') return this.textAt(column, row);
      return `${asText(column.field.raw(row))} ${includesFormatted ? this.textAt(column, row) : ''}`;
    });
    return ɵsearchTextOf(cellTexts.join('\n'));
  }

  /** Sorts at least the first `count` matching rows. Returns `undefined` until the search has ended. */
  private sortMatches(count: number): Work<ArrayLike<number>> | undefined {
    const rows = this.matches().value;
    if (!rows) return undefined;
    const sort = this.sort();
    const column = this.columns().find(({ key }) => key === sort?.key);
    if (!column) return ready(rows);
    const textAt = (row: number): string => this.literalAt(column, row).trim();
    return firstInOrder(rows, comparerOf(column, !!sort?.descending, this.formats.locale(), textAt), count);
  }

  private formatRows({ table, columns }: Columns, rows: readonly number[]): PageRow[] {
    const numberFormats = columns.map((column) => this.numberFormatOf(column, rows));
    return rows.map((row) => ({
      data: table.rows[row],
      cells: columns.map((column, index) => ({
        column,
        value: column.field.raw(row),
        text: this.textAt(column, row, numberFormats[index]),
      })),
    }));
  }

  /** The format that tells a column's numbers on one page apart. */
  private numberFormatOf(
    { field, format }: Column,
    rows: readonly number[],
  ): ((value: number) => string) | undefined {
    if (field.type !== 'number') return undefined;
    const values = rows.map((row) => field.values[row]);
    return this.formats.distinctFormat(values, format as Intl.NumberFormatOptions);
  }

  /** A cell's value as the data has it, translated if the column asks for that. */
  private literalAt({ field, translate }: Column, row: number): string {
    const text = asText(field.raw(row));
    return translate && text ? this.texts.text(text) : text;
  }

  /** A cell's value as the table shows it. */
  private textAt(column: Column, row: number, formatNumber?: (value: number) => string): string {
    const { field, format } = column;
    if (field.type === 'text') return this.literalAt(column, row);
    const value = field.values[row];
    if (Number.isNaN(value)) return this.literalAt(column, row).trim() || '–';
    if (field.type === 'date') {
      return this.formats.time(value, field.grain, format as Intl.DateTimeFormatOptions);
    }
    const wouldChangeIfFormatted =
      field.isIdentifier || field.currency || Math.abs(value) > Number.MAX_SAFE_INTEGER;
    if (!format && wouldChangeIfFormatted) return this.literalAt(column, row);
    return formatNumber?.(value) ?? this.formats.number(value, format as Intl.NumberFormatOptions);
  }
}
