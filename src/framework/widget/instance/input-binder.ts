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
import { follow } from '../../state/registry';
import { errorMessage } from '../../values/error-message';
import { copyOf, findNonJson, ownValue, sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { WidgetRef } from '../widget-ref';

type Input = ComponentMirror<unknown>['inputs'][number];

/** A value for an input. */
interface Supplied {
  readonly value: unknown;
  /** A param is plain data: it is compared by its content, and the component gets a copy. */
  readonly isParam: boolean;
}

/** Stands for the value of a required signal input that has not been set. */
const REQUIRED = Symbol('required');

/**
 * Keeps the inputs of one instance in line with its widget's `bind`, `inputs` and params, in that order of precedence,
 * and saves the changes of its models. An input may be named by its alias or by its property, since `defineWidget` can
 * check only the latter.
 */
export class InputBinder {
  /** Set when a param has been taken back, and its input cannot return to its default in this instance. */
  needsNewInstance = false;
  private readonly inputs: readonly Input[];
  private readonly outputs: ComponentMirror<unknown>['outputs'];
  private readonly definition: Signal<Definition> = computed(() => this.widgetRef.widget().definition);
  /** The present value of each entry of `bind`. */
  private readonly followed = new Map<string, Signal<unknown>>();
  /** What each input had after the constructor, by its public name. */
  private readonly defaults = new Map<string, unknown>();
  /** What each input was last given, by its public name. */
  private readonly applied = new Map<string, Supplied>();
  private ref!: ComponentRef<unknown>;

  /** `injector` is what the functions of `bind` inject from. */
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
    // The output of a model has the model's own property.
    const output = this.outputs.find(({ propName }) => name === propName || name === `${propName}Change`);
    return output?.templateName ?? name;
  }

  /**
   * Call it once, when the instance has been constructed. `onError` gets what `setInputs` throws between checks, and
   * `wake` is called when that has stopped, or when a new instance is needed.
   */
  connect(ref: ComponentRef<unknown>, onError: (error: unknown) => void, wake: () => void): void {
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
        if (hasThrown || this.needsNewInstance) wake();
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

  /** Sets the inputs whose values have changed. It throws what a function of `bind` or an input's setter throws. */
  setInputs(): void {
    const supplied = this.suppliedValues();
    untracked(() => {
      supplied.forEach((next, name) => this.apply(name, next));
      for (const input of this.inputs) if (!supplied.has(input.templateName)) this.leaveToComponent(input);
    });
  }

  /** By the inputs' public names. Reactive. */
  private suppliedValues(): Map<string, Supplied> {
    const { bindParams, inputs = {}, bind = {} } = this.definition();
    const supplied = new Map<string, Supplied>();
    if (bindParams === true) {
      for (const input of this.inputs) {
        const value = ownValue(this.widgetRef.params(), this.paramKeyOf(input));
        if (value !== undefined) supplied.set(input.templateName, { value, isParam: true });
      }
    }
    for (const [name, value] of Object.entries(inputs))
      supplied.set(this.publicInputName(name), { value, isParam: false });
    for (const name of Object.keys(bind))
      supplied.set(this.publicInputName(name), { value: this.boundValue(name), isParam: false });
    return supplied;
  }

  private boundValue(name: string): unknown {
    let value = this.followed.get(name);
    if (!value) {
      // A view that is computed makes its functions anew each time.
      const source = computed(() => this.definition().bind?.[name]);
      const result = computed(() => follow(source(), this.injector));
      value = computed(() => result()());
      this.followed.set(name, value);
    }
    return value();
  }

  private apply(name: string, next: Supplied): void {
    const last = this.applied.get(name);
    const isSame = next.isParam ? sameData : Object.is;
    if (last && isSame(last.value, next.value)) return;
    this.ref.setInput(name, next.isParam ? copyOf(next.value) : next.value);
    this.applied.set(name, next);
  }

  /** For an input that nothing supplies: it has its default, also after a param for it was undone. */
  private leaveToComponent(input: Input): void {
    const { templateName } = input;
    const initial = this.defaults.get(templateName);
    if (initial === REQUIRED) {
      const place = `the required input "${templateName}" of widget ${JSON.stringify(this.widgetRef.id)}`;
      const hasField = this.hasSettingsField(this.paramKeyOf(input));
      throwError(
        errorMessage(
          place,
          undefined,
          hasField ? 'fill it in under Settings' : 'give it a value in params, inputs or bind',
        ),
      );
    }
    if (!this.applied.delete(templateName)) return;
    // A transform or a setter may not take what it gave out.
    try {
      this.ref.setInput(templateName, initial);
      this.needsNewInstance ||= !sameData(this.read(input), initial);
    } catch {
      this.needsNewInstance = true;
    }
  }

  private saveChangesOf(model: Input): void {
    const name = model.templateName;
    // Angular ends the subscription with the component, and takes what it throws to the app's `ErrorHandler`.
    (this.propertyOf(model) as OutputRef<unknown>).subscribe((value) => {
      if (this.applied.get(name)?.isParam === false) return;
      // As in a two-way binding. Angular would otherwise skip a later return to the value that it last set.
      this.ref.setInput(name, value);
      const key = this.paramKeyOf(model);
      // JSON has no `undefined`. To save nothing would bring the default back, so a cleared model is saved as `null`.
      const fallback = ownValue(this.definition().params ?? {}, key) ?? this.defaults.get(name);
      const saved = value === undefined && fallback !== undefined ? null : value;
      this.widgetRef.setConfig({ params: { [key]: saved } });
      // The param now comes back, and must not replace the component's own object by a copy.
      if (saved === undefined) this.applied.delete(name);
      else this.applied.set(name, { value: copyOf(saved), isParam: true });
    });
  }

  /** So that a field whose param is not set shows the value that the component is using. */
  private offerDefaultsToSettings(): void {
    const entries = this.inputs.map((input) => [
      this.paramKeyOf(input),
      this.defaults.get(input.templateName),
    ]);
    this.widgetRef.inputDefaults = copyOf(
      Object.fromEntries(entries.filter(([, value]) => !findNonJson(value, ''))),
    );
  }

  /** The alias, unless the widget's params or settings use the property's name. */
  private paramKeyOf({ templateName, propName }: Input): string {
    const isUsed = (key: string): boolean =>
      Object.hasOwn(this.widgetRef.params(), key) || this.hasSettingsField(key);
    const isOtherInput = this.inputs.some((other) => other.templateName === propName);
    return !isOtherInput && !isUsed(templateName) && isUsed(propName) ? propName : templateName;
  }

  private hasSettingsField(key: string): boolean {
    const { settings } = this.definition();
    return Array.isArray(settings) && settings.some((field) => field.key === key);
  }

  /** An unknown name stays as it is: it may be that of a host directive, and otherwise Angular reports it. */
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
      // A getter may need other inputs first.
      return input.isSignal ? REQUIRED : undefined;
    }
  }
}
