import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectData, ɵisRecord } from 'ngx-ftui';
import { safeColor, safeNumber } from 'ngx-ftui/card-kit';
import { Card, recordsOf } from './card';
import { GaugeParams } from './params';
import { fractionOf } from './shapes';

@Component({
  selector: 'ftui-gauge',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: block;
      height: 100%;
      padding: 0 0.75rem 0.5rem;
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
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
    @let shown = gauge();
    @let figure = number(shown.value);
    <svg
      viewBox="0 0 110 68"
      role="meter"
      [attr.aria-label]="texts.name(config)"
      [attr.aria-valuenow]="shown.min + shown.fraction * (shown.max - shown.min)"
      [attr.aria-valuemin]="shown.min"
      [attr.aria-valuemax]="shown.max"
      [attr.aria-valuetext]="amount(shown.value)"
    >
      @for (band of shown.bands; track $index) {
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
        [attr.stroke-dasharray]="shown.fraction + ' 2'"
        [style.stroke]="shown.color"
      />
      <text class="value" x="55" y="50" [style.font-size.px]="figure.length > 6 ? 105 / figure.length : 17">
        {{ figure }}
      </text>
      <text x="55" y="59">{{ text(config.params.unit).slice(0, 18) }}</text>
      <text x="12" y="65">{{ end(shown.min) }}</text>
      <text x="98" y="65">{{ end(shown.max) }}</text>
    </svg>
  `,
})
export default class GaugeCard extends Card<GaugeParams> {
  private readonly data = injectData<GaugeParams['data']>();
  protected readonly gauge = computed(() => {
    const { params } = this.config;
    const data = this.data.value();
    const value = safeNumber(ɵisRecord(data) ? data['value'] : data);
    const [min, max] = [safeNumber(params.min) ?? 0, safeNumber(params.max) ?? 100];
    const bands = recordsOf(params.thresholds)
      .filter(({ from }) => Number.isFinite(from))
      .sort((a, b) => a.from - b.from)
      .map(({ from, color }) => ({ from, start: fractionOf(from, min, max), color: safeColor(color) }));
    const color =
      bands.findLast(({ from }) => value !== undefined && value >= from)?.color ?? 'var(--_accent)';
    return { value, min, max, bands, color, fraction: fractionOf(value ?? min, min, max) };
  });

  protected end(value: number): string {
    return this.formats.number(value, { ...this.config.params.format, notation: 'compact' });
  }
}
