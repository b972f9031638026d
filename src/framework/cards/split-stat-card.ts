import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectData } from 'ngx-ftui';
import { PALETTE, safeColor } from 'ngx-ftui/card-kit';
import { Card, recordsOf } from './card';
import { Entry, SplitStatParams } from './params';
import { sharesOf } from './shapes';

@Component({
  selector: 'ftui-split-stat',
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
      width: 2.75rem;
      color: var(--ftui-muted-color, var(--bs-secondary-color));
      text-align: end;
    }
  `,
  template: `
    <div class="d-flex px-3 fs-4 fw-semibold">
      <bdi class="text-truncate">{{ amount(split().total) }}</bdi>
    </div>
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
          <bdi class="amount">{{ number(part.value) }}</bdi>
          <span class="share">{{ formats.number(part.share, { style: 'percent' }) }}</span>
        </li>
      }
    </ul>
  `,
})
export default class SplitStatCard extends Card<SplitStatParams> {
  private readonly data = injectData<readonly Entry[]>();
  protected readonly split = computed(() => {
    const entries = recordsOf(this.data.value());
    const { total, shares } = sharesOf(entries.map(({ value }) => value));
    const parts = entries.map(({ label, value, color }, index) => ({
      label: this.text(label),
      value,
      share: shares[index],
      color: safeColor(color) ?? PALETTE[index % PALETTE.length],
    }));
    return { total, parts };
  });
}
