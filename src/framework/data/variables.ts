import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  inject,
  linkedSignal,
  NgZone,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { checkVariables } from '../config/check-variables';
import { fromQuery, toQuery, VariableConfig, VariableValue } from '../config/variables';
import { DashboardConfig } from '../state/dashboard-config';
import { isDay } from '../values/days';
import { errorMessage } from '../values/error-message';
import { sameData } from '../values/json';
import { throwError } from '../values/rules';

/** A dashboard's variables. With `FtuiView` they live in the query string; otherwise in memory. */
export interface DashboardVariables {
  /** The values of all variables, by name. */
  readonly values: Signal<Readonly<Record<string, VariableValue>>>;
  /** The value of one variable. Reading the signal throws if the variable is not declared. */
  get<T extends VariableValue = VariableValue>(name: string): Signal<T>;
  /** Sets a variable. A date range also takes a preset's key. A value that the variable cannot have throws. */
  set(name: string, value: VariableValue): void;
  /** Turns an option, text or day on, or off again, as a click on that value does. An unknown value is ignored. */
  toggle(name: string, value: string): void;
  /** Sets all variables back to their defaults. */
  reset(): void;
}

/** How often relative ranges follow the clock. */
const TICK_MS = 60_000;

/** The texts in the query string, by variable name. A variable that is at its default has no texts. */
type Query = Readonly<Record<string, readonly string[] | undefined>>;

/** Implements `DashboardVariables`, with the extra state that the variables bar and data requests need. */
export class Variables implements DashboardVariables {
  private readonly declarations = computed(() => {
    const errors: string[] = [];
    const list = checkVariables(this.config.options().variables ?? [], (message) => errors.push(message));
    return { list, errors };
  });
  /** The variables whose declaration is valid. */
  readonly list: Signal<readonly VariableConfig[]> = computed(() => this.declarations().list);
  /** The error messages for the invalid declarations. */
  readonly errors: Signal<readonly string[]> = computed(() => this.declarations().errors);
  /** A change is written here before it reaches the URL, so that it can be read back before the navigation has ended. */
  private readonly query = linkedSignal(() => this.readQuery());

  /** When each relative range last moved, by `performance.now()`. */
  readonly movedAt = signal<Readonly<Record<string, number>>>({});
  readonly values = computed(
    () => {
      // The clock is not a signal, so the values depend on `movedAt` instead.
      this.movedAt();
      return this.currentValues();
    },
    { equal: (a, b) => sameData(a, b) },
  );
  /** What the user has chosen, as query texts. Unlike a value, a choice stays the same while a relative range moves. */
  readonly choices = computed(() =>
    Object.fromEntries(Object.entries(this.currentValues()).map(([name, value]) => [name, toQuery(value)])),
  );
  /** The variables that cannot have the value that the URL gives them. */
  readonly invalid: Signal<readonly VariableConfig[]> = computed(() =>
    this.list().filter((variable) => {
      const texts = this.query()[variable.name] ?? toQuery(variable.default);
      return fromQuery(variable, texts) === undefined;
    }),
  );
  /** Whether the query sets any variable. */
  readonly changed: Signal<boolean> = computed(() => Object.values(this.query()).some(Boolean));

  /** The constructor needs an injection context. */
  constructor(private readonly config: DashboardConfig) {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const timer = inject(NgZone).runOutsideAngular(() => setInterval(() => this.followClock(), TICK_MS));
    config.destroyRef.onDestroy(() => clearInterval(timer));
  }

  /** Returns the values by the clock at this moment. The relative ranges in `values` may be up to a tick older. */
  currentValues(): Record<string, VariableValue> {
    return Object.fromEntries(this.list().map((variable) => [variable.name, this.valueOf(variable)]));
  }

  get<T extends VariableValue>(name: string): Signal<T> {
    return computed(() => this.values()[this.find(name).name] as T, { equal: (a, b) => sameData(a, b) });
  }

  /** With `replaceUrl`, the change adds no entry to the browser's history. */
  set(name: string, value: VariableValue, replaceUrl = false): void {
    untracked(() => {
      const variable = this.find(name);
      const validValue = validate(variable, value);
      if (validValue === undefined) {
        throwError(errorMessage(`the variable ${name}`, value, 'use a value that its declaration allows'));
      }
      const texts = toQuery(validValue);
      const isDefault = sameData(texts, toQuery(validate(variable, variable.default)));
      this.writeQuery({ [name]: isDefault ? undefined : texts }, replaceUrl);
    });
  }

  toggle(name: string, value: string): void {
    const variable = untracked(() => this.find(name));
    const next = toggledValue(variable, untracked(this.values)[name], value);
    if (next !== undefined && validate(variable, next) !== undefined) this.set(name, next);
  }

  reset(): void {
    untracked(() => this.writeQuery(Object.fromEntries(this.list().map(({ name }) => [name, undefined]))));
  }

  /** Records in `movedAt` the relative ranges that the clock has moved. */
  private followClock(): void {
    const previous = this.values();
    const current = this.currentValues();
    const movedNames = Object.keys(current).filter((name) => !sameData(previous[name], current[name]));
    if (!movedNames.length) return;
    const newTimes = Object.fromEntries(movedNames.map((name) => [name, performance.now()]));
    this.movedAt.update((times) => ({ ...times, ...newTimes }));
  }

  private readQuery(): Query {
    const params = this.config.inputs.navigator.query?.();
    const entries: [string, string[]][] = [];
    for (const { name } of this.list()) {
      const param = params?.[name];
      if (param !== undefined) entries.push([name, [param].flat()]);
    }
    return Object.fromEntries(entries);
  }

  private writeQuery(changes: Query, replaceUrl = false): void {
    const query = { ...this.query(), ...changes };
    if (sameData(query, this.query())) return;
    this.query.set(query);
    this.config.inputs.navigator.setQuery?.(query, replaceUrl);
  }

  private valueOf(variable: VariableConfig): VariableValue {
    const texts = this.query()[variable.name];
    const queryValue = texts && fromQuery(variable, texts);
    // `null` is a value: the user has cleared the variable.
    if (queryValue !== undefined) return queryValue;
    return validate(variable, variable.default) ?? null;
  }

  /** Throws if the variable is not declared. */
  private find(name: string): VariableConfig {
    return (
      this.list().find((variable) => variable.name === name) ??
      throwError(errorMessage('the variable', name, 'declare it in dashboardOptions.variables'))
    );
  }
}

/** Returns the value in its normal form, or `undefined` if the variable cannot have that value. */
function validate(variable: VariableConfig, value: VariableValue | undefined): VariableValue | undefined {
  return fromQuery(variable, toQuery(value));
}

/** Returns the variable's value after a click on `clicked`, or `undefined` if a range variable cannot take `clicked`. */
function toggledValue(
  variable: VariableConfig,
  current: VariableValue,
  clicked: string,
): VariableValue | undefined {
  const currentTexts = toQuery(current);
  if (variable.type === 'multiSelect') {
    const others = currentTexts.filter((text) => text && text !== clicked);
    return currentTexts.includes(clicked) ? others : [...others, clicked];
  }
  const clickedValue = variable.type.endsWith('Range') ? toRange(variable, clicked) : clicked;
  if (clickedValue === undefined) return undefined;
  const isOn = currentTexts.includes(toQuery(clickedValue)[0]);
  return isOn ? null : clickedValue;
}

/** A single day stands for the range of that day. */
function toRange(variable: VariableConfig, text: string): VariableValue | undefined {
  return fromQuery(variable, [isDay(text) ? `${text}..${text}` : text]);
}

const BY_DASHBOARD = new WeakMap<DashboardConfig, Variables>();

/** Returns the dashboard's `Variables`. They are created on first use, so that an app without variables omits this code. */
export function injectVariableState(): Variables {
  const config = inject(DashboardConfig);
  const variables = BY_DASHBOARD.get(config) ?? new Variables(config);
  BY_DASHBOARD.set(config, variables);
  return variables;
}

/**
 * The variables of the dashboard around a widget or a toolbar action.
 *
 * @example
 * private readonly variables = injectVariables();
 * protected readonly region = this.variables.get<string | null>('region');
 */
export function injectVariables(): DashboardVariables {
  return injectVariableState();
}
