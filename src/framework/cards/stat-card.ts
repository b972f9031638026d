import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ɵIcon } from 'ngx-ftui';
import { injectCardData, Notes, safeIcon, safeNumber } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { readFigure } from './figure';
import { StatParams } from './params';
import { sparkline } from './shapes';

/** One figure, with its change and a sparkline. */
@Component({
  selector: 'ftui-stat',
  imports: [Notes, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './stat-card.css',
  template: `
    <div class="value" [style.--_length]="widthInCharacters()">
      @if (icon(); as icon) {
        <span class="icon" aria-hidden="true" [ftuiIcon]="icon"></span>
      }
      <bdi class="number" [title]="amount(figure()?.value)">{{ number(figure()?.value) }}</bdi>
      <bdi class="unit">{{ text(params().unit) }}</bdi>
    </div>
    <div class="note">
      @if (change(); as change) {
        <span class="fw-medium" [class]="change.colorClass">
          <span role="img" [ftuiIcon]="change.icon" [attr.aria-label]="texts.label(change.label)"></span>
          {{ change.text }}
        </span>
      }
      {{ text(params().caption) }}
    </div>
    @if (trendPath(); as path) {
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" [attr.d]="path + 'V110H0Z'" />
        <path [attr.d]="path" />
      </svg>
    }
    <ftui-notes [notes]="figure()?.notes" />
  `,
})
export default class StatCard extends Card<StatParams> {
  private readonly rowParams = this.pickParams('field', 'aggregate', 'x', 'bucket', 'types');
  protected readonly figure = injectCardData(
    () => {
      const params = this.rowParams();
      return (table, response) => readFigure(table, response, params);
    },
    { acceptsSingleValue: true },
  );
  /** The width of the icon, number and unit, in characters of the number's size. The styles fit the font size to it. */
  protected readonly widthInCharacters = computed(() => {
    const numberWidth = this.number(this.figure()?.value).length;
    const iconWidth = this.icon() ? 3 : 0;
    const unitWidth = Math.min(this.text(this.params().unit).length, 8) * 0.7;
    return numberWidth + iconWidth + unitWidth;
  });
  protected readonly icon = computed(() => safeIcon(this.params().icon));
  protected readonly trendPath = computed(() => sparkline(this.figure()?.trend));
  protected readonly change = computed(() => {
    const change = safeNumber(this.figure()?.change);
    if (change === undefined) return undefined;
    const text = this.formats.number(Math.abs(change), { style: 'percent', maximumFractionDigits: 1 });
    if (change === 0) return { text, label: 'unchanged', icon: 'dash', colorClass: '' } as const;
    const direction = change > 0 ? 'up' : 'down';
    return {
      text,
      label: direction,
      icon: `arrow-${direction}`,
      colorClass: this.colorClassOf(direction),
    } as const;
  });

  private colorClassOf(direction: 'up' | 'down'): string {
    const { good = 'up' } = this.params();
    if (good === 'neither') return '';
    return direction === good ? 'text-success-emphasis' : 'text-danger-emphasis';
  }
}
