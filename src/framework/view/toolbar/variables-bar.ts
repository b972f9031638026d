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

/** How long a pause in the typing sets a text variable. Each value is an entry in the history, and a load. */
const TYPING_MS = 400;

/** A control for each variable. */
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
    '[class.ftui-folded]': '!filtersOpen() && !variables.refused().length',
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
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const config = inject(DashboardConfig);
    effect(() => {
      const errors = this.variables.errors();
      untracked(() => config.reportLate('variables', errors));
    });
    inject(DestroyRef).onDestroy(() => clearTimeout(this.typing));
  }

  protected chosen({ name }: VariableConfig): string[] {
    return toQuery(this.variables.values()[name]).filter(Boolean);
  }

  protected range({ name }: VariableConfig): DateRange | null {
    return this.variables.values()[name] as DateRange | null;
  }

  /** For paper, which has no controls to open. */
  protected inWords(variable: VariableConfig): string {
    if (variable.type === 'text') return this.chosen(variable).join() || this.texts.label('all');
    const range = this.range(variable);
    return range
      ? [range.from, range.to].map((end) => this.inField(end).replace('T', ' ')).join(' – ')
      : this.texts.label('anyTime');
  }

  /** An end of a range as its input takes it: a moment, by the user's clock. */
  protected inField(end: string): string {
    const date = new Date(end);
    return isDay(end)
      ? end
      : new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  }

  protected type({ name }: VariableConfig, text: string, pause = TYPING_MS): void {
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.variables.set(name, text), pause);
  }

  /** `..` is the choice of a custom range, which starts as the present one. */
  protected choosePreset(variable: VariableConfig, key: string): void {
    const { from, to } = this.range(variable) ?? { from: today(), to: today() };
    this.variables.set(variable.name, key === '..' ? { from, to } : key);
  }

  /** The other end gives way, so that the range stays valid. A year that is still being typed is left alone. */
  protected setEnd(variable: VariableConfig, end: 'from' | 'to', typed: string): void {
    const range = this.range(variable);
    if (!range || !isDay(typed.slice(0, 10)) || typed < '1000') return;
    const value = isDay(typed) ? typed : new Date(typed).toISOString();
    const next = { from: range.from, to: range.to, [end]: value };
    this.variables.set(variable.name, next.from <= next.to ? next : { from: value, to: value });
  }

  protected reset(): void {
    this.variables.reset();
    this.element.querySelector<HTMLElement>('select, summary, input')?.focus();
  }
}
