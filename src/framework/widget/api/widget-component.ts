import {
  AfterViewInit,
  Directive,
  ElementRef,
  inject,
  TemplateRef,
  viewChild,
  ViewChildren,
  ViewContainerRef,
} from '@angular/core';
import { WidgetParams, WidgetPatch, WidgetState } from '../../config/widget-config';
import { Slots } from '../frame/slots';
import { standaloneContext } from './standalone-context';
import { WidgetContext } from './widget-context';

/**
 * The base class of a widget. In its template, `#header` and `#footer` mark elements or `<ng-template>`s that show in
 * the frame. Use `inject(WidgetContext)` for everything else about the widget, such as its size and its menu.
 *
 * @example
 * export class PumpWidget extends WidgetComponent<{ pumpId: number }> {
 *   choose(pumpId: number) { this.setWidgetConfig({ params: { pumpId } }); }
 * }
 */
@Directive()
export abstract class WidgetComponent<P extends object = WidgetParams> implements AfterViewInit {
  // Every name here starts with `ftui`, so that a subclass is free to use `header`, `context` and the like.
  private readonly ftuiContext: Pick<WidgetContext<P>, 'config' | 'setConfig'> =
    inject<WidgetContext<P>>(WidgetContext, { optional: true }) ?? standaloneContext<P>();
  private readonly ftuiSlots = inject(Slots, { optional: true });
  private readonly ftuiHeader = viewChild('header', { read: ElementRef });
  private readonly ftuiHeaderTemplate = viewChild('header', { read: TemplateRef });
  private readonly ftuiHeaderAnchor = viewChild('header', { read: ViewContainerRef });
  private readonly ftuiFooter = viewChild('footer', { read: ElementRef });
  private readonly ftuiFooterTemplate = viewChild('footer', { read: TemplateRef });
  private readonly ftuiFooterAnchor = viewChild('footer', { read: ViewContainerRef });

  constructor() {
    this.ftuiSlots?.connect(
      this,
      { element: this.ftuiHeader, template: this.ftuiHeaderTemplate, anchor: this.ftuiHeaderAnchor },
      { element: this.ftuiFooter, template: this.ftuiFooterTemplate, anchor: this.ftuiFooterAnchor },
    );
  }

  /**
   * Angular calls this setter whenever a `#header` or `#footer` appears or disappears, and does so before it calls the
   * view hooks of the widget and its children.
   */
  @ViewChildren('header,footer')
  private set ftuiSlotQuery(_: unknown) {
    if (this.ftuiSlots?.belongTo(this)) this.ftuiSlots.sync();
  }

  /** The widget's current state, including its params. Reactive, and readable from the constructor on. */
  get config(): WidgetState<P> {
    return this.ftuiContext.config();
  }

  /** By this hook the header and footer are in the frame, so measurements are final. An override need not call `super`. */
  ngAfterViewInit(): void {
    this.ftuiSlots?.sync();
  }

  /**
   * Saves a change to this widget; `params` merge key by key. It works from the constructor on, in every edit mode, and
   * after the widget is destroyed. The change adds no undo step, and survives Cancel and Reset. The method throws if the
   * patch has a value that JSON cannot hold.
   */
  setWidgetConfig(patch: WidgetPatch<P>): void {
    this.ftuiContext.setConfig(patch);
  }
}
