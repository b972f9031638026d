import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  OnInit,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { optionsOf, OptionSource, toQuery, VariableConfig } from '../../config/variables';
import { injectResponse, ResponseSignals } from '../../data/inject-response';
import { injectVariableState } from '../../data/variables';
import { consume } from '../../dom/listeners';
import { searchTextOf } from '../../i18n/search-text';
import { Texts } from '../../i18n/texts';
import { Measurements } from '../../state/measurements';
import { isRecord, ownValue } from '../../values/json';

/** Longer lists of one choice, or of several, can be searched. */
const MAX_PLAIN = { select: 30, multiSelect: 10 };
const MAX_SHOWN = 200;

type Option = ReturnType<typeof optionsOf>[number];
type Choice = VariableConfig & { readonly type: 'select' | 'multiSelect' } & Partial<OptionSource>;

/** The control of a `select` or `multiSelect` variable. */
@Component({
  selector: 'ftui-choice-control',
  templateUrl: './choice-control.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:pointerdown)': 'closeUnless($event.composedPath()[0])' },
})
export class ChoiceControl implements OnInit {
  readonly variable = input.required<Choice>();

  protected readonly variables = injectVariableState();
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected answer: ResponseSignals | undefined;
  protected readonly query = signal('');

  protected readonly label = computed(() => this.texts.text(this.variable().label));
  protected readonly chosen = computed(() =>
    toQuery(this.variables.values()[this.variable().name]).filter(Boolean),
  );
  private readonly offered = computed(() =>
    this.variable().source
      ? optionsIn(this.answer?.data()?.value, this.variable())
      : optionsOf(this.variable()),
  );
  /** With what a link has chosen and the source does not offer, so that the control shows its true state. */
  protected readonly options = computed(() => {
    const offered = this.offered() ?? [];
    const others = this.chosen().filter((value) => !offered.some((option) => option.value === value));
    return [...others.map((value) => ({ value, label: value })), ...offered].map(({ value, label }) => ({
      value,
      text: this.texts.text(label),
    }));
  });
  protected readonly failed = computed(
    () => !!this.answer?.error() || (!!this.answer?.data() && !this.offered()),
  );
  protected readonly searchable = computed(() => this.options().length > MAX_PLAIN[this.variable().type]);
  private readonly matches = computed(() => {
    const words = searchTextOf(this.query()).split(/\s+/).filter(Boolean);
    return words.length
      ? this.options().filter(({ text }) => words.every((word) => searchTextOf(text).includes(word)))
      : this.options();
  });
  protected readonly shown = computed(() => this.matches().slice(0, MAX_SHOWN));
  protected readonly more = computed(() => this.matches().length - MAX_SHOWN);
  protected readonly names = computed(() =>
    this.options().flatMap(({ value, text }) => (this.chosen().includes(value) ? text : [])),
  );
  protected readonly summary = computed(() => {
    const names = this.names();
    return names.length > 1
      ? this.texts.label('selected', { count: names.length })
      : (names[0] ?? this.texts.label('all'));
  });

  ngOnInit(): void {
    runInInjectionContext(this.injector, () => {
      const answer = (this.answer = injectResponse(
        this.variable,
        inject(Measurements).shown,
        this.variable().name,
      ));
      // When another variable has changed the options, what is no longer among them goes.
      let before: unknown;
      effect(() => {
        const [offered, asked] = [this.offered(), answer.asked()];
        if (!offered || !asked || answer.loading()) return;
        if (before && before !== asked) untracked(() => this.keepOnly(offered));
        before = asked;
      });
    });
  }

  protected choose(value: string, list: HTMLDetailsElement): void {
    this.variables.toggle(this.variable().name, value);
    if (this.variable().type === 'select') this.close(list);
  }

  protected closeUnless(target: EventTarget | null): void {
    const list = this.element.querySelector('details');
    if (list && !list.contains(target as Node | null)) list.open = false;
  }

  protected leave(event: Event, list: HTMLDetailsElement): void {
    if (!list.open) return;
    consume(event);
    this.close(list);
  }

  private close(list: HTMLDetailsElement): void {
    list.open = false;
    list.querySelector('summary')?.focus();
  }

  private keepOnly(offered: readonly Option[]): void {
    const { name, type } = this.variable();
    const kept = this.chosen().filter((value) => offered.some((option) => option.value === value));
    if (kept.length < this.chosen().length) this.variables.set(name, type === 'select' ? null : kept, true);
  }
}

/** Each value once. Nothing for an answer that is no list, or in which no row has the field. */
function optionsIn(
  answer: unknown,
  { field = 'value', labelField = 'label' }: Partial<OptionSource>,
): Option[] | undefined {
  if (!Array.isArray(answer)) return undefined;
  const at = (row: unknown, path: string): unknown =>
    isRecord(row)
      ? (ownValue(row, path) ??
        path
          .split('.')
          .reduce<unknown>((part, name) => (isRecord(part) ? ownValue(part, name) : undefined), row))
      : row;
  const options = new Map<string, Option>();
  for (const row of answer) {
    const value = `${at(row, field) ?? ''}`.trim();
    if (value && !options.has(value)) options.set(value, { value, label: `${at(row, labelField) ?? value}` });
  }
  return options.size || !answer.length ? [...options.values()] : undefined;
}
