import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  NgZone,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { NewWidget, WidgetId } from '../config/widget-config';
import { consume } from '../dom/listeners';
import { dragIn } from '../grid/gestures/drag-in';
import { searchTextOf } from '../i18n/search-text';
import { Texts } from '../i18n/texts';
import { ChoiceContent } from './choice-content';
import { DialogFrame } from './dialog-frame';
import { DialogSetup, openDialog, Opener } from './overlays';

/** A longer list would be slow to render and too long to read. */
const MAX_LISTED = 100;

/** One row of the picker. */
export interface Choice {
  readonly text: string;
  readonly detail?: string;
  readonly icon?: string;
  /** The heading under which the choice is listed. */
  readonly group: string;
  /** If set, the choice can be dragged onto the grid, which adds this widget. */
  readonly widget?: NewWidget;
  /** Runs after the dialog has closed. If the choice was dropped on the grid, this gets the new widget's id. */
  readonly run: (droppedId?: WidgetId) => void;
}

interface PickerData {
  readonly choices: readonly Choice[];
  /** The text to show when there are no choices at all. */
  readonly emptyText: string;
  /** Whether a search matches the groups' headings too. */
  readonly searchesGroups: boolean;
  readonly hint?: string;
}

/** A searchable list in a dialog: the catalog, and the search for widgets. */
@Component({
  selector: 'ftui-picker',
  imports: [ChoiceContent, DialogFrame],
  templateUrl: './picker.html',
  styleUrl: './picker.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Picker {
  protected readonly data = inject<PickerData>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<Choice>>(DialogRef);
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  protected readonly query = signal('');
  private readonly searchTexts = this.data.choices.map(({ text, detail = '', group }) =>
    searchTextOf(`${text} ${detail} ${this.data.searchesGroups ? group : ''}`),
  );

  protected readonly matches = computed(() => {
    const words = searchTextOf(this.query()).split(/\s+/);
    return this.data.choices.filter((_, index) =>
      words.every((word) => this.searchTexts[index].includes(word)),
    );
  });
  protected readonly omittedCount = computed(() => this.matches().length - MAX_LISTED);
  protected readonly groups = computed(() => {
    const byHeading = new Map<string, Choice[]>();
    for (const choice of this.matches().slice(0, MAX_LISTED)) {
      byHeading.set(choice.group, [...(byHeading.get(choice.group) ?? []), choice]);
    }
    return [...byHeading].map(([heading, choices]) => ({ heading, choices }));
  });

  /** This does without `FtuiDragSource`, since using that directive here would put it into the first download. */
  protected startDrag(event: PointerEvent, choice: Choice, widget: NewWidget): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const onAdded = (id: WidgetId): void => this.dialog.close({ ...choice, run: () => choice.run(id) });
    this.injector
      .get(NgZone)
      .runOutsideAngular(() =>
        dragIn(event, event.currentTarget as HTMLElement, widget, this.injector, onAdded),
      );
  }

  protected chooseFirst(event: Event): void {
    consume(event);
    const [first] = this.matches();
    if (first) this.dialog.close(first);
  }

  /** The Up and Down keys move focus through the search field and the choices. */
  protected moveFocus(event: Event, offset: number): void {
    consume(event);
    const dialog = event.currentTarget as Element;
    const focusable = [...dialog.querySelectorAll<HTMLElement>('input, .ftui-choice')];
    const focusedIndex = focusable.indexOf(event.target as HTMLElement);
    focusable[focusedIndex + offset]?.focus();
  }
}

/** Opens the picker. Resolves to the user's choice, which the caller runs, or to `undefined` if the user cancels. */
export function openPicker(
  opener: Opener,
  label: string,
  data: PickerData,
  setup: Pick<DialogSetup<PickerData>, 'applies' | 'side'>,
): Promise<Choice | undefined> {
  return openDialog<Choice, PickerData>(opener, Picker, { label, data, ...setup });
}
