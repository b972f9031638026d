import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { NewWidget, WidgetId } from '../config/widget-config';
import { consume } from '../dom/listeners';
import { FtuiDragSource } from '../grid/gestures/drag-source';
import { Icon } from '../i18n/icon';
import { searchTextOf } from '../i18n/search-text';
import { Texts } from '../i18n/texts';
import { DialogFrame } from './dialog-frame';
import { DialogSetup, openDialog, Opener } from './overlays';

/** More than this many would be slow to show and no use to read. */
const MAX_SHOWN = 100;

export interface Choice {
  readonly text: string;
  readonly detail?: string;
  readonly icon?: string;
  /** The heading that it stands under. */
  readonly group: string;
  /** What dragging it onto the grid adds. */
  readonly widget?: NewWidget;
  /** Runs after the dialog has closed, with the new widget's id if it was dropped. */
  readonly run: (dropped?: WidgetId) => void;
}

interface PickerData {
  readonly choices: readonly Choice[];
  /** What to say when there are no choices at all. */
  readonly empty: string;
  /** Whether a search looks at the headings too. */
  readonly searchGroups: boolean;
  readonly hint?: string;
}

/** A searchable list in a dialog: the catalog, and the search for widgets. */
@Component({
  selector: 'ftui-picker',
  imports: [Icon, DialogFrame, FtuiDragSource, NgTemplateOutlet],
  templateUrl: './picker.html',
  styleUrl: './picker.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Picker {
  protected readonly data = inject<PickerData>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<Choice>>(DialogRef);
  protected readonly texts = inject(Texts);
  protected readonly query = signal('');
  private readonly haystacks = this.data.choices.map(({ text, detail = '', group }) =>
    searchTextOf(`${text} ${detail} ${this.data.searchGroups ? group : ''}`),
  );

  protected readonly matches = computed(() => {
    const words = searchTextOf(this.query()).split(/\s+/);
    return this.data.choices.filter((_, index) =>
      words.every((word) => this.haystacks[index].includes(word)),
    );
  });
  protected readonly more = computed(() => this.matches().length - MAX_SHOWN);
  protected readonly groups = computed(() => {
    const groups = new Map<string, Choice[]>();
    for (const choice of this.matches().slice(0, MAX_SHOWN)) {
      groups.set(choice.group, [...(groups.get(choice.group) ?? []), choice]);
    }
    return [...groups];
  });

  protected dropped(choice: Choice, id: WidgetId): void {
    this.dialog.close({ ...choice, run: () => choice.run(id) });
  }

  protected chooseFirst(event: Event): void {
    consume(event);
    const [first] = this.matches();
    if (first) this.dialog.close(first);
  }

  /** Up and Down walk through the field and the choices. */
  protected step(event: Event, by: number): void {
    consume(event);
    const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('input, .ftui-choice')];
    stops[stops.indexOf(event.target as HTMLElement) + by]?.focus();
  }
}

export function pick(
  opener: Opener,
  label: string,
  data: PickerData,
  setup: Pick<DialogSetup<PickerData>, 'applies' | 'side'>,
): Promise<Choice | undefined> {
  return openDialog<Choice, PickerData>(opener, Picker, { label, data, ...setup });
}
