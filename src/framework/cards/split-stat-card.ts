import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectCardData, injectColors, keyAt, Notes, safeColor } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { readItems } from './items';
import { SplitStatParams } from './params';

const MAX_PARTS = 100;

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
    @if (split().total !== undefined) {
      <div class="d-flex px-3 fs-4 fw-semibold">
        <bdi class="text-truncate">{{ amount(split().total) }}</bdi>
      </div>
    }
    <div class="bar" aria-hidden="true">
      @for (part of split().parts; track $index) {
        @if (part.share) {
          <span [style.flex-grow]="part.share * 100" [style.background]="part.color"></span>
        }
      }
    </div>
    <ul>
      @for (part of split().parts; track $index) {
        <li>
          <span class="dot" [style.background]="part.color"></span>
          <span class="label" [title]="part.label">{{ part.label }}</span>
          <bdi class="amount">{{ part.text }}</bdi>
          <span class="share">{{ formats.number(part.share, { style: 'percent' }) }}</span>
        </li>
      }
    </ul>
    <ftui-notes [notes]="read()?.notes" />
  `,
})
export default class SplitStatCard extends Card<SplitStatParams> {
  private readonly colors = injectColors();
  private readonly reading = this.paramsAt('groupBy', 'field', 'aggregate', 'types');
  protected readonly read = injectCardData(() => {
    const params = this.reading();
    return (table) => readItems(table, params, MAX_PARTS, true);
  });

  /** The total is of all values, and a share is of the positive ones: a negative part has no length. */
  protected readonly split = computed(() => {
    const read = this.read();
    if (!read) return { total: undefined, parts: [] };
    const { by, lines, total, positive, count, grouped } = read;
    const colors = this.colors(lines.map(({ index }) => keyAt(by, index)));
    const parts = lines.map(({ index, row, value }, at) => ({
      label: this.formats.name(by, index),
      value: value as number,
      color: (!grouped && safeColor(row['color'])) || colors[at],
    }));
    const rest = parts.reduce((sum, { value }) => sum - (value || 0), total);
    if (count > lines.length)
      parts.push({ label: this.texts.label('other'), value: rest, color: 'var(--bs-secondary)' });
    const number = this.formats.apart(
      parts.map(({ value }) => value),
      this.format(),
    );
    return {
      // Means and the like add up to nothing that has a meaning.
      total: /^(sum|count)$/.test(`${read.chosen?.['aggregate']}`) || !grouped ? total : undefined,
      parts: parts.map((part) => ({
        ...part,
        text: number(part.value),
        share: part.value > 0 ? part.value / positive : 0,
      })),
    };
  });
}
