import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { columnsOf, injectCardData, Notes, Row, TableBar, TableModel, TableRows } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { CELLS } from './cells';
import { TableParams } from './params';

/** Rows to sort, filter, page through and export. */
@Component({
  selector: 'ftui-table',
  imports: [Notes, TableBar, TableRows],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ftui-flows' },
  template: `
    <ftui-table-rows
      [model]="model"
      [cells]="cells"
      [isPickable]="isPickable()"
      (picked)="picked.emit($event)"
    />
    <ftui-notes [notes]="result()?.notes" />
    @if (model.columns().length) {
      <ng-template #footer><ftui-table-bar [model]="model" /></ng-template>
    }
  `,
})
export default class TableCard extends Card<TableParams> {
  /** Emits the row that was clicked. */
  readonly picked = output<Row>();

  protected readonly cells = inject(CELLS);
  protected readonly isPickable = computed(() => this.hasPickListener());
  private readonly rowParams = this.pickParams('columns', 'types');
  protected readonly result = injectCardData(() => {
    const { columns, types } = this.rowParams();
    return (table) => columnsOf(table, columns || undefined, types);
  });
  protected readonly model = new TableModel(this.result, this.params, (sort) =>
    this.setWidgetConfig({ params: { sort } }),
  );
}
