import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, output, Type } from '@angular/core';
import { ɵIcon, ɵknownInputs } from 'ngx-ftui';
import { AppLink } from '../app-link';
import { Badge } from '../badge';
import { Row } from '../rows/table';
import { safeLink } from '../safe-values';
import { Column } from './columns';
import { TableModel } from './table-model';

/** The present page of a table. */
@Component({
  selector: 'ftui-table-rows',
  imports: [AppLink, Badge, NgComponentOutlet, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './table-rows.html',
  styleUrl: './table-rows.css',
})
export class TableRows {
  readonly model = input.required<TableModel>();
  /** The app's own cells, by name. */
  readonly cells = input<ReadonlyMap<string, Type<unknown>>>(new Map());
  /** Whether anyone listens to `picked`. */
  readonly pickable = input(false);
  readonly picked = output<Row>();

  protected readonly safeLink = safeLink;

  protected alignOf({ align, field }: Column): string {
    return align ?? (field.type === 'number' ? 'end' : 'start');
  }

  /** Those of `value` and `row` that the cell's component has as inputs. */
  protected inputsFor(component: Type<unknown>, value: unknown, row: Row): Record<string, unknown> {
    return ɵknownInputs(component, { value, row });
  }

  protected pick({ target }: Event, row: Row): void {
    if (!(target as Element).closest('a, button, input, select, label')) this.picked.emit(row);
  }
}
