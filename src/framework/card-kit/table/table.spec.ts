import { readTable } from '../rows/table';
import { asText } from '../rows/values';
import { finish } from '../rows/work';
import { columnsOf, comparerOf } from './columns';
import { csvLine } from './csv';

function sorted(values: unknown[], locale = 'en', descending = false) {
  const [column] = finish(
    columnsOf(finish(readTable(values.map((value) => ({ value, row: true })))), undefined, undefined),
  ).columns;
  const compare = comparerOf(column, descending, locale, (row) => asText(values[row]));
  return [...values.keys()].sort(compare).map((row) => values[row]);
}

describe("a table's order", () => {
  it('is by value for numbers, with missing values last in both directions', () => {
    expect(sorted([10, null, 9, -1, NaN, 0])).toEqual([-1, 0, 9, 10, null, NaN]);
    expect(sorted([10, null, 9, -1, NaN, 0], 'en', true)).toEqual([10, 9, 0, -1, null, NaN]);
  });

  it('is by value for numbers that come as text', () => {
    expect(sorted(['12.50', '12.125', '-3.00', '-20.00'])).toEqual(['-20.00', '-3.00', '12.125', '12.50']);
  });

  it('is by moment for dates', () => {
    const [first, second, third] = ['2024-01-02T01:00+05:00', '2024-01-01T23:00Z', '2024-01-03'];
    expect(sorted([third, 'soon', second, first])).toEqual([first, second, third, 'soon']);
  });

  it("follows the language's rules for text", () => {
    const words = ['Zebra', 'Äpfel', 'apple', 'Pump 10', 'Pump 9'];
    expect(sorted(words, 'de')).toEqual(['Äpfel', 'apple', 'Pump 9', 'Pump 10', 'Zebra']);
    expect(sorted(words, 'sv')).toEqual(['apple', 'Pump 9', 'Pump 10', 'Zebra', 'Äpfel']);
  });
});

describe('CSV', () => {
  it('quotes by RFC 4180', () => {
    expect(csvLine(['a "b", c', '1\n2', ''])).toBe('"a ""b"", c","1\n2",\r\n');
  });

  it('marks text that starts like a formula with an apostrophe', () => {
    expect(csvLine(['=1+1', '-2+A1', ' @x', '+1\n2'])).toBe(`'=1+1,'-2+A1,' @x,"'+1\n2"\r\n`);
  });

  it('leaves negative numbers unmarked', () => {
    expect(csvLine([-5, '-2'])).toBe('-5,-2\r\n');
  });
});
