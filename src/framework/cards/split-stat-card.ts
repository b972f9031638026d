import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { CategoryColors, injectCardData, keyAt, Notes, safeColor } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { Items, readItems } from './items';
import { SplitStatParams } from './params';

/** Further parts are summed into one, called "Other". */
const MAX_PARTS = 100;

interface Part {
  readonly label: string;
  readonly value: number;
  readonly color: string;
}

/** A total, with a bar and a list that show the share of each part. */
@Component({
  selector: 'ftui-split-stat',
  imports: [Notes],
  host: { class: 'ftui-flows' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './entries.css',
  styles: `
    .bar {
      display: flex;
      gap: 2px;
      height: 0.625rem;
      margin: 0.25rem 1rem 0.5rem;
      overflow: hidden;
      border-radius: 1rem;
    }
    .bar:empty {
      background: var(--bs-secondary-bg);
    }
    .bar > *,
    .dot {
      forced-color-adjust: none;
    }
    .dot {
      flex: none;
      width: 0.625rem;
      height: 0.625rem;
      border-radius: 50%;
    }
    .amount {
      flex-shrink: 1;
    }
    .share {
      flex: none;
      min-width: 2.75rem;
      color: var(--ftui-muted-color, var(--bs-secondary-color));
      text-align: end;
    }
  `,
  template: `
    @if (total() !== undefined) {
      <div class="d-flex px-3 fs-4 fw-semibold">
        <bdi class="text-truncate">{{ amount(total()) }}</bdi>
      </div>
    }
    <div class="bar" aria-hidden="true">
      @for (part of parts(); track $index) {
        @if (part.share) {
          <span [style.flex-grow]="part.share * 100" [style.background]="part.color"></span>
        }
      }
    </div>
    <ul>
      @for (part of parts(); track $index) {
        <li>
          <span class="dot" [style.background]="part.color"></span>
          <span class="label" [title]="part.label">{{ part.label }}</span>
          <bdi class="amount">{{ part.text }}</bdi>
          <span class="share">{{ formats.number(part.share, { style: 'percent' }) }}</span>
        </li>
      }
    </ul>
    <ftui-notes [notes]="result()?.notes" />
  `,
})
export default class SplitStatCard extends Card<SplitStatParams> {
  private readonly colors = new CategoryColors();
  private readonly rowParams = this.pickParams('groupBy', 'field', 'aggregate', 'types');
  protected readonly result = injectCardData(() => {
    const params = this.rowParams();
    return (table) => readItems(table, params, { limit: MAX_PARTS, needsNumbers: true });
  });

  /** The sum of all values. It is `undefined` for means and the like, whose sum has no meaning. */
  protected readonly total = computed(() => {
    const result = this.result();
    const method = result?.facts?.['aggregate'];
    const isAdditive = !result?.isGrouped || method === 'sum' || method === 'count';
    return isAdditive ? result?.total : undefined;
  });

  /** Shares are relative to the sum of the positive values, since a negative part has no length in the bar. */
  protected readonly parts = computed(() => {
    const result = this.result();
    if (!result) return [];
    const parts = this.partsOf(result);
    const values = parts.map(({ value }) => value);
    const formatNumber = this.formats.distinctFormat(values, this.numberFormat());
    return parts.map((part) => ({
      ...part,
      text: formatNumber(part.value),
      share: part.value > 0 ? part.value / result.positiveTotal : 0,
    }));
  });

  private partsOf({ labelField, items, total, count, isGrouped }: Items): Part[] {
    const colors = this.colors.assign(items.map(({ rowIndex }) => keyAt(labelField, rowIndex)));
    const parts = items.map(({ rowIndex, row, value }, index): Part => {
      const rowColor = isGrouped ? undefined : safeColor(row['color']);
      return {
        label: this.formats.category(labelField, rowIndex),
        value: value as number,
        color: rowColor ?? colors[index],
      };
    });
    if (count > items.length) {
      const remainder = parts.reduce((rest, { value }) => rest - (value || 0), total);
      parts.push({ label: this.texts.label('other'), value: remainder, color: 'var(--bs-secondary)' });
    }
    return parts;
  }
}
