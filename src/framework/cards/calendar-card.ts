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

const STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};
const MAX_MARKS = 3;
const MAX_NAMED = 20;

@Component({
  selector: 'ftui-calendar',
  host: { class: 'ftui-flows' },
  imports: [Notes, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './calendar-card.html',
  styleUrl: './calendar-card.css',
})
export default class CalendarCard extends Card<CalendarParams> {
  /** The day that was clicked, as `YYYY-MM-DD`. */
  readonly picked = output<string>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly variables = injectVariables();
  // A month with no events is still a month, and not an empty state.
  private readonly reading = this.paramsAt('x', 'field', 'types');
  protected readonly read = injectCardData(
    () => {
      const params = this.reading();
      return (table) => readEvents(table, params);
    },
    { readsNone: true },
  );
  protected readonly today = ɵtoday();

  protected readonly selected = computed(() => {
    const { variable, selected } = this.params();
    const value = variable ? this.variables.values()[variable] : selected;
    const { from, to } = (
      typeof value === 'string' ? { from: value, to: value } : (value ?? {})
    ) as Partial<DateRange>;
    return ɵisDay(from) && from === to ? from : undefined;
  });
  private readonly startDay = computed(() => this.selected() ?? this.params().month);
  /** The day that the arrow keys are at. Its month shows. */
  protected readonly cursor = linkedSignal<unknown, string>({
    source: this.startDay,
    computation: (day, before) => (ɵisDay(day) ? day : (before?.value ?? this.today)),
  });
  protected readonly month = computed(() => monthStart(this.cursor()));
  protected readonly weeks = computed(() =>
    weeksOf(this.month(), firstWeekday(this.formats.locale())).map((week) =>
      week.map((day) => {
        const events = (this.read()?.byDay.get(day) ?? []).slice(0, MAX_NAMED).map(({ title, color }) => ({
          title: this.text(title),
          color: safeColor(color) ?? 'var(--_accent)',
        }));
        const label = [this.date(day, { dateStyle: 'full' }), ...events.map(({ title }) => title)].join(', ');
        return {
          day,
          label,
          marks: events.slice(0, MAX_MARKS),
          outside: !day.startsWith(this.month().slice(0, 7)),
        };
      }),
    ),
  );

  /** The grid is Gregorian, whichever calendar the language prefers. */
  protected date(day: string, options: Intl.DateTimeFormatOptions): string {
    return this.formats.time(Date.parse(day), 'day', { ...options, calendar: 'gregory' });
  }

  protected turn(months: number): void {
    this.cursor.set(monthStart(this.cursor(), months));
  }

  protected pick(day: string): void {
    const { variable } = this.params();
    if (variable) this.variables.toggle(variable, day);
    else this.setWidgetConfig({ params: { selected: day === this.selected() ? null : day } });
    this.picked.emit(day);
    this.focusOn(day);
  }

  protected onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    ɵconsume(event);
    const mirrored = Math.abs(step) === 1 && getComputedStyle(this.element).direction === 'rtl';
    this.focusOn(ɵaddDays(this.cursor(), mirrored ? -step : step));
  }

  private focusOn(day: string): void {
    this.cursor.set(day);
    afterNextRender(() => this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus(), {
      injector: this.injector,
    });
  }
}
