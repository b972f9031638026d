import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  ViewEncapsulation,
} from '@angular/core';
import { addLabels } from '../../config/label-registry';
import { GridRenderer } from '../../grid/render/grid-renderer';
import { Texts } from '../../i18n/texts';
import { GridHandle } from '../../state/extension';
import { CardPreloader } from './card-preloader';
import { PrintLayout } from './print-layout';
import { PrintQueue } from './print-queue';
import { PrintState } from './print-state';
import { PRINT_TOOLS_LABELS } from './print-tools-labels';

/** The bar that shows while `store.print()` waits for the widgets. It also brings the styles for paper. */
@Component({
  selector: 'ftui-print-bar',
  providers: [PrintLayout, PrintQueue],
  styleUrl: './print.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (state.isRequested()) {
      <div class="ftui-bar">
        <span role="status">{{ texts.label('preparingPrint') }}</span>
        <progress [value]="queue.progress()" [attr.aria-label]="texts.label('preparingPrint')"></progress>
        <button type="button" class="btn btn-sm ftui-button border" (click)="queue.cancel()">
          {{ texts.label('cancel') }}
        </button>
      </div>
    }
  `,
})
class PrintBar {
  protected readonly texts = inject(Texts);
  protected readonly state = inject(PrintState);
  private readonly injector = inject(Injector);

  /** The queue is created on first use, since its render effect would cost every dashboard a render. */
  get queue(): PrintQueue {
    return this.injector.get(PrintQueue);
  }
}

/** Makes a grid printable. Call it once, outside Angular's zone. */
export function startPrintTools({ injector, bars }: GridHandle, state: PrintState): void {
  addLabels(PRINT_TOOLS_LABELS);
  const bar = createComponent(PrintBar, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: Injector.create({
      parent: injector,
      providers: [{ provide: PrintState, useValue: state }],
    }),
  });
  bar.injector.get(PrintLayout).listen();
  injector.get(GridRenderer).hooks.push(new CardPreloader(injector), {
    afterRender: () => {
      if (!state.isRequested()) return;
      // The bar joins the app's views only when it is first needed, which spares the app a render.
      if (bars.indexOf(bar.hostView) < 0) bars.insert(bar.hostView);
      bar.instance.queue.watchTiles();
    },
  });
  injector.get(DestroyRef).onDestroy(() => bar.destroy());
}
