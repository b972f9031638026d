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
import { RowParams } from './card-data';
import { readTable, Row, Table } from './rows/table';
import { computedInSlices } from './rows/work-runner';
import { columnsOf } from './table/columns';
import { TableBar } from './table/table-bar';
import { TableModel } from './table/table-model';
import { TableRows } from './table/table-rows';

interface Shown {
  readonly rows: () => Table | undefined;
  readonly figures: () => (() => readonly Row[]) | undefined;
}

const SHOWN = new InjectionToken<Shown>('ngx-ftui data in a dialog');

/** A card's data as a table: its figures if it has worked any out, or the rows that they come from. */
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
    @if (shown.figures()) {
      <label class="d-flex align-items-center gap-2 px-3 pb-2 small">
        <input #box type="checkbox" class="form-check-input m-0" (change)="all.set(box.checked)" />
        {{ texts.label('allRows') }}
      </label>
    }
    <div class="rows" tabindex="0"><ftui-table-rows [model]="model" /></div>
    <ftui-table-bar class="px-3 py-2 small" [model]="model" />
  `,
})
class DataDialog {
  protected readonly shown = inject(SHOWN);
  protected readonly texts = inject(ɵTexts);
  protected readonly all = signal(false);
  private readonly widgetRef = inject(ɵWidgetRef);
  private readonly figures = computedInSlices(() => {
    const rows = this.all() ? undefined : this.shown.figures()?.();
    return rows && readTable(rows);
  });
  private readonly table = computed(() =>
    this.all() || !this.shown.figures() ? this.shown.rows() : this.figures().value,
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

/** Adds the entry to the widget's menu that shows its data. */
export function addShowDataMenuItem(rows: Shown['rows'], figures: Shown['figures']): void {
  const widgetRef = inject(ɵWidgetRef);
  const host = inject(ɵFrameHost);
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const injector = Injector.create({
    parent: inject(Injector),
    providers: [{ provide: SHOWN, useValue: { rows, figures } }],
  });
  const open = (): void =>
    host.openPanel(
      widgetRef,
      element.closest('ftui-widget')?.querySelector('[data-ftui-action=menu]') ?? element,
      DataDialog,
      injector,
    );
  widgetRef.addMenuItem({ name: 'ftui.showData', icon: 'table', action: open });
}
