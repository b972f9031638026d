import {
  ComponentMirror,
  ComponentRef,
  computed,
  effect,
  EnvironmentInjector,
  Injector,
  OutputRef,
  reflectComponentType,
  Signal,
  Type,
  untracked,
} from '@angular/core';
import { Definition } from '../../resolve/definitions';
import { follow } from '../../state/follow';
import { errorMessage } from '../../values/error-message';
import { copyOf, findNonJson, ownValue, sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { WidgetRef } from '../widget-ref';

type Input = ComponentMirror<unknown>['inputs'][number];

/** A value that the widget's `bind`, `inputs` or params supply for an input. */
interface SuppliedValue {
  readonly value: unknown;
  /** A param is plain data: it is compared by its content, and the component gets a copy. */
  readonly isParam: boolean;
}

/** Marks the default of a required signal input, which has no value until it is set. */
const REQUIRED = Symbol('required');

/**
 * Keeps the inputs of one instance in line with its widget's `bind`, `inputs` and params, in that order of precedence,
 * and saves the changes of its models. An input may be named by its alias or by its property, since `defineWidget` can
 * check only the property's name.
 */
export class InputBinder {
  /** Becomes true when a param has been removed, and its input cannot return to its default in this instance. */
  needsNewInstance = false;
  private readonly inputs: readonly Input[];
  private readonly outputs: ComponentMirror<unknown>['outputs'];
  private readonly definition: Signal<Definition> = computed(() => this.widgetRef.widget().definition);
  /** The current value of each entry of `bind`. */
  private readonly boundValues = new Map<string, Signal<unknown>>();
  /** The value that each input had after the constructor, by the input's public name. */
  private readonly defaults = new Map<string, unknown>();
  /** The value that each input was last set to, by the input's public name. */
  private readonly applied = new Map<string, SuppliedValue>();
  private ref!: ComponentRef<unknown>;

  /** The functions of `bind` run in the context of `injector`. */
  constructor(
    type: Type<unknown>,
    private readonly widgetRef: WidgetRef,
    private readonly injector: Injector,
  ) {
    const mirror = reflectComponentType(type);
    this.inputs = mirror?.inputs ?? [];
    this.outputs = mirror?.outputs ?? [];
  }

  /** The name under which Angular knows an output that is given by its alias or its property. */
  publicOutputName(name: string): string {
    if (this.outputs.some(({ templateName }) => templateName === name)) return name;
    // A model's output has the same `propName` as the model, without `Change`.
    const output = this.outputs.find(({ propName }) => name === propName || name === `${propName}Change`);
    return output?.templateName ?? name;
  }

  /**
   * Starts following the widget. Call this once, after the instance has been constructed. `onError` gets the errors that
   * `setInputs` throws between checks. `requestUpdate` is called when `setInputs` succeeds again after an error, or when a new
   * instance is needed.
   */
  connect(ref: ComponentRef<unknown>, onError: (error: unknown) => void, requestUpdate: () => void): void {
    this.ref = ref;
    for (const input of this.inputs) this.defaults.set(input.templateName, this.read(input));
    if (this.definition().bindParams === true) {
      this.offerDefaultsToSettings();
      this.inputs.filter((input) => this.isModel(input)).forEach((model) => this.saveChangesOf(model));
    }
    let hasThrown = false;
    const update = (): void => {
      if (!this.widgetRef.isNearViewport()) return;
      try {
        this.setInputs();
        if (hasThrown || this.needsNewInstance) requestUpdate();
        hasThrown = false;
      } catch (error) {
        hasThrown = true;
        untracked(() => onError(error));
      }
    };
    // A root effect runs before any view is checked, so the component sees new values in the same pass.
    const watcher = effect(update, { injector: this.injector.get(EnvironmentInjector), manualCleanup: true });
    ref.onDestroy(() => watcher.destroy());
  }

  /** Sets the inputs whose values have changed. Errors from a function of `bind` or from a setter are not caught. */
  setInputs(): void {
    const supplied = this.suppliedValues();
    untracked(() => {
      supplied.forEach((next, name) => this.apply(name, next));
      for (const input of this.inputs) {
        if (!supplied.has(input.templateName)) this.restoreDefault(input);
      }
    });
  }

  /** The supplied value of each input, by the input's public name. Later sources override earlier ones. Reactive. */
  private suppliedValues(): Map<string, SuppliedValue> {
    const { bindParams, inputs = {}, bind = {} } = this.definition();
    const supplied = new Map<string, SuppliedValue>();
    if (bindParams === true) {
      for (const input of this.inputs) {
        const value = ownValue(this.widgetRef.params(), this.paramKeyOf(input));
        if (value !== undefined) supplied.set(input.templateName, { value, isParam: true });
      }
    }
    for (const [name, value] of Object.entries(inputs)) {
      supplied.set(this.publicInputName(name), { value, isParam: false });
    }
    for (const name of Object.keys(bind)) {
      supplied.set(this.publicInputName(name), { value: this.boundValue(name), isParam: false });
    }
    return supplied;
  }

  private boundValue(name: string): unknown {
    let value = this.boundValues.get(name);
    if (!value) {
      // The function is tracked too, since a view that is a `computed` makes its functions anew each time.
      const bindFunction = computed(() => this.definition().bind?.[name]);
      const resultSignal = computed(() => follow(bindFunction(), this.injector));
      value = computed(() => resultSignal()());
      this.boundValues.set(name, value);
    }
    return value();
  }

  private apply(name: string, next: SuppliedValue): void {
    const last = this.applied.get(name);
    const isSame = next.isParam ? sameData : Object.is;
    if (last && isSame(last.value, next.value)) return;
    this.ref.setInput(name, next.isParam ? copyOf(next.value) : next.value);
    this.applied.set(name, next);
  }

  /** Gives an input with no supplied value its default back, as after an undo. A required input has none, and throws. */
  private restoreDefault(input: Input): void {
    const { templateName } = input;
    const defaultValue = this.defaults.get(templateName);
    if (defaultValue === REQUIRED) this.throwMissingInput(input);
    const wasSupplied = this.applied.delete(templateName);
    if (!wasSupplied) return;
    // The default was read after any transform or setter, which may refuse or change that value when it gets it back.
    try {
      this.ref.setInput(templateName, defaultValue);
      this.needsNewInstance ||= !sameData(this.read(input), defaultValue);
    } catch {
      this.needsNewInstance = true;
    }
  }

  private throwMissingInput(input: Input): void {
    const subject = `the required input "${input.templateName}" of widget ${JSON.stringify(this.widgetRef.id)}`;
    const hasField = this.hasSettingsField(this.paramKeyOf(input));
    const remedy = hasField ? 'fill it in under Settings' : 'give it a value in params, inputs or bind';
    throwError(errorMessage(subject, undefined, remedy));
  }

  private saveChangesOf(model: Input): void {
    // Angular ends the subscription with the component, and takes the listener's errors to the app's `ErrorHandler`.
    const output = this.propertyOf(model) as OutputRef<unknown>;
    output.subscribe((value) => this.saveModelValue(model, value));
  }

  private saveModelValue(model: Input, value: unknown): void {
    const name = model.templateName;
    const isSuppliedByApp = this.applied.get(name)?.isParam === false;
    if (isSuppliedByApp) return;
    // The value is written back, as in a two-way binding. Otherwise Angular would skip a later return to the value that
    // it last set.
    this.ref.setInput(name, value);
    const key = this.paramKeyOf(model);
    // JSON has no `undefined`, and leaving the param out would bring the default back. So a cleared model saves `null`.
    const fallback = ownValue(this.definition().params ?? {}, key) ?? this.defaults.get(name);
    const savedValue = value === undefined && fallback !== undefined ? null : value;
    this.widgetRef.setConfig({ params: { [key]: savedValue } });
    // The saved param will reach `setInputs`. Recording it as applied keeps a copy from replacing the component's object.
    if (savedValue === undefined) this.applied.delete(name);
    else this.applied.set(name, { value: copyOf(savedValue), isParam: true });
  }

  /** Gives the inputs' defaults to Settings, so that a field whose param is not set shows the value that is in use. */
  private offerDefaultsToSettings(): void {
    const jsonDefaults = this.inputs
      .map((input) => [this.paramKeyOf(input), this.defaults.get(input.templateName)])
      .filter(([, value]) => !findNonJson(value, ''));
    this.widgetRef.inputDefaults = copyOf(Object.fromEntries(jsonDefaults));
  }

  /** The key of an input's param. This is the input's alias, unless the params or settings use only its property name. */
  private paramKeyOf({ templateName, propName }: Input): string {
    const isUsed = (key: string): boolean =>
      Object.hasOwn(this.widgetRef.params(), key) || this.hasSettingsField(key);
    const isPublicName = this.inputs.some((other) => other.templateName === propName);
    return !isPublicName && !isUsed(templateName) && isUsed(propName) ? propName : templateName;
  }

  private hasSettingsField(key: string): boolean {
    const { settings } = this.definition();
    return Array.isArray(settings) && settings.some((field) => field.key === key);
  }

  /**
   * The name under which Angular knows an input that is given by its alias or its property. An unknown name is returned
   * as it is: it may be an input of a host directive, and otherwise Angular reports it.
   */
  private publicInputName(name: string): string {
    if (this.inputs.some(({ templateName }) => templateName === name)) return name;
    return this.inputs.find(({ propName }) => propName === name)?.templateName ?? name;
  }

  private isModel({ isSignal, propName }: Input): boolean {
    return isSignal && this.outputs.some((output) => output.propName === propName);
  }

  private propertyOf({ propName }: Input): unknown {
    return (this.ref.instance as Record<string, unknown>)[propName];
  }

  private read(input: Input): unknown {
    try {
      const property = this.propertyOf(input);
      return input.isSignal ? untracked(property as Signal<unknown>) : property;
    } catch {
      // A required signal input throws until it is set, and a getter may need other inputs first.
      return input.isSignal ? REQUIRED : undefined;
    }
  }
}
