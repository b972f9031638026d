import { DashboardOptions, LayoutConfig } from './view-config';
import { WidgetConfig, WidgetPatch, WidgetState } from './widget-config';

type Pump = new () => object;
interface PumpParams {
  pumpId: number;
}

/** The argument must be `true` if `Value` is assignable to `Type`, and `false` if not, or this file does not compile. */
const accepts = <Type, Value>(verdict: [Value] extends [Type] ? true : false) => verdict;
type Of<T> = { id: 1; component: Pump } & T;

describe('the config types', () => {
  it('accept each kind of content, and typed params', () => {
    expect(
      [
        accepts<WidgetConfig, Of<{ size: 'small' }>>(true),
        accepts<WidgetConfig, { id: 'a'; type: 'pump' }>(true),
        accepts<WidgetConfig, { id: 1; loadComponent: () => Promise<Pump> }>(true),
        accepts<WidgetConfig, WidgetConfig<PumpParams>>(true),
        accepts<number, WidgetState<PumpParams>['params']['pumpId']>(true),
      ].every(Boolean),
    ).toBeTrue();
  });

  it('refuse wrong config', () => {
    expect(
      [
        accepts<WidgetConfig, { id: 1 }>(false),
        accepts<WidgetConfig, { component: Pump }>(false),
        accepts<WidgetConfig, Of<{ type: 'pump' }>>(false),
        accepts<WidgetConfig, Of<{ size: 'huge' }>>(false),
        accepts<WidgetConfig, Of<{ width: '6' }>>(false),
        accepts<WidgetConfig, Of<{ settings: [{ key: 'a'; label: 'A'; type: 'select' }] }>>(false),
        accepts<WidgetConfig<PumpParams>, Of<{ params: { pumpId: '7' } }>>(false),
        accepts<WidgetPatch<PumpParams>, { params: { pumpId: '7' } }>(false),
        accepts<LayoutConfig, { name: 'A'; layout: [] }>(false),
        accepts<DashboardOptions, { editMode: 'sometimes' }>(false),
      ].some(Boolean),
    ).toBeFalse();
  });
});
