import { deepFreeze } from '../geometry/geometry.fixture';
import { findPlacementWarnings } from '../resolve/placement-warnings';
import { checkOptions } from './check-options';
import { checkWidgetTypes } from './check-types';
import { checkView } from './check-view';

class Pump {}
const types = checkWidgetTypes({ pump: { component: Pump } });
const good = { id: 'good', component: Pump };

function check(view: unknown) {
  const messages: string[] = [];
  const layouts = checkView(deepFreeze(view), 12, types, (message) => messages.push(message));
  return { messages, layouts, keys: [...layouts.values()].flatMap((layout) => [...layout.widgets.keys()]) };
}
const withWidget = (widget: unknown) => check([{ name: 'A', segment: 'a', layout: [good, widget] }]);

describe('checkView', () => {
  const fatal: [unknown, string][] = [
    [{ ...good }, '.id is "good"; an earlier widget has the same; give each its own.'],
    [{ component: Pump }, '.id is missing; use a number or text that is unique in its layout.'],
    [{ id: 2 }, '.component is missing; give the widget a component, a loadComponent, a type or children.'],
    [{ id: 2, component: 'Pump' }, '.component is "Pump"; use a component class.'],
    [
      { id: 2, component: Pump, type: 'pump' },
      '.type is "pump"; remove it, or else the widget\'s component.',
    ],
    [
      { id: 2, type: 'toString' },
      '.type is "toString"; register it with provideFtui(withWidgets({ … })), or use one of pump.',
    ],
    [null, ' is null; use an object with an id and a component.'],
  ];
  for (const [widget, message] of fatal) {
    it(`leaves out a widget whose view[0].layout[1]${message}`, () => {
      const { messages, keys } = withWidget(widget);
      expect(messages).toEqual([`ngx-ftui: view[0].layout[1]${message}`]);
      expect(keys).toEqual(['good']);
    });
  }

  for (const [width, description] of [
    [0, '0'],
    [-1, '-1'],
    [1.5, '1.5'],
    [NaN, 'NaN'],
    ['6', '"6"'],
  ]) {
    it(`keeps a widget whose width is ${description}, without that width`, () => {
      const { messages, layouts } = withWidget({ id: 2, type: 'pump', width });
      expect(messages).toEqual([
        `ngx-ftui: view[0].layout[1].width is ${description}; use a whole number from 1 to 12.`,
      ]);
      expect(layouts.get('a')?.widgets.get('2')).toEqual({ id: 2, type: 'pump' });
    });
  }

  it('takes null for a field that was left out, as JSON from an API has it', () => {
    const { messages, keys } = withWidget({ id: 2, type: 'pump', component: null, x: null, params: null });
    expect([messages, keys]).toEqual([[], ['good', '2']]);
  });

  it('reports a duplicate or unusable segment, and keeps the other layouts', () => {
    const { messages, layouts } = check(
      ['a', 'a', 'b/c', 'd'].map((segment) => ({ name: 'N', segment, layout: [] })),
    );
    expect(messages).toEqual([
      'ngx-ftui: view[1].segment is "a"; an earlier layout has the same; give each its own.',
      'ngx-ftui: view[2].segment is "b/c"; use one part of a URL, such as "overview".',
    ]);
    expect([...layouts.keys()]).toEqual(['a', 'd']);
  });

  it('says what a missing view needs', () => {
    expect(check(undefined).messages).toEqual([
      jasmine.stringContaining('view is missing; give a list of layouts'),
    ]);
  });

  it('refuses more than 50,000 widgets without reading them', () => {
    expect(check([{ name: 'A', segment: 'a', layout: new Array(50_001) }]).messages).toEqual([
      'ngx-ftui: view[0].layout is a list of 50001; use a list of at most 50000 widgets.',
    ]);
  });

  it('refuses a row past 500,000', () => {
    expect(withWidget({ id: 2, type: 'pump', y: 500_000 }).messages).toEqual([
      'ngx-ftui: view[0].layout[1].y is 500000; use a whole number from 0 to 499999.',
    ]);
  });

  it('warns of widgets that overlap or are too wide, and of no others', () => {
    const warningsFor = (widget: object) => {
      const { layouts } = check([
        {
          name: 'A',
          segment: 'a',
          layout: [
            { ...good, x: 0, y: 0 },
            { id: 2, type: 'pump', ...widget },
          ],
        },
      ]);
      return findPlacementWarnings({
        view: layouts,
        types,
        runtimeWidgets: new Map(),
        columns: 12,
        compact: true,
      });
    };
    expect(warningsFor({ x: 1, y: 1 })).toEqual([jasmine.stringContaining('moved or narrowed: 2.')]);
    expect(warningsFor({ x: 0, y: 9, width: 13 })).toEqual([
      jasmine.stringContaining('moved or narrowed: 2.'),
    ]);
    expect(warningsFor({ x: 0, y: 9 })).toEqual([]);
  });
});

describe('checkOptions', () => {
  it('reports a bad option, and gives its default', () => {
    const report = jasmine.createSpy();
    expect(checkOptions({ columns: 0, gap: 4 }, report)).toEqual(
      jasmine.objectContaining({ columns: 12, gap: 4, rowHeight: 80, compact: false, editMode: 'always' }),
    );
    expect(report).toHaveBeenCalledOnceWith(
      'ngx-ftui: dashboardOptions.columns is 0; use a whole number from 1 to 200.',
    );
  });
});

describe('checkWidgetTypes', () => {
  it('throws for a type with no content', () => {
    expect(() => checkWidgetTypes({ pump: {} as never })).toThrowError(
      /withWidgets\(\)\.pump is an object; use/,
    );
  });

  it('throws for an invalid preset', () => {
    expect(() =>
      checkWidgetTypes({ pump: { component: Pump, presets: [{ name: 'P', height: 0 }] } }),
    ).toThrowError(/pump\.presets\[0\]\.height is 0/);
  });
});
