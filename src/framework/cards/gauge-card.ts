import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectCardData, Notes, safeColor, safeNumber } from 'ngx-ftui/card-kit';
import { Card, recordsOf } from './card';
import { readFigure } from './figure';
import { GaugeParams } from './params';
import { fractionOf } from './shapes';

/** One value on an arc between a minimum and a maximum, coloured by thresholds. */
@Component({
  selector: 'ftui-gauge',
  imports: [Notes],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      height: 100%;
      padding: 0 0.75rem 0.5rem;
    }
    svg {
      flex: 1 1 auto;
      width: 100%;
      min-height: 0;
      direction: ltr;
    }
    path {
      fill: none;
    }
    text {
      fill: var(--ftui-muted-color, var(--bs-secondary-color));
      font-size: 6.5px;
      text-anchor: middle;
    }
    .value {
      fill: currentColor;
      font-weight: 600;
    }
  `,
  template: `
    @let dial = gauge();
    @let figure = number(dial.value);
    <svg
      viewBox="0 0 110 68"
      role="meter"
      [attr.aria-label]="name()"
      [attr.aria-valuenow]="dial.min + dial.fraction * (dial.max - dial.min)"
      [attr.aria-valuemin]="dial.min"
      [attr.aria-valuemax]="dial.max"
      [attr.aria-valuetext]="amount(dial.value)"
    >
      @for (band of dial.bands; track $index) {
        <path
          d="M3 56a52 52 0 0 1 104 0"
          pathLength="1"
          stroke-width="2"
          [attr.stroke-dasharray]="'0 ' + band.start + ' 1'"
          [style.stroke]="band.color"
        />
      }
      <path d="M11 56a44 44 0 0 1 88 0" stroke="var(--bs-secondary-bg)" stroke-width="10" />
      <path
        d="M11 56a44 44 0 0 1 88 0"
        pathLength="1"
        stroke-width="10"
        [attr.stroke-dasharray]="dial.fraction + ' 2'"
        [style.stroke]="dial.color"
      />
      <text class="value" x="55" y="50" [style.font-size.px]="figure.length > 6 ? 105 / figure.length : 17">
        {{ figure }}
      </text>
      <text x="55" y="59">{{ text(params().unit).slice(0, 18) }}</text>
      <text x="12" y="65">{{ limitText(dial.min) }}</text>
      <text x="98" y="65">{{ limitText(dial.max) }}</text>
    </svg>
    <ftui-notes [notes]="result()?.notes" />
  `,
})
export default class GaugeCard extends Card<GaugeParams> {
  private readonly rowParams = this.pickParams('field', 'aggregate', 'types');
  protected readonly result = injectCardData(
    () => {
      const params = this.rowParams();
      return (table, response) => readFigure(table, response, params);
    },
    { acceptsSingleValue: true },
  );
  protected readonly gauge = computed(() => {
    const params = this.params();
    const value = safeNumber(this.result()?.value);
    const min = safeNumber(params.min) ?? 0;
    const max = safeNumber(params.max) ?? 100;
    const bands = recordsOf(params.thresholds)
      .filter(({ from }) => Number.isFinite(from))
      .sort((a, b) => a.from - b.from)
      .map(({ from, color }) => ({ from, start: fractionOf(from, min, max), color: safeColor(color) }));
    const reachedBand = bands.findLast(({ from }) => value !== undefined && value >= from);
    const color = reachedBand?.color ?? 'var(--_accent)';
    return { value, min, max, bands, color, fraction: fractionOf(value ?? min, min, max) };
  });

  /** The short text below one end of the arc. */
  protected limitText(limit: number): string {
    const { min, max } = this.gauge();
    const format = this.formats.distinctFormat([min, max], { ...this.params().format, notation: 'compact' });
    return format(limit);
  }
}
