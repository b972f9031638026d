import { computed, ErrorHandler, inject, Injector, Signal, untracked } from '@angular/core';
import { DeclaredView } from '../config/check-view';
import { VariableConfig } from '../config/variables';
import { WHEN, When } from '../config/when';
import { WidgetTypes } from '../config/widget-config';
import { errorMessage } from '../values/error-message';
import { ownValue } from '../values/json';
import { throwError } from '../values/rules';
import { CONDITIONS, VARIABLES } from './features';
import { follow } from './registry';

/** Works out each `when` of one dashboard. Create it in the dashboard's injection context. */
export class ConditionEvaluator {
  private readonly injector = inject(Injector);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly registered = inject(CONDITIONS);
  private readonly variables = inject(VARIABLES, { optional: true });
  private readonly results = new WeakMap<object, Signal<boolean>>();

  /** Reactive. One that throws, is unknown or cannot be read is false. */
  readonly holds = (when: When): boolean => {
    if (!WHEN.accepts(when)) return false;
    const known = this.results.get(when) ?? this.watch(when);
    this.results.set(when, known);
    return known();
  };

  /** A mistake for each condition or variable that a `when` names and the app does not have. */
  findUnknown(view: DeclaredView, types: WidgetTypes, variables: readonly VariableConfig[] = []): string[] {
    const errors: string[] = [];
    const check = ({ when }: { readonly when?: When }, place: string): void => {
      if (typeof when !== 'object') return;
      if ('condition' in when) {
        if (!this.registered.has(when.condition))
          errors.push(
            errorMessage(
              `when.condition of ${place}`,
              when.condition,
              'register it with provideFtui(withConditions({ … }))',
            ),
          );
      } else if (!variables.some((variable) => variable?.name === when.variable)) {
        errors.push(
          errorMessage(
            `when.variable of ${place}`,
            when.variable,
            'declare it in dashboardOptions.variables',
          ),
        );
      }
    };
    view.forEach((layout, segment) => {
      check(layout, `the layout "${segment}"`);
      layout.widgets.forEach(
        (widget, key) => widget.when && check(widget, `the widget "${key}" in "${segment}"`),
      );
    });
    // A type may be meant for another dashboard's variable.
    types.forEach((type, key) => type.when && 'condition' in type.when && check(type, `the type "${key}"`));
    return errors;
  }

  private watch(when: When): Signal<boolean> {
    const test =
      typeof when === 'function'
        ? when
        : 'condition' in when
          ? this.registered.get(when.condition)
          : () =>
              (ownValue(this.variables?.chosen() ?? {}, when.variable) as string[] | undefined)?.some(
                (value) => when.is.includes(value),
              );
    const value = follow<unknown>(test, this.injector);
    return computed(() => {
      try {
        const result = value() as { then?: unknown; subscribe?: unknown } | undefined;
        // Either would count as true for everyone.
        if (result?.then ?? result?.subscribe)
          throwError(
            errorMessage(
              'the result of a `when`',
              result,
              'return true or false, from a signal if it changes',
            ),
          );
        return !!result;
      } catch (error) {
        untracked(() => this.errorHandler.handleError(error));
        return false;
      }
    });
  }
}
