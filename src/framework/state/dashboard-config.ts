import { computed, DestroyRef, effect, inject, Injectable, Signal, signal, untracked } from '@angular/core';
import { checkOptions, Options } from '../config/check-options';
import { checkView } from '../config/check-view';
import { findMisspellings } from '../config/misspellings';
import { EDIT_MODES, EditMode, OPTIONAL_PARTS, ToolbarOptions } from '../config/view-config';
import { TEMPLATE_TYPE, WidgetTypes } from '../config/widget-config';
import { findPlacementWarnings } from '../resolve/placement-warnings';
import { errorMessage } from '../values/error-message';
import { sameData } from '../values/json';
import { ConditionEvaluator } from './condition-evaluator';
import { DashboardInputs } from './dashboard-inputs';
import { Extension } from './extension';
import { VARIABLES, WIDGET_TYPES } from './features';
import { DeclaredSetup } from './session/layer';

declare const ngDevMode: unknown;

const MAX_LOGGED = 50;

interface Checked<T> {
  readonly value: T;
  readonly errors: readonly string[];
}

/** What the app declared for one dashboard: the valid part with its defaults, and an error message for each invalid part. */
@Injectable()
export class DashboardConfig {
  readonly variablesBar = inject(VARIABLES, { optional: true })?.bar ?? null;
  readonly #conditions = new ConditionEvaluator();
  readonly destroyRef = inject(DestroyRef);
  readonly #registeredTypes = inject(WIDGET_TYPES);
  /** The dashboard sets this and `extensions` in its constructor, before any signal here is read. */
  inputs!: DashboardInputs;
  extensions: readonly Extension[] = [];

  readonly types: Signal<WidgetTypes> = computed(() => {
    const template = this.inputs.template();
    return template ? new Map(this.#registeredTypes).set(TEMPLATE_TYPE, template) : this.#registeredTypes;
  });
  readonly #checkedOptions = checked((report) => {
    const options = checkOptions(this.inputs.options(), report);
    if (options.variables && !this.variablesBar)
      report(
        errorMessage('dashboardOptions.variables', options.variables, 'add provideFtui(withVariables())'),
      );
    return options;
  });
  readonly options: Signal<Options> = computed(() => this.#checkedOptions().value);
  readonly #columns = computed(() => this.options().columns);
  readonly #compact = computed(() => this.options().compact);
  readonly #defaults = computed(() => this.options().widgetDefaults, {
    equal: (a, b) => sameData(a, b),
  });
  readonly #breakpoints = computed(() => this.options().breakpoints, {
    equal: (a, b) => sameData(a, b),
  });
  readonly #allow = computed(
    () => {
      const { allow } = this.options();
      return typeof allow === 'function' ? (allow() ?? {}) : allow;
    },
    { equal: (a, b) => sameData(a, b) },
  );
  readonly #checkedView = checked((report) =>
    checkView(this.inputs.view(), this.#columns(), this.types(), report),
  );
  readonly #conditionErrors = computed(() =>
    this.#conditions.findUnknown(this.#checkedView().value, this.types(), this.options().variables),
  );

  readonly declared: Signal<DeclaredSetup> = computed(() => ({
    view: this.#checkedView().value,
    types: this.types(),
    columns: this.#columns(),
    compact: this.#compact(),
    defaults: this.#defaults(),
    allow: this.#allow(),
    holds: this.#conditions.holds,
    breakpoints: this.#breakpoints(),
  }));
  /** The name under which the dashboard saves its state, without the scope. */
  readonly key: Signal<string | undefined> = computed(
    () => this.options().id ?? this.inputs.navigator.key?.(),
  );
  /** The errors that are found only after something has loaded, by the option that they are in. */
  readonly #lateErrors = signal<Readonly<Record<string, readonly string[]>>>({});
  readonly errors: Signal<readonly string[]> = computed(
    () => [
      ...this.#checkedOptions().errors,
      ...this.#checkedView().errors,
      ...this.#conditionErrors(),
      ...Object.values(this.#lateErrors()).flat(),
    ],
    { equal: (a, b) => a.join() === b.join() },
  );
  readonly editMode: Signal<EditMode> = computed(() => {
    const { editMode } = this.options();
    const mode = typeof editMode === 'function' ? editMode() : editMode;
    // A signal often carries a permission, so a value that we do not know grants nothing.
    return EDIT_MODES.includes(mode) ? mode : 'never';
  });

  constructor() {
    effect(() =>
      this.errors()
        .slice(0, MAX_LOGGED)
        .forEach((message) => console.error(message)),
    );
    // A production build sets `ngDevMode` to false, and so leaves these warnings out.
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      effect(() =>
        findMisspellings(this.inputs.view(), this.inputs.options(), this.#registeredTypes).forEach(
          (message) => console.warn(message),
        ),
      );
      effect(() => {
        const declared = this.declared();
        untracked(() =>
          findPlacementWarnings({ ...declared, holds: undefined, runtimeWidgets: new Map() }).forEach(
            (message) => console.warn(message),
          ),
        );
      });
    }
  }

  /** Replaces the errors that were found late in that option. */
  reportLate(option: keyof Options, errors: readonly string[]): void {
    this.#lateErrors.update((late) => ({ ...late, [option]: errors }));
  }

  /** Whether that part of the toolbar is on. */
  has(part: Exclude<keyof ToolbarOptions, 'more'>): boolean {
    const { toolbar } = this.options();
    const byDefault = !OPTIONAL_PARTS.includes(part);
    if (typeof toolbar === 'boolean') return toolbar && byDefault;
    return (toolbar[part] ?? byDefault) !== false;
  }
}

/** Runs a check as a `computed`, and collects the errors that it reports. */
function checked<T>(check: (report: (message: string) => void) => T): Signal<Checked<T>> {
  return computed(() => {
    const errors: string[] = [];
    return { value: check((message) => errors.push(message)), errors };
  });
}
