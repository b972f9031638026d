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
import { DateRange, optionsOf, presetsOf, toQuery, VariableConfig } from '../../config/variables';
import { injectOwnVariables } from '../../data/variables';
import { consume } from '../../dom/listeners';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { DashboardConfig } from '../../state/dashboard-config';
import { isDay, today } from '../../values/days';

/** How long a pause in the typing sets a text variable. Each value is an entry in the history, and a load. */
const TYPING_MS = 400;

/** A control for each variable. */
@Component({
  selector: 'ftui-variables',
  imports: [Icon],
  templateUrl: './variables-bar.html',
  styleUrl: './variables-bar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'ftui-ours',
    role: 'group',
    '[attr.aria-label]': 'texts.label("filters")',
    '(document:pointerdown)': 'closeLists($event.composedPath()[0])',
  },
})
export class VariablesBar {
  protected readonly variables = injectOwnVariables();
  protected readonly texts = inject(Texts);
  protected readonly optionsOf = optionsOf;
  protected readonly presetsOf = presetsOf;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private typing: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const config = inject(DashboardConfig);
    effect(() => {
      const mistakes = this.variables.mistakes();
      untracked(() => config.reportLate('variables', mistakes));
    });
    inject(DestroyRef).onDestroy(() => clearTimeout(this.typing));
  }

  protected chosen({ name }: VariableConfig): string[] {
    return toQuery(this.variables.values()[name]).filter(Boolean);
  }

  protected range({ name }: VariableConfig): DateRange | null {
    return this.variables.values()[name] as DateRange | null;
  }

  protected summary(variable: VariableConfig): string {
    const chosen = optionsOf(variable).filter(({ value }) => this.chosen(variable).includes(value));
    if (chosen.length > 1) return this.texts.label('selected', { count: chosen.length });
    return chosen.length ? this.texts.text(chosen[0].label) : this.texts.label('all');
  }

  /** For paper, which has no controls to open. */
  protected inWords(variable: VariableConfig): string {
    if (variable.type === 'dateRange') {
      const range = this.range(variable);
      return range ? `${range.from} – ${range.to}` : this.texts.label('anyTime');
    }
    const textOf = (value: string): string => {
      const option = optionsOf(variable).find((other) => other.value === value);
      return option ? this.texts.text(option.label) : value;
    };
    return this.chosen(variable).map(textOf).join(', ') || this.texts.label('all');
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
  protected setEnd(variable: VariableConfig, end: 'from' | 'to', day: string): void {
    const range = this.range(variable);
    if (!range || !isDay(day) || day < '1000') return;
    const next = { from: range.from, to: range.to, [end]: day };
    this.variables.set(variable.name, next.from <= next.to ? next : { from: day, to: day });
  }

  protected closeLists(except: EventTarget | null): void {
    for (const list of this.element.querySelectorAll('details')) {
      if (!list.contains(except as Node | null)) list.open = false;
    }
  }

  protected leaveList(event: Event, list: HTMLDetailsElement): void {
    if (!list.open) return;
    consume(event);
    list.open = false;
    list.querySelector('summary')?.focus();
  }

  protected reset(): void {
    this.variables.reset();
    this.element.querySelector<HTMLElement>('select, summary, input')?.focus();
  }
}
