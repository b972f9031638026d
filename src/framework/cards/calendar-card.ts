import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  linkedSignal,
  output,
} from '@angular/core';
import { DateRange, injectVariables, ɵaddDays, ɵconsume, ɵIcon, ɵisDay, ɵtoday } from 'ngx-ftui';
import { injectCardData, Notes, safeColor } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { readEvents } from './events';
import { CalendarParams } from './params';
import { firstWeekday, monthStart, weeksOf } from './weeks';

/** The number of days by which each arrow key moves. */
const DAYS_BY_KEY: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};
/** A day shows at most this many events. */
const MAX_MARKS = 3;
/** A day's tooltip and accessible name list at most this many events. */
const MAX_LISTED_EVENTS = 20;

interface DayCell {
  readonly day: string;
  readonly label: string;
  readonly marks: readonly { readonly title: string; readonly color: string }[];
  readonly isOutsideMonth: boolean;
}

/** A month with its events, in which the user can select a day. */
@Component({
  selector: 'ftui-calendar',
  host: { class: 'ftui-flows' },
  imports: [Notes, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './calendar-card.html',
  styleUrl: './calendar-card.css',
})
export default class CalendarCard extends Card<CalendarParams> {
  /** Emits the day that was clicked, as `YYYY-MM-DD`. */
  readonly picked = output<string>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly variables = injectVariables();
  private readonly rowParams = this.pickParams('x', 'field', 'types');
  protected readonly events = injectCardData(
    () => {
      const params = this.rowParams();
      return (table) => readEvents(table, params);
    },
    // Without events, the card still shows the month, and not the empty state.
    { acceptsEmptyList: true },
  );
  protected readonly today = ɵtoday();

  /** A date range variable selects a day only if the range is that one day. */
  protected readonly selectedDay = computed(() => {
    const { variable, selected } = this.params();
    const value = variable ? this.variables.values()[variable] : selected;
    if (typeof value === 'string') return ɵisDay(value) ? value : undefined;
    const { from, to } = (value ?? {}) as Partial<DateRange>;
    return ɵisDay(from) && from === to ? from : undefined;
  });
  private readonly startDay = computed(() => this.selectedDay() ?? this.params().month);
  /** The day that the arrow keys move from. The card shows this day's month. */
  protected readonly activeDay = linkedSignal<unknown, string>({
    source: this.startDay,
    computation: (day, previous) => (ɵisDay(day) ? day : (previous?.value ?? this.today)),
  });
  protected readonly month = computed(() => monthStart(this.activeDay()));
  protected readonly weeks = computed(() => {
    const weeks = weeksOf(this.month(), firstWeekday(this.formats.locale()));
    return weeks.map((week) => week.map((day) => this.cellOf(day)));
  });

  /** The grid is Gregorian, whichever calendar the language prefers. */
  protected formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
    return this.formats.time(Date.parse(day), 'day', { ...options, calendar: 'gregory' });
  }

  protected moveMonths(months: number): void {
    this.activeDay.set(monthStart(this.activeDay(), months));
  }

  protected pick(day: string): void {
    const { variable } = this.params();
    if (variable) this.variables.toggle(variable, day);
    else this.setWidgetConfig({ params: { selected: day === this.selectedDay() ? null : day } });
    this.picked.emit(day);
    this.focusOn(day);
  }

  protected onKeyDown(event: KeyboardEvent): void {
    const days = DAYS_BY_KEY[event.key];
    if (!days) return;
    ɵconsume(event);
    const isMirrored = Math.abs(days) === 1 && getComputedStyle(this.element).direction === 'rtl';
    this.focusOn(ɵaddDays(this.activeDay(), isMirrored ? -days : days));
  }

  private cellOf(day: string): DayCell {
    const rawEvents = this.events()?.byDay.get(day) ?? [];
    const events = rawEvents.slice(0, MAX_LISTED_EVENTS).map(({ title, color }) => ({
      title: this.text(title),
      color: safeColor(color) ?? 'var(--_accent)',
    }));
    const titles = events.map(({ title }) => title);
    return {
      day,
      label: [this.formatDay(day, { dateStyle: 'full' }), ...titles].join(', '),
      marks: events.slice(0, MAX_MARKS),
      isOutsideMonth: !day.startsWith(this.month().slice(0, 7)),
    };
  }

  private focusOn(day: string): void {
    this.activeDay.set(day);
    afterNextRender(() => this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus(), {
      injector: this.injector,
    });
  }
}
