import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { DateRange, presetsOf, toQuery, VariableConfig } from '../../config/variables';
import { injectVariableState } from '../../data/variables';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { DashboardConfig } from '../../state/dashboard-config';
import { Interaction } from '../../state/interaction';
import { isDay, today } from '../../values/days';
import { ChoiceControl } from './choice-control';

/** A text variable is set after this long a pause in the typing, since each value adds a history entry and loads data. */
const TYPING_PAUSE_MS = 400;

/** The bar under the toolbar that shows a control for each of the dashboard's variables. */
@Component({
  selector: 'ftui-variables',
  imports: [ChoiceControl, Icon],
  templateUrl: './variables-bar.html',
  styleUrl: './variables-bar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'ftui-ours',
    role: 'group',
    '[class.ftui-folded]': '!filtersOpen() && !variables.invalid().length',
    '[class.ftui-filtering]': 'variables.changed()',
    '[attr.aria-label]': 'texts.label("filters")',
  },
})
export class VariablesBar {
  protected readonly variables = injectVariableState();
  protected readonly texts = inject(Texts);

  protected readonly filtersOpen = inject(Interaction).filtersOpen;
  protected readonly presetsOf = presetsOf;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private typingTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const config = inject(DashboardConfig);
    effect(() => {
      const errors = this.variables.errors();
      untracked(() => config.reportLate('variables', errors));
    });
    inject(DestroyRef).onDestroy(() => clearTimeout(this.typingTimer));
  }

  protected valuesOf({ name }: VariableConfig): string[] {
    return toQuery(this.variables.values()[name]).filter(Boolean);
  }

  protected rangeOf({ name }: VariableConfig): DateRange | null {
    return this.variables.values()[name] as DateRange | null;
  }

  /** The value of a text or range variable as it is printed, in place of its control. */
  protected printedText(variable: VariableConfig): string {
    if (variable.type === 'text') return this.valuesOf(variable).join() || this.texts.label('all');
    const range = this.rangeOf(variable);
    if (!range) return this.texts.label('anyTime');
    return [range.from, range.to].map((end) => this.toInputValue(end).replace('T', ' ')).join(' – ');
  }

  /** Formats an end of a range for its `<input>`. A day stays as it is, and an instant becomes the user's local time. */
  protected toInputValue(end: string): string {
    if (isDay(end)) return end;
    const date = new Date(end);
    const localTime = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
    return localTime.toISOString().slice(0, 'YYYY-MM-DDTHH:mm'.length);
  }

  protected setText({ name }: VariableConfig, text: string, delay = TYPING_PAUSE_MS): void {
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => this.variables.set(name, text), delay);
  }

  /** The key `..` stands for a custom range, which starts as the current range, or else as today. */
  protected choosePreset(variable: VariableConfig, key: string): void {
    const { from, to } = this.rangeOf(variable) ?? { from: today(), to: today() };
    this.variables.set(variable.name, key === '..' ? { from, to } : key);
  }

  /** Sets one end of a custom range. If that passes the other end, the other end moves too, so the range stays valid. */
  protected setEnd(variable: VariableConfig, end: 'from' | 'to', typed: string): void {
    const range = this.rangeOf(variable);
    // While the user is typing a year, the input reports years such as 0020.
    const isComplete = isDay(typed.slice(0, 10)) && typed >= '1000';
    if (!range || !isComplete) return;
    const value = isDay(typed) ? typed : new Date(typed).toISOString();
    const next = { from: range.from, to: range.to, [end]: value };
    this.variables.set(variable.name, next.from <= next.to ? next : { from: value, to: value });
  }

  protected reset(): void {
    this.variables.reset();
    this.element.querySelector<HTMLElement>('select, summary, input')?.focus();
  }
}
