import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { safeColor } from './safe-values';

/** A tinted pill. The text keeps the page's colour, so it is readable whatever the tint. */
@Component({
  selector: 'ftui-badge',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--_tint]': 'tint()' },
  styles: `
    :host {
      display: inline-block;
      max-width: 12rem;
      padding-inline: 0.5rem;
      overflow: hidden;
      font-size: 0.75rem;
      font-weight: 500;
      color: var(--bs-emphasis-color);
      text-overflow: ellipsis;
      white-space: nowrap;
      vertical-align: middle;
      background: color-mix(in srgb, var(--_tint) 22%, transparent);
      border-radius: 1rem;
    }
  `,
  template: '<ng-content />',
})
export class Badge {
  readonly color = input<unknown>();
  protected readonly tint = computed(() => safeColor(this.color()) ?? 'var(--bs-secondary)');
}
