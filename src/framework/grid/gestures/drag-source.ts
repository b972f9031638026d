import {
  afterNextRender,
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  input,
  output,
} from '@angular/core';
import { NewWidget, WidgetId } from '../../config/widget-config';
import { Listeners } from '../../dom/listeners';
import { CodeLoader } from '../../loading/code-loader';

/** This is a download of its own, so that an app with no drag source does without it. */
const importDragIn = (): Promise<typeof import('./drag-in')> => import('./drag-in');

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

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly codeLoader = inject(CodeLoader);

  constructor() {
    afterNextRender(() => {
      const listeners = new Listeners();
      listeners.on(this.element, 'pointerdown', (event) => {
        this.onPress(event).catch((error: unknown) => this.injector.get(ErrorHandler).handleError(error));
      });
      this.destroyRef.onDestroy(() => listeners.stop());
      this.codeLoader.preload(importDragIn);
    });
  }

  private async onPress(event: PointerEvent): Promise<void> {
    if (event.button !== 0 || !event.isPrimary) return;
    const source = this.ftuiDragSource();
    const widget = typeof source === 'string' ? { type: source } : source;
    const { dragIn } = await this.codeLoader.load(importDragIn);
    if (this.destroyRef.destroyed) return;
    dragIn(event, this.element, widget, this.injector, (id) => {
      if (!this.destroyRef.destroyed) this.ftuiDropped.emit(id);
    });
  }
}
