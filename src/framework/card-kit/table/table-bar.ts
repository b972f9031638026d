import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ɵIcon } from 'ngx-ftui';
import { TableModel } from './table-model';

/** The controls below a table: the search box, paging and export. */
@Component({
  selector: 'ftui-table-bar',
  imports: [ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'footer ftui-ours' },
  templateUrl: './table-bar.html',
  styleUrl: './table-bar.css',
})
export class TableBar {
  readonly model = input.required<TableModel>();
}
