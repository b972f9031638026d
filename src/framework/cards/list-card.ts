import { ChangeDetectionStrategy, Component, computed, output } from '@angular/core';
import { ɵIcon } from 'ngx-ftui';
import {
  AppLink,
  Badge,
  injectCardData,
  injectVariableSelection,
  Note,
  Notes,
  Row,
  safeColor,
  safeIcon,
  safeLink,
} from 'ngx-ftui/card-kit';
import { Card } from './card';
import { readItems } from './items';
import { Entry, ListParams } from './params';

@Component({
  selector: 'ftui-list',
  host: { class: 'ftui-flows' },
  imports: [AppLink, Notes, ɵIcon, Badge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './entries.css',
  template: `
    <ul>
      @for (entry of entries(); track $index) {
        <li [class.chosen]="entry.chosen">
          @if (entry.icon) {
            <span aria-hidden="true" [ftuiIcon]="entry.icon" [style.color]="entry.tint"></span>
          }
          @if (entry.href) {
            <a class="label" ftuiAppLink [href]="entry.href" [title]="entry.text">{{ entry.text }}</a>
          } @else if (pickable()) {
            <button
              type="button"
              class="label"
              [title]="entry.text"
              [attr.aria-pressed]="params().variable ? entry.chosen : null"
              (click)="entry.pick()"
            >
              {{ entry.text }}
            </button>
          } @else {
            <span class="label" [title]="entry.text">{{ entry.text }}</span>
          }
          @if (entry.badge) {
            <ftui-badge [color]="entry.color">{{ text(entry.badge) }}</ftui-badge>
          }
          @if (entry.amount !== undefined) {
            <bdi class="amount">{{ entry.amount }}</bdi>
          }
        </li>
      }
    </ul>
    <ftui-notes [notes]="notes()" />
  `,
})
export default class ListCard extends Card<ListParams> {
  /** The row of the entry that was clicked; for a group, its `label` and `value`. */
  readonly picked = output<Row>();

  protected readonly selection = injectVariableSelection();
  private readonly reading = this.paramsAt('groupBy', 'field', 'aggregate', 'types', 'limit');
  private readonly read = injectCardData(() => {
    const params = this.reading();
    return (table) => readItems(table, params, Math.max(Math.floor(params.limit ?? 100), 1), false);
  });

  protected readonly pickable = computed(
    () => !!(this.params().variable || this.link.widget().definition.outputs?.['picked']),
  );
  protected readonly notes = computed((): Note[] => {
    const { notes = [], lines = [], count = 0 } = this.read() ?? {};
    const isCut = lines.length < count && this.params().limit == null;
    return [
      ...notes,
      ...(isCut ? [{ label: 'entriesLeftOut', values: { shown: lines.length, count } } as const] : []),
    ];
  });
  protected readonly entries = computed(() => {
    const read = this.read();
    if (!read) return [];
    const number = this.formats.apart(
      read.lines.map(({ value }) => value),
      this.format(),
    );
    return read.lines.map(({ index, row, value }) => {
      const { badge, color, icon, href }: Partial<Entry> = read.grouped ? {} : row;
      return {
        badge,
        color,
        text: this.formats.name(read.by, index),
        amount: value === undefined ? undefined : this.amount(value, number),
        icon: safeIcon(icon),
        tint: safeColor(color),
        href: safeLink(href),
        chosen: this.selection.isOn(read.by, index),
        pick: (): void => {
          this.selection.toggle(read.by, index);
          this.picked.emit(read.grouped ? { label: read.by.raw(index), value } : row);
        },
      };
    });
  });
}
