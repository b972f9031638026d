import { ChangeDetectionStrategy, Component, computed, effect, inject, signal } from '@angular/core';
import { WidgetContext } from 'ngx-ftui';
import { Preferences } from '../preferences';

/** Ticks only while it is visible. */
@Component({
  selector: 'app-clock-widget',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'd-flex flex-column h-100 justify-content-center px-3 pb-2' },
  template: `
    <span class="fs-2 fw-semibold figures lh-sm text-body-emphasis text-nowrap">{{ time() }}</span>
    <small class="text-body-secondary">{{ date() }}</small>
  `,
})
export class ClockWidget {
  private readonly language = inject(Preferences).language;
  private readonly now = signal(new Date());
  protected readonly time = computed(() => this.now().toLocaleTimeString(this.language()));
  protected readonly date = computed(() =>
    this.now().toLocaleDateString(this.language(), { dateStyle: 'full' }),
  );

  constructor() {
    const { visible } = inject(WidgetContext);
    effect((onCleanup) => {
      if (!visible()) return;
      this.now.set(new Date());
      const timer = setInterval(() => this.now.set(new Date()), 1000);
      onCleanup(() => clearInterval(timer));
    });
  }
}
