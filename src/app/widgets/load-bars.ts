import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { readings } from '../readings';
import { FigurePipe } from './figure-pipe';

/** A plain component that knows nothing of dashboards: the view binds its input and its output. */
@Component({
  selector: 'app-load-bars',
  imports: [FigurePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'd-flex h-100 gap-1 px-3 pb-2' },
  styles: `
    button {
      display: flex;
      flex: 1 1 0;
      flex-direction: column;
      justify-content: end;
      min-width: 1.75rem;
      padding: 0;
      font-size: 0.75rem;
      white-space: nowrap;
    }
    .bar {
      align-self: stretch;
      margin: 2px 12%;
      border-radius: 4px 4px 0 0;
      opacity: 0.8;
    }
    button:hover .bar {
      opacity: 1;
    }
  `,
  template: `
    @for (load of loads(); track $index) {
      <button type="button" class="btn border-0 align-items-center" (click)="picked.emit($index + 1)">
        <span class="figures">{{ load * 100 | figure }}</span>
        <span
          class="bar"
          [class]="load > 0.75 ? 'bg-warning' : 'bg-primary'"
          [style.height.%]="load * 80"
        ></span>
        <bdi class="text-body-secondary">P-{{ $index + 1 }}</bdi>
      </button>
    }
  `,
})
export class LoadBars {
  readonly count = input(6);
  readonly picked = output<number>();
  protected readonly loads = computed(() =>
    Array.from({ length: this.count() }, (_, index) => readings(index + 1, 96)[95]),
  );
}
