import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  InjectionToken,
  Injector,
  input,
  TemplateRef,
} from '@angular/core';
import { ViewConfig } from '../../config/view-config';
import { WidgetParams, WidgetState, WidgetType } from '../../config/widget-config';
import { WidgetContext } from './widget-context';

/** How a dashboard finds its template, without drawing the directive into apps that have none. */
export const WIDGET_TEMPLATE = new InjectionToken<{ readonly type: WidgetType }>('ngx-ftui widget template');

export interface WidgetTemplateContext<P extends object = WidgetParams> {
  readonly $implicit: WidgetState<P>;
  readonly context: WidgetContext<P>;
}

@Component({
  selector: 'ftui-template-widget',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<ng-container
    *ngTemplateOutlet="template; context: { $implicit: context.config(), context }; injector: injector"
  />`,
})
export class TemplateWidget {
  protected readonly template = inject(BODY);
  protected readonly context = inject(WidgetContext);
  protected readonly injector = inject(Injector);
}

const BODY = new InjectionToken<TemplateRef<WidgetTemplateContext>>('ngx-ftui template body');

/**
 * In `<ftui-dashboard>`, the body of every widget that has no content of its own. Bind the view to type the params.
 *
 * @example
 * <ng-template [ftuiWidget]="view" let-widget let-context="context">{{ widget.params.text }}</ng-template>
 */
@Directive({
  selector: 'ng-template[ftuiWidget]',
  providers: [{ provide: WIDGET_TEMPLATE, useExisting: FtuiWidgetTemplate }],
})
export class FtuiWidgetTemplate<P extends object = WidgetParams> {
  /** Read by the compiler alone. */
  readonly ftuiWidget = input<ViewConfig<{ readonly id: unknown; readonly params?: P }> | ''>();
  /** @internal */
  readonly type: WidgetType = {
    component: TemplateWidget,
    catalog: false,
    providers: [{ provide: BODY, useValue: inject(TemplateRef) }],
  };

  static ngTemplateContextGuard<P extends object>(
    directive: FtuiWidgetTemplate<P>,
    context: unknown,
  ): context is WidgetTemplateContext<P> {
    return !!directive && !!context;
  }
}
