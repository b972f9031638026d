import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  output,
  signal,
} from '@angular/core';
import { Texts } from '../../i18n/texts';
import { Tab } from '../../resolve/resolve-tabs';
import { ChangeHeading } from './change-heading';
import { LeftOut, withDependents, withoutNeeds } from './change-selection';
import { DistinctNames } from './distinct-names';
import { ProposedChange } from './proposed-change';

/** A tab with more changes than this shows only `FIRST_ROWS` of them until it is asked for the rest. */
const MAX_ROWS = 10;
const FIRST_ROWS = 6;

/** The changes to one tab. */
interface Section {
  readonly segment: string | undefined;
  readonly name: string;
  readonly changes: readonly ProposedChange[];
  readonly shown: readonly ProposedChange[];
}

/** Lists the changes that would be published, tab by tab, each with a checkbox. */
@Component({
  selector: 'ftui-change-checklist',
  imports: [ChangeHeading],
  templateUrl: './change-checklist.html',
  styleUrl: './change-checklist.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangeChecklist {
  readonly changes = input.required<readonly ProposedChange[]>();
  readonly tabs = input.required<readonly Tab[]>();
  readonly names = input.required<DistinctNames>();
  readonly leftOut = input.required<LeftOut>();
  readonly leftOutChange = output<LeftOut>();

  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  /** The segments of the sections that the user has asked to see in full. */
  private readonly unfolded = signal<readonly (string | undefined)[]>([]);

  protected readonly sections = computed((): Section[] =>
    [undefined, ...this.tabs()]
      .map((tab) => {
        const segment = tab?.segment;
        const name = tab ? this.names().tab(tab.segment, tab) : this.texts.label('subjectTabs');
        const changes = this.changes().filter((change) => change.segment === segment);
        const showsAll = changes.length <= MAX_ROWS || this.unfolded().includes(segment);
        return { segment, name, changes, shown: showsAll ? changes : changes.slice(0, FIRST_ROWS) };
      })
      .filter(({ changes }) => changes.length),
  );

  protected countChosen(changes: readonly ProposedChange[]): number {
    return changes.filter(({ id }) => !this.leftOut().has(id)).length;
  }

  protected choose(changes: readonly ProposedChange[], isChosen: boolean): void {
    const leftOut = this.leftOut();
    this.leftOutChange.emit(
      isChosen
        ? withoutNeeds(changes, leftOut)
        : withDependents(this.changes(), new Set([...leftOut, ...changes.map(({ id }) => id)])),
    );
  }

  /** The button goes, so focus moves to the first of the new rows. */
  protected showAll({ segment }: Section, group: HTMLElement): void {
    this.unfolded.update((segments) => [...segments, segment]);
    const focusNewRow = (): void => group.querySelectorAll<HTMLElement>('.rows input')[FIRST_ROWS]?.focus();
    afterNextRender(focusNewRow, { injector: this.injector });
  }

  protected subjectOf({ segment = '', subject }: ProposedChange): string {
    const { texts } = this;
    switch (subject.kind) {
      case 'widget':
        return this.names().widget({ segment, ...subject });
      case 'tab':
        return texts.label('subjectTab', { name: this.names().tab(segment, subject.named) });
      case 'tabs':
        return texts.label('subjectTabs');
      case 'breakpoint':
        if (subject.name === 'phone') return texts.label('subjectPhone');
        if (subject.name === 'tablet') return texts.label('subjectTablet');
        return texts.label('subjectBreakpoint', { name: subject.name });
    }
  }

  protected predicateOf({ segment = '', label, target }: ProposedChange): string {
    if (!target) return this.texts.label(label);
    let name = this.texts.name(target);
    if (label === 'changeMovedToTab') name = this.names().tab(segment, target);
    else if (label !== 'changeRenamed')
      name = this.names().widget({ segment, key: target.key ?? '', named: target });
    return this.texts.label(label, { name });
  }
}
