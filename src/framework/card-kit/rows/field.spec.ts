import fc from 'fast-check';
import { keyAt, RequestedType } from './field';
import { firstInOrder } from './order';
import { readField } from './read-field';
import { leafKeysOf, readTable } from './table';
import { asText } from './values';
import { finish } from './work';

const read = (values: unknown[], type?: RequestedType, key = 'v') =>
  finish(
    readField(
      values.map((v) => ({ v })),
      key,
      ({ v }) => v,
      type,
    ),
  );
const typeAndKeys = (values: unknown[], type?: RequestedType, key?: string) => {
  const field = read(values, type, key);
  return [
    field.type,
    ...values.map((_, row) =>
      field.type !== 'text' && Number.isNaN(field.values[row]) ? '?' : keyAt(field, row),
    ),
  ].join(' ');
};
const local = (...parts: [number, number, number, number, number]) => new Date(...parts).toISOString();

describe('a field', () => {
  const CASES: [unknown[], string, RequestedType?, string?][] = [
    [['12.50', ' 12.125 ', '-3.00', '', null, 7n], 'number 12.5 12.125 -3 ? ? 7'],
    [[5, '12A', '00501', '9007199254740993'], 'text 5 12A 00501 9007199254740993'],
    [['00501', '10001'], 'text 00501 10001'],
    [['1,200', '800'], 'number ? 800'],
    [['1,200', '800'], 'number 1200 800', 'number'],
    [['1,200', '800'], 'number 1.2 800', 'decimal-comma'],
    [['1,200', '1,234,567', '0.5'], 'number 1200 1234567 0.5'],
    [['1,200', '1.234', '3,5', '1.234,5'], 'number 1.2 1234 3.5 1234.5'],
    [['1 234,5', "1'000", '−2', '(300)', '1,5E+3'], 'number 1234.5 1000 -2 -300 1500'],
    [['$1,200.50', '$3', 'N/A'], 'number 1200.5 3 ?'],
    [['$1', '€2', '3'], 'number ? ? 3'],
    [['2026-01', '2026-12'], 'date 2026-01 2026-12'],
    [
      ['Jan 1 2000', 'March 3rd, 2001', '4 Apr 2002', '05-May-2003', '2004/6/7', '8.7.2005', '2026-02-30'],
      'date 2000-01-01 2001-03-03 2002-04-04 2003-05-05 2004-06-07 2005-07-08 ?',
    ],
    [['03/04/2026'], 'date ?'],
    [['03/04/2026', '13/04/2026'], 'date 2026-04-03 2026-04-13'],
    [['03/04/2026', '04/13/2026'], 'date 2026-03-04 2026-04-13'],
    [['03/04/2026'], 'date 2026-03-04', 'mdy'],
    [
      ['2026-01-31 17:45', '1/31/2026 5:45 PM'],
      `date ${local(2026, 0, 31, 17, 45)} ${local(2026, 0, 31, 17, 45)}`,
    ],
    [
      ['Sat, 31 Jan 2026 10:00:00 GMT', '2026-01-31T12:00+02:00'],
      'date 2026-01-31T10:00:00.000Z 2026-01-31T10:00:00.000Z',
    ],
    [[1769853600], 'date 2026-01-31T10:00:00.000Z', 'date'],
    [[1769853600000], 'date 2026-01-31T10:00:00.000Z', undefined, 'createdAt'],
    [[1769853600], 'number 1769853600'],
    [[2025, '2026'], 'date 2025 2026', 'date'],
    [[45_000], 'date ?', 'date'],
    [[new Date(2026, 0, 31), new Date(2026, 6, 1)], 'date 2026-01-31 2026-07-01'],
  ];
  for (const [values, expected, type, key] of CASES)
    it(`reads ${values.map(asText).join(' | ')} as ${type ?? key ?? 'its values suggest'}`, () =>
      expect(typeAndKeys(values, type, key)).toBe(expected));

  it('reports a point that could separate thousands, unless another value or the type decides', () => {
    expect(
      [read(['35.361', '853']), read(['35.361', '8.5']), read(['35.361'], 'number')].map(
        ({ doubtfulExample }) => doubtfulExample,
      ),
    ).toEqual(['35.361', undefined, undefined]);
  });

  it('counts what it cannot read, with an example', () => {
    expect(read(['1', '2,345', '', '6,789'], 'amount').unreadable).toEqual({
      count: 2,
      example: '2,345',
      ambiguous: true,
    });
  });
});

describe('a table', () => {
  const mixed = () =>
    finish(readTable([{ a: 1 }, { a: '' }, null, 7, { ' a ': 2, site: { name: 'N' }, note: 'late' }]));

  it('lists the fields of all rows, with trimmed keys', () => {
    expect(leafKeysOf(mixed())).toEqual(['a', 'site.name', 'note']);
  });

  it('gets a nested field by its path', () => {
    const table = mixed();
    expect(table.getter('site.name')(table.rows[1])).toBe('N');
  });

  it('drops empty rows', () => {
    expect(mixed().rows.length).toBe(2);
  });

  it('sets plain values among the rows aside', () => {
    expect(mixed().nonRows).toEqual([7]);
  });

  it('refuses more than a million rows', () => {
    expect(() => finish(readTable(new Array(1_000_001)))).toThrowError('tooManyRows');
  });
});

describe('firstInOrder', () => {
  it('gives the same first indexes as a stable sort', () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 6000 }),
      fc.integer({ min: 1, max: 7000 }),
      fc.integer({ min: -9, max: 999 }),
      (length, count, step) => {
        const indexes = Array.from({ length }, (_, index) => index);
        const compare = (a: number, b: number) => ((a * step) % 1009) - ((b * step) % 1009);
        return (
          finish(firstInOrder(indexes, compare, count)).join() ===
          indexes.toSorted(compare).slice(0, count).join()
        );
      },
    );
    expect(() => fc.assert(property, { seed: 1, numRuns: 100 })).not.toThrow();
  });
});
