import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, output, Type } from '@angular/core';
import { ɵIcon, ɵknownInputs } from 'ngx-ftui';
import { AppLink } from '../app-link';
import { Badge } from '../badge';
import { Row } from '../rows/values';
import { safeLink } from '../safe-values';
import { Column } from './columns';
import { TableModel } from './table-model';

/** Shows the current page of a table. */
@Component({
  selector: 'ftui-table-rows',
  imports: [AppLink, Badge, NgComponentOutlet, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './table-rows.html',
  styleUrl: './table-rows.css',
})
export class TableRows {
  readonly model = input.required<TableModel>();
  /** The app's cell components, by name. */
  readonly cells = input<ReadonlyMap<string, Type<unknown>>>(new Map());
  /** Whether anyone listens to `picked`. */
  readonly isPickable = input(false);
  readonly picked = output<Row>();

  protected readonly safeLink = safeLink;

  /** The value for a column's `aria-sort`. */
  protected orderOf({ key }: Column): 'ascending' | 'descending' | null {
    const sort = this.model().sort();
    if (!sort || sort.key !== key) return null;
    return sort.descending ? 'descending' : 'ascending';
  }

  protected alignOf({ align, field }: Column): string {
    return align ?? (field.type === 'number' ? 'end' : 'start');
  }

  /** Passes `value` and `row` to a cell component, but only if it declares those inputs. */
  protected inputsFor(component: Type<unknown>, value: unknown, row: Row): Record<string, unknown> {
    return ɵknownInputs(component, { value, row });
  }

  protected pick({ target }: Event, row: Row): void {
    const isOnControl = !!(target as Element).closest('a, button, input, select, label');
    if (!isOnControl) this.picked.emit(row);
  }
}
