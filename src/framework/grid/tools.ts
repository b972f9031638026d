import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  ViewEncapsulation,
} from '@angular/core';
import { addLabels } from '../config/label-registry';
import { Listeners } from '../dom/listeners';
import { GridHandle } from '../state/extension';
import { Interaction } from '../state/interaction';
import { DragSession } from './gestures/drag-session';
import { DROP_TARGETS } from './gestures/drop-targets';
import { GESTURE_LABELS } from './gestures/gesture-labels';
import { KeyGesture } from './gestures/key-gesture';
import { MovePad } from './gestures/move-pad';
import { showPlaceholder } from './gestures/placeholder';
import { PointerGesture } from './gestures/pointer-gesture';
import { EndKey } from './keys/end-key';
import { listenForShortcuts } from './keys/shortcuts';
import { ChangeMarks } from './marks/change-marks';
import { MARK_LABELS } from './marks/mark-labels';
import { Dropdowns } from './render/dropdowns';
import { GridRenderer } from './render/grid-renderer';
import { KeptTiles } from './render/kept-tiles';
import { PageScroll } from './render/page-scroll';
import { ScrollAnchor } from './render/scroll-anchor';
import { Scrollables } from './render/scrollables';
import { Viewport } from './render/viewport';
import { SelectionBar } from './selection-bar';

/** The bars for the selection and for moving a widget in steps. This component also provides the tools, and brings their styles. */
@Component({
  selector: 'ftui-grid-tools',
  imports: [MovePad, SelectionBar],
  providers: [
    DragSession,
    PointerGesture,
    KeyGesture,
    Scrollables,
    Dropdowns,
    KeptTiles,
    PageScroll,
    ScrollAnchor,
    EndKey,
    ChangeMarks,
  ],
  styleUrls: [
    './marks/change-marks.css',
    './gestures/gestures.css',
    './render/dropdowns.css',
    './render/kept-tiles.css',
    './render/page-scroll.css',
    '../widget/frame/frame-deferred.css',
    '../widget/frame/frame-edges.css',
    '../widget/frame/frame-layers.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-selection-bar />
    @if (keys.control()) {
      <ftui-move-pad [gesture]="keys" />
    }
  `,
})
class GridTools {
  readonly keys = inject(KeyGesture);
}

/**
 * Starts the tools of a grid: the gestures, the keyboard shortcuts, and everything else that its first render does not need. This file is a
 * download of its own. Call it once, outside Angular's zone.
 */
export function startTools({ injector, bars }: GridHandle): void {
  addLabels(GESTURE_LABELS);
  addLabels(MARK_LABELS);
  const component = createComponent(GridTools, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: injector,
  });
  const tools = component.injector;
  const renderer = injector.get(GridRenderer);
  renderer.dragSession = tools.get(DragSession);
  renderer.dragSession.onChange = () => renderer.render();
  renderer.hooks.push(
    tools.get(KeptTiles),
    tools.get(PageScroll),
    tools.get(ScrollAnchor),
    tools.get(Scrollables),
    tools.get(ChangeMarks),
    { afterShow: showPlaceholder },
  );
  tools.get(EndKey).listen();
  tools.get(Scrollables).listen();
  tools.get(Dropdowns).listen();
  runInInjectionContext(tools, listenForShortcuts);

  const { keys } = component.instance;
  const { selectedKeys } = injector.get(Interaction);
  // The component joins the app's views only when it is first needed, which spares the app a render.
  const showBarsIfNeeded = (): void => {
    const isNeeded = keys.control() || selectedKeys().size;
    if (isNeeded && bars.indexOf(component.hostView) < 0) bars.insert(component.hostView);
  };
  renderer.hooks.push({ beforeRender: showBarsIfNeeded });
  const pointer = tools.get(PointerGesture);
  const { scroller } = injector.get(Viewport);
  injector.get(DROP_TARGETS).set(scroller.parentElement as Element, tools);
  const listeners = new Listeners();
  listeners.on(scroller, 'pointerdown', (event) => pointer.onPointerDown(event));
  listeners.on(scroller, 'keydown', (event) => keys.onKeyDown(event));
  listeners.on(scroller, 'focusout', (event) => keys.onFocusOut(event));
  listeners.on(scroller, 'click', (event) => {
    keys.onClick(event);
    showBarsIfNeeded();
  });
  injector.get(DestroyRef).onDestroy(() => {
    listeners.stop();
    component.destroy();
  });
  // The new hooks may have something to change, as with `scroll: 'page'`.
  renderer.render();
}
