import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ɵIcon } from 'ngx-ftui';
import { injectCardData, Notes, safeIcon, safeNumber } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { Figure, readFigure } from './figure';
import { StatParams } from './params';
import { sparkline } from './shapes';

@Component({
  selector: 'ftui-stat',
  imports: [Notes, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './stat-card.css',
  template: `
    <div class="value" [style.--_length]="length()">
      @if (icon(); as icon) {
        <span class="icon" aria-hidden="true" [ftuiIcon]="icon"></span>
      }
      <bdi class="number" [title]="amount(stat().value)">{{ number(stat().value) }}</bdi>
      <bdi class="unit">{{ text(params().unit) }}</bdi>
    </div>
    <div class="note">
      @if (change(); as change) {
        <span class="fw-medium" [class]="change.tone">
          <span role="img" [ftuiIcon]="change.icon" [attr.aria-label]="texts.label(change.label)"></span>
          {{ change.text }}
        </span>
      }
      {{ text(params().caption) }}
    </div>
    @if (line(); as line) {
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" [attr.d]="line + 'V110H0Z'" />
        <path [attr.d]="line" />
      </svg>
    }
    <ftui-notes [notes]="stat().notes" />
  `,
})
export default class StatCard extends Card<StatParams> {
  private readonly reading = this.paramsAt('field', 'aggregate', 'x', 'bucket', 'types');
  private readonly figure = injectCardData(
    () => {
      const params = this.reading();
      return (table, response) => readFigure(table, response, params);
    },
    { single: true },
  );
  protected readonly stat = computed((): Partial<Figure> => this.figure() ?? {});
  /** In characters of the figure's size, for the styles to fit it by. */
  protected readonly length = computed(
    () =>
      this.number(this.stat().value).length +
      (this.icon() ? 3 : 0) +
      Math.min(this.text(this.params().unit).length, 8) * 0.7,
  );
  protected readonly icon = computed(() => safeIcon(this.params().icon));
  protected readonly line = computed(() => sparkline(this.stat().trend));
  protected readonly change = computed(() => {
    const change = safeNumber(this.stat().change);
    if (change === undefined) return undefined;
    const label = change > 0 ? 'up' : change < 0 ? 'down' : 'unchanged';
    const { good = 'up' } = this.params();
    return {
      label,
      icon: change ? `arrow-${label}` : 'dash',
      tone:
        !change || good === 'neither'
          ? ''
          : label === good
            ? 'text-success-emphasis'
            : 'text-danger-emphasis',
      text: this.formats.number(Math.abs(change), { style: 'percent', maximumFractionDigits: 1 }),
    } as const;
  });
}
