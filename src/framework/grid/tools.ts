import {
  Component,
  ViewEncapsulation,
  ChangeDetectionStrategy,
  inject,
  NgZone,
  DestroyRef,
} from '@angular/core';
import { Listeners } from '../dom/listeners';
import { Texts } from '../i18n/texts';
import { Interaction } from '../state/interaction';
import { KeyGesture } from './gestures/key-gesture';
import { MovePad } from './gestures/move-pad';
import { PointerGesture } from './gestures/pointer-gesture';
import { Paper } from './print/paper';
import { PrintQueue } from './print/print-queue';
import { Viewport } from './render/viewport';

/** Gestures and printing, with their bars. The first picture needs neither, so this loads beside it. */
@Component({
  selector: 'ftui-grid-tools',
  imports: [MovePad],
  providers: [PointerGesture, KeyGesture, Paper, PrintQueue],
  styleUrl: './print/print.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (printing()) {
      <div class="ftui-bar">
        <span role="status">{{ texts.label('preparingPrint') }}</span>
        <progress
          [value]="printQueue.progress()"
          [attr.aria-label]="texts.label('preparingPrint')"
        ></progress>
        <button type="button" class="btn btn-sm ftui-button border" (click)="printQueue.finish(false)">
          {{ texts.label('cancel') }}
        </button>
      </div>
    }
    @if (keys.control()) {
      <ftui-move-pad [gesture]="keys" />
    }
  `,
})
export class GridTools {
  readonly printQueue = inject(PrintQueue);
  protected readonly keys = inject(KeyGesture);
  protected readonly texts = inject(Texts);
  protected readonly printing = inject(Interaction).printing;

  constructor() {
    const [{ scroller }, pointer, paper, { keys }] = [
      inject(Viewport),
      inject(PointerGesture),
      inject(Paper),
      this,
    ];
    const listeners = new Listeners();
    inject(NgZone).runOutsideAngular(() => {
      paper.listen();
      listeners.on(scroller, 'pointerdown', (event) => pointer.onPointerDown(event));
      listeners.on(scroller, 'click', (event) => keys.onClick(event));
      listeners.on(scroller, 'keydown', (event) => keys.onKeyDown(event));
      listeners.on(scroller, 'focusout', (event) => keys.onFocusOut(event));
    });
    inject(DestroyRef).onDestroy(() => listeners.stop());
  }
}
