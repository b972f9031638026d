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
  /** All of them, by name. */
  readonly values: Signal<Readonly<Record<string, VariableValue>>>;
  get<T extends VariableValue = VariableValue>(name: string): Signal<T>;
  /** A date range also takes a preset's key. A value that the variable cannot have throws. */
  set(name: string, value: VariableValue): void;
  /** What a click on a value does: it turns that option, text or day on, or off again. It ignores an unknown value. */
  toggle(name: string, value: string): void;
  /** Back to the defaults. */
  reset(): void;
}

/** How often relative ranges follow the clock. */
const TICK_MS = 60_000;

type Query = Readonly<Record<string, readonly string[] | undefined>>;

export class Variables implements DashboardVariables {
  private readonly checked = computed(() => {
    const errors: string[] = [];
    return {
      list: checkVariables(this.config.options().variables ?? [], (message) => errors.push(message)),
      errors,
    };
  });
  readonly list: Signal<readonly VariableConfig[]> = computed(() => this.checked().list);
  readonly errors: Signal<readonly string[]> = computed(() => this.checked().errors);
  /** Set here first, so that a value can be read back before the navigation has ended. */
  private readonly query = linkedSignal((): Query => {
    const params = this.config.inputs.navigator.query?.();
    return Object.fromEntries(
      this.list().flatMap(({ name }) =>
        params?.[name] === undefined ? [] : [[name, [params[name]].flat()]],
      ),
    );
  });

  /** When each relative range last moved, by `performance.now()`. */
  readonly movedAt = signal<Readonly<Record<string, number>>>({});
  readonly values = computed(() => (this.movedAt(), this.now()), { equal: (a, b) => sameData(a, b) });
  /** What has been chosen: the same while a relative range moves. */
  readonly choices = computed(() =>
    Object.fromEntries(Object.entries(this.now()).map(([name, value]) => [name, toQuery(value)])),
  );
  /** Those whose value in the URL is not possible. */
  readonly refused: Signal<readonly VariableConfig[]> = computed(() =>
    this.list().filter(
      (variable) =>
        fromQuery(variable, this.query()[variable.name] ?? toQuery(variable.default)) === undefined,
    ),
  );
  readonly changed: Signal<boolean> = computed(() => Object.values(this.query()).some(Boolean));

  /** Call it in an injection context. */
  constructor(private readonly config: DashboardConfig) {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const timer = inject(NgZone).runOutsideAngular(() => setInterval(() => this.tick(), TICK_MS));
    config.destroyRef.onDestroy(() => clearInterval(timer));
  }

  /** The values by the clock at this moment. */
  now(): Record<string, VariableValue> {
    return Object.fromEntries(this.list().map((variable) => [variable.name, this.valueOf(variable)]));
  }

  get<T extends VariableValue>(name: string): Signal<T> {
    return computed(() => this.values()[this.find(name).name] as T, { equal: (a, b) => sameData(a, b) });
  }

  /** With `replace`, it makes no entry in the browser's history. */
  set(name: string, value: VariableValue, replace = false): void {
    untracked(() => {
      const variable = this.find(name);
      const valid = fromQuery(variable, toQuery(value));
      if (valid === undefined)
        throwError(errorMessage(`the variable ${name}`, value, 'use a value that its declaration allows'));
      const isDefault = sameData(toQuery(valid), toQuery(fromQuery(variable, toQuery(variable.default))));
      this.write({ [name]: isDefault ? undefined : toQuery(valid) }, replace);
    });
  }

  toggle(name: string, value: string): void {
    const variable = untracked(() => this.find(name));
    const current = untracked(this.values)[name];
    const single = /Range$/.test(variable.type)
      ? fromQuery(variable, [isDay(value) ? `${value}..${value}` : value])
      : value;
    if (single === undefined) return;
    const isOn = toQuery(current).includes(toQuery(single)[0]);
    const others = toQuery(current).filter((other) => other && other !== value);
    const next =
      variable.type === 'multiSelect' ? [...others, ...(isOn ? [] : [value])] : isOn ? null : single;
    if (fromQuery(variable, toQuery(next)) !== undefined) this.set(name, next);
  }

  reset(): void {
    untracked(() => this.write(Object.fromEntries(this.list().map(({ name }) => [name, undefined]))));
  }

  private tick(): void {
    const [before, now] = [this.values(), this.now()];
    const moved = Object.keys(now).filter((name) => !sameData(before[name], now[name]));
    if (moved.length)
      this.movedAt.update((times) => ({
        ...times,
        ...Object.fromEntries(moved.map((name) => [name, performance.now()])),
      }));
  }

  private write(changes: Query, replace = false): void {
    const query = { ...this.query(), ...changes };
    if (sameData(query, this.query())) return;
    this.query.set(query);
    this.config.inputs.navigator.setQuery?.(query, replace);
  }

  private valueOf(variable: VariableConfig): VariableValue {
    const texts = this.query()[variable.name];
    const given = texts && fromQuery(variable, texts);
    return given === undefined ? (fromQuery(variable, toQuery(variable.default)) ?? null) : given;
  }

  private find(name: string): VariableConfig {
    return (
      this.list().find((variable) => variable.name === name) ??
      throwError(errorMessage('the variable', name, 'declare it in dashboardOptions.variables'))
    );
  }
}

const BY_DASHBOARD = new WeakMap<DashboardConfig, Variables>();

/** Made on first use, so that an app with no variables downloads none of this. */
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
