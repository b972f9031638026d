import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { addLabels } from '../config/label-registry';
import { Listeners } from '../dom/listeners';
import { PrintLayout } from '../features/printing/print-layout';
import { PrintQueue } from '../features/printing/print-queue';
import { Texts } from '../i18n/texts';
import { Interaction } from '../state/interaction';
import { GESTURE_LABELS } from './gestures/gesture-labels';
import { KeyGesture } from './gestures/key-gesture';
import { MovePad } from './gestures/move-pad';
import { PointerGesture } from './gestures/pointer-gesture';
import { Dropdowns } from './render/dropdowns';
import { EndKey } from './render/end-key';
import { GridRenderer } from './render/grid-renderer';
import { KeptTiles } from './render/kept-tiles';
import { PageScroll } from './render/page-scroll';
import { ScrollAnchor } from './render/scroll-anchor';
import { Scrollables } from './render/scrollables';
import { Viewport } from './render/viewport';

/**
 * Gestures and printing with their bars, and all else that the first picture does not need. It loads beside that picture.
 * Its view joins the app's only when a bar is first needed, which spares the app a render.
 */
@Component({
  selector: 'ftui-grid-tools',
  imports: [MovePad],
  providers: [
    PointerGesture,
    KeyGesture,
    PrintLayout,
    PrintQueue,
    Scrollables,
    Dropdowns,
    KeptTiles,
    PageScroll,
    ScrollAnchor,
    EndKey,
  ],
  styleUrls: [
    './gestures/gestures.css',
    '../features/printing/print.css',
    './render/dropdowns.css',
    './render/kept-tiles.css',
    './render/page-scroll.css',
    '../widget/frame/frame-deferred.css',
  ],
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
class GridTools {
  private readonly injector = inject(Injector);
  readonly keys = inject(KeyGesture);
  protected readonly texts = inject(Texts);
  readonly printing = inject(Interaction).printing;

  readonly pointer = inject(PointerGesture);
  readonly paper = inject(PrintLayout);

  get printQueue(): PrintQueue {
    return this.injector.get(PrintQueue);
  }
}

/** Call it outside the zone, with the grid's injector. Returns the function to call after each paint. */
export function startTools(injector: Injector, bars: ViewContainerRef): () => void {
  addLabels(GESTURE_LABELS);
  const ref = createComponent(GridTools, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: injector,
  });
  const { keys, pointer, paper, printing } = ref.instance;
  const { scroller } = injector.get(Viewport);
  const show = (): unknown => bars.length || bars.insert(ref.hostView);
  const listeners = new Listeners();
  const scrollables = ref.injector.get(Scrollables);
  injector.get(GridRenderer).hooks = [
    ref.injector.get(KeptTiles),
    ref.injector.get(PageScroll),
    ref.injector.get(ScrollAnchor),
  ];
  ref.injector.get(EndKey).listen();
  paper.listen();
  scrollables.listen();
  ref.injector.get(Dropdowns).listen();
  listeners.on(scroller, 'pointerdown', (event) => pointer.onPointerDown(event));
  listeners.on(scroller, 'click', (event) => (keys.onClick(event), keys.control() && show()));
  listeners.on(scroller, 'keydown', (event) => keys.onKeyDown(event));
  listeners.on(scroller, 'focusout', (event) => keys.onFocusOut(event));
  injector.get(DestroyRef).onDestroy(() => {
    listeners.stop();
    ref.destroy();
  });
  return () => {
    scrollables.sync();
    if (!printing()) return;
    show();
    ref.instance.printQueue.sync();
  };
}
