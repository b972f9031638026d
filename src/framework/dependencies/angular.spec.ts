// These tests cover what the library relies on in @angular/core beyond its stable API. See docs/architecture.md.
import {
  afterEveryRender,
  ApplicationRef,
  Component,
  createComponent,
  ErrorHandler,
  isDevMode,
  NgZone,
  provideZonelessChangeDetection,
  signal,
  Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { hostElementFor } from '../widget/instance/host-element';
import { isAfterPassWarning } from '../widget/instance/widget-error-boundary';

@Component({ selector: 'test-text', template: '{{ text }}' })
class BoundText {
  readonly text = 'rendered';
}

@Component({ selector: 'test-failing', template: '{{ text() }}' })
class Failing {
  readonly errorMessage = signal('');

  text(): string {
    if (this.errorMessage()) throw new Error(this.errorMessage());
    return '';
  }
}

@Component({ selector: 'test-unstable', template: '{{ nextCount() }}' })
class ChangesOnEachCheck {
  private count = 0;

  nextCount(): number {
    return this.count++;
  }
}

@Component({ selector: 'test-endless', template: '{{ count() }}' })
class ChangesAfterEachRender {
  readonly count = signal(0);

  constructor() {
    afterEveryRender(() => this.count.update((count) => count + 1));
  }
}

// These components have the kinds of selector that `hostElementFor` must read.
@Component({ selector: 'button[testAction][type="submit"].wide.primary', template: '' })
class WithAttributes {}

@Component({ selector: '[testPanel]', template: '' })
class WithoutTag {}

@Component({ selector: 'test-first[list="a,b"], test-second[other]', template: '' })
class WithTwoSelectors {}

@Component({ selector: 'test-field:not([disabled]):not(.plain)', template: '' })
class WithNegation {}

@Component({ selector: 'testCamelCase', template: '' })
class WithCapitals {}

@Component({ selector: 'svg[testDrawing]', template: '' })
class InSvg {}

@Component({ selector: 'math[testFormula]', template: '' })
class InMathMl {}

@Component({ template: '' })
class WithoutSelector {}

function describeElement(element: Element) {
  const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return { namespace: element.namespaceURI, tag: element.localName, attributes };
}

describe('Angular', () => {
  // The tests use a real application, because TestBed replaces the code that takes errors to the `ErrorHandler`.
  let app: ApplicationRef;

  beforeEach(async () => {
    app = await createApplication({ providers: [provideZonelessChangeDetection()] });
  });

  afterEach(() => app.destroy());

  function attach<C>(component: Type<C>, options: object = {}) {
    const ref = createComponent(component, { environmentInjector: app.injector, ...options });
    app.attachView(ref.hostView);
    return ref;
  }

  function errorOfTick(): unknown {
    try {
      app.tick();
    } catch (error) {
      return error;
    }
    return undefined;
  }

  it('looks `ErrorHandler.handleError` up for each error, so that a later patch gets the error', async () => {
    const handler = app.injector.get(ErrorHandler);
    const { errorMessage } = attach(Failing).instance;
    const patchAndFail = (message: string) =>
      new Promise((resolve) => {
        handler.handleError = resolve;
        errorMessage.set(message);
      });
    await app.whenStable();
    expect(await patchAndFail('first')).toEqual(new Error('first'));
    expect(await patchAndFail('second')).toEqual(new Error('second'));
  });

  // e2e/compat/apps.spec.mjs covers the option in the versions that have it.
  it('ignores the option `onError` of `createComponent` before version 22.2', () => {
    const onError = jasmine.createSpy('onError');
    attach(Failing, { onError }).instance.errorMessage.set('broken');
    expect(errorOfTick()).toEqual(new Error('broken'));
    expect(onError).not.toHaveBeenCalled();
  });

  for (const [code, component] of Object.entries<Type<unknown>>({
    NG0100: ChangesOnEachCheck,
    NG0103: ChangesAfterEachRender,
  })) {
    it(`raises an error that starts with ${code} only after it has checked every view`, () => {
      attach(component);
      const laterView = attach(BoundText);
      const error = errorOfTick();
      expect(String(error)).toContain(code);
      expect(isAfterPassWarning(error)).toBeTrue();
      expect(laterView.location.nativeElement.textContent).toBe('rendered');
    });
  }

  it('adds `ng-version`, and no other attribute, to a host element that it is given', () => {
    const hostElement = document.createElement('test-text');
    attach(BoundText, { hostElement });
    expect(hostElement.getAttributeNames()).toEqual(['ng-version']);
  });

  for (const [kind, component] of Object.entries<Type<unknown>>({
    'a tag': BoundText,
    'attributes and classes': WithAttributes,
    'no tag': WithoutTag,
    'two selectors': WithTwoSelectors,
    ':not()': WithNegation,
    'capitals in the tag': WithCapitals,
    'the tag svg': InSvg,
    'the tag math': InMathMl,
    'no selector': WithoutSelector,
  })) {
    it(`creates the same host element as \`hostElementFor\` for a component with ${kind}`, () => {
      const angularElement = attach(component).location.nativeElement;
      expect(describeElement(hostElementFor(component, document))).toEqual(describeElement(angularElement));
    });
  }

  it('gives a zoneless app a zone that is no instance of `NgZone`', () => {
    expect(app.injector.get(NgZone) instanceof NgZone).toBeFalse();
  });

  it('keeps its development mode in the global `ngDevMode`', () => {
    const original: unknown = Reflect.get(globalThis, 'ngDevMode');
    expect(original).toBeTruthy();
    Reflect.set(globalThis, 'ngDevMode', false);
    try {
      expect(isDevMode()).toBeFalse();
    } finally {
      Reflect.set(globalThis, 'ngDevMode', original);
    }
  });
});
