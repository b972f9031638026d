import { fractionOf, sparkline } from './shapes';
import { firstWeekday, weeksOf } from './weeks';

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

  it("start on the language's first weekday", () => {
    expect(['de', 'en-US', 'en-GB', 'ar-EG'].map(firstWeekday)).toEqual([1, 7, 1, 6]);
  });
});

describe('a sparkline', () => {
  it('keeps the extremes of a long series', () => {
    const path = sparkline(Array.from({ length: 100_000 }, (_, index) => Number(index === 77_777)))!;
    expect(path).toContain('L77.78 8.00');
  });

  it('skips missing values', () => {
    expect(sparkline([1, NaN, 3])).toBe('M0.00 90.00L100.00 8.00');
  });

  it('runs through the middle if all values are equal', () => {
    expect(sparkline([2, 2])).toBe('M0.00 50.00L100.00 50.00');
  });

  it('needs two values', () => {
    expect(sparkline([NaN, 1])).toBeUndefined();
  });
});

describe('fractionOf', () => {
  it('stays between 0 and 1', () => {
    expect([fractionOf(0, -10, 30), fractionOf(99, 0, 10), fractionOf(5, 5, 5)]).toEqual([0.25, 1, 0]);
  });
});
