import { checkVariables } from './check-variables';
import { fromQuery, toQuery, VariableConfig } from './variables';

const base = { name: 'v', label: 'V' };
const select: VariableConfig = { ...base, type: 'select', options: ['a', { value: 'b', label: 'B' }] };
const multi: VariableConfig = { ...base, type: 'multiSelect', options: ['a', 'b,c'] };
const range: VariableConfig = { ...base, type: 'dateRange' };

describe('variables', () => {
  it('survive a round trip through the query string', () => {
    const cases = [
      [select, 'b'],
      [select, null],
      [multi, ['a', 'b,c']],
      [multi, []],
      [range, { from: '2024-02-29', to: '2024-03-01' }],
      [range, null],
    ] as const;
    for (const [variable, value] of cases) expect(fromQuery(variable, toQuery(value))).toEqual(value);
  });

  it('refuse a query that is not one of their values', () => {
    const cases = [
      [select, ['c']],
      [select, ['a', 'b']],
      [multi, ['a', 'x']],
      [range, ['2023-02-29..2023-03-01']],
      [range, ['2024-03-02..2024-03-01']],
      [range, ['8d']],
    ] as const;
    for (const [variable, texts] of cases) expect(fromQuery(variable, texts)).toBeUndefined();
  });

  it("count a preset's days up to the user's today", () => {
    jasmine.clock().withMock(() => {
      jasmine.clock().mockDate(new Date(2024, 2, 3, 23, 59));
      expect(fromQuery(range, ['7d'])).toEqual({ from: '2024-02-26', to: '2024-03-03', preset: '7d' });
    });
  });

  it('are reported if their default has the wrong type', () => {
    const messages: string[] = [];
    checkVariables([{ ...base, type: 'text', default: 5 as never }], (message) => messages.push(message));
    expect(messages).toEqual([jasmine.stringContaining('variables[0].default is 5')]);
  });

  it('are reported and left out for a duplicate name, an unknown default or invalid options', () => {
    const messages: string[] = [];
    const list = [
      select,
      select,
      { ...select, name: 'w', default: 'z' },
      { ...multi, name: 'x', options: [null] },
    ] as VariableConfig[];
    expect(checkVariables(list, (message) => messages.push(message))).toEqual([select]);
    expect(messages.map((message) => /\[\d\]\.\w+/.exec(message)?.[0])).toEqual([
      '[1].name',
      '[2].default',
      '[3].options',
    ]);
  });
});
