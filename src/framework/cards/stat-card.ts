import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectData, ɵIcon, ɵisRecord } from 'ngx-ftui';
import { safeIcon, safeNumber } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { StatData, StatParams } from './params';
import { sparkline } from './shapes';

@Component({
  selector: 'ftui-stat',
  imports: [ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './stat-card.css',
  template: `
    <div class="value">
      @if (icon(); as icon) {
        <span class="icon" aria-hidden="true" [ftuiIcon]="icon"></span>
      }
      <bdi class="number" [title]="amount(stat().value)">{{ number(stat().value) }}</bdi>
      <bdi class="unit">{{ text(config.params.unit) }}</bdi>
    </div>
    <div class="note">
      @if (change(); as change) {
        <span class="fw-medium" [class]="change.tone">
          <span role="img" [ftuiIcon]="change.icon" [attr.aria-label]="texts.label(change.label)"></span>
          {{ change.text }}
        </span>
      }
      {{ text(config.params.caption) }}
    </div>
    @if (line(); as line) {
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" [attr.d]="line + 'V110H0Z'" />
        <path [attr.d]="line" />
      </svg>
    }
  `,
})
export default class StatCard extends Card<StatParams> {
  private readonly data = injectData<number | StatData>();
  protected readonly stat = computed((): StatData => {
    const value = this.data.value();
    return ɵisRecord(value) ? (value as StatData) : { value: value as number };
  });
  protected readonly icon = computed(() => safeIcon(this.config.params.icon));
  protected readonly line = computed(() => sparkline(this.stat().trend));
  protected readonly change = computed(() => {
    const change = safeNumber(this.stat().change);
    if (change === undefined) return undefined;
    const label = change > 0 ? 'up' : change < 0 ? 'down' : 'unchanged';
    const { good = 'up' } = this.config.params;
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
