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

/** What each `input()` and `model()` of a component accepts. */
type SignalInputsOf<C> = {
  [K in keyof C as IsSignalInput<C[K]> extends true ? K : never]: C[K] extends InputSignalWithTransform<
    any,
    infer Accepted
  >
    ? Accepted
    : never;
};

/** A member of the type `any` would match every pattern. */
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsSignalInput<T> =
  IsAny<T> extends true ? false : [T] extends [InputSignalWithTransform<any, any>] ? true : false;

/** The members that may be an `@Input()`, which a type cannot tell from any other field. */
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

/** A component's signal inputs. One that has none may have decorated inputs, and so offers its public fields. */
type InputsOf<C> = keyof SignalInputsOf<C> extends never
  ? FieldsOf<Omit<C, keyof WidgetComponent>>
  : SignalInputsOf<C>;

type ParamsOf<C> = C extends { readonly config: { readonly params: infer P } } & Pick<
  WidgetComponent<never>,
  'setWidgetConfig'
>
  ? P & SignalInputsOf<C>
  : InputsOf<C>;

/** What each output emits. That of a model `page` is called `pageChange`. */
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

/** The overloads of an `EventEmitter` hide its type from `OutputRef`. */
type EventOf<T> =
  T extends Observable<infer Event> ? Event : T extends OutputRef<infer Event> ? Event : never;

type SourcesFor<Inputs> = { [K in keyof Inputs]: () => Inputs[K] | Signal<Inputs[K]> };
type ListenersFor<Outputs> = { [K in keyof Outputs]: (event: Outputs[K]) => void };

/** The same members, all optional, which the compiler's messages spell out. With no members, it takes none. */
type SomeOf<T> = keyof T extends never
  ? { readonly 'the component has none'?: never }
  : { readonly [K in keyof T]?: T[K] };

/** The keys of the params that can hold a field's value. A select may offer some of all texts or numbers. */
type KeysFor<P, Value> = {
  [K in keyof P & string]-?: [Extract<Value, P[K]> | Extract<P[K], Value>] extends [never] ? never : K;
}[keyof P & string];

/** The compiler names this type to whoever gives a param a field of the wrong type. */
interface FieldWhoseTypeDiffersFromItsParam<P, Value> {
  readonly key: keyof P & string;
  readonly patch: NonNullable<FieldBase<Value>['patch']>;
}

/** The key of a field names a param. Its type must suit that param, unless its `patch` says what to save. */
type FieldFor<P, Candidate = SettingsField> =
  Candidate extends FieldBase<infer Value>
    ? Candidate & ({ readonly key: KeysFor<P, Value> } | FieldWhoseTypeDiffersFromItsParam<P, Value>)
    : never;

type Checked = 'params' | 'inputs' | 'bind' | 'outputs' | 'settings' | 'presets';

/** What `defineWidget` takes: the fields of a widget and of a type, with those that name a member of `C` checked. */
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
 * check `params`, `inputs`, `bind`, `outputs` and `settings` against the component. With an `id`, the result goes into
 * a layout; with or without one, into `withWidgets` and `addWidget`.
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
  // A class and a loader are both functions, and only the class has a compiled definition. Anything else is reported
  // as a wrong `component` where the widget is checked.
  const isLoader = typeof component === 'function' && !('ɵcmp' in component);
  return { bindParams: true, ...options, [isLoader ? 'loadComponent' : 'component']: component };
}
