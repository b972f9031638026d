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

/** The dashboard queries for this token and not for the directive, so that apps with no template do not bundle that. */
export const WIDGET_TEMPLATE = new InjectionToken<{ readonly type: WidgetType }>('ngx-ftui widget template');

/** The variables that an `<ng-template ftuiWidget>` gets. */
export interface WidgetTemplateContext<P extends object = WidgetParams> {
  /** The widget's current state. */
  readonly $implicit: WidgetState<P>;
  readonly context: WidgetContext<P>;
}

/** The component of a widget whose content is the dashboard's `<ng-template ftuiWidget>`. */
@Component({
  selector: 'ftui-template-widget',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<ng-container
    *ngTemplateOutlet="template; context: { $implicit: context.config(), context }; injector: injector"
  />`,
})
export class TemplateWidget {
  protected readonly template = inject(BODY_TEMPLATE);
  protected readonly context = inject(WidgetContext);
  protected readonly injector = inject(Injector);
}

const BODY_TEMPLATE = new InjectionToken<TemplateRef<WidgetTemplateContext>>('ngx-ftui template body');

/**
 * Marks a template inside `<ftui-dashboard>` as the body of every widget that has no content of its own. Bind the view
 * to `ftuiWidget`, so that the template's params get their type.
 *
 * @example
 * <ng-template [ftuiWidget]="view" let-widget let-context="context">{{ widget.params.text }}</ng-template>
 */
@Directive({
  selector: 'ng-template[ftuiWidget]',
  providers: [{ provide: WIDGET_TEMPLATE, useExisting: FtuiWidgetTemplate }],
})
export class FtuiWidgetTemplate<P extends object = WidgetParams> {
  /** The view, from which the compiler infers the type of the params. It is not read at run time. */
  readonly ftuiWidget = input<ViewConfig<{ readonly id: unknown; readonly params?: P }> | ''>();
  /** @internal The widget type that renders this template. */
  readonly type: WidgetType = {
    component: TemplateWidget,
    catalog: false,
    providers: [{ provide: BODY_TEMPLATE, useValue: inject(TemplateRef) }],
  };

  static ngTemplateContextGuard<P extends object>(
    directive: FtuiWidgetTemplate<P>,
    context: unknown,
  ): context is WidgetTemplateContext<P> {
    return !!directive && !!context;
  }
}
