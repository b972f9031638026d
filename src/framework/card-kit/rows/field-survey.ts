import { DayOrder, isYearLast, orderProvenBy, timeOfText } from './dates';
import { Field } from './field';
import { Decimal, decimalProvenBy, isCode, spellingOf } from './numbers';

const TIME_KEY = /time|date|stamp|epoch|^ts?$|_(at|ts)$/i;
const CAMEL_CASE_TIME_KEY = /[a-z]At$/;
/** What spreadsheets and APIs write for a missing value. It says nothing about the field's type. */
const PLACEHOLDER = /^(#?n\/?a|null|nan|none|[-–—?.])$/i;

/** Collects what the values of a field reveal about its type and its spelling. */
export class FieldSurvey {
  /** The smallest and the largest of the numbers. */
  min = Infinity;
  max = -Infinity;
  /** The first number whose point could also be a thousands separator. */
  doubtfulExample: string | undefined;

  private numberCount = 0;
  private dateCount = 0;
  private otherCount = 0;
  private hasCodes = false;
  private readonly decimals = new Set<Decimal | undefined>();
  private readonly dayOrders = new Set<DayOrder | undefined>();
  private readonly currencies = new Set<string | undefined>();

  /** The decimal sign, if some values prove one and none prove the other. */
  get decimal(): Decimal | undefined {
    return unanimous(this.decimals);
  }

  /** The order of day and month, if some values prove one and none prove the other. */
  get dayOrder(): DayOrder | undefined {
    return unanimous(this.dayOrders);
  }

  /** The currency sign, if exactly one occurs. */
  get currency(): string | undefined {
    return unanimous(this.currencies);
  }

  add(value: unknown): void {
    if (typeof value === 'string') {
      this.addText(value.trim());
    } else if (typeof value === 'bigint') {
      this.addText(`${value}`);
    } else if (typeof value === 'number') {
      if (Number.isFinite(value)) this.addNumber(value);
    } else if (value instanceof Date) {
      this.dateCount++;
    } else if (value != null) {
      this.otherCount++;
    }
  }

  /** The type of most values. Numbers are taken for timestamps if both their size and the field's key suggest so. */
  typeFor(key: string): Field['type'] {
    const { numberCount, dateCount, otherCount, min, max } = this;
    if (dateCount > numberCount + otherCount) return 'date';
    if (numberCount <= dateCount + otherCount || this.hasCodes) return 'text';
    const fitsEpochSeconds = min >= 5e8 && max < 5e9;
    const fitsEpochMilliseconds = min >= 5e11 && max < 5e12;
    const isTimeKey = TIME_KEY.test(key) || CAMEL_CASE_TIME_KEY.test(key);
    return isTimeKey && (fitsEpochSeconds || fitsEpochMilliseconds) ? 'date' : 'number';
  }

  private addNumber(value: number): void {
    this.numberCount++;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  private addText(text: string): void {
    if (!/\d/.test(text)) {
      if (text && !PLACEHOLDER.test(text)) this.otherCount++;
      return;
    }
    const spelling = spellingOf(text);
    if (spelling) {
      this.addNumber(spelling.point || spelling.comma || 0);
      this.hasCodes ||= isCode(text);
      this.decimals.add(decimalProvenBy(spelling));
      if (Math.abs(spelling.comma) > Math.abs(spelling.point)) this.doubtfulExample ??= text;
      this.currencies.add(spelling.currency);
    } else if (timeOfText(text, undefined) || isYearLast(text)) {
      this.dateCount++;
      this.dayOrders.add(orderProvenBy(text));
    } else {
      this.otherCount++;
    }
  }
}

/** The only vote besides `undefined`. Returns `undefined` if there is no such vote, or more than one. */
function unanimous<T>(votes: ReadonlySet<T | undefined>): T | undefined {
  const cast = [...votes].filter((vote) => vote !== undefined);
  return cast.length === 1 ? cast[0] : undefined;
}
