// The compiler runs these tests: a line under `@ts-expect-error` that compiles fails the build.
import {
  booleanAttribute,
  Component,
  EventEmitter,
  Input,
  input,
  model,
  Output,
  output,
  signal,
} from '@angular/core';
import { defineWidget, NewWidget, WidgetComponent, WidgetConfig, WidgetType } from '../../index';

@Component({ template: '' })
class Orders {
  customer = input.required<string>();
  limit = input(10);
  sort = input<'date' | 'total'>('date');
  tags = input<string[]>([]);
  dense = input(false, { transform: booleanAttribute });
  page = model(1);
  picked = output<{ id: number }>();
  busy = signal(false);
  note = '';
}

@Component({ template: '' })
class Pump extends WidgetComponent<{ pumpId: number }> {
  unit = input('bar');
}

@Component({ template: '' })
class Untyped extends WidgetComponent {}

@Component({ template: '' })
class Classic {
  @Input() heading = '';
  @Output() closed = new EventEmitter<boolean>();
  reload() {
    this.heading = '';
  }
}

@Component({ template: '' })
class Empty {}

const lazy = async () => Orders;
const lazyDefault = async () => ({ default: Orders });

describe('defineWidget', () => {
  it('turns bindParams on, and tells a class from an import', () => {
    expect<object[]>([defineWidget(Orders), defineWidget(lazy, { id: 1, bindParams: false })]).toEqual([
      { component: Orders, bindParams: true },
      { loadComponent: lazy, bindParams: false, id: 1 },
    ]);
  });

  it('gives what a layout, withWidgets and addWidget take', () => {
    const layout: WidgetConfig[] = [
      defineWidget(Orders, { id: 1, x: 2, width: 4, height: 'auto' }),
      { ...defineWidget(lazy), id: 2 },
      // @ts-expect-error A layout's widget needs an id.
      defineWidget(Orders, { name: 'Orders' }),
    ];
    const type: WidgetType = defineWidget(lazyDefault, { category: 'Sales', maxInstances: 1 });
    const added: NewWidget = defineWidget(Orders);
    expect([...layout, type, added].every(({ bindParams }) => bindParams)).toBeTrue();
  });

  it("accepts the component's own names and types", () => {
    const widgets = [
      defineWidget(Orders, {
        params: { limit: 5, sort: 'total', dense: 'true', page: 2 },
        inputs: { tags: ['new'] },
        bind: { customer: signal('Ada'), limit: () => 3, sort: () => signal<'date'>('date') },
        outputs: { picked: (order) => order.id.toFixed(), pageChange: (page) => page.toFixed() },
        presets: [{ name: 'Short', params: { limit: 3 } }],
        settings: [
          { key: 'limit', label: 'Rows', type: 'number', validate: (rows) => (rows > 9 ? 'Many' : null) },
          { key: 'sort', label: 'Order', type: 'select', options: [{ value: 'date', label: 'Date' }] },
          { key: 'tags', label: 'Tags', type: 'multiSelect', options: [] },
          { key: 'dense', label: 'Dense', type: 'boolean' },
          { key: 'limit', label: 'Short', type: 'boolean', patch: (short) => ({ limit: short ? 3 : 10 }) },
        ],
      }),
      defineWidget(Pump, {
        params: { pumpId: 7, unit: 'psi' },
        settings: [{ key: 'pumpId', label: 'Pump', type: 'number' }],
      }),
      defineWidget(Untyped, { params: { any: 1 }, settings: [{ key: 'any', label: 'Any', type: 'text' }] }),
      defineWidget(Classic, { params: { heading: 'Hi' }, outputs: { closed: (saved: boolean) => saved } }),
      defineWidget(Empty, { params: {}, settings: Empty }),
    ];
    expect(widgets.every(({ component }) => component)).toBeTrue();
  });

  it('refuses other names and types', () => {
    const widgets = [
      // @ts-expect-error A misspelt param.
      defineWidget(Orders, { params: { limt: 5 } }),
      // @ts-expect-error A misspelt param of a component that is imported.
      defineWidget(lazyDefault, { params: { limit: 5, custmer: 'Ada' } }),
      // @ts-expect-error Text for a number.
      defineWidget(Orders, { params: { limit: '5' } }),
      // @ts-expect-error A signal that is no input.
      defineWidget(Orders, { params: { busy: true } }),
      // @ts-expect-error A field that is no input.
      defineWidget(Orders, { inputs: { note: '' } }),
      // @ts-expect-error A value that the input does not take.
      defineWidget(Orders, { inputs: { sort: 'name' } }),
      // @ts-expect-error A misspelt binding.
      defineWidget(Orders, { bind: { custmer: () => 'Ada' } }),
      // @ts-expect-error A binding of another type.
      defineWidget(Orders, { bind: { customer: () => 7 } }),
      // @ts-expect-error A value where a function belongs.
      defineWidget(Orders, { bind: { customer: 'Ada' } }),
      // @ts-expect-error A misspelt output.
      defineWidget(Orders, { outputs: { pickd: () => undefined } }),
      // @ts-expect-error A listener for another event.
      defineWidget(Orders, { outputs: { picked: (name: string) => name } }),
      // @ts-expect-error A misspelt key of a setting.
      defineWidget(Orders, { settings: [{ key: 'limt', label: 'Rows', type: 'number' }] }),
      // @ts-expect-error A text field for a number.
      defineWidget(Orders, { settings: [{ key: 'limit', label: 'Rows', type: 'text' }] }),
      // @ts-expect-error A misspelt param of a preset.
      defineWidget(Orders, { presets: [{ name: 'Short', params: { limt: 3 } }] }),
      // @ts-expect-error A misspelt field.
      defineWidget(Orders, { widht: 4 }),
      // @ts-expect-error A misspelt param of a WidgetComponent.
      defineWidget(Pump, { params: { pumpid: 7 } }),
      // @ts-expect-error A param of a WidgetComponent is no input.
      defineWidget(Pump, { inputs: { pumpId: 7 } }),
      // @ts-expect-error A method of a component with decorated inputs.
      defineWidget(Classic, { params: { reload: 1 } }),
      // @ts-expect-error A component with no inputs.
      defineWidget(Empty, { params: { limit: 1 } }),
    ];
    expect(widgets.every(({ bindParams }) => bindParams)).toBeTrue();
  });
});
