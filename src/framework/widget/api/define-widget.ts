import { InputSignalWithTransform, ModelSignal, OutputRef, Signal, Type } from '@angular/core';
import { Observable } from 'rxjs';
import { FieldBase, SettingsField } from '../../config/settings-config';
import {
  ComponentContent,
  WidgetId,
  WidgetPlacement,
  WidgetPreset,
  WidgetType,
} from '../../config/widget-config';
import type { WidgetComponent } from './widget-component';

/* eslint-disable @typescript-eslint/no-explicit-any -- a signal input is invariant, so only `any` matches them all */

/** The type that each `input()` and `model()` of a component accepts, by the member's name. */
type SignalInputsOf<C> = {
  [K in keyof C as IsSignalInput<C[K]> extends true ? K : never]: C[K] extends InputSignalWithTransform<
    any,
    infer Accepted
  >
    ? Accepted
    : never;
};

/** Whether a type is `any`. A member of that type would match every pattern, and so is tested for first. */
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsSignalInput<T> =
  IsAny<T> extends true ? false : [T] extends [InputSignalWithTransform<any, any>] ? true : false;

/** The members that are neither methods nor outputs. Any of them may be an `@Input()`: types cannot see decorators. */
type FieldsOf<C> = {
  [
    K in keyof C as IsAny<C[K]> extends true
      ? K
      : [C[K]] extends [OutputRef<any> | ((...args: never) => unknown)]
        ? never
        : K
  ]: C[K];
};

/* eslint-enable @typescript-eslint/no-explicit-any */

/** A component's signal inputs. A component with none may have decorated inputs, so its public fields count instead. */
type InputsOf<C> = keyof SignalInputsOf<C> extends never
  ? FieldsOf<Omit<C, keyof WidgetComponent>>
  : SignalInputsOf<C>;

/** The params that a component takes: its inputs, or for a `WidgetComponent<P>`, `P` and its signal inputs. */
type ParamsOf<C> = C extends { readonly config: { readonly params: infer P } } & Pick<
  WidgetComponent<never>,
  'setWidgetConfig'
>
  ? P & SignalInputsOf<C>
  : InputsOf<C>;

/** The type that each output emits, by the output's name. The output of a model `page` is called `pageChange`. */
type OutputsOf<C> = {
  [
    K in keyof C & string as IsAny<C[K]> extends true
      ? never
      : C[K] extends Pick<ModelSignal<never>, 'set'> & OutputRef<unknown>
        ? `${K}Change`
        : C[K] extends OutputRef<unknown>
          ? K
          : never
  ]: EventOf<C[K]>;
};

/** The type that an output emits. `Observable` comes first, since an `EventEmitter`'s overloads defeat `OutputRef`. */
type EventOf<T> =
  T extends Observable<infer Event> ? Event : T extends OutputRef<infer Event> ? Event : never;

/** The type of `bind`: for each input, a function that returns a value or a signal. */
type SourcesFor<Inputs> = { [K in keyof Inputs]: () => Inputs[K] | Signal<Inputs[K]> };
/** The type of `outputs`: a listener for each output. */
type ListenersFor<Outputs> = { [K in keyof Outputs]: (event: Outputs[K]) => void };

/**
 * Like `Partial<T>`, but the compiler's messages list the members. If `T` has no members, this accepts no properties,
 * where `{}` would accept any.
 */
type SomeOf<T> = keyof T extends never
  ? { readonly 'the component has none'?: never }
  : { readonly [K in keyof T]?: T[K] };

/** The keys of the params that can hold a field's value. A param of a narrower type counts, as for a select's options. */
type KeysFor<P, Value> = {
  [K in keyof P & string]-?: [Extract<Value, P[K]> | Extract<P[K], Value>] extends [never] ? never : K;
}[keyof P & string];

/** The name of this type is an error message: the compiler shows it when a field's type does not suit its param. */
interface FieldWhoseTypeDiffersFromItsParam<P, Value> {
  readonly key: keyof P & string;
  readonly patch: NonNullable<FieldBase<Value>['patch']>;
}

/** A field whose key names a param. The field's type must suit that param, unless a `patch` says what to save. */
type FieldFor<P, Candidate = SettingsField> =
  Candidate extends FieldBase<infer Value>
    ? Candidate & ({ readonly key: KeysFor<P, Value> } | FieldWhoseTypeDiffersFromItsParam<P, Value>)
    : never;

/** The options that are checked against the component. */
type Checked = 'params' | 'inputs' | 'bind' | 'outputs' | 'settings' | 'presets';

/** The options of `defineWidget`: the fields of a widget and of a type. Names of members are checked against `C`. */
interface WidgetOptions<C> extends Omit<WidgetType, Checked | keyof ComponentContent>, WidgetPlacement {
  readonly params?: SomeOf<ParamsOf<C>>;
  readonly inputs?: SomeOf<InputsOf<C>>;
  readonly bind?: SomeOf<SourcesFor<InputsOf<C>>>;
  readonly outputs?: SomeOf<ListenersFor<OutputsOf<C>>>;
  readonly settings?: readonly FieldFor<ParamsOf<C>>[] | Type<unknown>;
  readonly presets?: readonly (Omit<WidgetPreset, Checked> & Pick<WidgetOptions<C>, 'params' | 'inputs'>)[];
}

/**
 * Makes a widget of any component, or of a function that imports one. It turns `bindParams` on, and has the compiler
 * check `params`, `inputs`, `bind`, `outputs` and `settings` against the component. The result can be passed to
 * `withWidgets` and `addWidget`. If it has an `id`, it can also stand in a layout.
 *
 * @example
 * defineWidget(OrderList, { id: 'orders', name: 'Orders', params: { limit: 5 } })
 * defineWidget(() => import('./map').then((m) => m.SiteMap), { name: 'Map' })
 */
export function defineWidget<C, Id extends WidgetId = never>(
  component: Type<C> | (() => Promise<Type<C> | { default: Type<C> }>),
  options?: NoInfer<WidgetOptions<C>> & { readonly id?: Id },
): WidgetType & WidgetPlacement & NoInfer<[Id] extends [never] ? unknown : { readonly id: Id }>;
export function defineWidget(component: unknown, options?: object): object {
  // A class and a loader are both functions, and only the class has a compiled definition. Any other value becomes
  // `component`, which the check of the widget then reports.
  const isLoader = typeof component === 'function' && !('ɵcmp' in component);
  return { bindParams: true, ...options, [isLoader ? 'loadComponent' : 'component']: component };
}
