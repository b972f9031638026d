import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  inject,
  linkedSignal,
  reflectComponentType,
  signal,
  Type,
} from '@angular/core';
import { injectData, ɵdownload, ɵfold, ɵIcon } from 'ngx-ftui';
import { safeLink, safeNumber } from 'ngx-ftui/card-kit';
import { Badge } from './badge';
import { Card, recordsOf } from './card';
import { CELLS } from './cells';
import { TableParams, TableRow } from './params';
import { Column, searchIndex, sortRows, TextOf, toCsv, typed } from './table-rows';

const MAX_PAGE_SIZE = 500;

@Component({
  selector: 'ftui-table',
  host: { class: 'ftui-flows' },
  imports: [ɵIcon, Badge, NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './table-card.html',
  styleUrl: './table-card.css',
})
export default class TableCard extends Card<TableParams> {
  private readonly document = inject(DOCUMENT);
  private readonly data = injectData<readonly TableRow[]>();
  protected readonly cells = inject(CELLS);
  protected readonly safeLink = safeLink;
  protected readonly query = signal('');
  private readonly chosenSort = signal<TableParams['sort']>(undefined);
  protected readonly sort = computed(() => this.chosenSort() ?? this.config.params.sort);

  private readonly rows = computed(() => recordsOf(this.data.value()));
  protected readonly columns = computed(() => {
    const declared = recordsOf(this.config.params.columns);
    const columns = declared.length ? declared : Object.keys(this.rows()[0] ?? {}).map((key) => ({ key }));
    return columns.map((column) => typed(column, this.rows()));
  });
  private readonly sorted = computed(() => {
    const column = this.columns().find(({ key }) => key === this.sort()?.key);
    return column
      ? sortRows(this.rows(), column, !!this.sort()?.descending, this.formats.locale(), this.textOf)
      : this.rows();
  });
  private readonly index = computed(() => searchIndex(this.rows(), this.columns(), this.textOf));
  protected readonly matches = computed(() => {
    const words = ɵfold(this.query()).split(/\s+/).filter(Boolean);
    if (!words.length || this.config.params.filter === false) return this.sorted();
    const index = this.index();
    return this.sorted().filter((row) => words.every((word) => index.get(row)?.includes(word)));
  });

  /** A new search or order starts at the first page; a refresh stays where it is. */
  protected readonly wantedPage = linkedSignal({
    source: () => [this.query(), this.sort()],
    computation: () => 0,
  });
  protected readonly page = computed(() => {
    const size = Math.min(
      Math.max(Math.floor(safeNumber(this.config.params.pageSize) ?? 25), 1),
      MAX_PAGE_SIZE,
    );
    const total = this.matches().length;
    const last = Math.max(Math.ceil(total / size) - 1, 0);
    const number = Math.min(Math.max(this.wantedPage(), 0), last);
    const rows = this.matches().slice(number * size, (number + 1) * size);
    const [from, to, all] = [Math.min(number * size + 1, total), number * size + rows.length, total].map(
      (count) => this.formats.number(count),
    );
    return { number, last, rows, range: this.texts.label('rowRange', { from, to, total: all }) };
  });

  protected readonly textOf: TextOf = (value, { type, format, translate }) => {
    if (type === 'number') return this.formats.number(value, format as Intl.NumberFormatOptions);
    if (type === 'date') return this.formats.date(value, format as Intl.DateTimeFormatOptions);
    return translate ? this.text(value) : String(value ?? '');
  };

  protected alignOf({ align, type }: Column): string {
    return align ?? (type === 'number' ? 'end' : 'start');
  }

  protected sortBy({ key }: Column): void {
    this.chosenSort.set({ key, descending: this.sort()?.key === key && !this.sort()?.descending });
  }

  /** Those of `value` and `row` that the cell's component has as inputs. */
  protected inputsFor(component: Type<unknown>, row: TableRow, { key }: Column): Record<string, unknown> {
    const names = reflectComponentType(component)?.inputs.map(({ templateName }) => templateName);
    return Object.fromEntries(
      Object.entries({ value: row[key], row }).filter(([name]) => names?.includes(name)),
    );
  }

  /** All rows that match, in the order shown. */
  protected exportCsv(): void {
    const columns = this.columns();
    const cell = (value: unknown, column: Column): unknown =>
      column.type === 'text'
        ? this.textOf(value, column)
        : column.type === 'number'
          ? safeNumber(value)
          : value;
    const csv = toCsv(
      columns.map(({ key, label }) => this.text(label ?? key)),
      this.matches().map((row) => columns.map((column) => cell(row[column.key], column))),
    );
    // The byte order mark tells Excel that it is UTF-8.
    ɵdownload(this.document, this.texts.name(this.config), 'csv', `\ufeff${csv}`);
  }
}
