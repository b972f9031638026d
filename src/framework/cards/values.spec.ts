import { fractionOf, sharesOf, sparkline } from './shapes';
import { sortRows, toCsv, typed } from './table-rows';
import { firstWeekday, weeksOf } from './weeks';

function sorted(values: unknown[], locale = 'en', descending = false) {
  const rows = values.map((value) => ({ value }));
  return sortRows(rows, typed({ key: 'value' }, rows), descending, locale, String).map(({ value }) => value);
}

describe("a table's order", () => {
  it('is by value for numbers, with missing ones last both ways', () => {
    expect(sorted([10, null, 9, -1, NaN, 0])).toEqual([-1, 0, 9, 10, null, NaN]);
    expect(sorted([10, null, 9, -1, NaN, 0], 'en', true)).toEqual([10, 9, 0, -1, null, NaN]);
  });

  it('is by moment for dates', () => {
    const [first, second, third] = ['2024-01-02T01:00+05:00', '2024-01-01T23:00Z', '2024-01-02'];
    expect(sorted([third, 'soon', second, first])).toEqual([first, second, third, 'soon']);
  });

  it("is the language's for text", () => {
    const words = ['Zebra', 'Äpfel', 'apple', 'Pump 10', 'Pump 9'];
    expect(sorted(words, 'de')).toEqual(['Äpfel', 'apple', 'Pump 9', 'Pump 10', 'Zebra']);
    expect(sorted(words, 'sv')).toEqual(['apple', 'Pump 9', 'Pump 10', 'Zebra', 'Äpfel']);
  });
});

describe('CSV', () => {
  it('quotes by RFC 4180, and keeps what starts like a formula as text', () => {
    const rows = [
      ['=1+1', -5, 'a "b", c'],
      ['-2', NaN, ' @x'],
      ['+1\n2', new Date(0), null],
    ];
    expect(toCsv(['=A', 'B', 'C'], rows)).toBe(
      `'=A,B,C\r\n'=1+1,-5,"a ""b"", c"\r\n'-2,,' @x\r\n"'+1\n2",1970-01-01T00:00:00.000Z,\r\n`,
    );
  });
});

describe('calendar weeks', () => {
  const span = (day: string, first: number) => {
    const weeks = weeksOf(day, first);
    return [weeks.length, weeks[0][0], weeks.at(-1)![6]];
  };

  it('cover the month from the first weekday on', () => {
    expect(span('2015-02-10', 7)).toEqual([4, '2015-02-01', '2015-02-28']);
    expect(span('2015-02-10', 1)).toEqual([5, '2015-01-26', '2015-03-01']);
    expect(span('2024-03-31', 7)).toEqual([6, '2024-02-25', '2024-04-06']);
    expect(span('2026-12-21', 6)).toEqual([5, '2026-11-28', '2027-01-01']);
  });

  it('start as the language has it', () => {
    expect(['de', 'en-US', 'en-GB', 'ar-EG'].map(firstWeekday)).toEqual([1, 7, 1, 6]);
  });
});

describe('shapes', () => {
  it('sum all parts, and share out the positive ones', () => {
    expect(sharesOf([30, 10, -15, null, NaN, 0])).toEqual({ total: 25, shares: [0.75, 0.25, 0, 0, 0, 0] });
  });

  it('stay in their box', () => {
    expect([fractionOf(0, -10, 30), fractionOf(99, 0, 10), fractionOf(5, 5, 5)]).toEqual([0.25, 1, 0]);
    expect([sparkline([1, null, 3]), sparkline([2, 2]), sparkline([NaN, 1])]).toEqual([
      'M0.00 90.00L100.00 8.00',
      'M0.00 50.00L100.00 50.00',
      undefined,
    ]);
  });
});
