import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Values from 0 to 1 as a filled line that stretches to its box. */
@Component({
  selector: 'app-curve',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: block;
      position: relative;
    }
    svg {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
  `,
  template: `
    <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
      <polygon [attr.points]="'0,1 ' + points() + ' 1,1'" fill="currentColor" opacity="0.12" />
      <polyline
        [attr.points]="points()"
        fill="none"
        stroke="currentColor"
        stroke-width="2"
        stroke-linejoin="round"
        vector-effect="non-scaling-stroke"
      />
    </svg>
  `,
})
export class Curve {
  readonly values = input.required<readonly number[]>();
  protected readonly points = computed(() =>
    this.values()
      .map((value, index, all) => `${index / (all.length - 1)},${1 - value}`)
      .join(' '),
  );
}
