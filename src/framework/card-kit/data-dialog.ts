import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  InjectionToken,
  Injector,
  signal,
} from '@angular/core';
import { ɵFrameHost, ɵTexts, ɵWidgetRef } from 'ngx-ftui';
import { CardResult, RowParams } from './card-result';
import { readTable, Table } from './rows/table';
import { computedInSlices } from './rows/work-runner';
import { columnsOf } from './table/columns';
import { TableBar } from './table/table-bar';
import { TableModel } from './table/table-model';
import { TableRows } from './table/table-rows';

/** The signals of the card whose data the dialog shows. */
interface CardData {
  readonly table: () => Table | undefined;
  readonly result: () => CardResult | undefined;
}

const CARD_DATA = new InjectionToken<CardData>('ngx-ftui data in a dialog');

/** Shows a card's data as a table: the figures that the card has computed, if any, or the rows that they come from. */
@Component({
  selector: 'ftui-data',
  imports: [TableRows, TableBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ftui-ours' },
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      min-height: 0;
    }
    .rows {
      min-height: 6rem;
      overflow: auto;
      --ftui-frame-bg: var(--ftui-dialog-bg, var(--bs-body-bg));
    }
  `,
  template: `
    @if (computedRows()) {
      <label class="d-flex align-items-center gap-2 px-3 pb-2 small">
        <input
          #checkbox
          type="checkbox"
          class="form-check-input m-0"
          (change)="showsAllRows.set(checkbox.checked)"
        />
        {{ texts.label('allRows') }}
      </label>
    }
    <div class="rows" tabindex="0"><ftui-table-rows [model]="model" /></div>
    <ftui-table-bar class="px-3 py-2 small" [model]="model" />
  `,
})
class DataDialog {
  private readonly card = inject(CARD_DATA);
  private readonly widgetRef = inject(ɵWidgetRef);
  protected readonly texts = inject(ɵTexts);
  protected readonly showsAllRows = signal(false);
  protected readonly computedRows = computed(() => this.card.result()?.computedRows);
  private readonly computedTable = computedInSlices(() => {
    const rows = this.showsAllRows() ? undefined : this.computedRows()?.();
    return rows && readTable(rows);
  });
  private readonly table = computed(() =>
    this.showsAllRows() || !this.computedRows() ? this.card.table() : this.computedTable().value,
  );
  private readonly columns = computedInSlices(() => {
    const table = this.table();
    return table && columnsOf(table, undefined, (this.widgetRef.params() as RowParams).types);
  });
  protected readonly model = new TableModel(
    computed(() => this.columns().value),
    () => ({}),
  );
}

/** Adds "Show data" to the widget's menu. */
export function addShowDataMenuItem(card: CardData): void {
  const widgetRef = inject(ɵWidgetRef);
  const host = inject(ɵFrameHost);
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const injector = Injector.create({
    parent: inject(Injector),
    providers: [{ provide: CARD_DATA, useValue: card }],
  });
  const openDialog = (): void => {
    const menuButton = element.closest('ftui-widget')?.querySelector<HTMLElement>('[data-ftui-action=menu]');
    host.openPanel(widgetRef, menuButton ?? element, DataDialog, injector);
  };
  widgetRef.addMenuItem({ name: 'ftui.showData', icon: 'table', action: openDialog });
}
