import { ɵaddDays } from 'ngx-ftui';

interface WeekInfo {
  readonly firstDay: number;
}

/** For browsers that have no week data. Elsewhere, Monday. */
const FIRST_DAYS: readonly [day: number, regions: string][] = [
  [7, 'BR CA CO HK ID IL IN JP KR MX PE PH PK PT SA SG TH TW US VE ZA'],
  [6, 'AF BH DZ EG IQ IR JO KW LY OM QA SD SY'],
];

/** From 1 for Monday to 7 for Sunday. */
export function firstWeekday(language: string): number {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(language);
  const { region = '?' } = locale.maximize();
  return (
    (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ??
    FIRST_DAYS.find(([, regions]) => regions.includes(region))?.[0] ??
    1
  );
}

/** The first day of the month that lies so many months from a day's. */
export function monthStart(day: string, months = 0): string {
  const date = new Date(`${day.slice(0, 7)}-01`);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 10);
}

/** The whole weeks that cover a day's month. */
export function weeksOf(day: string, firstDay: number): string[][] {
  const [first, next] = [monthStart(day), monthStart(day, 1)];
  const weeks: string[][] = [];
  for (
    let start = ɵaddDays(first, -((new Date(first).getUTCDay() + 7 - firstDay) % 7));
    start < next;
    start = ɵaddDays(start, 7)
  ) {
    weeks.push([0, 1, 2, 3, 4, 5, 6].map((offset) => ɵaddDays(start, offset)));
  }
  return weeks;
}
