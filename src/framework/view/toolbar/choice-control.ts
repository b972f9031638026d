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
import { Option, optionsInResponse } from './response-options';

/** A control with more options than this gets a search field. */
const MAX_WITHOUT_SEARCH = { select: 30, multiSelect: 10 };
/** The open list renders at most this many of the matching options. */
const MAX_LISTED = 200;

type ChoiceVariable = VariableConfig & { readonly type: 'select' | 'multiSelect' } & Partial<OptionSource>;

/** The control of a `select` or `multiSelect` variable. */
@Component({
  selector: 'ftui-choice-control',
  templateUrl: './choice-control.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:pointerdown)': 'closeIfOutside($event.composedPath()[0])' },
})
export class ChoiceControl implements OnInit {
  readonly variable = input.required<ChoiceVariable>();

  protected readonly variables = injectVariableState();
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** The response of the variable's `source`. It is set in `ngOnInit`, when the variable's name is known. */
  protected response: ResponseSignals | undefined;
  protected readonly query = signal('');

  protected readonly label = computed(() => this.texts.text(this.variable().label));
  protected readonly selectedValues = computed(() =>
    toQuery(this.variables.values()[this.variable().name]).filter(Boolean),
  );
  /** The declared or loaded options. This is `undefined` until the source has given a usable response. */
  private readonly offeredOptions = computed(() =>
    this.variable().source
      ? optionsInResponse(this.response?.data()?.value, this.variable())
      : optionsOf(this.variable()),
  );
  /** The offered options, after any selected values that are not offered, as from a URL. So the true state shows. */
  protected readonly options = computed(() => {
    const offered = this.offeredOptions() ?? [];
    const notOffered = this.selectedValues()
      .filter((value) => !hasOption(offered, value))
      .map((value) => ({ value, label: value }));
    return [...notOffered, ...offered].map(({ value, label }) => ({ value, text: this.texts.text(label) }));
  });
  protected readonly hasFailed = computed(() => {
    const isResponseUnusable = !!this.response?.data() && !this.offeredOptions();
    return !!this.response?.error() || isResponseUnusable;
  });
  protected readonly isSearchable = computed(
    () => this.options().length > MAX_WITHOUT_SEARCH[this.variable().type],
  );
  private readonly matches = computed(() => {
    const words = searchTextOf(this.query()).split(/\s+/).filter(Boolean);
    if (!words.length) return this.options();
    return this.options().filter(({ text }) => words.every((word) => searchTextOf(text).includes(word)));
  });
  protected readonly listedOptions = computed(() => this.matches().slice(0, MAX_LISTED));
  protected readonly omittedCount = computed(() => this.matches().length - MAX_LISTED);
  protected readonly selectedTexts = computed(() =>
    this.options()
      .filter(({ value }) => this.selectedValues().includes(value))
      .map(({ text }) => text),
  );
  /** The text of the closed control. */
  protected readonly summary = computed(() => {
    const selected = this.selectedTexts();
    if (selected.length > 1) return this.texts.label('selected', { count: selected.length });
    return selected[0] ?? this.texts.label('all');
  });

  ngOnInit(): void {
    runInInjectionContext(this.injector, () => {
      this.response = injectResponse(this.variable, inject(Measurements).shown, this.variable().name);
      this.deselectWhenOptionsChange(this.response);
    });
  }

  protected choose(value: string, list: HTMLDetailsElement): void {
    this.variables.toggle(this.variable().name, value);
    if (this.variable().type === 'select') this.close(list);
  }

  protected onToggle(list: HTMLDetailsElement): void {
    if (list.open) list.querySelector<HTMLElement>('input[type=search]')?.focus();
    else this.query.set('');
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) this.closeIfOutside(relatedTarget);
  }

  protected closeIfOutside(target: EventTarget | null): void {
    const list = this.element.querySelector('details');
    if (list && !list.contains(target as Node | null)) list.open = false;
  }

  protected closeOnEscape(event: Event, list: HTMLDetailsElement): void {
    if (!list.open) return;
    consume(event);
    this.close(list);
  }

  private close(list: HTMLDetailsElement): void {
    list.open = false;
    list.querySelector('summary')?.focus();
  }

  /**
   * When another variable has changed the request for the options, this deselects the values that are no longer offered.
   * The first response and a refresh deselect nothing.
   */
  private deselectWhenOptionsChange(response: ResponseSignals): void {
    let lastRequest: unknown;
    effect(() => {
      const offered = this.offeredOptions();
      const request = response.request();
      if (!offered || !request || response.loading()) return;
      if (lastRequest && lastRequest !== request) untracked(() => this.deselectAllBut(offered));
      lastRequest = request;
    });
  }

  private deselectAllBut(offered: readonly Option[]): void {
    const { name, type } = this.variable();
    const selected = this.selectedValues();
    const stillOffered = selected.filter((value) => hasOption(offered, value));
    if (stillOffered.length === selected.length) return;
    this.variables.set(name, type === 'select' ? null : stillOffered, true);
  }
}

function hasOption(options: readonly Option[], value: string): boolean {
  return options.some((option) => option.value === value);
}
