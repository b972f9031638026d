import { ChangeDetectionStrategy, Component, computed, output } from '@angular/core';
import { ɵIcon } from 'ngx-ftui';
import {
  AppLink,
  Badge,
  injectCardData,
  Note,
  Notes,
  Row,
  safeColor,
  safeIcon,
  safeLink,
  VariableSelection,
} from 'ngx-ftui/card-kit';
import { Card } from './card';
import { Item, readItems } from './items';
import { Entry, ListParams } from './params';

const DEFAULT_LIMIT = 100;

/** A list of entries with values, badges, icons and links. */
@Component({
  selector: 'ftui-list',
  host: { class: 'ftui-flows' },
  imports: [AppLink, Notes, ɵIcon, Badge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './entries.css',
  template: `
    <ul>
      @for (entry of entries(); track $index) {
        <li [class.chosen]="entry.isSelected">
          @if (entry.icon) {
            <span aria-hidden="true" [ftuiIcon]="entry.icon" [style.color]="entry.tint"></span>
          }
          @if (entry.href) {
            <a class="label" ftuiAppLink [href]="entry.href" [title]="entry.text">{{ entry.text }}</a>
          } @else if (isPickable()) {
            <button
              type="button"
              class="label"
              [title]="entry.text"
              [attr.aria-pressed]="params().variable ? entry.isSelected : null"
              (click)="pick(entry.item)"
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
  /** Emits the row of the entry that was clicked or, for a group, its `label` and `value`. */
  readonly picked = output<Row>();

  private readonly selection = new VariableSelection();
  private readonly rowParams = this.pickParams('groupBy', 'field', 'aggregate', 'types', 'limit');
  private readonly result = injectCardData(() => {
    const params = this.rowParams();
    // A saved limit that is not a number limits nothing.
    const limit = Math.max(Math.floor(params.limit ?? DEFAULT_LIMIT), 1) || Infinity;
    return (table) => readItems(table, params, { limit, needsNumbers: false });
  });

  protected readonly isPickable = computed(() => !!this.params().variable || this.hasPickListener());
  protected readonly notes = computed((): readonly Note[] => {
    const { notes = [], items = [], count = 0 } = this.result() ?? {};
    const isCutByDefaultLimit = items.length < count && this.params().limit == null;
    if (!isCutByDefaultLimit) return notes;
    return [...notes, { label: 'entriesLeftOut', values: { shown: items.length, count } }];
  });
  protected readonly entries = computed(() => {
    const result = this.result();
    if (!result) return [];
    const { items, labelField, isGrouped } = result;
    const values = items.map(({ value }) => value);
    const formatNumber = this.formats.distinctFormat(values, this.numberFormat());
    return items.map((item) => {
      const { badge, color, icon, href }: Partial<Entry> = isGrouped ? {} : item.row;
      return {
        item,
        badge,
        color,
        text: this.formats.category(labelField, item.rowIndex),
        amount: item.value === undefined ? undefined : this.amount(item.value, formatNumber),
        icon: safeIcon(icon),
        tint: safeColor(color),
        href: safeLink(href),
        isSelected: this.selection.isSelected(labelField, item.rowIndex),
      };
    });
  });

  protected pick({ rowIndex, row, value }: Item): void {
    const result = this.result();
    if (!result) return;
    const { labelField, isGrouped } = result;
    this.selection.toggle(labelField, rowIndex);
    this.picked.emit(isGrouped ? { label: labelField.raw(rowIndex), value } : row);
  }
}
