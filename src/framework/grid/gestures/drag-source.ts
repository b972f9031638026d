import {
  afterNextRender,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  output,
} from '@angular/core';
import { NewWidget, WidgetId } from '../../config/widget-config';

/**
 * Makes an element a source of new widgets: dragging it onto a dashboard that is being edited adds one, with a new id.
 * Give people who cannot drag another way too, such as a click that calls `addWidget`.
 *
 * @example
 * <button ftuiDragSource="pump">Pump</button>
 * <button [ftuiDragSource]="{ type: 'pump', width: 4, params: { pumpId: 7 } }">Pump 7</button>
 */
@Directive({ selector: '[ftuiDragSource]', host: { class: 'ftui-drag-source' } })
export class FtuiDragSource {
  /** A registered type's key, or a widget as for `addWidget`. */
  readonly ftuiDragSource = input.required<string | NewWidget>();
  /** Emits the new widget's id after a drop. */
  readonly ftuiDropped = output<WidgetId>();

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const injector = inject(Injector);
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      // Loaded apart, so that an app with no source does without it.
      const loading = import('./drag-in');
      const onPress = async (event: PointerEvent): Promise<void> => {
        if (event.button !== 0 || !event.isPrimary) return;
        const given = this.ftuiDragSource();
        const spec = typeof given === 'string' ? { type: given } : given;
        const { dragIn } = await loading;
        if (destroyRef.destroyed) return;
        dragIn(event, element, spec, injector, (id) => destroyRef.destroyed || this.ftuiDropped.emit(id));
      };
      element.addEventListener('pointerdown', onPress);
      destroyRef.onDestroy(() => element.removeEventListener('pointerdown', onPress));
    });
  }
}
