import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { columnsOf, injectCardData, Notes, Row, TableBar, TableModel, TableRows } from 'ngx-ftui/card-kit';
import { Card } from './card';
import { CELLS } from './cells';
import { TableParams } from './params';

@Component({
  selector: 'ftui-table',
  imports: [Notes, TableBar, TableRows],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'ftui-flows' },
  template: `
    <ftui-table-rows [model]="model" [cells]="cells" [pickable]="pickable()" (picked)="picked.emit($event)" />
    <ftui-notes [notes]="read()?.notes" />
    @if (model.columns().length) {
      <ng-template #footer><ftui-table-bar [model]="model" /></ng-template>
    }
  `,
})
export default class TableCard extends Card<TableParams> {
  /** The row that was clicked. */
  readonly picked = output<Row>();

  protected readonly cells = inject(CELLS);
  protected readonly pickable = computed(() => !!this.link.widget().definition.outputs?.['picked']);
  private readonly reading = this.paramsAt('columns', 'types');
  protected readonly read = injectCardData(() => {
    const { columns, types } = this.reading();
    return (table) => columnsOf(table, columns || undefined, types);
  });
  protected readonly model = new TableModel(this.read, this.params, (sort) =>
    this.setWidgetConfig({ params: { sort } }),
  );
}
