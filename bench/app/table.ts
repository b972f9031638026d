import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** The content of every contender's widgets. */
@Component({
  selector: 'bench-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <table class="table table-sm m-0" [id]="'table-' + seed()">
      <tbody>
        @for (row of rows(); track $index) {
          <tr>
            @for (cell of row; track $index) {
              <td>{{ cell }}</td>
            }
          </tr>
        }
      </tbody>
    </table>
  `,
})
export class Table {
  readonly seed = input(0);
  protected readonly rows = computed(() =>
    Array.from({ length: 10 }, (_, row) =>
      [1, 2, 3, 4].map((column) => ((this.seed() + row) * 37 * column) % 1000),
    ),
  );
}
