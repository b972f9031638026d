import { computed, ErrorHandler, inject, Injector, Signal, untracked } from '@angular/core';
import { DeclaredView } from '../config/check-view';
import { VariableConfig } from '../config/variables';
import { WHEN, When } from '../config/when';
import { WidgetTypes } from '../config/widget-config';
import { errorMessage } from '../values/error-message';
import { ownValue } from '../values/json';
import { throwError } from '../values/rules';
import { CONDITIONS, VARIABLES } from './features';
import { follow } from './follow';

/** Evaluates each `when` of one dashboard. Create it in the dashboard's injection context. */
export class ConditionEvaluator {
  readonly #injector = inject(Injector);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #registered = inject(CONDITIONS);
  readonly #variables = inject(VARIABLES, { optional: true });
  readonly #results = new WeakMap<object, Signal<boolean>>();

  /** Whether a condition is true now. Reactive. A condition that throws, is unknown or is invalid counts as false. */
  readonly holds = (when: When): boolean => {
    if (!WHEN.accepts(when)) return false;
    const result = this.#results.get(when) ?? this.#watch(when);
    this.#results.set(when, result);
    return result();
  };

  /** Returns an error message for each `when` that names a condition or variable which the app does not have. */
  findUnknown(view: DeclaredView, types: WidgetTypes, variables: readonly VariableConfig[] = []): string[] {
    const errors: string[] = [];
    const check = ({ when }: { readonly when?: When }, place: string): void => {
      if (typeof when !== 'object') return;
      if ('condition' in when) {
        if (!this.#registered.has(when.condition))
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
    for (const [segment, layout] of view) {
      check(layout, `the layout "${segment}"`);
      for (const [key, widget] of layout.widgets) {
        if (widget.when) check(widget, `the widget "${key}" in "${segment}"`);
      }
    }
    for (const [key, type] of types) {
      // A type's variable is not checked, since the type may be meant for another dashboard.
      if (type.when && 'condition' in type.when) check(type, `the type "${key}"`);
    }
    return errors;
  }

  /** The function that decides a condition, or `undefined` if it names an unknown one. */
  #testOf(when: When): (() => unknown) | undefined {
    if (typeof when === 'function') return when;
    if ('condition' in when) return this.#registered.get(when.condition);
    return () => {
      const chosen = ownValue(this.#variables?.chosen() ?? {}, when.variable) as string[] | undefined;
      return chosen?.some((value) => when.is.includes(value));
    };
  }

  #watch(when: When): Signal<boolean> {
    const value = follow<unknown>(this.#testOf(when), this.#injector);
    return computed(() => {
      try {
        const result = value() as { then?: unknown; subscribe?: unknown } | undefined;
        // A promise or an observable is truthy, and so would show the widget to everyone.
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
        untracked(() => this.#errorHandler.handleError(error));
        return false;
      }
    });
  }
}
