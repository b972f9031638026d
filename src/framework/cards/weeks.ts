import { ɵaddDays } from 'ngx-ftui';

interface WeekInfo {
  readonly firstDay: number;
}

const MONDAY = 1;
const SATURDAY = 6;
const SUNDAY = 7;
/** For browsers without week data: the regions whose week does not start on Monday. */
const SUNDAY_REGIONS = 'BR CA CO HK ID IL IN JP KR MX PE PH PK PT SA SG TH TW US VE ZA';
const SATURDAY_REGIONS = 'AF BH DZ EG IQ IR JO KW LY OM QA SD SY';

/** The day on which a language's week starts, from 1 for Monday to 7 for Sunday. */
export function firstWeekday(language: string): number {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(language);
  const weekInfo = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (weekInfo) return weekInfo.firstDay;
  const { region = '?' } = locale.maximize();
  if (SUNDAY_REGIONS.includes(region)) return SUNDAY;
  return SATURDAY_REGIONS.includes(region) ? SATURDAY : MONDAY;
}

/** The first day of a day's month, or of the month that is `monthOffset` months later. */
export function monthStart(day: string, monthOffset = 0): string {
  const date = new Date(`${day.slice(0, 7)}-01`);
  date.setUTCMonth(date.getUTCMonth() + monthOffset);
  return date.toISOString().slice(0, 10);
}

/** The whole weeks that cover a day's month, each as its seven days. */
export function weeksOf(day: string, firstDayOfWeek: number): string[][] {
  const thisMonth = monthStart(day);
  const nextMonth = monthStart(day, 1);
  const daysBeforeMonth = (new Date(thisMonth).getUTCDay() + 7 - firstDayOfWeek) % 7;
  const weeks: string[][] = [];
  for (let start = ɵaddDays(thisMonth, -daysBeforeMonth); start < nextMonth; start = ɵaddDays(start, 7)) {
    weeks.push([0, 1, 2, 3, 4, 5, 6].map((offset) => ɵaddDays(start, offset)));
  }
  return weeks;
}
