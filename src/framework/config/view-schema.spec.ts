import Ajv from 'ajv';
import fc from 'fast-check';
import energy from '../../assets/energy.json';
import { SEEDED } from '../geometry/geometry.fixture';
import schema from '../view.schema.json';
import { checkView } from './check-view';
import { WidgetTypes } from './widget-config';
import { widgetRules } from './widget-fields';

const matchesSchema = new Ajv({ allowUnionTypes: true }).compile(schema);
/** A schema cannot know which types are registered, so here every name counts as registered. */
const types = {
  has: (key: unknown) => typeof key === 'string' && key !== 'ftui-template',
  keys: () => [],
} as unknown as WidgetTypes;
const FIELDS = Object.keys(schema.definitions.widget.properties);
const anyValue = fc.constantFrom<unknown>(
  ...[
    undefined,
    null,
    true,
    -1,
    0,
    1,
    1.5,
    13,
    499_999,
    500_000,
    500_001,
    '',
    '.',
    '..',
    'a/b',
    'auto',
    'small',
    'info',
    '#abc',
    '#abcd',
  ],
  ...[
    [],
    [1],
    [{ id: 'c', type: 't' }],
    {},
    { phone: { x: 0 } },
    { phone: { width: 0 } },
    { phone: { z: 1 } },
    { phone: 1 },
    { move: false },
    { condition: 'a' },
    { variable: 'a', is: ['b'] },
    { variable: 'a', is: 'b' },
  ],
);

describe('the JSON Schema of a view', () => {
  it('accepts exactly what the validator does', () => {
    const verdicts = new Set<boolean>();
    const anyChange = fc.oneof(
      { weight: 6, arbitrary: fc.tuple(fc.constant('widget'), fc.constantFrom(...FIELDS), anyValue) },
      {
        weight: 1,
        arbitrary: fc.tuple(
          fc.constant('layout'),
          fc.constantFrom('name', 'segment', 'icon', 'layout', 'allow', 'when'),
          anyValue,
        ),
      },
    );
    fc.assert(
      fc.property(
        anyChange,
        fc.constantFrom<object>({ type: 't' }, { children: [] }),
        ([level, field, value], content) => {
          const change = (at: string) => (level === at ? { [field]: value } : {});
          const view = JSON.parse(
            JSON.stringify([
              {
                name: 'A',
                segment: 'a',
                layout: [{ id: 1, ...content, ...change('widget') }],
                ...change('layout'),
              },
            ]),
          );
          const errors: string[] = [];
          checkView(view, 12, types, (message) => errors.push(message));
          const isValid = errors.length === 0;
          verdicts.add(isValid);
          return matchesSchema(view) === isValid;
        },
      ),
      { ...SEEDED, numRuns: 8000 },
    );
    expect(verdicts.size).toBe(2);
  });

  it("accepts the demo's view", () => {
    expect(matchesSchema(energy)).toBeTrue();
  });

  it('knows every field that JSON can hold', () => {
    expect([...widgetRules(12).keys()].filter((field) => !FIELDS.includes(field)).sort()).toEqual([
      'bind',
      'header',
      'migrateParams',
      'outputs',
      'parent',
      'providers',
      'title',
    ]);
  });
});
